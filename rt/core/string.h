// Immutable strings of bytes.
#pragma once

#include "rt/core/failure.h"

namespace ta::rt {

extern const Shape string_shape;

struct String : Object {
  const char* data;  // follows this head, or is static, or lies in a buffer: see buffer.h
  uint32_t length;
  uint32_t hash : 29;        // 0 until a table has needed it
  uint32_t is_buffered : 1;  // whether it is the last of those three
  uint32_t is_ascii : 1;
  uint32_t is_private : 1;  // as a key: its member is not shown, and foreign code cannot name it
};

constexpr String constant(const char* data, uint32_t length, bool is_ascii, bool is_private = false) {
  return {{&string_shape}, data, length, 0, false, is_ascii, is_private};
}

TA_INLINE int64_t string_length(const String* string) { return string->length; }

TA_INLINE Char string_at(const String* string, int64_t index, const Site* site) {
  if (TA_UNLIKELY(as_unsigned(index) >= string->length)) fail_index(site, index, Kind::String, string->length);
  return static_cast<Char>(string->data[index]);
}

[[gnu::pure]] bool same_bytes(const char* left, const char* right, uint32_t length);

TA_INLINE bool string_equal(const String* left, const String* right) {
  if (left == right) return true;
  if (left->length != right->length) return false;
  if (left->length == 0) return true;
  return left->data[0] == right->data[0] && (left->length == 1 || same_bytes(left->data, right->data, left->length));
}

// Against a literal, whose bytes the C++ compiler can then compare in line.
template <size_t size>
TA_INLINE bool string_is(const String* string, const char (&literal)[size]) {
  return string->length == size - 1 && __builtin_memcmp(string->data, literal, size - 1) == 0;
}

// The strings of one byte, which are never allocated.
struct ByteStrings {
  String of[256];
};
extern ByteStrings byte_strings;

TA_INLINE String* string_of(Char byte) { return &byte_strings.of[static_cast<uint8_t>(byte)]; }

// Negative, zero or positive, as the bytes order the strings; for UTF-8 that is the order of code points.
[[gnu::pure]] int32_t compare_bytes(const String* left, const String* right);

TA_INLINE int32_t compare_strings(const String* left, const String* right) {
  if (left->length == 0 || right->length == 0 || left->data[0] == right->data[0]) return compare_bytes(left, right);
  return static_cast<unsigned char>(left->data[0]) - static_cast<unsigned char>(right->data[0]);
}

// Doubles and strings are equal by value, and other objects only to themselves.
TA_INLINE bool equal(Value left, Value right) {
  if (is<Kind::Float>(left)) return is<Kind::Float>(right) && unbox<double>(left) == unbox<double>(right);
  if (left == right) return true;
  return is<Kind::String>(left) && is<Kind::String>(right) && string_equal(unbox<String*>(left), unbox<String*>(right));
}

}  // namespace ta::rt
