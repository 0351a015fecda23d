// A short string is one pointer-free block. A long result of concatenation lies in a buffer with room to spare:
// whoever appends to it first claims that room, and the new string shares the old one's bytes.
#include "rt/core/string.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <string>

#include "rt/core/buffer.h"
#include "rt/core/text.h"
#include "rt/core/thread.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

constexpr size_t longest_string = INT32_MAX;
constexpr const char* too_long = "a string cannot be longer than 2 GiB";

constexpr std::array<char, 256> all_bytes = [] {
  std::array<char, 256> bytes{};
  for (size_t i = 0; i < bytes.size(); ++i) bytes[i] = static_cast<char>(i);
  return bytes;
}();

constinit String empty_string = constant("", 0, true);

template <size_t width>
void copy_both_ends(char* to, const char* from, size_t length) {
  std::memcpy(to, from, width);
  std::memcpy(to + length - width, from + length - width, width);
}

// Most strings are a few bytes long, which is less work than a call of memcpy.
[[gnu::always_inline]] inline void copy(char* to, const char* from, size_t length) {
  if (length > 16) {
    std::memcpy(to, from, length);
  } else if (length >= 8) {
    copy_both_ends<8>(to, from, length);
  } else if (length >= 4) {
    copy_both_ends<4>(to, from, length);
  } else if (length > 0) {
    to[0] = from[0];
    to[length / 2] = from[length / 2];
    to[length - 1] = from[length - 1];
  }
}

[[gnu::always_inline]] inline String* join(std::string_view left, std::string_view right, bool is_ascii) {
  const size_t length = left.size() + right.size();
  auto* string = allocate<String, Contents::Bytes>(sizeof(String) + length);
  char* data = reinterpret_cast<char*>(string + 1);
  *string = constant(data, static_cast<uint32_t>(length), is_ascii);
  copy(data, left.data(), left.size());
  copy(data + left.size(), right.data(), right.size());
  return string;
}

bool all_ascii(std::string_view text) {
  uint8_t seen = 0;
  for (const char byte : text) seen |= static_cast<uint8_t>(byte);
  return seen < 0x80;
}

// Its first `length` bytes are the caller's, and start as `start`.
Buffer* make_buffer(std::string_view start, size_t length, size_t capacity, bool is_ascii) {
  capacity = (capacity + sizeof(uint32_t) - 1) / sizeof(uint32_t) * sizeof(uint32_t);
  const size_t marks = is_ascii ? 0 : capacity / characters_between_marks + 1;
  auto* buffer = allocate<Buffer, Contents::Bytes>(sizeof(Buffer) + capacity + marks * sizeof(uint32_t));
  *buffer = {static_cast<uint32_t>(length), static_cast<uint32_t>(capacity), is_ascii ? 0U : 1U};
  if (!is_ascii) buffer->marks()[0] = 0;
  std::memcpy(buffer->bytes(), start.data(), start.size());
  return buffer;
}

String* string_in(Buffer* buffer, size_t length, bool is_ascii) {
  auto* string = allocate<BufferedString>(is_ascii ? sizeof(BufferedString) : sizeof(WideString));
  *string = {constant(buffer->bytes(), static_cast<uint32_t>(length), is_ascii), buffer};
  string->is_buffered = true;
  return string;
}

[[gnu::always_inline]] inline String* piece(std::string_view text, bool is_surely_ascii) {
  if (text.size() <= 1) return text.empty() ? &empty_string : string_of(static_cast<Char>(text.front()));
  if (text.size() > longest_string) fail_fatally(too_long);
  const bool is_ascii = is_surely_ascii || all_ascii(text);
  if (is_ascii || text.size() < shortest_buffered) return join(text, {}, is_ascii);
  return string_in(make_buffer(text, text.size(), text.size(), false), text.size(), false);
}

bool claim(Buffer& buffer, uint32_t from, uint32_t to) {
  if (to > buffer.capacity) return false;
  if (threads_expected) return exchange(buffer.used, from, to);
  if (buffer.used != from) return false;
  buffer.used = to;
  return true;
}

// A buffer that starts with `left` and whose first `length` bytes are the caller's.
Buffer* buffer_for(const String* left, uint32_t length, bool is_ascii) {
  size_t capacity = length + length / 4;
  if (left->is_buffered) {
    Buffer* shared = static_cast<const BufferedString*>(left)->buffer;
    if (is_ascii == left->is_ascii && claim(*shared, left->length, length)) return shared;
    if (load(shared->used) == left->length) capacity = 2 * size_t{length};
  }
  return make_buffer(view(left), length, std::min(capacity, longest_string), is_ascii);
}

}  // namespace

constinit const Shape string_shape{.kind = Kind::String, .origin = &string_shape};

constinit ByteStrings byte_strings = [] {
  ByteStrings strings{};
  for (size_t i = 0; i < all_bytes.size(); ++i) strings.of[i] = constant(&all_bytes[i], 1, i < 0x80);
  return strings;
}();

// memmem has tables to set up, which do not pay for a few bytes.
size_t search(std::string_view text, std::string_view wanted) {
  constexpr size_t longest_tried_everywhere = 16;
  if (wanted.size() <= longest_tried_everywhere) return text.find(wanted);
  const auto* found = static_cast<const char*>(memmem(text.data(), text.size(), wanted.data(), wanted.size()));
  return found != nullptr ? static_cast<size_t>(found - text.data()) : std::string_view::npos;
}

String* make_string(std::string_view text) { return piece(text, false); }

String* part_of(const String* whole, std::string_view part) { return piece(part, whole->is_ascii); }

bool same_bytes(const char* left, const char* right, uint32_t length) { return std::memcmp(left, right, length) == 0; }

String* concatenate(String* left, String* right, const Site* site) {
  if (left->length == 0) return right;
  if (right->length == 0) return left;
  const uint32_t length = left->length + right->length;
  const bool is_ascii = left->is_ascii && right->is_ascii;
  if (length < shortest_buffered) return join(view(left), view(right), is_ascii);
  if (length > longest_string) fail(site, too_long);

  Buffer* buffer = buffer_for(left, length, is_ascii);
  copy(buffer->bytes() + left->length, right->data, right->length);
  return string_in(buffer, length, is_ascii);
}

String* substring(String* string, int64_t start, int64_t length, const Site* site) {
  if (as_unsigned(start) > string->length) fail_index(site, start, Kind::String, string->length);
  if (start == 0 && length >= string->length) return string;
  return part_of(string, view(string).substr(static_cast<size_t>(start), static_cast<size_t>(length)));
}

int32_t find(const String* string, const String* wanted) {
  return static_cast<int32_t>(search(view(string), view(wanted)));
}

int32_t compare_bytes(const String* left, const String* right) { return view(left).compare(view(right)); }

Vector* split(const String* string, const String* separator, const Site* site) {
  if (separator->length == 0) fail(site, "a string cannot be split at an empty separator");
  Vector* pieces = allocate_vector(5);
  std::string_view rest = view(string);
  while (true) {
    const size_t end = separator->length == 1 ? rest.find(separator->data[0]) : search(rest, view(separator));
    push(pieces, box(piece(rest.substr(0, end), string->is_ascii)));
    if (end == std::string_view::npos) return pieces;
    rest.remove_prefix(end + separator->length);
  }
}

String* repeat(const String* string, int64_t count, const Site* site) {
  if (string->length == 0) return &empty_string;
  if (as_unsigned(count) > longest_string / string->length) fail(site, too_long);
  std::string text;
  text.reserve(as_unsigned(count) * string->length);
  for (int64_t i = 0; i < count; ++i) text += view(string);
  return part_of(string, text);
}

}  // namespace ta::rt
