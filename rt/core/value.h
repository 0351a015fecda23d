// A dynamic value, and the head that every heap object starts with.
//
// A value is one word, so a racing write cannot tear it:
//
//   0                    absent: a slot that holds no member yet; never a program's value
//   2, 4, 5              nil, false, true
//   0x100 + byte         a character
//   4096 to 2^48         a plain pointer to an Object, which the collector recognises as it is
//   2 * 2^48 to 6 * 2^48 an integer of 50 bits plus 4 * 2^48; a larger one is an object
//   7 * 2^48 and above   a double's bits plus 7 * 2^48; the NaNs that would wrap are never made by arithmetic
#pragma once

#include "rt/core/base.h"
#include "rt/core/kind.h"

namespace ta::rt {

enum class Value : uint64_t {};

// A byte of text. Unlike char it has one signedness, and unlike uint8_t it is no integer to overloads.
enum class Char : uint8_t {};

struct AddedMember;
struct String;

// The name of a member. There is one string for each name, so keys compare by address.
using Key = const String*;

// An entry point of a closure, which its shape says how to call.
using Code = void (*)();

// What all objects from one literal, function or built-in kind have in common. An object keeps its shape for life,
// unless it gains a member that it has no slot for: then it moves to a private copy, which holds such members.
struct Shape {
  // `arity` of everything that cannot be called with its arguments in registers.
  static constexpr uint8_t no_arity = UINT8_MAX;

  Kind kind = Kind::Record;
  uint8_t arity = no_arity;
  uint8_t traits = 0;  // a bit for each
  uint32_t key_count = 0;
  const Key* keys = nullptr;
  const String* name = nullptr;
  Code code = nullptr;
  const struct Signature* signature = nullptr;
  const Shape* origin = nullptr;  // itself, or the shape that it is a private copy of
  AddedMember* added = nullptr;
};

template <typename... Traits>
constexpr uint8_t trait_bits(Traits... traits) {
  return static_cast<uint8_t>((0U | ... | (1U << static_cast<unsigned>(traits))));
}

struct Object {
  const Shape* shape;
};

// An object that belongs to the runtime, such as a thread or an open file.
struct Handle : Object {};
inline constexpr Shape handle_shape{.kind = Kind::Handle, .origin = &handle_shape};

constexpr Value absent{0};
constexpr Value nil{2};
constexpr Value false_value{4};
constexpr Value true_value{5};
constexpr uint64_t first_char = 0x100;
constexpr uint64_t first_pointer = 4096;
constexpr uint64_t pointer_limit = uint64_t{1} << 48;
constexpr uint64_t first_integer = uint64_t{2} << 48;
constexpr uint64_t integer_zero = uint64_t{4} << 48;
constexpr uint64_t integer_limit = uint64_t{6} << 48;
constexpr uint64_t first_float = uint64_t{7} << 48;

TA_INLINE uint64_t bits(Value value) { return static_cast<uint64_t>(value); }

TA_INLINE Value box(bool truth) { return Value{bits(false_value) + static_cast<uint64_t>(truth)}; }
TA_INLINE Value box(Char byte) { return Value{first_char + static_cast<uint8_t>(byte)}; }
// An integer that is boxed from this type, or unboxed to it, has at most 50 bits.
TA_INLINE Value box(int64_t number) { return Value{static_cast<uint64_t>(number) + integer_zero}; }
TA_INLINE Value box(double number) { return Value{__builtin_bit_cast(uint64_t, number) + first_float}; }
TA_INLINE Value box(const Object* object) { return Value{reinterpret_cast<uint64_t>(object)}; }

// The value must be of T's kind.
template <typename T>
TA_INLINE T unbox(Value value) {
  if constexpr (__is_same(T, bool)) {
    return value == true_value;
  } else if constexpr (__is_same(T, Char)) {
    return static_cast<Char>(bits(value));
  } else if constexpr (__is_same(T, int64_t)) {
    return static_cast<int64_t>(bits(value) - integer_zero);
  } else if constexpr (__is_same(T, double)) {
    return __builtin_bit_cast(double, bits(value) - first_float);
  } else {
    return __builtin_bit_cast(T, value);
  }
}

TA_INLINE bool is_object(Value value) { return bits(value) - first_pointer < pointer_limit - first_pointer; }
TA_INLINE bool is_immediate_integer(Value value) { return bits(value) - first_integer < integer_limit - first_integer; }
TA_INLINE const Shape* shape_of(Value object) { return load(unbox<Object*>(object)->shape); }

template <Kind kind>
TA_INLINE bool is(Value value) {
  if constexpr (kind == Kind::Nil) {
    return value == nil;
  } else if constexpr (kind == Kind::Bool) {
    return bits(value) - bits(false_value) < 2;
  } else if constexpr (kind == Kind::Char) {
    return bits(value) - first_char < 256;
  } else if constexpr (kind == Kind::Integer) {
    return TA_LIKELY(is_immediate_integer(value)) || (is_object(value) && shape_of(value)->kind == kind);
  } else if constexpr (kind == Kind::Float) {
    return bits(value) >= first_float;
  } else {
    return is_object(value) && shape_of(value)->kind == kind;
  }
}

// Whether the value is of one of several kinds.
template <Kind first, Kind second, Kind... more>
TA_INLINE bool is(Value value) {
  return is<first>(value) || is<second, more...>(value);
}

TA_INLINE Kind kind_of(Value value) {
  if (is_object(value)) return shape_of(value)->kind;
  if (is<Kind::Float>(value)) return Kind::Float;
  if (is_immediate_integer(value)) return Kind::Integer;
  if (is<Kind::Char>(value)) return Kind::Char;
  return value == nil ? Kind::Nil : Kind::Bool;
}

TA_INLINE bool has_trait(Value value, Trait trait) {
  return is_object(value) && (shape_of(value)->traits & trait_bits(trait)) != 0;
}

// Whether the object was made with this shape.
TA_INLINE bool has_shape(const Object* object, const Shape& shape) { return load(object->shape)->origin == &shape; }

// The same, for a shape whose objects never move to a private copy.
TA_INLINE bool has_sealed_shape(const Object* object, const Shape& shape) { return object->shape == &shape; }

}  // namespace ta::rt
