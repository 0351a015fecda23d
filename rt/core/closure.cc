#include "rt/core/closure.h"

#include <array>
#include <utility>

#include "rt/core/dialect.h"

namespace ta::rt {
namespace {

template <size_t>
using Argument = Value;

template <size_t... index>
Value call_in_registers(Closure* closure, [[maybe_unused]] const Value* arguments, std::index_sequence<index...>) {
  return reinterpret_cast<Value (*)(Closure*, Argument<index>...)>(closure->shape->code)(closure, arguments[index]...);
}

constexpr auto callers_by_arity = []<size_t... arity>(std::index_sequence<arity...>) {
  return std::array{+[](Closure* closure, const Value* arguments) {
    return call_in_registers(closure, arguments, std::make_index_sequence<arity>());
  }...};
}
(std::make_index_sequence<most_register_arguments + 1>());

[[noreturn, gnu::noinline]] void fail_count(const Signature& signature, uint32_t count, const Site* site) {
  std::string message = signature.name != nullptr ? "'" + std::string(signature.name) + "'" : "this function";
  message += " takes " + std::to_string(signature.required);
  if (signature.parameters > signature.required) message += " to " + std::to_string(signature.parameters);
  message += signature.parameters == 1 ? " argument" : " arguments";
  if (signature.is_method) message += ", counting its object";
  fail(site, message + ", but was called with " + std::to_string(count));
}

}  // namespace

constinit const Shape cell_shape{.kind = Kind::Cell, .origin = &cell_shape};

Value apply(Value callee, const Value* arguments, uint32_t count, const Site* site) {
  require<Kind::Closure>(callee, "{} cannot be called", site);
  const Shape& shape = *shape_of(callee);
  if (count < shape.signature->required || count > shape.signature->parameters) {
    fail_count(*shape.signature, count, site);
  }
  auto* closure = unbox<Closure*>(callee);
  if (shape.arity != Shape::no_arity) return callers_by_arity[count](closure, arguments);
  return reinterpret_cast<SpreadCode>(shape.code)(closure, arguments, count, site);
}

}  // namespace ta::rt
