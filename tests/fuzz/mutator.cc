// Gives a checker programs that parse, changed by words, groups and lines: most changes of a byte are syntax errors.
// The other targets keep libFuzzer's own changes.
#include <algorithm>
#include <cctype>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tests/fuzz/generate/dice.h"
#include "tests/fuzz/target.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t capacity);

namespace ta::test {
namespace {

using Pieces = std::vector<std::string_view>;

bool is_word_part(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }
bool is_operator_part(char c) { return std::string_view("+-*/%<>=!&|^~").find(c) != std::string_view::npos; }

Pieces runs_of(std::string_view text, bool (*belongs)(char)) {
  Pieces runs;
  for (auto end = text.begin(); end != text.end();) {
    const auto start = std::find_if(end, text.end(), belongs);
    end = std::find_if_not(start, text.end(), belongs);
    if (start != end) runs.emplace_back(start, end);
  }
  return runs;
}

// Words, strings and what stands in brackets: roughly, the things that can stand for each other.
Pieces operands_of(std::string_view text) {
  Pieces operands = runs_of(text, is_word_part);
  std::vector<size_t> open;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool is_in_string = !open.empty() && text[open.back()] == '"';
    if (is_in_string ? text[i] == '"' : !open.empty() && (text[i] == ')' || text[i] == ']' || text[i] == '}')) {
      operands.push_back(text.substr(open.back(), i + 1 - open.back()));
      open.pop_back();
    } else if (!is_in_string && (text[i] == '"' || text[i] == '(' || text[i] == '[' || text[i] == '{')) {
      open.push_back(i);
    }
  }
  return operands;
}

Pieces operators_of(std::string_view text) { return runs_of(text, is_operator_part); }
Pieces lines_of(std::string_view text) {
  return runs_of(text, [](char c) { return c != '\n'; });
}

// Puts a piece of `donor` in place of a like piece of `text`, or after it, or removes one.
std::string transplant(Dice& dice, std::string_view text, std::string_view donor) {
  const auto cut = dice.pick({operands_of, operands_of, operators_of, lines_of});
  const Pieces places = cut(text);
  const Pieces grafts = cut(donor);
  if (places.empty() || grafts.empty()) return std::string(text);
  const std::string_view place = dice.pick(places);
  std::string graft(dice.pick(grafts));
  if (dice.one_in(cut == lines_of ? 2 : 8)) graft = std::string(place) + (cut == lines_of ? "\n" : ", ") + graft;
  if (dice.one_in(8)) graft.clear();
  return std::string(text).replace(place.data() - text.data(), place.size(), graft);
}

std::string_view text_of(const uint8_t* data, size_t size) { return {reinterpret_cast<const char*>(data), size}; }

bool is_for_checker() { return target_name().starts_with("check-"); }

std::string mutate_bytes(std::string_view text, size_t capacity) {
  std::string result(text);
  result.resize(capacity);
  result.resize(LLVMFuzzerMutate(reinterpret_cast<uint8_t*>(result.data()), text.size(), capacity));
  return result;
}

// Gives the size of what it has stored, or 0 if it has given up.
size_t store_one_that_parses(uint8_t* data, size_t capacity, const std::function<std::string()>& change) {
  for (int attempt = 0; attempt < 4; ++attempt) {
    const std::string text = change();
    if (text.size() <= capacity && reaches_target(text)) return text.copy(reinterpret_cast<char*>(data), capacity);
  }
  return 0;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t capacity, unsigned seed) {
  if (!is_for_checker()) return LLVMFuzzerMutate(data, size, capacity);
  Dice dice(seed);
  const std::string_view text = text_of(data, size);
  return store_one_that_parses(
      data, capacity, [&] { return dice.one_in(4) ? mutate_bytes(text, capacity) : transplant(dice, text, text); });
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* data, size_t size, const uint8_t* donor, size_t donor_size,
                                            uint8_t* result, size_t capacity, unsigned seed) {
  if (!is_for_checker()) return 0;
  Dice dice(seed);
  return store_one_that_parses(result, capacity,
                               [&] { return transplant(dice, text_of(data, size), text_of(donor, donor_size)); });
}

}  // namespace ta::test
