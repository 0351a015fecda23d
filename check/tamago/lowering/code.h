// One function while it is built, and what every construct is made of: variables, calls, closures and records.
// rt/tamago/library.h says how values are held.
#pragma once

#include <span>
#include <string_view>

#include "check/tamago/lowering/context.h"

namespace ta::check::tamago {

class Code {
 public:
  Code(Context& shared, ir::Builder& own)
      : context(shared),
        program(shared.program),
        names(shared.names),
        builder(own),
        frame(own, shared.names.bindings, shared.globals) {}
  virtual ~Code() = default;

  // Any construct can hold any other. This is the one way back up to body.h, which knows them all.
  virtual ir::ValueId expression(ast::NodeId id) = 0;
  ir::ValueId boxed(ast::NodeId id) { return builder.box(expression(id)); }
  ir::Values all_boxed(std::span<const ast::NodeId> nodes);

  // Makes the node the site of what follows.
  ir::Builder& at(const ast::Node& node);
  // It goes on where the condition holds.
  void require(ir::ValueId condition, ir::BlockId otherwise);

  // Without any closure.
  ir::Values parameters() const;
  ir::ValueId parameter(size_t index) const;
  void leave(ir::ValueId result);

  void initialise(EntityId variable, ir::ValueId value);
  void check_has_run(ast::NodeId name);
  ir::ValueId value_of(EntityId id);

  ir::ValueId closure(RoutineId routine);
  ir::ValueId plain_closure(ir::Function function, size_t arity, Context::Lowering lowering);
  ir::ValueId apply(EntityId function, const ir::Values& arguments);
  ir::ValueId call(std::string_view built_in, const ir::Values& arguments) {
    return apply(context.built_in(built_in), arguments);
  }
  ir::ValueId test(std::string_view built_in, const ir::Values& arguments) {
    return builder.unbox(call(built_in, arguments), ir::Type::Bool);
  }

  ir::ValueId tuple(const ir::Values& elements);
  ir::ValueId make(ir::ShapeId shape, ir::Values members);
  ir::ValueId make(std::string_view built_in, const ir::Values& members) {
    return make(context.shape_of(context.built_in(built_in)), members);
  }
  ir::ValueId known_member(ir::ValueId object, std::string_view key);
  ir::ValueId has_member(ir::ValueId object, std::string_view key);
  void set_member(ir::ValueId object, std::string_view key, ir::ValueId value);

  Context& context;
  const ast::Program& program;
  const Names& names;
  ir::Builder& builder;
  Frame frame;
};

}  // namespace ta::check::tamago
