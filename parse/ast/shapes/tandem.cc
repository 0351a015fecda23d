// What each kind of node looks like in Tandem.

#include "parse/ast/shapes/shapes.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;

constexpr Kinds block = {Block};
constexpr Kinds control = {If, Unless, Cond, While, Until, DoWhile, Loop, ForEach};
constexpr Kinds literal = {Nil, True, False, Number, Integer, String, List, Set, Hash};
constexpr Kinds operation = {Call, Index, Member, Pipe, Unary, Binary, Assign, CompoundAssign};
constexpr Kinds expression = control | literal | operation | Kinds{Name, VariableName, Parenthesized};
constexpr Kinds statement = expression | Kinds{Function, Return, Break, Continue, Assert};
constexpr Kinds item = statement | Kinds{Import, SelectiveImport};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,            "unit",             Payload::None,       {{{"item", item, Many}}}},
  {Import,          "import",           Payload::Path},
  {SelectiveImport, "selective-import", Payload::Path,       {{{"node", {Name, Member}, Many}}}},

  {Block,           "block",            Payload::None,       {{{"statement", statement, Many}}}},
  {Function,        "function",         Payload::Identifier, {{{"parameters", {Parameters}},
                                                               {"body", block},
                                                               {"access", {Public, Private}, Optional}}}},
  {Parameters,      "parameters",       Payload::None,       {{{"parameter", {Parameter}, Many}}}},
  {Parameter,       "parameter",        Payload::Identifier},
  {Public,          "public"},
  {Private,         "private"},
  {Return,          "return",           Payload::None,       {{{"value", expression, Optional}}}},
  {Break,           "break",            Payload::None,       {{{"value", expression, Optional}}}},
  {Continue,        "continue"},
  {Assert,          "assert",           Payload::None,       {{{"condition", expression}}}},

  {If,              "if",               Payload::None,       {{{"condition", expression},
                                                               {"then", block},
                                                               {"else", block}}}},
  {Unless,          "unless",           Payload::None,       {{{"condition", expression},
                                                               {"then", block},
                                                               {"else", block, Optional}}}},
  {Cond,            "cond",             Payload::None,       {{{"arm", {Arm}, Many}}}},
  {Arm,             "arm",              Payload::None,       {{{"condition", expression},
                                                               {"body", block}}}},
  {While,           "while",            Payload::None,       {{{"condition", expression},
                                                               {"body", block}}}},
  {Until,           "until",            Payload::None,       {{{"condition", expression},
                                                               {"body", block}}}},
  {DoWhile,         "do-while",         Payload::None,       {{{"body", block},
                                                               {"condition", expression}}}},
  {Loop,            "loop",             Payload::None,       {{{"body", block}}}},
  {ForEach,         "for-each",         Payload::Identifier, {{{"collection", expression},
                                                               {"body", block}}}},

  {Nil,             "nil"},
  {True,            "true"},
  {False,           "false"},
  {Number,          "number",           Payload::Decimal},
  {Integer,         "integer",          Payload::Integer},
  {String,          "string",           Payload::Bytes},
  {Name,            "name",             Payload::Identifier},
  {VariableName,    "variable-name",    Payload::Identifier},
  {List,            "list",             Payload::None,       {{{"element", expression, Many}}}},
  {Set,             "set",              Payload::None,       {{{"element", expression, Many}}}},
  {Hash,            "hash",             Payload::None,       {{{"entry", {Entry}, Many}}}},
  {Entry,           "entry",            Payload::None,       {{{"key", expression},
                                                               {"value", expression}}}},
  {Parenthesized,   "parenthesized",    Payload::None,       {{{"expression", expression}}}},
  {Call,            "call",             Payload::Operator,   {{{"callee", {Name, Member}},
                                                               {"argument", expression, Many}}}},
  {Index,           "index",            Payload::None,       {{{"base", expression},
                                                               {"index", expression}}}},
  {Member,          "member",           Payload::Identifier, {{{"object", expression}}}},
  {Pipe,            "pipe",             Payload::None,       {{{"left", expression},
                                                               {"right", expression}}}},
  {Unary,           "unary",            Payload::Operator,   {{{"operand", expression}}}},
  {Binary,          "binary",           Payload::Operator,   {{{"left", expression},
                                                               {"right", expression}}}},
  {Assign,          "assign",           Payload::None,       {{{"target", {VariableName, Index}},
                                                               {"value", expression}}}},
  {CompoundAssign,  "compound-assign",  Payload::Operator,   {{{"target", {VariableName, Index, Name}},
                                                               {"value", expression}}}},
};
// clang-format on

}  // namespace

std::span<const Shape> tandem_shapes() { return shapes; }

}  // namespace ta::ast
