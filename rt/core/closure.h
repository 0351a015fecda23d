// Closures, the cells through which they share variables, and calls of a value that is not known to be a closure.
#pragma once

#include "rt/core/failure.h"

namespace ta::rt {

// What it captured follows.
struct Closure : Object {};

struct Signature {
  const char* name;  // null if it has none
  uint32_t required;
  uint32_t parameters;  // those after the required ones are optional
  bool is_method = false;
};

// A shape with an arity has code that takes the closure and that many values. Any other closure has this entry.
using SpreadCode = Value (*)(Closure* closure, const Value* arguments, uint32_t count, const Site* site);
constexpr uint32_t most_register_arguments = 6;

TA_INLINE Value* captures(Closure* closure) { return reinterpret_cast<Value*>(closure + 1); }

template <typename... Values>
TA_INLINE Closure* make_closure(const Shape& shape, Values... captured) {
  auto* closure = allocate_with_values<Closure>(shape, sizeof...(captured));
  [[maybe_unused]] Value* place = captures(closure);
  ((*place++ = captured), ...);
  return closure;
}

// Fails unless `callee` is a closure that takes this many arguments.
Value apply(Value callee, const Value* arguments, uint32_t count, const Site* site);

// In line for a debugger, so that it can step into the callee. Unoptimized, that leaves the arguments in the frame.
template <typename... Values>
#ifdef TA_DEBUG
[[gnu::always_inline, gnu::artificial]]
#endif
TA_INLINE Value
call(const Site* site, Value callee, Values... arguments) {
  if constexpr (sizeof...(arguments) <= most_register_arguments) {
    if (TA_LIKELY(is_object(callee) && shape_of(callee)->arity == sizeof...(arguments))) {
      const auto code = reinterpret_cast<Value (*)(Closure*, Values...)>(shape_of(callee)->code);
      return code(unbox<Closure*>(callee), arguments...);
    }
  }
  const Value spread[] = {arguments..., absent};
  return apply(callee, spread, sizeof...(arguments), site);
}

extern const Shape cell_shape;

struct Cell : Object {
  Value value;
};

TA_INLINE Cell* make_cell(Value value) {
  auto* cell = allocate<Cell>();
  cell->shape = &cell_shape;
  cell->value = value;
  return cell;
}

}  // namespace ta::rt
