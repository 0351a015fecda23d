// A short string is searched for a character from its start, and a long one from the nearest mark of its buffer.
// Marks are found when they are first needed. Threads that race to do that write the same values.
#include "rt/core/unicode.h"

#include <algorithm>
#include <cstring>
#include <string>
#include <unordered_map>

#include "rt/core/buffer.h"
#include "rt/core/text.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

size_t next_start(std::string_view text, size_t offset) {
  do ++offset;
  while (offset < text.size() && is_utf8_continuation(text[offset]));
  return offset;
}

size_t previous_start(std::string_view text, size_t offset) {
  do --offset;
  while (offset > 0 && is_utf8_continuation(text[offset]));
  return offset;
}

// How many of the eight bytes from there start a character.
size_t starts_in_word(const char* bytes) {
  constexpr uint64_t ones = 0x0101010101010101;
  uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return ((~word >> 7 | word >> 6) & ones) * ones >> 56;
}

// The text is not empty.
size_t count_characters(std::string_view text) {
  size_t count = 1;
  size_t at = 1;
  for (; at + sizeof(uint64_t) <= text.size(); at += sizeof(uint64_t)) count += starts_in_word(&text[at]);
  for (; at < text.size(); ++at) count += is_utf8_continuation(text[at]) ? 0 : 1;
  return count;
}

// The start of the character that is `count` after the one at `offset`, or else the end.
size_t skip_characters(std::string_view text, size_t offset, size_t count) {
  for (; offset + sizeof(uint64_t) < text.size(); offset += sizeof(uint64_t)) {
    const size_t starts = starts_in_word(&text[offset + 1]);
    if (starts >= count) break;
    count -= starts;
  }
  while (count > 0 && ++offset < text.size()) count -= is_utf8_continuation(text[offset]) ? 0 : 1;
  return offset;
}

// The string is long, and not ASCII. A literal is the only one such that has no buffer, so it is given a twin.
WideString& as_wide(const String* string) {
  if (!string->is_buffered) {
    thread_local std::unordered_map<const String*, Root> twins;
    auto found = twins.find(string);
    if (found == twins.end()) found = twins.emplace(string, box(make_string(view(string)))).first;
    string = unbox<String*>(found->second.value());
  }
  return const_cast<WideString&>(static_cast<const WideString&>(*string));
}

// The index of the string's last mark that is not after the one wanted.
size_t reach_mark(const WideString& string, size_t wanted) {
  uint32_t* marks = string.buffer->marks();
  size_t last = load(string.buffer->mark_count) - 1;
  for (; last < wanted && marks[last] < string.length; ++last) {
    const size_t next = skip_characters(view(&string), marks[last], characters_between_marks);
    if (next == string.length) break;
    store(marks[last + 1], static_cast<uint32_t>(next));
    store(string.buffer->mark_count, static_cast<uint32_t>(last + 2));
  }
  last = std::min(last, wanted);
  // A longer string may have left marks past this one's end.
  return marks[last] < string.length ? last : std::lower_bound(marks, marks + last, string.length) - marks - 1;
}

String* with_case(String* string, char first, char last) {
  const auto changes = [&](char byte) { return byte >= first && byte <= last; };
  if (std::none_of(string->data, string->data + string->length, changes)) return string;
  std::string text(view(string));
  for (char& byte : text) byte = static_cast<char>(changes(byte) ? byte ^ 0x20 : byte);
  return part_of(string, text);
}

}  // namespace

int32_t count_wide_characters(const String* string) {
  if (string->length < shortest_buffered) return static_cast<int32_t>(count_characters(view(string)));
  WideString& wide = as_wide(string);
  if (load(wide.character_count) == 0) {
    const size_t mark = reach_mark(wide, SIZE_MAX);
    const size_t rest = count_characters(view(string).substr(wide.buffer->marks()[mark]));
    store(wide.character_count, static_cast<uint32_t>(mark * characters_between_marks + rest));
  }
  return static_cast<int32_t>(wide.character_count);
}

int32_t wide_offset(const String* string, int64_t index) {
  auto count = static_cast<size_t>(index);
  size_t start = 0;
  if (string->length >= shortest_buffered) {
    const WideString& wide = as_wide(string);
    const size_t mark = reach_mark(wide, count / characters_between_marks);
    start = wide.buffer->marks()[mark];
    count -= mark * characters_between_marks;
  }
  return static_cast<int32_t>(skip_characters(view(string), start, count));
}

String* wide_character_from(const String* string, int64_t offset) {
  const auto start = static_cast<size_t>(offset);
  return make_string(view(string).substr(start, next_start(view(string), start) - start));
}

Vector* characters(const String* string) {
  Vector* all = allocate_vector(static_cast<uint32_t>(character_count(string)));
  for (int64_t offset = 0; offset < string->length;) {
    String* character = character_from(string, offset);
    push(all, box(character));
    offset += character->length;
  }
  return all;
}

String* reversed(const String* string) {
  std::string text;
  text.reserve(string->length);
  for (size_t end = string->length; end > 0;) {
    const size_t start = previous_start(view(string), end);
    text += view(string).substr(start, end - start);
    end = start;
  }
  return part_of(string, text);
}

String* upper_case(String* string) { return with_case(string, 'a', 'z'); }
String* lower_case(String* string) { return with_case(string, 'A', 'Z'); }

String* trimmed(String* string) {
  const std::string_view text = without_spaces(view(string));
  return text.size() == string->length ? string : part_of(string, text);
}

}  // namespace ta::rt
