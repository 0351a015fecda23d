// What each kind of node looks like in Tangent. A list that cannot be empty has a slot of its own for its first item.

#include "parse/ast/shapes/shapes.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;

constexpr Kinds block = {Block};
constexpr Kinds phrase = {Phrase};
constexpr Kinds run = {Run};
constexpr Kinds word = {Name, Symbol};
constexpr Kinds part = word | Kinds{This, Parameter};
constexpr Kinds element = word | Kinds{Integer, Number, String, SymbolType, Parenthesized, Block, Lambda, Class, Enum};
constexpr Kinds declaration = {Namespace, TypeDefinition, Method, FieldDeclaration};
constexpr Kinds member = {FieldDeclaration, Method, AbstractMethod};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,             "unit",              Payload::None,       {{{"item", declaration | Kinds{Using}, Many}}}},
  {Using,            "using",             Payload::None,       {{{"path", {Path}}}}},
  {Namespace,        "namespace",         Payload::None,       {{{"path", {Path}},
                                                                 {"item", declaration, Many}}}},
  {Path,             "path",              Payload::None,       {{{"root", {Symbol}, Optional},
                                                                 {"name", {Name}},
                                                                 {"name", {Name}, Many}}}},
  {TypeDefinition,   "type-definition",   Payload::None,       {{{"phrase", phrase},
                                                                 {"type", run}}}},
  {Method,           "method",            Payload::None,       {{{"phrase", phrase},
                                                                 {"result", run, Optional},
                                                                 {"body", block}}}},
  {AbstractMethod,   "abstract-method",   Payload::None,       {{{"phrase", phrase},
                                                                 {"result", run}}}},
  {FieldDeclaration, "field-declaration", Payload::None,       {{{"phrase", phrase},
                                                                 {"type", run},
                                                                 {"value", run, Optional}}}},
  {Variable,         "variable",          Payload::None,       {{{"phrase", phrase},
                                                                 {"type", run},
                                                                 {"value", run, Optional}}}},

  {Phrase,           "phrase",            Payload::None,       {{{"part", part},
                                                                 {"part", part, Many}}}},
  {This,             "this"},
  {Parameter,        "parameter",         Payload::None,       {{{"phrase", phrase},
                                                                 {"type", run}}}},

  {Block,            "block",             Payload::None,       {{{"statement", {Run, Variable}, Many}}}},
  {Run,              "run",               Payload::None,       {{{"element", element},
                                                                 {"element", element, Many}}}},
  {Name,             "name",              Payload::Identifier},
  {Symbol,           "symbol",            Payload::Symbol},
  {Integer,          "integer",           Payload::Integer},
  {Number,           "number",            Payload::Decimal},
  {String,           "string",            Payload::Text},
  {SymbolType,       "symbol-type",       Payload::None,       {{{"word", word}}}},
  {Parenthesized,    "parenthesized",     Payload::None,       {{{"element", element, Many}}}},
  {Lambda,           "lambda",            Payload::None,       {{{"parameters", {Parameters}},
                                                                 {"result", run, Optional},
                                                                 {"body", block}}}},
  {Parameters,       "parameters",        Payload::None,       {{{"parameter", {Parameter}},
                                                                 {"parameter", {Parameter}, Many}}}},

  {Class,            "class",             Payload::None,       {{{"goose", {Goose}, Optional},
                                                                 {"abstract", {Abstract}, Optional},
                                                                 {"member", member | Kinds{Private}, Many}}}},
  {Goose,            "goose"},
  {Abstract,         "abstract"},
  {Private,          "private",           Payload::None,       {{{"member", member, Many}}}},
  {Enum,             "enum",              Payload::None,       {{{"values", {Values}},
                                                                 {"member", {Method, Private}, Many}}}},
  {Values,           "values",            Payload::None,       {{{"phrase", phrase},
                                                                 {"phrase", phrase, Many}}}},
};
// clang-format on

}  // namespace

std::span<const Shape> tangent_shapes() { return shapes; }

}  // namespace ta::ast
