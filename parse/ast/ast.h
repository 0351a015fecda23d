// The syntax tree of a whole program, in any language: one flat table of nodes, children before their parents.
//
// A tree from the parser or from `read_program` obeys the schema (schema.cc), which the comments on `Kind` repeat.
// Each node but a unit is the child of exactly one other, in the same source, and none is more than `max_depth` deep.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/id.h"
#include "lex/stream/language.h"
#include "lex/stream/source.h"

namespace ta::ast {

// Leaves a recursive walk 20 KiB a level of the stack that a stage runs on.
constexpr uint32_t max_depth = 25'000;

// After each kind: its text, if any, and its children. A child marked ? is always in the list but may be none; one
// marked ... stands for any number. The anchor is the token that gave the text, unless another is named.
// Where TangoFlex's node differs from Tachyon's, it is given after a bar. Tandem's differences are listed last.
enum class Kind : uint8_t {
  Unit,  // item...: the statements and imports of one source. | Its functions, external functions and variables.

  Import,         // Text: the path as written. `target` is a source that has a unit.
  ForeignImport,  // Text: the path as written. `target` is a foreign source.

  // Statements. The anchor of one with no text is its first token.
  Block,                // statement...
  ExpressionStatement,  // expression. Anchor: that of the expression.
  Variable,             // Text: the name. value | type, value
  Function,             // Text: the name. Parameters, Block | Parameters, result type? (none for void), Block
  ExternalFunction,     // Text: the name. Parameters, result type? (none for void)
  If,                   // condition, Block, (Block or If)?
  While,                // condition, Block
  For,                  // Variable, condition, step expression, Block
  RangeFor,             // Text: the variable's name. type, start, end, step?, Block
  Break,
  Continue,
  Return,  // value?
  Try,     // Block, Parameter, Block

  // Expressions. The anchor of one with no text is its first token.
  Nil,
  True,
  False,
  Number,         // Text: the spelling, for `decimal_value`.
  Integer,        // Text: the spelling, for `integer_value`.
  Character,      // Text: its one byte.
  String,         // Text: its bytes.
  Name,           // Text: the name.
  List,           // element...
  Object,         // Field...
  Lambda,         // Parameters, Block or expression
  Parenthesized,  // expression
  Call,   // callee, argument... Anchor: that of a callee that is a Name or a Member, or else the '('. | The callee is a
          // Name.
  Index,  // base, index. Anchor: the '['.
  Cast,   // type, operand
  AddressOf,  // Name or Index
  Member,     // Text: the member's name. object
  Unary,      // operand. Has an `op`, which is the anchor.
  Binary,     // left, right. Has an `op`, which is the anchor.
  Assign,     // Name or Member, value. Anchor: the '='. | Name or Index, value

  // Types.
  NamedType,    // Text: the name.
  PointerType,  // The type pointed to.

  // Parts of the above.
  Parameters,  // Parameter...
  Parameter,   // Text: the name. | type
  Field,       // Text: the key. value

  // Tandem has, of the above, Unit, Import, Block, Function, If, While, Break, Continue, Return, Nil, True, False,
  // Number, Integer, String, Name, List, Parenthesized, Call, Index, Member, Unary, Binary, Assign, Parameters and
  // Parameter. Its conditionals and loops are expressions, and an expression stands in a Block or a Unit as it is.
  //   Function  A node. Text: its name. Parameters, Block, (Public or Private)?
  //   If        condition, Block, Block
  //   Break     value?
  //   Name      A name that is not a variable where it stands.
  //   Call      Name or Member, argument... Its `op` is Parentheses or Spaces. Anchor: that of the callee.
  //   Assign    VariableName or Index, value
  SelectiveImport,  // As an Import. (Name or Member)..., where a Member's object is one of the two again.
  Public,
  Private,
  Assert,          // condition
  Unless,          // condition, Block, Block?
  Cond,            // Arm...
  Arm,             // condition, Block
  Until,           // condition, Block
  DoWhile,         // Block, condition
  Loop,            // Block
  ForEach,         // Text: the variable's name. collection, Block
  VariableName,    // Text: the name.
  Set,             // element...
  Hash,            // Entry...
  Entry,           // key, value
  Pipe,            // left, right. Anchor: the '|'.
  CompoundAssign,  // VariableName, Index or Name, value. Has an `op`, which is the anchor. A Name becomes a variable.
};

enum class Operator : uint8_t {
  None,

  Plus,
  Negate,
  Not,
  Complement,

  Multiply,
  Divide,
  Remainder,
  Add,
  Subtract,
  ShiftLeft,
  ShiftRight,
  Less,
  Greater,
  LessEqual,
  GreaterEqual,
  Equal,
  NotEqual,
  BitAnd,
  BitXor,
  BitOr,
  And,
  Or,
  Xor,
  Power,
  Range,
  In,
  NotIn,

  // How a call passes its arguments.
  Parentheses,
  Spaces,
};

// As streams name them. How the user spelt an operator is the text of its node's anchor.
std::string_view name_of(Kind kind);
std::string_view name_of(Operator op);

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

  // The children from `first` on, such as a call's arguments.
  std::span<const NodeId> children_from(size_t first) const { return std::span(children).subspan(first); }
};

struct Program {
  Language language = Language::Tachyon;
  // ta-lex puts any prelude first, then the command line's files in their order, then the rest; each has its `role`.
  Sources sources;
  // The root of each source; none for a foreign one.
  IdVector<SourceId, NodeId> units;
  IdVector<NodeId, Node> nodes;

  const Node& operator[](NodeId id) const { return nodes[id]; }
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
