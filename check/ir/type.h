// The types of IR values, the kinds of value that an `any` can hold, the traits of shapes, the kinds of failure, and
// the effects of running something.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "lex/stream/flags.h"
#include "rt/core/kind.h"

namespace ta::ir {

using rt::Kind;
using Kinds = Flags<Kind>;

struct KindInfo {
  Kind kind;
  std::string_view name;
  std::string_view cxx;
};

// In the order of `Kind`.
inline constexpr std::array<KindInfo, rt::kind_count> kind_table{{
    {Kind::Nil, "nil", "rt::Kind::Nil"},
    {Kind::Bool, "bool", "rt::Kind::Bool"},
    {Kind::Char, "char", "rt::Kind::Char"},
    {Kind::Integer, "integer", "rt::Kind::Integer"},
    {Kind::Float, "float", "rt::Kind::Float"},
    {Kind::String, "string", "rt::Kind::String"},
    {Kind::Vector, "vector", "rt::Kind::Vector"},
    {Kind::Closure, "closure", "rt::Kind::Closure"},
    {Kind::Record, "record", "rt::Kind::Record"},
    {Kind::Cell, "cell", "rt::Kind::Cell"},
    {Kind::Table, "table", "rt::Kind::Table"},
    {Kind::Set, "set", "rt::Kind::Set"},
    {Kind::Handle, "handle", "rt::Kind::Handle"},
}};

constexpr const KindInfo& info_of(Kind kind) { return kind_table[static_cast<size_t>(kind)]; }

constexpr Kinds number_kinds{Kind::Bool, Kind::Char, Kind::Integer, Kind::Float};
constexpr Kinds container_kinds{Kind::Vector, Kind::Table, Kind::Set};
constexpr Kinds object_kinds =
    container_kinds | Kinds{Kind::String, Kind::Closure, Kind::Record, Kind::Cell, Kind::Handle};
constexpr Kinds all_kinds = Kinds{Kind::Nil} | number_kinds | object_kinds;

using rt::Trait;
using Traits = Flags<Trait>;

struct TraitInfo {
  Trait trait;
  std::string_view name;
  std::string_view cxx;
};

// In the order of `Trait`.
inline constexpr std::array trait_table{
    TraitInfo{Trait::Pair, "pair", "rt::Trait::Pair"},          TraitInfo{Trait::Opaque, "opaque", "rt::Trait::Opaque"},
    TraitInfo{Trait::Role, "role", "rt::Trait::Role"},          TraitInfo{Trait::Tagged, "tagged", "rt::Trait::Tagged"},
    TraitInfo{Trait::Ordered, "ordered", "rt::Trait::Ordered"},
};

constexpr const TraitInfo& info_of(Trait trait) { return trait_table[static_cast<size_t>(trait)]; }

using rt::FailureKind;

struct FailureInfo {
  FailureKind kind;
  std::string_view name;
  std::string_view cxx;
};

// In the order of `FailureKind`.
inline constexpr std::array failure_table{
    FailureInfo{FailureKind::Other, "other", "rt::FailureKind::Other"},
    FailureInfo{FailureKind::Ambiguity, "ambiguity", "rt::FailureKind::Ambiguity"},
    FailureInfo{FailureKind::Argument, "argument", "rt::FailureKind::Argument"},
    FailureInfo{FailureKind::Division, "division", "rt::FailureKind::Division"},
    FailureInfo{FailureKind::File, "file", "rt::FailureKind::File"},
    FailureInfo{FailureKind::Format, "format", "rt::FailureKind::Format"},
    FailureInfo{FailureKind::Key, "key", "rt::FailureKind::Key"},
    FailureInfo{FailureKind::Null, "null", "rt::FailureKind::Null"},
    FailureInfo{FailureKind::Range, "range", "rt::FailureKind::Range"},
    FailureInfo{FailureKind::Stack, "stack", "rt::FailureKind::Stack"},
};

constexpr const FailureInfo& info_of(FailureKind kind) { return failure_table[static_cast<size_t>(kind)]; }

enum class Type : uint8_t {
  Void,
  // Machine types.
  Bool,
  Char,
  I8,
  I16,
  I32,
  I64,
  U8,
  U16,
  U32,
  U64,
  Pointer,  // An address, which the collector knows nothing of.
  F64,
  // An integer of any size.
  Int,
  // References into the collected heap. None is ever null.
  String,
  Vector,
  Closure,
  Record,
  Cell,
  Table,  // Or a set.
  Handle,
  // A value of any kind.
  Any,
};

using Types = Flags<Type>;

struct TypeInfo {
  Type type;
  std::string_view name;
  std::string_view cxx;
  Kinds kinds;  // What a value of the type is, whether or not the type can be boxed.
  int width = 0;
  bool is_signed = false;
};

// In the order of `Type`.
inline constexpr std::array type_table{
    TypeInfo{Type::Void, "void", "void", {}},
    TypeInfo{Type::Bool, "bool", "bool", {Kind::Bool}, 1},
    TypeInfo{Type::Char, "char", "rt::Char", {Kind::Char}, 8},
    TypeInfo{Type::I8, "i8", "int8_t", {Kind::Integer}, 8, true},
    TypeInfo{Type::I16, "i16", "int16_t", {Kind::Integer}, 16, true},
    TypeInfo{Type::I32, "i32", "int32_t", {Kind::Integer}, 32, true},
    TypeInfo{Type::I64, "i64", "int64_t", {Kind::Integer}, 64, true},
    TypeInfo{Type::U8, "u8", "uint8_t", {Kind::Integer}, 8},
    TypeInfo{Type::U16, "u16", "uint16_t", {Kind::Integer}, 16},
    TypeInfo{Type::U32, "u32", "uint32_t", {Kind::Integer}, 32},
    TypeInfo{Type::U64, "u64", "uint64_t", {Kind::Integer}, 64},
    TypeInfo{Type::Pointer, "pointer", "rt::Pointer", {Kind::Integer}, 64},
    TypeInfo{Type::F64, "f64", "double", {Kind::Float}},
    TypeInfo{Type::Int, "int", "rt::Integer", {Kind::Integer}, 63, true},  // The width is that of its constants.
    TypeInfo{Type::String, "string", "rt::String*", {Kind::String}},
    TypeInfo{Type::Vector, "vector", "rt::Vector*", {Kind::Vector}},
    TypeInfo{Type::Closure, "closure", "rt::Closure*", {Kind::Closure}},
    TypeInfo{Type::Record, "record", "rt::Record*", {Kind::Record}},
    TypeInfo{Type::Cell, "cell", "rt::Cell*", {Kind::Cell}},
    TypeInfo{Type::Table, "table", "rt::Table*", {Kind::Table, Kind::Set}},
    TypeInfo{Type::Handle, "handle", "rt::Handle*", {Kind::Handle}},
    TypeInfo{Type::Any, "any", "rt::Value", all_kinds},
};

constexpr const TypeInfo& info_of(Type type) { return type_table[static_cast<size_t>(type)]; }

constexpr Types integer_types{Type::I8, Type::I16, Type::I32, Type::I64, Type::U8, Type::U16, Type::U32, Type::U64};
constexpr Types storable_types = integer_types | Types{Type::Pointer};
constexpr Types machine_types = storable_types | Types{Type::Bool, Type::Char, Type::F64};
constexpr Types scalar_types = machine_types | Types{Type::Int};
constexpr Types whole_types = scalar_types - Types{Type::F64};
constexpr Types reference_types{Type::String, Type::Vector, Type::Closure, Type::Record,
                                Type::Cell,   Type::Table,  Type::Handle};
constexpr Types boxable_types = reference_types | Types{Type::Bool, Type::Char, Type::I64, Type::F64, Type::Int};
constexpr Types value_types = scalar_types | reference_types | Types{Type::Any};

// The type that holds any value of these kinds without a box, if one does.
constexpr std::optional<Type> unboxed_type(Kinds kinds) {
  for (const Type type : boxable_types - Types{Type::I64}) {
    if (!kinds.empty() && kinds.within(info_of(type).kinds)) return type;
  }
  return std::nullopt;
}

// What an integer becomes in a type of `whole_types`, held as constants are: extended to 64 bits by the type's sign.
constexpr int64_t wrap(int64_t value, Type type) {
  const int spare = 64 - info_of(type).width;
  const uint64_t raised = static_cast<uint64_t>(value) << spare;
  return info_of(type).is_signed ? static_cast<int64_t>(raised) >> spare : static_cast<int64_t>(raised >> spare);
}

enum class Effect : uint8_t {
  Reads,      // Its result depends on memory that can change.
  Writes,     // It changes memory or the world.
  Allocates,  // Its result is a new object.
  Fails,      // It may throw.
  Calls,      // It keeps its operands, and may do anything with them at any later time.
  Spawns,     // It starts a thread.
  Inspects,   // It may read all that its operands hold, and all that those hold.
  Stops,      // It never returns.
};

using Effects = Flags<Effect>;

struct EffectInfo {
  Effect effect;
  std::string_view name;
};

// In the order of `Effect`.
inline constexpr std::array effect_table{
    EffectInfo{Effect::Reads, "reads"},         EffectInfo{Effect::Writes, "writes"},
    EffectInfo{Effect::Allocates, "allocates"}, EffectInfo{Effect::Fails, "fails"},
    EffectInfo{Effect::Calls, "calls"},         EffectInfo{Effect::Spawns, "spawns"},
    EffectInfo{Effect::Inspects, "inspects"},   EffectInfo{Effect::Stops, "stops"},
};

constexpr const EffectInfo& info_of(Effect effect) { return effect_table[static_cast<size_t>(effect)]; }

}  // namespace ta::ir
