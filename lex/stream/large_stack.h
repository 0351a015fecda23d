// Room to recurse over the deepest tree that a stream may hold, whatever `ulimit -s` says.
#pragma once

#include <cstddef>
#include <functional>

namespace ta {

// Address space only: a page costs memory once it is touched.
constexpr size_t large_stack_size = size_t{512} << 20;

// Runs `work` on a thread of its own, which takes the process's signals meanwhile, and rethrows what it throws.
void run_on_large_stack(const std::function<void()>& work);

}  // namespace ta
