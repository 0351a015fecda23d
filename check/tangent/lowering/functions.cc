// Which variables a closure shares is known only once blocks have been expanded. So a function is built with every
// variable in a local, and if a closure turns out to need some, it is built again with those in cells.
#include <algorithm>
#include <utility>

#include "check/tangent/checking/bodies.h"
#include "check/tangent/declarations/declarations.h"
#include "check/tangent/lowering/lowering.h"
#include "check/tangent/model/spelling.h"

namespace ta::check::tangent {

using ir::Op;
using ir::ValueId;

ir::Module lower_program(Checker& checker, Phrase& entrypoint) {
  try {
    return Lowering(checker).run(entrypoint);
  } catch (const LateError&) {
    return {};
  }
}

ir::Type representation_of(const Type* type) {
  switch (type->form) {
    case Type::Form::Void: return ir::Type::Void;
    case Type::Form::Bool: return ir::Type::Bool;
    case Type::Form::Int: return ir::Type::I32;
    case Type::Form::Long: return ir::Type::I64;
    case Type::Form::Double: return ir::Type::F64;
    default: return ir::Type::Any;
  }
}

ir::Module Lowering::run(Phrase& entrypoint) {
  module_.runtime = ta::name_of(Language::Tangent);
  const ir::FunctionId start = function_for(entrypoint);
  const auto define_role = [&](const std::string& name, std::string_view spelling) {
    const ir::FunctionId method = function_for(prelude_phrase(checker_, spelling));
    return define_later({name, {}, {ir::Type::Any}, ir::Type::Any, true}, [this, method](const Values& parameters) {
      return emit_call(method, parameters, ir::Type::Any);
    });
  };
  module_.make_exception = define_role("make_exception", "@exception for _");
  module_.explain_exception = define_role("explain_exception", "@explanation of _");
  complete();
  module_.main = reserve();
  define(module_.main, {"main", {}, {}, ir::Type::Void, false}, [&](const Values&) {
    for (const ir::FunctionId each : eager_initialisers_) emit_call(each, {}, ir::Type::Void);
    return emit_call(start, {}, ir::Type::Void);
  });
  return std::move(module_);
}

void Lowering::finish(Body& body, ValueId result) {
  if (body.builder.is_open()) {
    const bool has_result = body.function.result != ir::Type::Void;
    body.builder.emit_as(ir::Type::Void, has_result && !result ? Op::Unreachable : Op::Return,
                         has_result && result ? Values{result} : Values{});
  }
  module_.functions[body.id] = std::move(body.function);
}

void Lowering::define(ir::FunctionId id, const Header& header, const Build& build) {
  shared_slots_.clear();
  closures_.clear();
  for (size_t shared = SIZE_MAX; std::exchange(shared, shared_slots_.size()) != shared_slots_.size();) {
    slots_.clear();
    next_closure_ = 0;
    Body body(module_, nullptr);
    Activation outermost;
    body.id = id;
    body.function = {
        .name = header.name, .site = header.span, .result = header.result, .borrows_site = header.borrows_site};
    body_ = &body;
    current_ = &outermost;
    builder().enter(builder().add_block());
    Values parameters;
    for (const ir::Type type : header.parameters)
      parameters.push_back(builder().add_parameter(ir::Function::entry, type));
    finish(body, build(parameters));
  }
  body_ = nullptr;
  current_ = nullptr;
}

ir::FunctionId Lowering::define_later(Header header, Build build) {
  const ir::FunctionId id = reserve();
  jobs_.emplace_back([this, id, header = std::move(header), build = std::move(build)] { define(id, header, build); });
  return id;
}

ValueId Lowering::make_closure(const std::string& name, Span span, const Type* type, bool is_loop_body,
                               const Build& build) {
  if (next_closure_ == closures_.size()) layouts_.push_back({type, closures_.emplace_back(reserve())});
  Body body(module_, body_);
  body.id = closures_[next_closure_++];
  body.is_loop_body = is_loop_body;
  body.function = {.name = name, .site = checker_.is_prelude(span) ? Span() : span, .result = ir::Type::Any};
  body.builder.site = builder().site;
  body_ = &body;
  builder().enter(builder().add_block());
  builder().add_parameter(ir::Function::entry, ir::Type::Closure);
  Values parameters;
  if (type->is_method() || type == checker_.block_type)
    parameters.push_back(builder().add_parameter(ir::Function::entry, ir::Type::Any));
  const ValueId result = coerce(builder(), build(parameters), ir::Type::Any);
  body.function.captures = static_cast<uint32_t>(body.captured.size());
  finish(body, result);
  body_ = body.outer;
  Values captures;
  for (Slot* slot : body.captured) captures.push_back(coerce(builder(), contents(*slot), ir::Type::Any));
  return builder().box(builder().emit(Op::ClosureNew, std::move(captures), body.id));
}

Lowering::Header Lowering::header_of(const Phrase& method) {
  Header header{title_of(checker_, *method.pattern),
                method.is_prelude ? Span() : method.span,
                {},
                representation_of(method.result),
                method.is_prelude};
  for (const Parameter& parameter : method.parameters) {
    if (parameter.role != Parameter::Role::Kind) header.parameters.push_back(representation_of(parameter.type));
  }
  return header;
}

ir::FunctionId Lowering::function_for(Phrase& method) {
  if (const auto found = functions_.find(&method); found != functions_.end()) return found->second;
  return functions_[&method] = define_later(header_of(method), [this, &method](const Values& parameters) {
           const Routine& routine = routine_of(checker_, method);
           if (checker_.diagnostics.has_errors()) throw LateError();
           Activation activation{&routine};
           at(method.span);
           auto next = parameters.begin();
           Expression call{.form = Expression::Form::DirectCall, .type = method.result, .phrase = &method};
           for (Variable* variable : routine.parameters) {
             if (variable == nullptr) continue;
             const ValueId value = *next++;
             if (variable->role == Variable::Role::Alias) {
               activation.slots[variable] = slot_for_cell(value, representation_of(variable->type));
               continue;
             }
             declare(activation, variable, value);
             if (!routine.intrinsic.empty()) call.operands.push_back(checker_.make_get(variable, {}));
             if (variable != method.scope->self) continue;
             for (const Variable* captured : method.part->captures)
               bind_capture(activation, captured, builder().emit(Op::MemberGet, {value}, key_of(captured)));
           }
           current_ = &activation;
           return routine.intrinsic.empty() ? run(activation) : lower_intrinsic(call, routine.intrinsic);
         });
}

ValueId Lowering::emit_call(ir::FunctionId function, Values arguments, ir::Type result) {
  return builder().emit_as(result, Op::Call, std::move(arguments), function);
}

void Lowering::require_object(ValueId value) {
  builder().divert_if(builder().emit(Op::Is, {value}, ir::Kinds{ir::Kind::Nil}),
                      [&] { builder().fail("NullReferenceException: null was used as an object"); });
}

Lowering::Slot* Lowering::new_slot(ValueId value, bool is_mutable, std::string_view name) {
  Slot& slot = slots_.emplace_back(
      Slot{.number = slots_.size(), .body = body_, .type = builder().type_of(value), .is_mutable = is_mutable});
  slot.is_cell = is_mutable && shared_slots_.contains(slot.number);
  if (slot.is_cell) {
    slot.value = builder().box(builder().emit(Op::CellNew, {coerce(builder(), value, ir::Type::Any)}));
  } else if (is_mutable) {
    slot.local = builder().add_local(slot.type, name);
    builder().emit(Op::LocalSet, {value}, slot.local);
  } else {
    slot.value = value;
    ir::StringId& known = body_->function.values[value].name;
    if (!known && !name.empty()) known = builder().intern(name);
  }
  return &slot;
}

Lowering::Slot* Lowering::slot_for_cell(ValueId cell, ir::Type type) {
  return &slots_.emplace_back(
      Slot{.number = slots_.size(), .body = body_, .type = type, .value = cell, .is_cell = true, .is_mutable = true});
}

void Lowering::declare(Activation& activation, const Variable* variable, ValueId value) {
  activation.slots[variable] = new_slot(value, variable->is_assigned, variable->name);
}

// Null for a parameter of a class that was given no value, as when the class is a type argument.
Lowering::Slot* Lowering::find_slot(const Variable* variable) {
  for (Activation* activation = current_; activation != nullptr; activation = activation->enclosing) {
    if (const auto found = activation->slots.find(variable); found != activation->slots.end()) return found->second;
  }
  return nullptr;
}

// Its cell, or else its value.
ValueId Lowering::contents(Slot& slot) {
  if (slot.body == body_) return slot.local ? builder().emit(Op::LocalGet, {}, slot.local) : slot.value;
  if (slot.is_mutable && !slot.is_cell) shared_slots_.insert(slot.number);
  std::vector<Slot*>& captured = body_->captured;
  const auto index = static_cast<uint32_t>(std::find(captured.begin(), captured.end(), &slot) - captured.begin());
  if (index == captured.size()) captured.push_back(&slot);
  const ValueId held = builder().emit(Op::CaptureGet, {body_->function.parameters()[0]}, ir::Capture{body_->id, index});
  return slot.is_cell ? held : coerce(builder(), held, slot.type);
}

ValueId Lowering::cell_of(Slot& slot) {
  if (slot.is_cell) return contents(slot);
  shared_slots_.insert(slot.number);
  return builder().nil();
}

ValueId Lowering::load(Slot& slot) {
  if (slot.deferred != nullptr) return make_lazy(*slot.deferred, *slot.home);
  if (!slot.is_cell) return contents(slot);
  return coerce(builder(), builder().emit(Op::CellGet, {builder().unbox(contents(slot), ir::Type::Cell)}), slot.type);
}

void Lowering::store(Slot& slot, ValueId value) {
  if (slot.local && slot.body == body_) {
    builder().emit(Op::LocalSet, {value}, slot.local);
  } else {
    builder().emit(Op::CellSet,
                   {builder().unbox(cell_of(slot), ir::Type::Cell), coerce(builder(), value, ir::Type::Any)});
  }
}

}  // namespace ta::check::tangent
