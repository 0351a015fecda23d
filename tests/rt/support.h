// A running runtime, with no prelude: an exception is its own message.
#pragma once

#include "rt/core/dialect.h"
#include "rt/core/text.h"
#include "rt/tachyon/library.h"
#include "tests/lex/support.h"

namespace ta::test {

inline void start_runtime() {
  static const rt::Program program{.dialect = &rt::tachyon::dialect};
  rt::start_program(program);
}

template <typename Action>
std::string failure_of(Action action) {
  try {
    action();
  } catch (const rt::Thrown& thrown) {
    return rt::show(thrown.root.value());
  }
  return "nothing failed";
}

inline rt::Value text(std::string_view bytes) { return rt::box(rt::make_string(bytes)); }

}  // namespace ta::test
