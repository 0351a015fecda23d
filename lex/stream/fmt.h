// fmt::format, from the lightest header that has it: the full one takes a third of a second more to compile.
#pragma once

#if __has_include(<fmt/base.h>)  // Since fmt 11.
#include <fmt/format.h>
#else
#include <fmt/core.h>
#endif
