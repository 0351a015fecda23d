// Collections keep what can be reached, from wherever that is, and reclaim the rest. The collector is conservative,
// so each test has many objects: a stale word on the stack cannot keep them all.

#include <gc/gc.h>

#include <deque>
#include <exception>
#include <vector>

#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;

namespace {

constexpr int count = 1000;

std::string label(int number) { return "object " + std::to_string(number); }

// Collects, and writes over whatever that freed.
void collect() {
  for (int round = 0; round < 3; ++round) {
    GC_gcollect();
    for (int i = 0; i < 20 * count; ++i) rt::make_vector(text("overwritten"), text(std::string(i % 300, '#')));
  }
}

template <typename Fetch>
void expect_labels(Fetch fetch) {
  for (int i = 0; i < count; ++i) {
    if (!rt::equal(fetch(i), text(label(i)))) cr_assert_fail("object %d is lost", i);
  }
}

}  // namespace

TestSuite(heap, .init = start_runtime);

Test(heap, keeps_what_static_data_reaches) {
  static rt::Vector* const all = rt::make_vector();
  for (int i = 0; i < count; ++i) rt::push(all, rt::box(rt::make_vector(text(label(i)))));
  collect();
  expect_labels([](int i) { return rt::element(rt::unbox<rt::Vector*>(rt::element(all, i, nullptr)), 0, nullptr); });
}

Test(heap, keeps_roots_in_memory_that_it_does_not_scan) {
  std::deque<rt::Root> roots;
  for (int i = 0; i < count; ++i) roots.emplace_back(text(label(i)));
  collect();
  expect_labels([&](int i) { return roots[i].value(); });
}

Test(heap, keeps_exceptions_in_flight) {
  std::vector<std::exception_ptr> exceptions;
  for (int i = 0; i < count; ++i) {
    try {
      rt::fail(nullptr, label(i));
    } catch (const rt::Thrown&) {
      exceptions.push_back(std::current_exception());
    }
  }
  collect();
  expect_labels([&](int i) { return text(failure_of([&] { std::rethrow_exception(exceptions[i]); })); });
}

Test(heap, keeps_the_buffer_of_an_appended_string) {
  const std::string stem = repeat("x", 150);
  rt::Vector* all = rt::make_vector();
  for (int i = 0; i < count; ++i)
    rt::push(all, rt::box(rt::concatenate(rt::make_string(stem), rt::make_string(label(i)), nullptr)));
  collect();
  expect_labels([&](int i) { return text(rt::show(rt::element(all, i, nullptr)).substr(stem.size())); });
}

Test(heap, reclaims_what_a_root_has_let_go) {
  const std::string megabyte(1 << 20, 'x');
  for (int i = 0; i < count; ++i) const rt::Root root(text(megabyte));
  cr_expect_lt(GC_get_heap_size(), size_t{100} << 20);
}
