// The declarations of primitives.def. The runtime is built with -Wmissing-declarations, which refuses a definition that
// has other parameters than its row.
#pragma once

#include "rt/core/machine.h"
#include "rt/core/value.h"

namespace ta::rt {

enum class Integer : int64_t;
struct Table;
struct Vector;

}  // namespace ta::rt

#define TA_DECLARE_plain(...) __VA_ARGS__;
#define TA_DECLARE_pure(...) [[gnu::pure]] __VA_ARGS__;
#define TA_DECLARE_stops(...) [[noreturn, gnu::cold]] __VA_ARGS__;
#define TA_DECLARE_header(...)
#define PRIMITIVE(scope, name, sort, result, function, parameters, ...) \
  namespace ta::scope {                                                 \
  TA_DECLARE_##sort(result function parameters)                         \
  }
#include "rt/primitives.def"
