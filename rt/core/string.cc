// A short string is one pointer-free block. A long result of concatenation lies at the start of a buffer with room
// to spare: whoever appends to it first claims that room, and the new string shares the old one's bytes.
#include "rt/core/string.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "rt/core/text.h"
#include "rt/core/thread.h"

namespace ta::rt {
namespace {

constexpr size_t longest_string = INT32_MAX;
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

constinit String empty_string = constant("", 0);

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

[[gnu::always_inline]] inline String* join(std::string_view left, std::string_view right) {
  const size_t length = left.size() + right.size();
  auto* string = allocate<String, Contents::Bytes>(sizeof(String) + length);
  char* data = reinterpret_cast<char*>(string + 1);
  *string = constant(data, static_cast<uint32_t>(length));
  copy(data, left.data(), left.size());
  copy(data + left.size(), right.data(), right.size());
  return string;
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
  for (size_t i = 0; i < all_bytes.size(); ++i) strings.of[i] = constant(&all_bytes[i], 1);
  return strings;
}();

String* make_string(std::string_view text) {
  if (text.size() <= 1) return text.empty() ? &empty_string : string_of(static_cast<Char>(text.front()));
  if (text.size() > longest_string) fail_fatally("a string cannot be longer than 2 GiB");
  return join(text, {});
}

bool same_bytes(const char* left, const char* right, uint32_t length) { return std::memcmp(left, right, length) == 0; }

String* concatenate(String* left, String* right, const Site* site) {
  if (left->length == 0) return right;
  if (right->length == 0) return left;
  const uint32_t length = left->length + right->length;
  if (length < shortest_appendable) return join(view(left), view(right));
  if (length > longest_string) fail(site, "a string cannot be longer than 2 GiB");

  Buffer* buffer = buffer_for(left, length);
  copy(buffer->bytes() + left->length, right->data, right->length);
  auto* string = allocate<AppendableString>();
  *string = {constant(buffer->bytes(), length), buffer};
  string->appendable = true;
  return string;
}

String* substring(String* string, int64_t start, int64_t length, const Site* site) {
  if (as_unsigned(start) > string->length) fail_index(site, start, Kind::String, string->length);
  if (start == 0 && length >= string->length) return string;
  return make_string(view(string).substr(static_cast<size_t>(start), static_cast<size_t>(length)));
}

int32_t find(const String* string, const String* wanted) {
  return static_cast<int32_t>(view(string).find(view(wanted)));
}

}  // namespace ta::rt
