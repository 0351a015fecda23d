#include "check/tangent/lowering/objects.h"

#include <algorithm>

#include "check/tangent/checking/checking.h"

namespace ta::check::tangent {
namespace {

using Form = Expression::Form;

// Whether running it early could not be told from running it late.
bool is_constant(const Expression& value) {
  if (value.is(Form::Default)) return !value.type->is(Type::Form::Class) && value.operands[0]->operands.empty();
  if (value.is(Form::Block) || value.is(Form::Return) || value.is(Form::Recast))
    return value.operands.size() == 1 && is_constant(*value.operands[0]);
  return value.form <= Form::Null;
}

}  // namespace

// `hidden` is an enum value's name and order, if it is one, and then the captures.
ValueId Objects::construct(Builder& builder, const Type* type, Values hidden) {
  ir::FunctionId& constructor = constructors_[type];
  if (!constructor) {
    const Header header{"new_" + name_of(type), {}, std::vector(hidden.size(), ir::Type::Any), ir::Type::Any, true};
    constructor = functions_.define_later(header, [this, type](Builder& code, const Values& parameters) {
      return build_constructor(code, type, parameters);
    });
  }
  return emit_call(builder, constructor, std::move(hidden), ir::Type::Any);
}

ValueId Objects::build_constructor(Builder& builder, const Type* type, Values members) {
  const std::vector<const Variable*> captures = captures_of(type);
  std::vector<Input> inputs(captures.size());
  for (size_t i = 0; i < captures.size(); ++i) inputs[i] = {captures[i], members[members.size() - captures.size() + i]};
  for (Phrase* field : fields_of(checker_, type))
    members.push_back(coerce(builder, emit_body_(builder, *field, inputs), ir::Type::Any));
  return builder.box(builder.emit(Op::RecordNew, std::move(members), layouts_.shape_of(type)));
}

ValueId Objects::make_default(Builder& builder, const Type* type, Values captures) {
  if (type->is(Type::Form::String)) return builder.box(builder.string(""));
  if (!type->is(Type::Form::Class)) return zero_of(builder, type);
  if (const Part* part = enum_part(type)) {
    if (!resolve(checker_, *part->statics[0])) throw LateError();
    return builder.emit(Op::GlobalGet, {}, ready_global(builder, part->statics[0]->variable));
  }
  return is_instantiable(checker_, type) ? construct(builder, type, std::move(captures)) : builder.nil();
}

// A type that captures nothing is one object.
ValueId Objects::make_type_value(Builder& builder, const Type* type, Values captures) {
  const ir::ShapeId shape = layouts_.shape_of(checker_.type(Type::Form::Constant, type));
  if (!captures.empty()) return builder.box(builder.emit(Op::RecordNew, std::move(captures), shape));
  ir::GlobalId& global = type_values_[type];
  if (!global) {
    ir::Module& module = builder.module();
    global = module.globals.add({{ir::Type::Any, module.shapes[shape].name}});
    const auto make = [shape, global](Builder& code, const Values&) {
      return code.emit(Op::GlobalSet, {code.box(code.emit(Op::RecordNew, {}, shape))}, global);
    };
    eager_initialisers_.insert(eager_initialisers_.begin(),
                               functions_.define_later({"make_type", {}, {}, ir::Type::Void, false}, make));
  }
  return builder.emit(Op::GlobalGet, {}, global);
}

// It is made outside any method, so what its enum captures has no value.
ValueId Objects::make_enum_value(Builder& builder, const Variable* value) {
  const std::vector<Phrase*>& values = value->phrase->part->statics;
  const ValueId order = builder.integer(std::find(values.begin(), values.end(), value->phrase) - values.begin());
  Values hidden{builder.box(builder.string(value->name)), builder.box(order)};
  for (const Variable* each : captures_of(value->type)) {
    const ValueId zero = coerce(builder, zero_of(builder, each->type), ir::Type::Any);
    hidden.push_back(each->is_assigned ? builder.box(builder.emit(Op::CellNew, {zero})) : zero);
  }
  return construct(builder, value->type, std::move(hidden));
}

const Objects::Static& Objects::static_for(ir::Module& module, const Variable* variable) {
  if (const auto found = statics_.find(variable); found != statics_.end()) return found->second;
  const bool is_enum_value = variable->role == Variable::Role::EnumValue;
  const Routine* routine = is_enum_value ? nullptr : &routine_of(checker_, *variable->phrase);
  stop_at_errors(checker_);
  const bool is_eager = is_enum_value ? fields_of(checker_, variable->type).empty() : is_constant(*routine->body);

  Static& made = statics_[variable];
  made.value = module.globals.add({{representation_of(variable->type), module.strings.intern(variable->name)}});
  if (!is_eager)
    made.is_ready = module.globals.add({{ir::Type::Bool, module.strings.intern(variable->name + " is ready")}});
  const auto initialise = [=, this](Builder& builder, const Values&) {
    if (made.is_ready) builder.emit(Op::GlobalSet, {builder.boolean(true)}, made.is_ready);
    const ValueId value =
        is_enum_value ? make_enum_value(builder, variable) : emit_body_(builder, *variable->phrase, {});
    return builder.emit(Op::GlobalSet, {value}, made.value);
  };
  made.initialise = functions_.define_later({variable->name, {}, {}, ir::Type::Void, true}, initialise);
  if (is_eager) eager_initialisers_.push_back(made.initialise);
  return made;
}

ir::GlobalId Objects::ready_global(Builder& builder, const Variable* variable) {
  const Static& global = static_for(builder.module(), variable);
  if (!global.is_ready) return global.value;
  const BlockId ready = builder.add_block();
  builder.divert_if(builder.emit(Op::GlobalGet, {}, global.is_ready), [&] { builder.jump(ready); });
  builder.emit(Op::Unlikely);
  emit_call(builder, global.initialise, {}, ir::Type::Void);
  builder.jump(ready);
  builder.enter(ready);
  return global.value;
}

}  // namespace ta::check::tangent
