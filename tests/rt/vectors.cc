// Vectors: growing, shrinking and their bounds.

#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;
using rt::box;

namespace {

std::string contents(rt::Vector* vector) {
  std::string shown;
  for (int64_t i = 0; i < rt::vector_length(vector); ++i) shown += rt::show(rt::element(vector, i, nullptr));
  return shown;
}

rt::Vector* one_to_four() { return rt::make_vector(box(1.0), box(2.0), box(3.0), box(4.0)); }

}  // namespace

TestSuite(vectors, .init = start_runtime);

Test(vectors, keep_their_elements_as_they_grow) {
  constexpr int count = 100'000;
  rt::Vector* vector = rt::make_vector();
  for (int i = 0; i < count; ++i) rt::push(vector, box(static_cast<double>(i)));
  cr_assert_eq(rt::vector_length(vector), count);
  for (int i = count; i-- > 0;) {
    if (rt::pop(vector, "", nullptr) != box(static_cast<double>(i))) cr_assert_fail("element %d", i);
  }
  expect_equal(failure_of([&] { rt::pop(vector, "empty", nullptr); }), "empty");
}

Test(vectors, close_the_gap_of_a_removal) {
  rt::Vector* vector = one_to_four();
  cr_expect(rt::remove(vector, 1, nullptr) == box(2.0));
  cr_expect(rt::remove(vector, 2, nullptr) == box(4.0));
  expect_equal(contents(vector), "13");
}

Test(vectors, give_slices_that_are_copies) {
  rt::Vector* vector = one_to_four();
  rt::Vector* part = rt::slice(vector, 2, 99, nullptr);
  rt::element(part, 0, nullptr) = box(9.0);
  rt::push(part, box(5.0));
  expect_equal(contents(part), "945");
  expect_equal(contents(vector), "1234");
  expect_equal(contents(rt::slice(vector, 4, 1, nullptr)), "");
}

Test(vectors, refuse_an_index_out_of_range) {
  rt::Vector* vector = one_to_four();
  for (const int64_t index : {int64_t{-1}, int64_t{4}, int64_t{1} << 32, INT64_MIN}) {
    const std::string message = "index " + std::to_string(index) + " is out of range for a vector of length 4";
    expect_equal(failure_of([&] { rt::element(vector, index, nullptr); }), message);
    expect_equal(failure_of([&] { rt::remove(vector, index, nullptr); }), message);
  }
  expect_contains(failure_of([] { rt::slice(rt::make_vector(), 1, 0, nullptr); }), "an empty vector");
}
