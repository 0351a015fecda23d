#include "check/tangent/lowering/kinds.h"

#include <algorithm>
#include <memory>

#include "lex/stream/fmt.h"

namespace ta::check::tangent {
namespace {

// `with` and `intersect` on type variables may make this many types in all.
constexpr size_t most_mixtures = 1000;

// Null if they conflict.
const Type* mixed(Checker& checker, const Expression& mixture, const Type* left, const Type* right) {
  if (mixture.is(Expression::Form::Intersect)) return intersect(checker, left, right);
  const Type* type = combine(checker, left, right);
  if (type == nullptr || type == left || type == right) return type;
  return enum_part(type) != nullptr || find_conflict(checker, type) ? nullptr : type;
}

}  // namespace

// Builds a branch for each type that a value of the kind may be. `take` ends its block.
void Kinds::for_each_type(Builder& builder, ValueId value, const Type* kind,
                          const std::function<void(const Type*)>& take) {
  require_object(builder, value);
  for (const Layout& layout : layouts_.within(kind))
    builder.divert_if(has_layout(builder, value, layout), [&] { take(layout.type->first); });
  builder.emit(Op::Unreachable);
}

ValueId Kinds::make_default(Builder& builder, ValueId type, const Type* kind) {
  ir::FunctionId& function = defaults_[kind];
  if (!function) function = define_default(kind);
  return emit_call(builder, function, {type}, representation_of(kind->first));
}

// Each type has a function of its own, so that its instances are known of before the choice is built.
ir::FunctionId Kinds::define_default(const Type* kind) {
  const ir::Type result = representation_of(kind->first);
  const auto makers = std::make_shared<std::map<const Type*, ir::FunctionId>>();
  const auto notice = [=, this](const Layout& layout) {
    if (!is_subtype(checker_, layout.type, kind)) return;
    const Type* made = layout.type->first;
    const auto make = [=, this](Builder& builder, const Values& type) {
      Values captures;
      for (const Variable* each : captures_of(made))
        captures.push_back(builder.emit(Op::MemberGet, type, layouts_.key_of(each)));
      return recast(builder, objects_.make_default(builder, made, std::move(captures)), made, kind->first);
    };
    (*makers)[made] = functions_.define_later({"default_" + name_of(made), {}, {ir::Type::Any}, result, true}, make);
  };
  const auto choose = [=, this](Builder& builder, const Values& type) {
    ir::Join join(builder, result);
    for_each_type(builder, type[0], kind,
                  [&](const Type* each) { join.arrive(emit_call(builder, makers->at(each), type, result)); });
    return join.enter();
  };
  return choices_.define_last({"default", {}, {ir::Type::Any}, result, true}, notice, choose);
}

// Every type that the operator could give is made when compiling, and the operands only choose among them.
ValueId Kinds::mix(Builder& builder, const Expression& mixture, Values operands) {
  const auto notice = [this, &mixture, made = size_t{0}](const Layout& layout) mutable {
    const auto add = [&](const Type* first, const Type* second) {
      const Type* type = mixed(checker_, mixture, first->first, second->first);
      if (type == nullptr || layouts_.has_shape(checker_.type(Type::Form::Constant, type))) return;
      layouts_.shape_of(checker_.type(Type::Form::Constant, type));
      if (++made <= most_mixtures) return;
      checker_.error(mixture.span, fmt::format("this could make more than {} different types", most_mixtures))
          .note("give the type variables narrower kinds");
      throw LateError();
    };
    const Type* left = mixture.operands[0]->type;
    const Type* right = mixture.operands[1]->type;
    if (is_subtype(checker_, layout.type, left)) {
      for (const Layout& other : layouts_.within(right)) add(layout.type, other.type);
    }
    if (is_subtype(checker_, layout.type, right)) {
      for (const Layout& other : layouts_.within(left)) add(other.type, layout.type);
    }
  };
  const auto choose = [this, &mixture](Builder& code, const Values& types) {
    return build_mixture(code, mixture, types);
  };
  const char* name = mixture.is(Expression::Form::With) ? "with" : "intersect";
  const Header header{name, {}, {ir::Type::Any, ir::Type::Any}, ir::Type::Any, true};
  return emit_call(builder, choices_.define_last(header, notice, choose), std::move(operands), ir::Type::Any);
}

ValueId Kinds::build_mixture(Builder& builder, const Expression& mixture, const Values& operands) {
  ir::Join join(builder, ir::Type::Any);
  const auto take = [&](const Type* first, const Type* second) {
    const Type* type = mixed(checker_, mixture, first, second);
    if (type == nullptr) return builder.fail(fmt::format("'{}' conflicts with '{}'", name_of(first), name_of(second)));
    const std::vector<const Variable*> preferred = captures_of(second);
    Values captures;
    for (const Variable* each : captures_of(type)) {
      const bool is_preferred = std::find(preferred.begin(), preferred.end(), each) != preferred.end();
      captures.push_back(builder.emit(Op::MemberGet, {operands[is_preferred ? 1 : 0]}, layouts_.key_of(each)));
    }
    join.arrive(objects_.make_type_value(builder, type, std::move(captures)));
  };
  for_each_type(builder, operands[0], mixture.operands[0]->type, [&](const Type* first) {
    for_each_type(builder, operands[1], mixture.operands[1]->type, [&](const Type* second) { take(first, second); });
  });
  return join.enter();
}

}  // namespace ta::check::tangent
