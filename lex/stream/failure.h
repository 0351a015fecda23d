// The ways in which a tool gives up, and the exit status of each. `run_filter` catches them all; any other
// exception is a bug of ours.
#pragma once

#include <stdexcept>

namespace ta {

constexpr int exit_success = 0;
constexpr int exit_bad_input = 1;
constexpr int exit_bad_usage = 2;
constexpr int exit_internal_error = 70;

// Bad input that has no place in a source, or a file that cannot be read or written.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A stream that is not what it should be.
struct StreamError : Failure {
  using Failure::Failure;
};

// A command line that makes no sense.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// All has been said, by this stage's diagnostics or by an earlier stage, or nobody is listening any more.
struct SilentFailure : std::exception {};

}  // namespace ta
