// One TAP stream for the tests of several programs: each program is one test, and its own report is a subtest.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ta::driver {

std::string tap_plan(size_t programs);

// Whether `report` has the result of the last test that it plans. A program can exit, even with status 0, before that.
bool is_complete_tap(std::string_view report);

// `number` counts from 1.
std::string tap_subtest(size_t number, std::string_view file, std::string_view report, bool passed);

}  // namespace ta::driver
