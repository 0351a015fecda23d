#include "rt/core/unicode.h"

#include <algorithm>
#include <string>

#include "rt/core/text.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

size_t next_start(std::string_view text, size_t offset) {
  do ++offset;
  while (offset < text.size() && is_continuation(text[offset]));
  return offset;
}

size_t previous_start(std::string_view text, size_t offset) {
  do --offset;
  while (offset > 0 && is_continuation(text[offset]));
  return offset;
}

// The last string that was indexed or counted, and the place reached in it. Being static, it keeps that string from
// being collected and its address from being reused. No language that counts characters has threads.
struct Cursor {
  const String* string = nullptr;
  int64_t index = 0;
  size_t offset = 0;
  int32_t count = -1;
};
Cursor last_cursor;

Cursor& cursor_in(const String* string) {
  if (last_cursor.string != string) last_cursor = {string};
  return last_cursor;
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
  Cursor& cursor = cursor_in(string);
  if (cursor.count < 0) {
    cursor.count = static_cast<int32_t>(
        string->length - std::count_if(string->data + 1, string->data + string->length, is_continuation));
  }
  return cursor.count;
}

int32_t wide_offset(const String* string, int64_t index) {
  Cursor& cursor = cursor_in(string);
  if (index < cursor.index / 2) cursor = {string, 0, 0, cursor.count};
  for (; cursor.index < index; ++cursor.index) cursor.offset = next_start(view(string), cursor.offset);
  for (; cursor.index > index; --cursor.index) cursor.offset = previous_start(view(string), cursor.offset);
  return static_cast<int32_t>(cursor.offset);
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
