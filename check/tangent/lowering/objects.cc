// An instance is a record of its class's shape, with a member for each field and for each variable that the class
// captures. A type as a value is a record too, of a shape of its own, with the captures that its instances will get.

#include <algorithm>

#include "check/tangent/checking/bodies.h"
#include "check/tangent/checking/signatures.h"
#include "check/tangent/lowering/lowering.h"
#include "check/tangent/model/classes.h"
#include "check/tangent/model/spelling.h"
#include "check/tangent/model/types.h"
#include "lex/stream/fmt.h"

namespace ta::check::tangent {
namespace {

using ir::Op;
using ir::ValueId;
using Form = Expression::Form;

std::vector<const Variable*> captures_of(const Type* type) {
  std::vector<const Variable*> captures;
  for (const Part* part : type->parts) {
    for (const Variable* each : part->captures) {
      if (std::find(captures.begin(), captures.end(), each) == captures.end()) captures.push_back(each);
    }
  }
  return captures;
}

// Whether running it early could not be told from running it late.
bool is_constant(const Expression& value) {
  if (value.is(Form::Default)) return !value.type->is(Type::Form::Class) && value.operands[0]->operands.empty();
  if (value.is(Form::Block) || value.is(Form::Return) || value.is(Form::Recast))
    return value.operands.size() == 1 && is_constant(*value.operands[0]);
  return value.form <= Form::Null;
}

}  // namespace

// Public fields of one name and type have one key, in whatever class, since any of them may stand for another.
ir::StringId Lowering::key_of(Phrase& field) {
  if (const auto found = field_keys_.find(&field); found != field_keys_.end()) return found->second;
  std::vector<Phrase*>& others = keyed_fields_[field.pattern];
  for (Phrase* other : others) {
    if (!field.is_private && !other->is_private && is_equivalent(checker_, field.result, other->result))
      return field_keys_[&field] = field_keys_[other];
  }
  std::string name = spell(checker_, field.pattern->words);
  if (name.starts_with("_.")) name.erase(0, 2);
  if (!others.empty()) name += fmt::format("#{}", others.size());
  others.push_back(&field);
  return field_keys_[&field] = module_.strings.intern(name == "^" ? "_.^" : name);
}

ir::StringId Lowering::key_of(const Variable* captured) {
  const auto [found, is_new] = capture_keys_.try_emplace(captured);
  if (is_new) found->second = module_.strings.intern(fmt::format("${}#{}", captured->name, capture_keys_.size()));
  return found->second;
}

// From now on the type has instances.
ir::ShapeId Lowering::shape_of(const Type* type) {
  if (const auto found = shapes_.find(type); found != shapes_.end()) return found->second;
  const bool is_type_value = type->is(Type::Form::Constant);
  ir::Shape shape{.keys = {}, .name = module_.strings.intern(name_of(is_type_value ? type->first : type))};
  if (enum_part(type) != nullptr) shape.keys = {module_.strings.intern("$name"), module_.strings.intern("$order")};
  for (const Variable* each : captures_of(is_type_value ? type->first : type)) shape.keys.push_back(key_of(each));
  if (!is_type_value) {
    for (Phrase* field : fields_of(checker_, type)) shape.keys.push_back(key_of(*field));
  }
  const ir::ShapeId id = module_.shapes.add(std::move(shape));
  layouts_.push_back({type, id});
  return shapes_[type] = id;
}

// What a class keeps of a variable: its cell, if it can change.
ValueId Lowering::capture(const Variable* variable) {
  Slot* slot = find_slot(variable);
  if (slot != nullptr && variable->is_assigned) return cell_of(*slot);
  const ValueId value = coerce(builder(), slot != nullptr ? load(*slot) : zero_of(variable->type), ir::Type::Any);
  return variable->is_assigned ? builder().box(builder().emit(Op::CellNew, {value})) : value;
}

void Lowering::bind_capture(Activation& activation, const Variable* variable, ValueId held) {
  const ir::Type type = representation_of(variable->type);
  activation.slots[variable] = variable->is_assigned ? slot_for_cell(held, type)
                                                     : new_slot(coerce(builder(), held, type), false, variable->name);
}

// `hidden` is an enum value's name and order, if it is one, and then the captures.
ValueId Lowering::construct(const Type* type, Values hidden) {
  const auto [found, is_new] = constructors_.try_emplace(type);
  if (is_new) {
    const Header header{"new_" + name_of(type), {}, std::vector(hidden.size(), ir::Type::Any), ir::Type::Any, true};
    found->second = define_later(header, [this, type](Values members) {
      const std::vector<const Variable*> captures = captures_of(type);
      for (size_t i = 0; i < captures.size(); ++i)
        bind_capture(*current_, captures[i], members[members.size() - captures.size() + i]);
      for (Phrase* field : fields_of(checker_, type)) {
        Activation initialiser{.routine = &routine_of(checker_, *field), .enclosing = current_};
        if (checker_.diagnostics.has_errors()) throw LateError();
        members.push_back(coerce(builder(), run(initialiser), ir::Type::Any));
      }
      return builder().box(builder().emit(Op::RecordNew, std::move(members), shape_of(type)));
    });
  }
  return emit_call(found->second, std::move(hidden), ir::Type::Any);
}

ValueId Lowering::make_default(const Type* type, const std::function<ValueId(const Variable*)>& captured) {
  if (type->is(Type::Form::String)) return builder().box(builder().string(""));
  if (!type->is(Type::Form::Class)) return zero_of(type);
  if (const Part* part = enum_part(type)) {
    if (!resolve(checker_, *part->statics[0])) throw LateError();
    return builder().emit(Op::GlobalGet, {}, ready_global(part->statics[0]->variable));
  }
  if (!is_instantiable(checker_, type)) return builder().nil();
  Values captures;
  for (const Variable* each : captures_of(type)) captures.push_back(captured(each));
  return construct(type, std::move(captures));
}

// Binds the parameters of a constant type for as long as `make` takes.
ValueId Lowering::within_type(const Expression& type, const std::function<ValueId()>& make) {
  if (type.operands.empty()) return make();
  const Span site = builder().site;
  const auto outside = current_->slots;
  for (const Expression* binding : type.operands) lower(*binding);
  builder().site = site;
  const ValueId value = make();
  current_->slots = outside;
  return value;
}

ValueId Lowering::lower_default(const Expression& type) {
  if (type.is(Form::TypeValue))
    return within_type(
        type, [&] { return make_default(type.type->first, [&](const Variable* each) { return capture(each); }); });
  const Span site = builder().site;
  const ValueId value = lower(type);
  builder().site = site;
  return default_at_run_time(value, checker_.type(Type::Form::Kind, type.type->first));
}

// A type that captures nothing is one object.
ValueId Lowering::make_type_value(const Type* type, const std::function<ValueId(const Variable*)>& captured) {
  const ir::ShapeId shape = shape_of(checker_.type(Type::Form::Constant, type));
  Values captures;
  for (const Variable* each : captures_of(type)) captures.push_back(captured(each));
  if (!captures.empty()) return builder().box(builder().emit(Op::RecordNew, std::move(captures), shape));
  const auto [found, is_new] = type_values_.try_emplace(type);
  if (is_new) {
    const ir::GlobalId global = found->second = module_.globals.add({{ir::Type::Any, module_.shapes[shape].name}});
    eager_initialisers_.insert(eager_initialisers_.begin(),
                               define_later({"make_type", {}, {}, ir::Type::Void, false}, [=, this](const Values&) {
                                 return builder().emit(
                                     Op::GlobalSet, {builder().box(builder().emit(Op::RecordNew, {}, shape))}, global);
                               }));
  }
  return builder().emit(Op::GlobalGet, {}, found->second);
}

const Lowering::Static& Lowering::static_for(const Variable* variable) {
  if (const auto found = statics_.find(variable); found != statics_.end()) return found->second;
  const bool is_enum_value = variable->role == Variable::Role::EnumValue;
  const Routine* routine = is_enum_value ? nullptr : &routine_of(checker_, *variable->phrase);
  if (checker_.diagnostics.has_errors()) throw LateError();
  const bool is_eager = is_enum_value ? fields_of(checker_, variable->type).empty() : is_constant(*routine->body);

  Static& made = statics_[variable];
  made.value = module_.globals.add({{representation_of(variable->type), module_.strings.intern(variable->name)}});
  if (!is_eager)
    made.is_ready = module_.globals.add({{ir::Type::Bool, module_.strings.intern(variable->name + " is ready")}});
  made.initialise = define_later({variable->name, {}, {}, ir::Type::Void, true}, [=, this, &made](const Values&) {
    if (made.is_ready) builder().emit(Op::GlobalSet, {builder().boolean(true)}, made.is_ready);
    if (routine != nullptr) {
      Activation initialiser{routine};
      return builder().emit(Op::GlobalSet, {run(initialiser)}, made.value);
    }
    const std::vector<Phrase*>& values = variable->phrase->part->statics;
    const ValueId order = builder().integer(std::find(values.begin(), values.end(), variable->phrase) - values.begin());
    Values hidden{builder().box(builder().string(variable->name)), builder().box(order)};
    for (const Variable* each : captures_of(variable->type)) hidden.push_back(capture(each));
    return builder().emit(Op::GlobalSet, {construct(variable->type, std::move(hidden))}, made.value);
  });
  if (is_eager) eager_initialisers_.push_back(made.initialise);
  return made;
}

// A static variable is initialised when it is first used.
ir::GlobalId Lowering::ready_global(const Variable* variable) {
  const Static& global = static_for(variable);
  if (!global.is_ready) return global.value;
  const ir::BlockId ready = builder().add_block();
  builder().divert_if(builder().emit(Op::GlobalGet, {}, global.is_ready), [&] { builder().jump(ready); });
  builder().emit(Op::Unlikely);
  emit_call(global.initialise, {}, ir::Type::Void);
  builder().jump(ready);
  builder().enter(ready);
  return global.value;
}

}  // namespace ta::check::tangent
