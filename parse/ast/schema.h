// What each kind of node looks like. A language's table, in shapes/, validates its trees and labels their dumps.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "lex/stream/flags.h"
#include "parse/ast/ast.h"

namespace ta::ast {

using Kinds = Flags<Kind, 256>;

enum class Arity : uint8_t {
  One,
  Optional,  // One child, which may be none.
  Many,      // Any number. Only the last slot can be so.
};

struct Slot {
  std::string_view name = {};  // Empty in a slot that the shape does not use.
  Kinds accepts = {};
  Arity arity = Arity::One;
};

// What a node holds besides its children.
enum class Payload : uint8_t {
  None,
  Identifier,
  Binder,     // An identifier or `_`.
  Signature,  // An identifier, or the shape of a Tamago function.
  Symbol,     // One of Tangent's.
  Decimal,
  Integer,
  Byte,
  Bytes,
  Text,         // UTF-8.
  Path,         // With a target that has a unit.
  ForeignPath,  // With a foreign target.
  Operator,
};

struct Shape {
  Kind kind;
  std::string_view name;
  Payload payload = Payload::None;
  std::array<Slot, 5> slots = {};

  bool has_text() const { return payload != Payload::None && payload != Payload::Operator; }
  // Null if there can be no child at that index.
  const Slot* slot_of(size_t child) const;
};

struct OperatorInfo {
  Operator op;
  std::string_view name;
  Kinds kinds;  // Of the nodes that can have it.
  Flags<Language> languages;
};

// Null if the language has no such kind.
const Shape* find_shape(Language language, Kind kind);
const Shape* find_shape(Language language, std::string_view name);

// That of the node's kind in the language of its source, which must have one.
const Shape& shape_of(const Program& program, const Node& node);

std::span<const OperatorInfo> operators();

// How `node` departs from its shape, if it does. Its children and its target are in `program`.
std::optional<std::string> find_violation(const Program& program, const Node& node, const Shape& shape);

}  // namespace ta::ast
