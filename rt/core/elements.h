// Vectors as the runtime library's own C++ sees them.
#pragma once

#include <span>

#include "rt/core/vector.h"

namespace ta::rt {

inline std::span<Value> elements_of(Vector* vector) { return {items(vector->elements), vector->elements->length}; }
inline std::span<Value> elements_of(Value vector) { return elements_of(unbox<Vector*>(vector)); }

}  // namespace ta::rt
