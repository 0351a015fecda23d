// `default`, `with` and `intersect` on a type that is known only at run time. Each is a choice among the types that a
// value of its kind may be, and so is built last, as the choices of dispatch.cc are.

#include <algorithm>
#include <memory>

#include "check/tangent/lowering/lowering.h"
#include "check/tangent/model/classes.h"
#include "check/tangent/model/spelling.h"
#include "check/tangent/model/types.h"
#include "lex/stream/fmt.h"

namespace ta::check::tangent {
namespace {

using ir::Op;
using ir::ValueId;

// `with` and `intersect` on type variables may make this many types in all.
constexpr size_t most_mixtures = 1000;

}  // namespace

// Builds a branch for each type that a value of the kind may be. `take` ends its block.
void Lowering::for_layout_of(ValueId value, const Type* kind, const std::function<void(const Type*)>& take) {
  require_object(value);
  for (const Layout& layout : layouts_of(kind)) {
    builder().divert_if(has_layout(value, layout), [&] { take(layout.type->first); });
  }
  builder().emit(Op::Unreachable);
}

ValueId Lowering::default_at_run_time(ValueId type, const Type* kind) {
  const ir::Type result = representation_of(kind->first);
  const auto [found, is_new] = makers_.try_emplace(kind);
  if (!is_new) return emit_call(found->second, {type}, result);

  // Each type has a function of its own, so that its instances are known of before the choice is built.
  const auto makers = std::make_shared<std::map<const Type*, ir::FunctionId>>();
  const auto notice = [=, this](const Layout& layout) {
    if (!is_subtype(checker_, layout.type, kind)) return;
    const Type* made = layout.type->first;
    (*makers)[made] = define_later({"default_" + name_of(made), {}, {ir::Type::Any}, result, true},
                                   [=, this](const Values& parameters) {
                                     const auto captured = [&](const Variable* each) {
                                       return builder().emit(Op::MemberGet, parameters, key_of(each));
                                     };
                                     return recast(make_default(made, captured), made, kind->first);
                                   });
  };
  found->second =
      define_last({"default", {}, {ir::Type::Any}, result, true}, notice, [=, this](const Values& parameters) {
        ir::Join join(builder(), result);
        for_layout_of(parameters[0], kind,
                      [&](const Type* each) { join.arrive(emit_call(makers->at(each), parameters, result)); });
        return join.enter();
      });
  return emit_call(found->second, {type}, result);
}

// Null if they conflict.
const Type* Lowering::mix(bool is_with, const Type* left, const Type* right) {
  if (!is_with) return intersect(checker_, left, right);
  const Type* type = combine(checker_, left, right);
  if (type == nullptr || type == left || type == right) return type;
  return enum_part(type) != nullptr || find_conflict(checker_, type) ? nullptr : type;
}

// Every type that the operator could give is made when compiling, and the operands only choose among them.
ValueId Lowering::mix_at_run_time(const Expression& mixture) {
  const Values operands{lower(*mixture.operands[0]), lower(*mixture.operands[1])};
  at(mixture.span);
  const bool is_with = mixture.is(Expression::Form::With);
  const Type* left = mixture.operands[0]->type;
  const Type* right = mixture.operands[1]->type;
  const auto notice = [=, this, span = mixture.span, made = size_t{0}](const Layout& layout) mutable {
    const auto add = [&](const Type* first, const Type* second) {
      const Type* type = mix(is_with, first->first, second->first);
      if (type == nullptr || shapes_.contains(checker_.type(Type::Form::Constant, type))) return;
      shape_of(checker_.type(Type::Form::Constant, type));
      if (++made <= most_mixtures) return;
      checker_.error(span, fmt::format("this could make more than {} different types", most_mixtures))
          .note("give the type variables narrower kinds");
      throw LateError();
    };
    if (is_subtype(checker_, layout.type, left)) {
      for (const Layout& other : layouts_of(right)) add(layout.type, other.type);
    }
    if (is_subtype(checker_, layout.type, right)) {
      for (const Layout& other : layouts_of(left)) add(other.type, layout.type);
    }
  };
  const Header header{is_with ? "with" : "intersect", {}, {ir::Type::Any, ir::Type::Any}, ir::Type::Any, true};
  const ir::FunctionId function = define_last(header, notice, [=, this](const Values& parameters) {
    ir::Join join(builder(), ir::Type::Any);
    for_layout_of(parameters[0], left, [&](const Type* first) {
      for_layout_of(parameters[1], right, [&](const Type* second) {
        const Type* type = mix(is_with, first, second);
        if (type == nullptr)
          return builder().fail(
              fmt::format("InvalidOperationException: '{}' conflicts with '{}'", name_of(first), name_of(second)));
        join.arrive(make_type_value(type, [&](const Variable* each) {
          const bool is_second = std::any_of(second->parts.begin(), second->parts.end(), [&](const Part* part) {
            return std::find(part->captures.begin(), part->captures.end(), each) != part->captures.end();
          });
          return builder().emit(Op::MemberGet, {parameters[is_second ? 1 : 0]}, key_of(each));
        }));
      });
    });
    return join.enter();
  });
  return emit_call(function, operands, ir::Type::Any);
}

}  // namespace ta::check::tangent
