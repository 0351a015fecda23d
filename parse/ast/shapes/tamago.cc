// What each kind of node looks like in Tamago.

#include "parse/ast/shapes/shapes.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;

constexpr Kinds block = {Block};
constexpr Kinds path = {Name, Member};
constexpr Kinds field = {Field, DynamicField};
constexpr Kinds literal = {Nil, True, False, Number, Integer, String};
constexpr Kinds structure = {Tuple, List, Prepend, Object, Extend, Member, DynamicMember};
constexpr Kinds control = {Block, If, Match, Process, Yield, YieldAll, ForEach, Loop, Repeat, Do, Perform, Handle};
constexpr Kinds expression = literal | structure | control | Kinds{Name, ToDo, Parenthesized, Lambda, Call, Apply, Is};
constexpr Kinds operand = expression | Kinds{Hole};
constexpr Kinds body = expression | Kinds{Assert, AssertEqual, Unreachable};
constexpr Kinds definition = {Variable, MutableVariable, Function, Lazy, Data, Union, Effect, Interface, Implement};
constexpr Kinds statement = body | definition | Kinds{Test, Open, Assign, Break, Continue, Resume, Return};
constexpr Kinds item = statement | Kinds{Import, SelectiveImport, DefaultHandler};
constexpr Kinds member = {Requires, RequiredMethod, Method};
constexpr Kinds field_pattern = {FieldPattern, DynamicFieldPattern};
constexpr Kinds structure_pattern = {TuplePattern, ListPattern, PrependPattern, RecordPattern};
constexpr Kinds pattern = literal | structure_pattern | Kinds{Wildcard, NamePattern, PinPattern, AsPattern, IsPattern};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,                "unit",                  Payload::None,       {{{"item", item, Many}}}},
  {Import,              "import",                Payload::Path,       {{{"name", {Name}}}}},
  {SelectiveImport,     "selective-import",      Payload::Path,       {{{"name", {Exposed}, Many}}}},
  {DefaultHandler,      "default-handler",       Payload::Identifier, {{{"case", {Case}, Many}}}},

  {Variable,            "variable",              Payload::Binder,     {{{"value", expression}}}},
  {MutableVariable,     "mutable-variable",      Payload::Binder,     {{{"value", expression}}}},
  {Function,            "function",              Payload::Signature,  {{{"parameters", {Parameters}},
                                                                        {"body", body},
                                                                        {"where", block, Optional}}}},
  {Lazy,                "lazy",                  Payload::Identifier, {{{"body", body},
                                                                        {"where", block, Optional}}}},
  {Parameters,          "parameters",            Payload::None,       {{{"parameter", {Parameter}, Many}}}},
  {Parameter,           "parameter",             Payload::Binder},
  {Data,                "data",                  Payload::Identifier, {{{"field", {FieldDeclaration}, Many}}}},
  {FieldDeclaration,    "field-declaration",     Payload::Identifier, {{{"default", expression, Optional}}}},
  {Union,               "union",                 Payload::Identifier, {{{"tag", {Data}, Many}}}},
  {Effect,              "effect",                Payload::Identifier, {{{"tag", {Data}, Many}}}},
  {Interface,           "interface",             Payload::Identifier, {{{"parameters", {Parameters}},
                                                                        {"member", member, Many}}}},
  {Requires,            "requires",              Payload::None,       {{{"interface", path},
                                                                        {"roles", {Roles}}}}},
  {RequiredMethod,      "required-method",       Payload::Signature,  {{{"parameters", {Parameters}}}}},
  {Method,              "method",                Payload::Signature,  {{{"parameters", {Parameters}},
                                                                        {"body", body}}}},
  {Implement,           "implement",             Payload::None,       {{{"interface", path},
                                                                        {"roles", {Roles}},
                                                                        {"method", {Method}, Many}}}},
  {Roles,               "roles",                 Payload::None,       {{{"role", expression, Many}}}},
  {Test,                "test",                  Payload::Text,       {{{"body", body}}}},
  {Open,                "open",                  Payload::None,       {{{"value", expression},
                                                                        {"name", {Exposed}, Many}}}},
  {Exposed,             "exposed",               Payload::Signature},

  {Assign,              "assign",                Payload::None,       {{{"target", {Name}},
                                                                        {"value", expression}}}},
  {Assert,              "assert",                Payload::None,       {{{"condition", expression}}}},
  {AssertEqual,         "assert-equal",          Payload::None,       {{{"actual", expression},
                                                                        {"expected", expression}}}},
  {Unreachable,         "unreachable",           Payload::None,       {{{"message", expression, Optional}}}},
  {Break,               "break"},
  {Continue,            "continue",              Payload::None,       {{{"bindings", {Bindings}}}}},
  {Resume,              "resume",                Payload::None,       {{{"value", expression}}}},
  {Return,              "return",                Payload::None,       {{{"value", expression}}}},

  {Nil,                 "nil"},
  {True,                "true"},
  {False,               "false"},
  {Number,              "number",                Payload::Decimal},
  {Integer,             "integer",               Payload::Integer},
  {String,              "string",                Payload::Text},
  {Name,                "name",                  Payload::Identifier},
  {Hole,                "hole"},
  {ToDo,                "to-do"},
  {Parenthesized,       "parenthesized",         Payload::None,       {{{"expression", expression}}}},
  {Tuple,               "tuple",                 Payload::None,       {{{"element", expression, Many}}}},
  {List,                "list",                  Payload::None,       {{{"element", expression, Many}}}},
  {Prepend,             "prepend",               Payload::None,       {{{"list", {List}},
                                                                        {"tail", expression}}}},
  {Object,              "object",                Payload::None,       {{{"field", field, Many}}}},
  {Extend,              "extend",                Payload::None,       {{{"base", expression},
                                                                        {"field", field, Many}}}},
  {Field,               "field",                 Payload::Identifier, {{{"value", expression}}}},
  {DynamicField,        "dynamic-field",         Payload::None,       {{{"label", expression},
                                                                        {"value", expression}}}},
  {Member,              "member",                Payload::Identifier, {{{"object", expression}}}},
  {DynamicMember,       "dynamic-member",        Payload::None,       {{{"object", expression},
                                                                        {"label", expression}}}},
  {Lambda,              "lambda",                Payload::None,       {{{"parameters", {Parameters}},
                                                                        {"body", expression}}}},
  {Call,                "call",                  Payload::None,       {{{"callee", expression},
                                                                        {"argument", operand, Many}}}},
  {Apply,               "apply",                 Payload::Signature,  {{{"operand", operand, Many}}}},
  {Is,                  "is",                    Payload::None,       {{{"value", operand},
                                                                        {"role", expression}}}},

  {Block,               "block",                 Payload::None,       {{{"statement", statement, Many}}}},
  {If,                  "if",                    Payload::None,       {{{"condition", expression},
                                                                        {"then", block},
                                                                        {"else", {Block, If}, Optional}}}},
  {Match,               "match",                 Payload::None,       {{{"subject", expression},
                                                                        {"case", {Case}, Many}}}},
  {Case,                "case",                  Payload::None,       {{{"pattern", pattern},
                                                                        {"guard", expression, Optional},
                                                                        {"body", block}}}},
  {Process,             "process",               Payload::None,       {{{"body", block}}}},
  {Yield,               "yield",                 Payload::None,       {{{"value", expression}}}},
  {YieldAll,            "yield-all",             Payload::None,       {{{"value", expression}}}},
  {ForEach,             "for-each",              Payload::Binder,     {{{"collection", expression},
                                                                        {"body", block}}}},
  {Loop,                "loop",                  Payload::None,       {{{"body", block}}}},
  {Repeat,              "repeat",                Payload::None,       {{{"bindings", {Bindings}},
                                                                        {"body", block}}}},
  {Bindings,            "bindings",              Payload::None,       {{{"binding", {Binding}, Many}}}},
  {Binding,             "binding",               Payload::Identifier, {{{"value", expression}}}},
  {Do,                  "do",                    Payload::None,       {{{"body", block}}}},
  {Perform,             "perform",               Payload::None,       {{{"value", expression}}}},
  {Handle,              "handle",                Payload::None,       {{{"body", block},
                                                                        {"case", {Case}, Many}}}},

  {Wildcard,            "wildcard"},
  {NamePattern,         "name-pattern",          Payload::Identifier},
  {PinPattern,          "pin-pattern",           Payload::None,       {{{"value", expression}}}},
  {AsPattern,           "as-pattern",            Payload::Identifier, {{{"pattern", pattern}}}},
  {IsPattern,           "is-pattern",            Payload::None,       {{{"pattern", pattern},
                                                                        {"role", expression}}}},
  {TuplePattern,        "tuple-pattern",         Payload::None,       {{{"element", pattern, Many}}}},
  {ListPattern,         "list-pattern",          Payload::None,       {{{"element", pattern, Many}}}},
  {PrependPattern,      "prepend-pattern",       Payload::None,       {{{"list", {ListPattern}},
                                                                        {"tail", pattern}}}},
  {RecordPattern,       "record-pattern",        Payload::None,       {{{"tag", path, Optional},
                                                                        {"field", field_pattern, Many}}}},
  {FieldPattern,        "field-pattern",         Payload::Identifier, {{{"pattern", pattern}}}},
  {DynamicFieldPattern, "dynamic-field-pattern", Payload::None,       {{{"label", expression},
                                                                        {"pattern", pattern}}}},
};
// clang-format on

}  // namespace

std::span<const Shape> tamago_shapes() { return shapes; }

}  // namespace ta::ast
