#include "check/tangent/lowering/choices.h"

#include <algorithm>
#include <utility>

namespace ta::check::tangent {

void branch_on_layout(Builder& builder, ValueId value, std::span<const Layout> layouts, BlockId if_one,
                      BlockId if_none) {
  for (const Layout& layout : layouts) {
    const BlockId next = builder.add_block();
    builder.branch(has_layout(builder, value, layout), if_one, next);
    builder.enter(next);
  }
  builder.jump(if_none);
}

ir::FunctionId Choices::define_last(Header header, Notice notice, Build build) {
  header.span = {};
  header.borrows_site = true;
  return waiting_.emplace_back(Waiting{functions_.reserve(), std::move(header), std::move(notice), std::move(build)})
      .id;
}

void Choices::complete() {
  // More come to wait while these loops run.
  for (bool has_news = true; has_news;) {
    functions_.build_queued();
    has_news = false;
    for (size_t i = 0; i < waiting_.size(); ++i) {
      for (Waiting& each = waiting_[i]; each.noticed < layouts_.all().size(); has_news = true)
        each.notice(layouts_.all()[each.noticed++]);
    }
    stop_at_errors(checker_);
    has_news |= functions_.has_queued();
  }
  knows_all_layouts_ = true;
  for (size_t i = 0; i < waiting_.size(); ++i) functions_.define(waiting_[i].id, waiting_[i].header, waiting_[i].build);
  functions_.build_queued();
}

ValueId Choices::is_instance(Builder& builder, ValueId value, const Type* type) {
  using ir::Kind;
  switch (type->form) {
    case Type::Form::Null: return has_kind(builder, value, Kind::Nil);
    case Type::Form::Bool: return has_kind(builder, value, Kind::Bool);
    case Type::Form::Int: return has_kind(builder, value, Kind::Integer);
    case Type::Form::Long: return has_kind(builder, value, Kind::Cell);
    case Type::Form::Double: return has_kind(builder, value, Kind::Float);
    case Type::Form::String: return has_kind(builder, value, Kind::String);
    case Type::Form::Any: return builder.emit(Op::Not, {has_kind(builder, value, Kind::Closure)});
    default: break;
  }
  const auto build = [this, type](Builder& test, const Values& parameters) {
    const Kind kind = type->is_method() || type->is(Type::Form::Lazy) ? Kind::Closure : Kind::Record;
    return test.truth_of([&](BlockId yes, BlockId no) {
      test.divert_if(test.emit(Op::Not, {has_kind(test, parameters[0], kind)}), [&] { test.jump(no); });
      branch_on_layout(test, parameters[0], layouts_.within(type), yes, no);
    });
  };
  ir::FunctionId& function = instance_tests_[type];
  if (!function)
    function = define_last(
        {"is_" + name_of(type), {}, {ir::Type::Any}, ir::Type::Bool, true}, [](const Layout&) {}, build);
  return emit_call(builder, function, {value}, ir::Type::Bool);
}

// Whether some arguments might fit both cases.
bool Choices::may_overlap(const Case& left, const Case& right, const std::vector<const Type*>& declared) {
  for (size_t i = 0; i < declared.size(); ++i) {
    const Type* first = left.types[i];
    const Type* second = right.types[i];
    if (is_subtype(checker_, first, second) || is_subtype(checker_, second, first)) continue;
    if (representation_of(first) != ir::Type::Any || representation_of(second) != ir::Type::Any) return false;
    if (declared[i]->is_top() || !knows_all_layouts_) continue;
    const std::vector<Layout> layouts = layouts_.within(first);
    if (std::none_of(layouts.begin(), layouts.end(),
                     [&](const Layout& each) { return is_subtype(checker_, each.type, second); }))
      return false;
  }
  return true;
}

void Choices::choose(Builder& builder, std::span<const Case> cases, const std::vector<const Type*>& declared,
                     const Values& values) {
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
      const BlockId fits = builder.add_block();
      if (declared[i]->is_top() && is_subtype(checker_, checker_.null_type, which.types[i]))
        builder.divert_if(is_instance(builder, values[i], checker_.null_type), [&] { builder.jump(fits); });
      builder.branch(is_instance(builder, values[i], which.types[i]), fits, otherwise);
      builder.enter(fits);
    }
  };
  for (size_t i = 0; i < order.size(); ++i) {
    const Case& best = cases[order[i].second];
    const BlockId next = builder.add_block();
    unless_fits(best, next);
    for (const auto& later : std::span(order).subspan(i + 1)) {
      const Case& rival = cases[later.second];
      if (is_within(best, rival) || !may_overlap(best, rival, declared)) continue;
      const BlockId unrivalled = builder.add_block();
      unless_fits(rival, unrivalled);
      builder.fail(ir::FailureKind::Ambiguity, "no one overload is the most specific for these arguments");
      builder.enter(unrivalled);
    }
    best.take();
    builder.enter(next);
  }
  builder.emit(Op::Unreachable);
}

}  // namespace ta::check::tangent
