// The syntax tree of a whole program, in any languages: one flat table of nodes, children before their parents.
//
// A tree from the parser or from `read_program` obeys the schema (schema.h), which the comments in kind.h repeat.
// Each node but a unit is the child of exactly one other, in the same source, and none is more than `max_depth` deep.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/id.h"
#include "lex/stream/source.h"
#include "parse/ast/kind.h"

namespace ta::ast {

// Leaves a recursive walk 20 KiB a level of the stack that a stage runs on.
constexpr uint32_t max_depth = 25'000;

struct Node;
using NodeId = Id<Node>;

struct Node {
  Kind kind = Kind::Unit;
  Operator op = Operator::None;
  SourceId target = {};
  Span span = {};    // All of the node.
  Span anchor = {};  // Where a caret about the node belongs.
  std::string text = {};
  std::vector<NodeId> children = {};
  std::vector<Span> words = {};  // Those of a Tamago shape, without its `_`s, unless the anchor is just that.

  // The children from `first` on, such as a call's arguments.
  std::span<const NodeId> children_from(size_t first) const { return std::span(children).subspan(first); }
};

struct Program {
  // ta-lex puts any prelude first, then the command line's files in their order, then the rest; each has its `role`.
  Sources sources;
  // The root of each source; none for a foreign one.
  IdVector<SourceId, NodeId> units;
  IdVector<NodeId, Node> nodes;

  const Node& operator[](NodeId id) const { return nodes[id]; }
  NodeId without_parentheses(NodeId id) const {
    while (nodes[id].kind == Kind::Parenthesized) id = nodes[id].children[0];
    return id;
  }
  Language language_of(const Node& node) const { return sources[node.span.source].language(); }
  bool in_prelude(Span span) const { return sources[span.source].is_prelude(); }
};

// The double nearest to a Number's text; infinity if it is too large for one.
double decimal_value(const Node& number);

// An Integer's spelling without its prefix, 0x or 0b. In TangoFlex there may be a '_' between digits.
struct IntegerDigits {
  unsigned base;
  std::string_view digits;
};
IntegerDigits split_integer(std::string_view spelling);

// The value of an Integer or a Character; none if it needs more than 64 bits.
std::optional<uint64_t> integer_value(const Node& literal);

}  // namespace ta::ast
