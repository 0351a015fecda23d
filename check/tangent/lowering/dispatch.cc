#include "check/tangent/lowering/dispatch.h"

#include <algorithm>
#include <optional>

namespace ta::check::tangent {
namespace {

// Which argument's class may have a method for the call.
std::optional<size_t> receiver_of(const Checker& checker, const Phrase& method) {
  if (method.receiver) return method.receiver;
  const MemberPattern* member = find_member_pattern(checker, method.pattern);
  if (member == nullptr || !method.bound.empty()) return std::nullopt;
  const Type* type = method.parameters[member->receiver].type;
  const bool may_be_object = type->is_top() || type->is(Type::Form::Class);
  return may_be_object && !(method.is_prelude && method.pattern->is_operator) ? std::optional(member->receiver)
                                                                              : std::nullopt;
}

// What is known of that argument; null if there is none.
const Type* receiver_type(const Checker& checker, const Expression& call) {
  const std::optional<size_t> position = receiver_of(checker, *call.phrase);
  if (!position) return nullptr;
  return call.phrase->receiver ? call.operands[*position]->type : call.phrase->parameters[*position].type;
}

// Where a parameter's argument is among those that are passed.
size_t argument_index(const Phrase& method, size_t parameter) {
  return std::count_if(method.parameters.begin(), method.parameters.begin() + static_cast<ptrdiff_t>(parameter),
                       [](const Parameter& each) { return each.role != Parameter::Role::Kind; });
}

std::vector<const Type*> argument_types(const Phrase& method) {
  std::vector<const Type*> types;
  for (const Parameter& each : method.parameters) {
    if (each.role != Parameter::Role::Kind) types.push_back(each.type);
  }
  return types;
}

}  // namespace

bool needs_dispatch(const Checker& checker, const Expression& call) {
  return call.is(Expression::Form::Call) && (!call.overloads.empty() || receiver_of(checker, *call.phrase));
}

ir::FunctionId Dispatch::function_for(const Expression& call) {
  Phrase& chosen = *call.phrase;
  const Type* receiver = receiver_type(checker_, call);
  ir::FunctionId& function = known_[{&chosen, receiver, call.overloads}];
  if (function) return function;
  if (!chosen.receiver) methods_.function_for(chosen);
  for (Phrase* each : call.overloads) methods_.function_for(*each);
  const auto notice = [this, &call, receiver](const Layout& layout) {
    if (receiver == nullptr || !is_subtype(checker_, layout.type, receiver)) return;
    for (Phrase* target : targets_for(call, layout.type)) {
      if (target->form == Phrase::Form::Method) methods_.function_for(*target);
    }
  };
  const auto choose = [this, &call](Builder& builder, const Values& arguments) {
    ir::Join result(builder, representation_of(call.phrase->result));
    build(builder, call, arguments, result);
    return result.enter();
  };
  return function = choices_.define_last(header_of(checker_, chosen), notice, choose);
}

// The members of a class that the call might go to.
std::vector<Phrase*> Dispatch::targets_for(const Expression& call, const Type* receiver) {
  Phrase& chosen = *call.phrase;
  const size_t position = *receiver_of(checker_, chosen);
  std::vector<Phrase*> targets;
  if (chosen.receiver) {
    Phrase* own = find_implementation(checker_, receiver, chosen);
    if (own == nullptr) return {};
    targets.push_back(own);
  }
  if (chosen.form != Phrase::Form::Method || chosen.is_private) return targets;
  for (Phrase* member : members_named(checker_, receiver, chosen.pattern)) {
    if (member->receiver != position || std::find(targets.begin(), targets.end(), member) != targets.end()) continue;
    if (refines(checker_, *member, chosen)) targets.push_back(member);
  }
  return targets;
}

// The largest is left to the last, which needs no test.
std::vector<Dispatch::Group> Dispatch::group_receivers(const Expression& call) {
  const auto same_target = [&](Phrase* a, Phrase* b) {
    if (a->form != b->form || a->form == Phrase::Form::Method) return a == b;
    return a->form == Phrase::Form::Getter ? layouts_.key_of(*a) == layouts_.key_of(*b)
                                           : layouts_.key_of(*a->partner) == layouts_.key_of(*b->partner);
  };
  std::vector<Group> groups;
  for (const Layout& layout : layouts_.within(receiver_type(checker_, call))) {
    const std::vector<Phrase*> targets = targets_for(call, layout.type);
    if (targets.empty() && !call.phrase->receiver) continue;
    const auto same = std::find_if(groups.begin(), groups.end(), [&](const Group& group) {
      return call.overloads.empty() &&
             std::equal(targets.begin(), targets.end(), group.targets.begin(), group.targets.end(), same_target);
    });
    (same != groups.end() ? *same : groups.emplace_back(Group{targets})).layouts.push_back(layout);
  }
  std::stable_sort(groups.begin(), groups.end(),
                   [](const Group& a, const Group& b) { return a.layouts.size() < b.layouts.size(); });
  return groups;
}

void Dispatch::build(Builder& builder, const Expression& call, const Values& arguments, ir::Join& result) {
  Phrase& chosen = *call.phrase;
  std::vector<const Type*> declared = argument_types(chosen);
  const auto case_for = [&](Phrase* target) {
    return Case{argument_types(*target), [&, target] { result.arrive(invoke(builder, *target, chosen, arguments)); }};
  };
  std::vector<Case> general;
  if (!chosen.receiver) general.push_back(case_for(&chosen));
  for (Phrase* each : call.overloads) general.push_back(case_for(each));
  const std::optional<size_t> position = receiver_of(checker_, chosen);
  if (!position) return choices_.choose(builder, general, declared, arguments);

  const size_t index = argument_index(chosen, *position);
  const ValueId receiver = arguments[index];
  const std::vector<Group> groups = group_receivers(call);
  const BlockId others = builder.add_block();
  if (chosen.receiver) {
    require_object(builder, receiver);
  } else {
    const ValueId is_record = has_kind(builder, receiver, ir::Kind::Record);
    builder.divert_if(builder.emit(Op::Not, {is_record}), [&] { builder.jump(others); });
  }
  for (const auto& [targets, layouts] : groups) {
    const BlockId taken = builder.add_block();
    const BlockId next = builder.add_block();
    if (chosen.receiver && &layouts == &groups.back().layouts) {
      builder.jump(taken);
    } else {
      branch_on_layout(builder, receiver, layouts, taken, next);
    }
    builder.enter(taken);
    std::vector<const Type*> known = declared;
    known[index] = layouts[0].type;
    std::vector<Case> cases;
    for (Phrase* target : targets) cases.emplace_back(case_for(target)).types[index] = known[index];
    for (const Case& each : general) {
      if (is_subtype(checker_, known[index], each.types[index])) cases.push_back(each);
    }
    if (targets.empty()) {
      builder.fail("the object has the class's public members, but does not inherit its private "
                   "ones");
    } else {
      // A method outside the class comes before an inherited member if it was written for a narrower class.
      if (chosen.receiver && !call.overloads.empty() && cases.size() > targets.size()) {
        for (size_t i = 0; i < targets.size(); ++i) cases[i].types[index] = argument_types(*targets[i])[index];
      }
      choices_.choose(builder, cases, known, arguments);
    }
    builder.enter(next);
  }
  builder.jump(others);
  builder.enter(others);
  if (chosen.receiver) {
    builder.emit(Op::Unreachable);
  } else {
    choices_.choose(builder, general, declared, arguments);
  }
}

ValueId Dispatch::invoke(Builder& builder, Phrase& target, const Phrase& chosen, const Values& arguments) {
  const std::vector<const Type*> given = argument_types(chosen);
  const std::vector<const Type*> wanted = argument_types(target);
  Values values;
  for (size_t i = 0; i < arguments.size(); ++i) values.push_back(recast(builder, arguments[i], given[i], wanted[i]));
  ValueId result;
  if (target.form == Phrase::Form::Method) {
    result = methods_.call(builder, target, std::move(values));
  } else if (target.form == Phrase::Form::Getter) {
    result = coerce(builder, builder.emit(Op::MemberGet, {values[0]}, layouts_.key_of(target)),
                    representation_of(target.result));
  } else {
    builder.emit(Op::MemberSet, {values[0], coerce(builder, values[1], ir::Type::Any)},
                 layouts_.key_of(*target.partner));
  }
  return recast(builder, result, target.result, chosen.result);
}

}  // namespace ta::check::tangent
