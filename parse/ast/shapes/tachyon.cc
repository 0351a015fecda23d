// What each kind of node looks like in Tachyon.

#include "parse/ast/shapes/shapes.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;

constexpr Kinds block = {Block};
constexpr Kinds expression = {Nil,    True,   False,         Number, Character, String, Name,   List,
                              Object, Lambda, Parenthesized, Call,   Member,    Unary,  Binary, Assign};
constexpr Kinds statement = {Block, ExpressionStatement, Variable, Function, If, While, For, Return, Try};
constexpr Kinds item = statement | Kinds{Import, ForeignImport};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,                "unit",                 Payload::None,       {{{"item", item, Many}}}},
  {Import,              "import",               Payload::Path},
  {ForeignImport,       "foreign-import",       Payload::ForeignPath},

  {Block,               "block",                Payload::None,       {{{"statement", statement, Many}}}},
  {ExpressionStatement, "expression-statement", Payload::None,       {{{"expression", expression}}}},
  {Variable,            "variable",             Payload::Identifier, {{{"value", expression}}}},
  {Function,            "function",             Payload::Identifier, {{{"parameters", {Parameters}},
                                                                       {"body", block}}}},
  {If,                  "if",                   Payload::None,       {{{"condition", expression},
                                                                       {"then", block},
                                                                       {"else", {Block, If}, Optional}}}},
  {While,               "while",                Payload::None,       {{{"condition", expression},
                                                                       {"body", block}}}},
  {For,                 "for",                  Payload::None,       {{{"start", {Variable}},
                                                                       {"condition", expression},
                                                                       {"step", expression},
                                                                       {"body", block}}}},
  {Return,              "return",               Payload::None,       {{{"value", expression, Optional}}}},
  {Try,                 "try",                  Payload::None,       {{{"body", block},
                                                                       {"exception", {Parameter}},
                                                                       {"handler", block}}}},

  {Nil,                 "nil"},
  {True,                "true"},
  {False,               "false"},
  {Number,              "number",               Payload::Decimal},
  {Character,           "character",            Payload::Byte},
  {String,              "string",               Payload::Bytes},
  {Name,                "name",                 Payload::Identifier},
  {List,                "list",                 Payload::None,       {{{"element", expression, Many}}}},
  {Object,              "object",               Payload::None,       {{{"field", {Field}, Many}}}},
  {Lambda,              "lambda",               Payload::None,       {{{"parameters", {Parameters}},
                                                                       {"body", block | expression}}}},
  {Parenthesized,       "parenthesized",        Payload::None,       {{{"expression", expression}}}},
  {Call,                "call",                 Payload::None,       {{{"callee", expression},
                                                                       {"argument", expression, Many}}}},
  {Member,              "member",               Payload::Identifier, {{{"object", expression}}}},
  {Unary,               "unary",                Payload::Operator,   {{{"operand", expression}}}},
  {Binary,              "binary",               Payload::Operator,   {{{"left", expression},
                                                                       {"right", expression}}}},
  {Assign,              "assign",               Payload::None,       {{{"target", {Name, Member}},
                                                                       {"value", expression}}}},

  {Parameters,          "parameters",           Payload::None,       {{{"parameter", {Parameter}, Many}}}},
  {Parameter,           "parameter",            Payload::Identifier},
  {Field,               "field",                Payload::Identifier, {{{"value", expression}}}},
};
// clang-format on

}  // namespace

std::span<const Shape> tachyon_shapes() { return shapes; }

}  // namespace ta::ast
