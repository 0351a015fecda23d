// Members: slots, those added later, links, and the inline caches over all of them.

#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;
using rt::box;
using rt::Value;

namespace {

const rt::String x = rt::constant("x", 1, true);
const rt::String y = rt::constant("y", 1, true);
const rt::String z = rt::constant("z", 1, true);
const rt::Key x_then_y[] = {&x, &y};
const rt::Key y_then_x[] = {&y, &x};
const rt::Shape point{.key_count = 2, .keys = x_then_y, .origin = &point};
const rt::Shape mirrored{.key_count = 2, .keys = y_then_x, .origin = &mirrored};
const rt::Shape empty{.origin = &empty};

// All accesses share one, which is the hardest case for it.
rt::MemberCache cache;

Value get(Value object, const rt::String& key) { return rt::get_member(object, &key, cache, nullptr); }
void set(Value object, const rt::String& key, Value value) { rt::set_member(object, &key, value, cache, nullptr); }
Value make_point() { return box(rt::make_record<2>(point, box(1.0), box(2.0))); }

}  // namespace

TestSuite(members, .init = start_runtime);

Test(members, are_found_whatever_shape_the_cache_saw_last) {
  const Value first = make_point();
  const Value second = box(rt::make_record<2>(mirrored, box(3.0), box(4.0)));
  for (int turn = 0; turn < 2; ++turn) {
    cr_expect(get(first, x) == box(1.0) && get(second, x) == box(4.0) && get(first, y) == box(2.0));
  }
  set(second, y, rt::nil);
  cr_expect(get(second, y) == rt::nil && get(second, x) == box(4.0));
}

Test(members, are_added_to_one_object_only) {
  const Value grown = make_point();
  set(grown, z, box(3.0));
  cr_expect(get(grown, z) == box(3.0) && get(grown, x) == box(1.0));
  cr_expect(rt::has_shape(rt::unbox<rt::Record*>(grown), point));
  expect_equal(failure_of([] { get(make_point(), z); }), "an object has no member 'z'");
}

Test(members, are_inherited_until_they_are_set) {
  const Value parent = make_point();
  const Value child = box(rt::make_record<2>(point));  // Both slots are reserved, and absent.
  rt::set_link(child, parent, nullptr);
  cr_expect(get(child, x) == box(1.0));
  set(child, x, box(5.0));
  cr_expect(get(child, x) == box(5.0) && get(parent, x) == box(1.0));
}

Test(members, come_from_the_prototype_of_a_kind) {
  rt::prototype(rt::Kind::Vector) = make_point();
  const Value vector = box(rt::make_vector());
  cr_expect(rt::get_link(vector) == rt::prototype(rt::Kind::Vector));
  set(vector, y, rt::nil);
  cr_expect(get(vector, x) == box(1.0) && get(vector, y) == rt::nil);
  cr_expect(get(box(rt::make_vector()), y) == box(2.0));
}

Test(members, belong_to_objects_that_can_have_them) {
  expect_equal(failure_of([] { get(box(1.0), x); }), "the number 1 has no member 'x'");
  expect_equal(failure_of([] { set(text("tea"), x, rt::nil); }), "cannot set the member 'x' of the string \"tea\"");
}

Test(members, cannot_link_in_a_cycle) {
  const Value first = box(rt::make_record<0>(empty));
  const Value second = box(rt::make_record<0>(empty));
  rt::set_link(first, second, nullptr);
  expect_equal(failure_of([&] { rt::set_link(second, first, nullptr); }), "an object cannot inherit from itself");
  cr_expect(rt::get_link(second) == rt::nil);
}
