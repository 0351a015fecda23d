// A short string is one pointer-free block. A long result of concatenation lies at the start of a buffer with room
// to spare: whoever appends to it first claims that room, and the new string shares the old one's bytes.
#include "rt/core/string.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <string>

#include "rt/core/text.h"
#include "rt/core/thread.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

constexpr size_t longest_string = INT32_MAX;
constexpr const char* too_long = "a string cannot be longer than 2 GiB";
constexpr size_t shortest_appendable = 104;

struct Buffer {
  uint32_t used;
  uint32_t capacity;

  char* bytes() { return reinterpret_cast<char*>(this + 1); }
};

struct AppendableString : String {
  Buffer* buffer;
};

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

[[gnu::always_inline]] inline String* piece(std::string_view text, bool is_surely_ascii) {
  if (text.size() <= 1) return text.empty() ? &empty_string : string_of(static_cast<Char>(text.front()));
  if (text.size() > longest_string) fail_fatally(too_long);
  return join(text, {}, is_surely_ascii || all_ascii(text));
}

bool claim(Buffer& buffer, uint32_t from, uint32_t to) {
  if (to > buffer.capacity) return false;
  if (threads_expected) return exchange(buffer.used, from, to);
  if (buffer.used != from) return false;
  buffer.used = to;
  return true;
}

// A buffer that starts with `left` and whose first `length` bytes are the caller's.
Buffer* buffer_for(const String* left, uint32_t length) {
  size_t capacity = length + length / 4;
  if (left->appendable) {
    Buffer* shared = static_cast<const AppendableString*>(left)->buffer;
    if (claim(*shared, left->length, length)) return shared;
    if (load(shared->used) == left->length) capacity = 2 * size_t{length};
  }
  capacity = std::min(capacity, longest_string);
  auto* buffer = allocate<Buffer, Contents::Bytes>(sizeof(Buffer) + capacity);
  *buffer = {length, static_cast<uint32_t>(capacity)};
  std::memcpy(buffer->bytes(), left->data, left->length);
  return buffer;
}

}  // namespace

constinit const Shape string_shape{.kind = Kind::String, .origin = &string_shape};

constinit ByteStrings byte_strings = [] {
  ByteStrings strings{};
  for (size_t i = 0; i < all_bytes.size(); ++i) strings.of[i] = constant(&all_bytes[i], 1, i < 0x80);
  return strings;
}();

String* make_string(std::string_view text) { return piece(text, false); }

String* part_of(const String* whole, std::string_view part) { return piece(part, whole->is_ascii); }

bool same_bytes(const char* left, const char* right, uint32_t length) { return std::memcmp(left, right, length) == 0; }

String* concatenate(String* left, String* right, const Site* site) {
  if (left->length == 0) return right;
  if (right->length == 0) return left;
  const uint32_t length = left->length + right->length;
  const bool is_ascii = left->is_ascii && right->is_ascii;
  if (length < shortest_appendable) return join(view(left), view(right), is_ascii);
  if (length > longest_string) fail(site, too_long);

  Buffer* buffer = buffer_for(left, length);
  copy(buffer->bytes() + left->length, right->data, right->length);
  auto* string = allocate<AppendableString>();
  *string = {constant(buffer->bytes(), length, is_ascii), buffer};
  string->appendable = true;
  return string;
}

String* substring(String* string, int64_t start, int64_t length, const Site* site) {
  if (as_unsigned(start) > string->length) fail_index(site, start, Kind::String, string->length);
  if (start == 0 && length >= string->length) return string;
  return part_of(string, view(string).substr(static_cast<size_t>(start), static_cast<size_t>(length)));
}

int32_t find(const String* string, const String* wanted) {
  return static_cast<int32_t>(view(string).find(view(wanted)));
}

int32_t compare_bytes(const String* left, const String* right) { return view(left).compare(view(right)); }

Vector* split(const String* string, const String* separator, const Site* site) {
  if (separator->length == 0) fail(site, "a string cannot be split at an empty separator");
  Vector* pieces = allocate_vector(5);
  std::string_view rest = view(string);
  while (true) {
    const size_t end = separator->length == 1 ? rest.find(separator->data[0]) : rest.find(view(separator));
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
