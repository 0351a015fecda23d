// What each kind of node looks like in TangoFlex.

#include "parse/ast/shapes/shapes.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;

constexpr Kinds block = {Block};
constexpr Kinds type = {NamedType, PointerType};
constexpr Kinds expression = {Integer, Character, String,    Name,  Parenthesized, Call,
                              Index,   Cast,      AddressOf, Unary, Binary,        Assign};
constexpr Kinds statement = {Block, ExpressionStatement, Variable, If, While, RangeFor, Break, Continue, Return};
constexpr Kinds declaration = {Variable, Function, ExternalFunction};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,                "unit",                 Payload::None,       {{{"item", declaration, Many}}}},
  {Variable,            "variable",             Payload::Identifier, {{{"type", type},
                                                                       {"value", expression}}}},
  {Function,            "function",             Payload::Identifier, {{{"parameters", {Parameters}},
                                                                       {"result", type, Optional},
                                                                       {"body", block}}}},
  {ExternalFunction,    "external-function",    Payload::Identifier, {{{"parameters", {Parameters}},
                                                                       {"result", type, Optional}}}},
  {Parameters,          "parameters",           Payload::None,       {{{"parameter", {Parameter}, Many}}}},
  {Parameter,           "parameter",            Payload::Identifier, {{{"type", type}}}},

  {Block,               "block",                Payload::None,       {{{"statement", statement, Many}}}},
  {ExpressionStatement, "expression-statement", Payload::None,       {{{"expression", expression}}}},
  {If,                  "if",                   Payload::None,       {{{"condition", expression},
                                                                       {"then", block},
                                                                       {"else", {Block, If}, Optional}}}},
  {While,               "while",                Payload::None,       {{{"condition", expression},
                                                                       {"body", block}}}},
  {RangeFor,            "range-for",            Payload::Identifier, {{{"type", type},
                                                                       {"start", expression},
                                                                       {"end", expression},
                                                                       {"step", expression, Optional},
                                                                       {"body", block}}}},
  {Break,               "break"},
  {Continue,            "continue"},
  {Return,              "return",               Payload::None,       {{{"value", expression, Optional}}}},

  {Integer,             "integer",              Payload::Integer},
  {Character,           "character",            Payload::Byte},
  {String,              "string",               Payload::Bytes},
  {Name,                "name",                 Payload::Identifier},
  {Parenthesized,       "parenthesized",        Payload::None,       {{{"expression", expression}}}},
  {Call,                "call",                 Payload::None,       {{{"callee", {Name}},
                                                                       {"argument", expression, Many}}}},
  {Index,               "index",                Payload::None,       {{{"base", expression},
                                                                       {"index", expression}}}},
  {Cast,                "cast",                 Payload::None,       {{{"type", type},
                                                                       {"operand", expression}}}},
  {AddressOf,           "address-of",           Payload::None,       {{{"operand", {Name, Index}}}}},
  {Unary,               "unary",                Payload::Operator,   {{{"operand", expression}}}},
  {Binary,              "binary",               Payload::Operator,   {{{"left", expression},
                                                                       {"right", expression}}}},
  {Assign,              "assign",               Payload::None,       {{{"target", {Name, Index}},
                                                                       {"value", expression}}}},

  {NamedType,           "named-type",           Payload::Identifier},
  {PointerType,         "pointer-type",         Payload::None,       {{{"pointee", type}}}},
};
// clang-format on

}  // namespace

std::span<const Shape> tangoflex_shapes() { return shapes; }

}  // namespace ta::ast
