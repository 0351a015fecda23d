// Strings, which never change although they may share the buffer that they were appended in.

#include <random>

#include "rt/core/unicode.h"
#include "tests/rt/support.h"

using namespace ta;
using namespace ta::test;
using rt::make_string;
using rt::view;

namespace {

rt::String* append(rt::String* left, std::string_view right) {
  return rt::concatenate(left, make_string(right), nullptr);
}

}  // namespace

TestSuite(strings, .init = start_runtime);

Test(strings, hold_any_bytes_at_any_length) {
  std::string bytes;
  for (int length = 0; length < 300; ++length) {
    expect_equal(view(make_string(bytes)), bytes);
    bytes += static_cast<char>(length);
  }
}

Test(strings, are_appended_to_in_place_once) {
  rt::String* stem = append(make_string(repeat("x", 200)), "-");
  const rt::String* first = append(stem, "first");
  const rt::String* second = append(stem, "second");
  cr_expect(first->data == stem->data && second->data != stem->data);
  expect_equal(view(stem), repeat("x", 200) + "-");
  expect_equal(view(first), repeat("x", 200) + "-first");
  expect_equal(view(second), repeat("x", 200) + "-second");
}

Test(strings, that_grow_are_seldom_copied) {
  rt::String* string = make_string(repeat("x", 200));
  int copies = 0;
  for (int i = 0; i < 100'000; ++i) {
    rt::String* longer = append(string, "y");
    copies += longer->data != string->data ? 1 : 0;
    string = longer;
  }
  cr_expect_lt(copies, 20);
  cr_expect(view(string) == repeat("x", 200) + repeat("y", 100'000));
}

Test(strings, agree_with_a_model_whatever_is_joined) {
  std::mt19937 random(1);
  std::array<rt::String*, 8> strings{};
  std::array<std::string, 8> models;
  strings.fill(make_string(""));
  for (int round = 0; round < 20'000; ++round) {
    const size_t left = random() % 8;
    const size_t right = random() % 8;
    const size_t target = random() % 8;
    if (models[left].size() > 5000) {
      strings[left] = make_string(models[left] = "");
    } else if (round % 10 == 0) {
      strings[target] = rt::concatenate(strings[left], strings[right], nullptr);
      models[target] = models[left] + models[right];
    } else {
      strings[target] = append(strings[left], std::to_string(round));
      models[target] = models[left] + std::to_string(round);
    }
    for (size_t i = 0; i < strings.size(); ++i) {
      if (view(strings[i]) != models[i]) cr_assert_fail("round %d", round);
    }
  }
}

Test(strings, have_parts) {
  rt::String* string = make_string("teapot");
  expect_equal(view(rt::substring(string, 3, 99, nullptr)), "pot");
  expect_equal(view(rt::substring(string, 6, 1, nullptr)), "");
  cr_expect_eq(rt::find(string, make_string("pot")), 3);
  cr_expect_eq(rt::find(string, make_string("pots")), -1);
  expect_equal(failure_of([&] { rt::substring(string, 7, 0, nullptr); }),
               "index 7 is out of range for a string of length 6");
  expect_contains(failure_of([&] { rt::string_at(string, -1, nullptr); }), "index -1 is out of range");
  expect_contains(failure_of([&] { rt::string_at(string, 6, nullptr); }), "index 6 is out of range");
}

Test(strings, count_and_find_characters_as_they_grow_and_branch) {
  const std::array<std::string, 6> pieces = {"a", "é", "€", "𝄞", "plain text, ", "\x80"};
  std::mt19937 random(2);
  static const std::string literal_text = repeat("añb", 100);
  static rt::String literal = rt::constant(literal_text.data(), literal_text.size(), false);
  std::array<rt::String*, 4> strings = {&literal, make_string(repeat("x", 200)), make_string("é"), &literal};
  for (int round = 0; round < 3000; ++round) {
    rt::String* grown = append(strings[random() % 4], pieces[random() % pieces.size()]);
    strings[random() % 4] = round % 500 == 0 ? &literal : grown;
    const rt::String* string = strings[random() % 4];
    std::vector<int32_t> starts = {0};
    for (uint32_t at = 1; at <= string->length; ++at) {
      if (at == string->length || !is_utf8_continuation(string->data[at])) starts.push_back(static_cast<int32_t>(at));
    }
    for (const size_t index : {random() % starts.size(), starts.size() - 1})
      cr_assert_eq(rt::character_offset(string, static_cast<int64_t>(index)), starts[index], "round %d", round);
    cr_assert_eq(rt::character_count(string), std::ssize(starts) - 1, "round %d", round);
  }
}
