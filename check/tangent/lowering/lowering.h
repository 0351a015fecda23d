// From checked trees to IR, for all that `entrypoint` can reach.
//
// An `int`, a `long`, a `double` and a `bool` are machine values, and all else is an `any`. Where the IR wants an `any`
// but the type is still known, as in a field, a number is simply boxed. As a value of the type `any` a `long` is put in
// a cell too, which tells it from an `int`.
//
// A method that takes a block is expanded where it is called, at every -O, and the block where it is run: so `while` is
// a loop. Only a block that is kept becomes a closure.
//
// A failure's message starts with the kind of exception that the prelude is to make of it.
//
//   functions.cc    functions, closures and variables
//   expressions.cc  expressions and calls
//   control.cc      bodies, blocks, `return`, `repeat`, `yield` and `try`
//   intrinsics.cc   the prelude's methods that have no body
//   objects.cc      instances, fields, static variables and types as values
//   dispatch.cc     the choices that are made by run-time types, once every class that has instances is known
//   kinds.cc        `default`, `with` and `intersect` on types that are known only at run time
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <set>
#include <variant>

#include "check/ir/builder.h"
#include "check/tangent/model/checker.h"

namespace ta::check::tangent {

ir::Module lower_program(Checker& checker, Phrase& entrypoint);

ir::Type representation_of(const Type* type);

// Between a machine type and a wider one or `any`, where the Tangent type does not change or only widens.
ir::ValueId coerce(ir::Builder& builder, ir::ValueId value, ir::Type type);

class Lowering {
 public:
  explicit Lowering(Checker& checker) : checker_(checker) {}

  ir::Module run(Phrase& entrypoint);

 private:
  using ValueId = ir::ValueId;
  using Values = ir::Values;
  using Action = std::function<void()>;
  struct Activation;
  struct Body;

  // Where one declaration of a variable is kept.
  struct Slot {
    size_t number = 0;  // In the order of declaration.
    Body* body = nullptr;
    ir::Type type = ir::Type::Void;
    ValueId value = {};  // Its value, if that never changes, or else its cell; or none, if it is a local.
    ir::LocalId local = {};
    bool is_cell = false;
    bool is_mutable = false;

    // Or else it is a lazy argument, a Delay, that is expanded wherever it is run.
    const Expression* deferred = nullptr;
    Activation* home = nullptr;
    uint32_t uses = 1;
  };

  // One expansion of a routine.
  struct Activation {
    const Routine* routine = nullptr;
    Activation* enclosing = nullptr;  // Whose variables it sees.
    Activation* caller = nullptr;     // In whose code it is expanded.
    Span site = {};                   // Where the prelude's code fails.
    std::map<const Variable*, Slot*> slots = {};
    Slot* result = nullptr;
    Slot* pending = nullptr;  // The Exit that a block has left for it to take, or zero.
    size_t deferrals = 0;
    bool borrows = false;  // Its `vardecl` argument was not declared for it, and is used after it.
    ir::BlockId start = {};
    ir::BlockId end = {};
  };

  enum class Exit : uint8_t {
    Return = 1,
    Repeat,
    Abandon,  // A generator's consumer wants no more: nothing else is run but `finally` blocks.
  };

  // Code that must be gone through on the way out of a region. `escape` says how to go on from there: it is nil, the
  // index of an exit, or a vector of an exception and its site.
  struct Detour {
    Slot* escape;
    std::vector<std::pair<Activation*, Exit>> exits = {};
  };

  // Something that is being lowered, and that an exit has to get out of.
  struct Region {
    enum class Form : uint8_t {
      Routine,
      Block,  // One that is run by a method which must be left to finish.
      Detour,
    };

    Form form;
    Activation* owner = nullptr;
    ir::BlockId end = {};
    Detour* detour = nullptr;
  };

  // An IR function that is being built.
  struct Body {
    Body(ir::Module& module, Body* outer) : builder(module, function), outer(outer) {}

    ir::Function function;
    ir::Builder builder;
    ir::FunctionId id;
    Body* outer;
    bool is_loop_body = false;  // A closure that runs only while its maker waits.
    std::vector<Slot*> captured;
    std::vector<Region> regions;
  };

  // What has instances at run time: a class, or a Constant type whose instances are that type as a value, with the
  // shape of its records; or a method type, with one of the functions whose closures it has.
  struct Layout {
    const Type* type;
    std::variant<ir::ShapeId, ir::FunctionId> maker;
  };

  // A function that can be built only when all layouts are known. `notice` is told of each as it comes.
  struct Dispatcher {
    std::function<void(const Layout&)> notice;
    Action build;
    size_t noticed = 0;
  };

  // One of the things that run-time types choose between.
  struct Case {
    std::vector<const Type*> types;
    Action take;
  };

  struct Static {
    ir::GlobalId value;
    ir::GlobalId is_ready = {};  // None if it is initialised before the program starts.
    ir::FunctionId initialise = {};
  };

  ir::Builder& builder() { return body_->builder; }

  // functions.cc
  struct Header {
    std::string name;
    Span span;
    std::vector<ir::Type> parameters;
    ir::Type result;
    bool borrows_site;
  };
  using Build = std::function<ValueId(const Values& parameters)>;
  ir::FunctionId reserve() { return module_.functions.add({}); }
  void define(ir::FunctionId id, const Header& header, const Build& build);
  ir::FunctionId define_later(Header header, Build build);
  void finish(Body& body, ValueId result);
  ValueId make_closure(const std::string& name, Span span, const Type* type, bool is_loop_body, const Build& build);
  Header header_of(const Phrase& method);
  ir::FunctionId function_for(Phrase& method);
  ValueId emit_call(ir::FunctionId function, Values arguments, ir::Type result);
  void require_object(ValueId value);

  Slot* new_slot(ValueId value, bool is_mutable, std::string_view name = {});
  Slot* slot_for_cell(ValueId cell, ir::Type type);
  void declare(Activation& activation, const Variable* variable, ValueId value);
  Slot* find_slot(const Variable* variable);
  ValueId contents(Slot& slot);
  ValueId cell_of(Slot& slot);
  ValueId load(Slot& slot);
  void store(Slot& slot, ValueId value);

  // expressions.cc
  void at(Span span);
  ValueId lower(const Expression& expression);
  ValueId lower_call(const Expression& call);
  ValueId expand(const Expression& call, const Routine& routine);
  bool should_expand(const Phrase& method, const Routine& routine) const;
  ValueId apply(ValueId method, ValueId argument, const Type* result);
  ValueId equal(const Expression& comparison);
  ValueId recast(ValueId value, const Type* from, const Type* to);
  ValueId zero_of(const Type* type) {
    return representation_of(type) == ir::Type::Void ? ValueId() : builder().initial_value(representation_of(type));
  }
  ValueId make_lambda(const Expression& lambda);

  // control.cc
  ValueId run(Activation& activation);
  void run_repeating(Activation& activation);
  ValueId lower_and_exit(const Expression& expression);
  void leave(Activation& owner, Exit exit);
  bool reaches(const Activation& owner) const;
  bool is_transparent(const Activation& home) const;
  Slot* deferred_slot(const Expression& lazy);
  ValueId force(const Expression& lazy);
  ValueId run_deferred(const Expression& body, Activation& home);
  ValueId has_exited(const Expression& block);
  ValueId has_exited(Activation& home);
  ValueId make_lazy(const Expression& delay, Activation& home);
  void guard(const Action& body, const std::function<void(ValueId exception, ValueId site)>& handle);
  void run_towards(Detour& detour, const Action& body);
  void resume(Detour& detour);
  void lower_try(const Expression& attempt);
  void lower_finally(const Expression& attempt);
  void lower_visit(const Expression& call);
  void renew(const Variable* variable, ValueId value);

  // intrinsics.cc
  ValueId lower_intrinsic(const Expression& call, std::string_view name);
  ValueId choose(const Expression& call);
  ValueId describe(ValueId value);
  ValueId primitive(std::string_view name, const Values& arguments);

  // objects.cc
  ir::ShapeId shape_of(const Type* type);
  ir::StringId key_of(Phrase& field);
  ir::StringId key_of(const Variable* captured);
  ValueId capture(const Variable* variable);
  void bind_capture(Activation& activation, const Variable* variable, ValueId held);
  ValueId construct(const Type* type, Values captures);
  ValueId make_default(const Type* type, const std::function<ValueId(const Variable*)>& captured);
  ValueId lower_default(const Expression& type);
  ValueId make_type_value(const Type* type, const std::function<ValueId(const Variable*)>& captured);
  ValueId within_type(const Expression& type, const std::function<ValueId()>& make);
  const Static& static_for(const Variable* variable);
  ir::GlobalId ready_global(const Variable* variable);

  // dispatch.cc
  bool needs_dispatch(const Expression& call) const;
  ir::FunctionId dispatcher_for(const Expression& call);
  ir::FunctionId define_last(Header header, std::function<void(const Layout&)> notice, Build build);
  std::vector<Phrase*> targets_for(const Expression& call, const Type* receiver);
  void build_dispatch(const Expression& call, const Values& arguments, ir::Join& result);
  ValueId invoke(Phrase& target, const Phrase& chosen, const Values& arguments);
  void choose_case(std::vector<Case> cases, const std::vector<const Type*>& declared, const Values& values);
  bool may_overlap(const Case& left, const Case& right, const std::vector<const Type*>& declared);
  ValueId is_instance(ValueId value, const Type* type);
  ValueId has_layout(ValueId value, const Layout& layout);
  void branch_on_layout(ValueId value, const std::vector<Layout>& layouts, ir::BlockId if_one, ir::BlockId if_none);
  std::vector<Layout> layouts_of(const Type* type);
  void complete();

  // kinds.cc
  void for_layout_of(ValueId value, const Type* type, const std::function<void(const Type*)>& take);
  ValueId default_at_run_time(ValueId type, const Type* kind);
  ValueId mix_at_run_time(const Expression& mixture);
  const Type* mix(bool is_with, const Type* left, const Type* right);

  Checker& checker_;
  ir::Module module_;
  std::deque<Action> jobs_;
  std::map<const Phrase*, ir::FunctionId> functions_;

  std::deque<Layout> layouts_;
  std::map<const Type*, ir::ShapeId> shapes_;
  std::map<const Type*, ir::FunctionId> constructors_;
  std::map<const Type*, ir::FunctionId> instance_tests_;
  std::map<const Type*, ir::FunctionId> makers_;
  std::map<const Type*, ir::GlobalId> type_values_;
  std::map<const Variable*, Static> statics_;
  std::map<const Phrase*, ir::StringId> field_keys_;
  std::map<const Pattern*, std::vector<Phrase*>> keyed_fields_;
  std::map<const Variable*, ir::StringId> capture_keys_;
  std::vector<ir::FunctionId> eager_initialisers_;
  std::map<std::tuple<const Phrase*, const Type*, std::vector<Phrase*>>, ir::FunctionId> dispatch_functions_;
  std::deque<Dispatcher> dispatchers_;
  bool knows_all_layouts_ = false;

  // Of the outermost function that is being built.
  Body* body_ = nullptr;
  Activation* current_ = nullptr;
  std::deque<Slot> slots_;
  std::set<size_t> shared_slots_;  // The variables that a closure was found to need, which must be in cells.
  std::vector<ir::FunctionId> closures_;
  size_t next_closure_ = 0;
  uint32_t copies_ = 1;  // How many times the code that is being lowered is expanded.
};

// Thrown when a body that lowering asked for has an error.
struct LateError {};

}  // namespace ta::check::tangent
