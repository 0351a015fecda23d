// The whole program is known, so a choice by run-time types is a few tests of shapes, which the optimizer can often
// decide. A function that makes one is first only told of each class that gains instances, and asks for the methods
// that it would call; when nothing new comes of that, they are all built.
#include <algorithm>

#include "check/tangent/lowering/lowering.h"
#include "check/tangent/model/classes.h"
#include "check/tangent/model/spelling.h"
#include "check/tangent/model/types.h"

namespace ta::check::tangent {
namespace {

using ir::BlockId;
using ir::Op;
using ir::ValueId;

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

void Lowering::complete() {
  // Dispatchers are added while these loops run.
  for (bool has_news = true; has_news;) {
    for (; !jobs_.empty(); jobs_.pop_front()) jobs_.front()();
    has_news = false;
    for (size_t i = 0; i < dispatchers_.size(); ++i) {
      for (Dispatcher& each = dispatchers_[i]; each.noticed < layouts_.size(); has_news = true)
        each.notice(layouts_[each.noticed++]);
    }
    if (checker_.diagnostics.has_errors()) throw LateError();
    has_news |= !jobs_.empty();
  }
  knows_all_layouts_ = true;
  for (size_t i = 0; i < dispatchers_.size(); ++i) dispatchers_[i].build();
  for (; !jobs_.empty(); jobs_.pop_front()) jobs_.front()();
}

ir::FunctionId Lowering::define_last(Header header, std::function<void(const Layout&)> notice, Build build) {
  const ir::FunctionId id = reserve();
  header.span = {};
  header.borrows_site = true;
  dispatchers_.push_back({std::move(notice), [this, id, header = std::move(header), build = std::move(build)] {
                            define(id, header, build);
                          }});
  return id;
}

std::vector<Lowering::Layout> Lowering::layouts_of(const Type* type) {
  std::vector<Layout> found;
  for (const Layout& layout : layouts_) {
    if (is_subtype(checker_, layout.type, type)) found.push_back(layout);
  }
  return found;
}

// The value is a record or a closure, as the layout's are.
ValueId Lowering::has_layout(ValueId value, const Layout& layout) {
  if (const auto* shape = std::get_if<ir::ShapeId>(&layout.maker))
    return builder().emit(Op::ShapeIs, {builder().unbox(value, ir::Type::Record)}, *shape);
  return builder().emit(Op::ClosureIs, {builder().unbox(value, ir::Type::Closure)},
                        std::get<ir::FunctionId>(layout.maker));
}

void Lowering::branch_on_layout(ValueId value, const std::vector<Layout>& layouts, BlockId if_one, BlockId if_none) {
  for (const Layout& layout : layouts) {
    const BlockId next = builder().add_block();
    builder().branch(has_layout(value, layout), if_one, next);
    builder().enter(next);
  }
  builder().jump(if_none);
}

ValueId Lowering::is_instance(ValueId value, const Type* type) {
  using ir::Kind;
  const auto is = [&](ir::Kinds kinds) { return builder().emit(Op::Is, {value}, kinds); };
  switch (type->form) {
    case Type::Form::Null: return is({Kind::Nil});
    case Type::Form::Bool: return is({Kind::Bool});
    case Type::Form::Int: return is({Kind::Integer});
    case Type::Form::Long: return is({Kind::Cell});
    case Type::Form::Double: return is({Kind::Float});
    case Type::Form::String: return is({Kind::String});
    case Type::Form::Any: return builder().emit(Op::Not, {is({Kind::Closure})});
    default: break;
  }
  const auto [found, is_new] = instance_tests_.try_emplace(type);
  if (is_new) {
    found->second = define_last(
        {"is_" + name_of(type), {}, {ir::Type::Any}, ir::Type::Bool, true}, [](const Layout&) {},
        [this, type](const Values& parameters) {
          return builder().truth_of([&](BlockId yes, BlockId no) {
            const Kind kind = type->is_method() || type->is(Type::Form::Lazy) ? Kind::Closure : Kind::Record;
            const ValueId has_kind = builder().emit(Op::Is, {parameters[0]}, ir::Kinds{kind});
            builder().divert_if(builder().emit(Op::Not, {has_kind}), [&] { builder().jump(no); });
            branch_on_layout(parameters[0], layouts_of(type), yes, no);
          });
        });
  }
  return emit_call(found->second, {value}, ir::Type::Bool);
}

// Whether some arguments might fit both cases.
bool Lowering::may_overlap(const Case& left, const Case& right, const std::vector<const Type*>& declared) {
  for (size_t i = 0; i < declared.size(); ++i) {
    const Type* first = left.types[i];
    const Type* second = right.types[i];
    if (is_subtype(checker_, first, second) || is_subtype(checker_, second, first)) continue;
    if (representation_of(first) != ir::Type::Any || representation_of(second) != ir::Type::Any) return false;
    if (declared[i]->is_top() || !knows_all_layouts_) continue;
    const std::vector<Layout> layouts = layouts_of(first);
    if (std::none_of(layouts.begin(), layouts.end(),
                     [&](const Layout& each) { return is_subtype(checker_, each.type, second); }))
      return false;
  }
  return true;
}

// Takes the most specific case that the values fit. Each case ends its block, and one fits whatever is `declared`.
void Lowering::choose_case(std::vector<Case> cases, const std::vector<const Type*>& declared, const Values& values) {
  const auto is_within = [&](const Case& narrow, const Case& wide) {
    return std::equal(narrow.types.begin(), narrow.types.end(), wide.types.begin(),
                      [&](const Type* a, const Type* b) { return is_subtype(checker_, a, b); });
  };
  std::vector<std::pair<ptrdiff_t, size_t>> order;
  for (size_t i = 0; i < cases.size(); ++i)
    order.emplace_back(
        -std::count_if(cases.begin(), cases.end(), [&](const Case& other) { return is_within(cases[i], other); }), i);
  std::sort(order.begin(), order.end());

  const auto unless_fits = [&](const Case& which, BlockId otherwise) {
    for (size_t i = 0; i < values.size(); ++i) {
      if (is_subtype(checker_, declared[i], which.types[i])) continue;
      const BlockId fits = builder().add_block();
      if (declared[i]->is_top() && is_subtype(checker_, checker_.null_type, which.types[i]))
        builder().divert_if(is_instance(values[i], checker_.null_type), [&] { builder().jump(fits); });
      builder().branch(is_instance(values[i], which.types[i]), fits, otherwise);
      builder().enter(fits);
    }
  };
  for (size_t i = 0; i < order.size(); ++i) {
    const Case& best = cases[order[i].second];
    const BlockId next = builder().add_block();
    unless_fits(best, next);
    for (const auto& later : std::span(order).subspan(i + 1)) {
      const Case& rival = cases[later.second];
      if (is_within(best, rival) || !may_overlap(best, rival, declared)) continue;
      const BlockId unrivalled = builder().add_block();
      unless_fits(rival, unrivalled);
      builder().fail("AmbiguousInvocationException: no one overload is the most specific for these arguments");
      builder().enter(unrivalled);
    }
    best.take();
    builder().enter(next);
  }
  builder().emit(Op::Unreachable);
}

bool Lowering::needs_dispatch(const Expression& call) const {
  return call.is(Expression::Form::Call) && (!call.overloads.empty() || receiver_of(checker_, *call.phrase));
}

// The members of a class that the call might go to.
std::vector<Phrase*> Lowering::targets_for(const Expression& call, const Type* receiver) {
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

ValueId Lowering::invoke(Phrase& target, const Phrase& chosen, const Values& arguments) {
  const std::vector<const Type*> given = argument_types(chosen);
  const std::vector<const Type*> wanted = argument_types(target);
  Values values;
  for (size_t i = 0; i < arguments.size(); ++i) values.push_back(recast(arguments[i], given[i], wanted[i]));
  ValueId result;
  if (target.form == Phrase::Form::Method) {
    result = emit_call(function_for(target), std::move(values), representation_of(target.result));
  } else if (target.form == Phrase::Form::Getter) {
    result =
        coerce(builder(), builder().emit(Op::MemberGet, {values[0]}, key_of(target)), representation_of(target.result));
  } else {
    builder().emit(Op::MemberSet, {values[0], coerce(builder(), values[1], ir::Type::Any)}, key_of(*target.partner));
  }
  return recast(result, target.result, chosen.result);
}

void Lowering::build_dispatch(const Expression& call, const Values& arguments, ir::Join& result) {
  Phrase& chosen = *call.phrase;
  std::vector<const Type*> declared = argument_types(chosen);
  const auto case_for = [&](Phrase* target) {
    return Case{argument_types(*target), [&, target] { result.arrive(invoke(*target, chosen, arguments)); }};
  };
  std::vector<Case> general;
  if (!chosen.receiver) general.push_back(case_for(&chosen));
  for (Phrase* each : call.overloads) general.push_back(case_for(each));
  const std::optional<size_t> position = receiver_of(checker_, chosen);
  if (!position) return choose_case(general, declared, arguments);

  // The classes that have the same targets share their code.
  const size_t index = argument_index(chosen, *position);
  const ValueId receiver = arguments[index];
  const auto same_target = [&](Phrase* a, Phrase* b) {
    if (a->form != b->form || a->form == Phrase::Form::Method) return a == b;
    return a->form == Phrase::Form::Getter ? key_of(*a) == key_of(*b) : key_of(*a->partner) == key_of(*b->partner);
  };
  std::vector<std::pair<std::vector<Phrase*>, std::vector<Layout>>> groups;
  for (const Layout& layout : layouts_of(chosen.receiver ? call.operands[*position]->type : declared[index])) {
    const std::vector<Phrase*> targets = targets_for(call, layout.type);
    if (targets.empty() && !chosen.receiver) continue;
    const auto same = std::find_if(groups.begin(), groups.end(), [&](const auto& group) {
      return call.overloads.empty() &&
             std::equal(targets.begin(), targets.end(), group.first.begin(), group.first.end(), same_target);
    });
    (same != groups.end() ? *same : groups.emplace_back(targets, std::vector<Layout>())).second.push_back(layout);
  }
  // The largest is left to the last, which needs no test.
  std::stable_sort(groups.begin(), groups.end(),
                   [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });

  const BlockId others = builder().add_block();
  if (chosen.receiver) {
    require_object(receiver);
  } else {
    const ValueId is_record = builder().emit(Op::Is, {receiver}, ir::Kinds{ir::Kind::Record});
    builder().divert_if(builder().emit(Op::Not, {is_record}), [&] { builder().jump(others); });
  }
  for (const auto& [targets, layouts] : groups) {
    const BlockId taken = builder().add_block();
    const BlockId next = builder().add_block();
    if (chosen.receiver && &layouts == &groups.back().second) {
      builder().jump(taken);
    } else {
      branch_on_layout(receiver, layouts, taken, next);
    }
    builder().enter(taken);
    std::vector<const Type*> known = declared;
    known[index] = layouts[0].type;
    std::vector<Case> cases;
    for (Phrase* target : targets) cases.emplace_back(case_for(target)).types[index] = known[index];
    for (const Case& each : general) {
      if (is_subtype(checker_, known[index], each.types[index])) cases.push_back(each);
    }
    if (targets.empty()) {
      builder().fail(
          "InvalidOperationException: the object has the class's public members, but does not inherit its private "
          "ones");
    } else {
      // A method outside the class comes before an inherited member if it was written for a narrower class.
      if (chosen.receiver && !call.overloads.empty() && cases.size() > targets.size()) {
        for (size_t i = 0; i < targets.size(); ++i) cases[i].types[index] = argument_types(*targets[i])[index];
      }
      choose_case(std::move(cases), known, arguments);
    }
    builder().enter(next);
  }
  builder().jump(others);
  builder().enter(others);
  if (chosen.receiver) {
    builder().emit(Op::Unreachable);
  } else {
    choose_case(general, declared, arguments);
  }
}

ir::FunctionId Lowering::dispatcher_for(const Expression& call) {
  Phrase& chosen = *call.phrase;
  const std::optional<size_t> position = receiver_of(checker_, chosen);
  const Type* receiver = !position         ? nullptr
                         : chosen.receiver ? call.operands[*position]->type
                                           : chosen.parameters[*position].type;
  const auto [found, is_new] = dispatch_functions_.try_emplace({&chosen, receiver, call.overloads});
  if (!is_new) return found->second;
  if (!chosen.receiver) function_for(chosen);
  for (Phrase* each : call.overloads) function_for(*each);
  const auto notice = [this, &call, receiver](const Layout& layout) {
    if (receiver == nullptr || !is_subtype(checker_, layout.type, receiver)) return;
    for (Phrase* target : targets_for(call, layout.type)) {
      if (target->form == Phrase::Form::Method) function_for(*target);
    }
  };
  return found->second = define_last(header_of(chosen), notice, [this, &call](const Values& arguments) {
           ir::Join result(builder(), representation_of(call.phrase->result));
           build_dispatch(call, arguments, result);
           return result.enter();
         });
}

}  // namespace ta::check::tangent
