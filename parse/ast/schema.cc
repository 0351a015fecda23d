#include "parse/ast/schema.h"

#include <fmt/core.h>

#include <algorithm>

#include "lex/stream/text.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;
using Kinds = EnumSet<Kind>;

constexpr EnumSet<Language> tachyon = {Language::Tachyon};
constexpr EnumSet<Language> tangoflex = {Language::TangoFlex};
constexpr EnumSet<Language> all = tachyon | tangoflex;

constexpr Kinds block = {Block};
// A node is also held to the kinds that its language has, so these can be those of every language.
constexpr Kinds statement = {Block, ExpressionStatement, Variable, If, While, For, RangeFor, Break, Continue, Return,
                             Try};
constexpr Kinds expression = {Nil,    True,          False, Number, Integer, Character, String, Name,  List,   Object,
                              Lambda, Parenthesized, Call,  Index,  Cast,    AddressOf, Member, Unary, Binary, Assign};
constexpr Kinds type = {NamedType, PointerType};

constexpr Kinds tachyon_statement = statement | Kinds{Function};
constexpr Kinds tachyon_item = tachyon_statement | Kinds{Import, ForeignImport};
constexpr Kinds declaration = {Variable, Function, ExternalFunction};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,                "unit",                 tachyon, Payload::None,        {{{"item", tachyon_item, Many}}}},
  {Import,              "import",               tachyon, Payload::Path},
  {ForeignImport,       "foreign-import",       tachyon, Payload::ForeignPath},

  {Block,               "block",                tachyon, Payload::None,        {{{"statement", tachyon_statement, Many}}}},
  {ExpressionStatement, "expression-statement", all,     Payload::None,        {{{"expression", expression}}}},
  {Variable,            "variable",             tachyon, Payload::Identifier,  {{{"value", expression}}}},
  {Function,            "function",             tachyon, Payload::Identifier,  {{{"parameters", {Parameters}},
                                                                                 {"body", block}}}},
  {If,                  "if",                   all,     Payload::None,        {{{"condition", expression},
                                                                                 {"then", block},
                                                                                 {"else", {Block, If}, Optional}}}},
  {While,               "while",                all,     Payload::None,        {{{"condition", expression},
                                                                                 {"body", block}}}},
  {For,                 "for",                  tachyon, Payload::None,        {{{"start", {Variable}},
                                                                                 {"condition", expression},
                                                                                 {"step", expression},
                                                                                 {"body", block}}}},
  {Return,              "return",               all,     Payload::None,        {{{"value", expression, Optional}}}},
  {Try,                 "try",                  tachyon, Payload::None,        {{{"body", block},
                                                                                 {"exception", {Parameter}},
                                                                                 {"handler", block}}}},

  {Nil,                 "nil",                  tachyon},
  {True,                "true",                 tachyon},
  {False,               "false",                tachyon},
  {Number,              "number",               tachyon, Payload::Decimal},
  {Character,           "character",            all,     Payload::Byte},
  {String,              "string",               all,     Payload::Bytes},
  {Name,                "name",                 all,     Payload::Identifier},
  {List,                "list",                 tachyon, Payload::None,        {{{"element", expression, Many}}}},
  {Object,              "object",               tachyon, Payload::None,        {{{"field", {Field}, Many}}}},
  {Lambda,              "lambda",               tachyon, Payload::None,        {{{"parameters", {Parameters}},
                                                                                 {"body", block | expression}}}},
  {Parenthesized,       "parenthesized",        all,     Payload::None,        {{{"expression", expression}}}},
  {Call,                "call",                 tachyon, Payload::None,        {{{"callee", expression},
                                                                                 {"argument", expression, Many}}}},
  {Member,              "member",               tachyon, Payload::Identifier,  {{{"object", expression}}}},
  {Unary,               "unary",                all,     Payload::Operator,    {{{"operand", expression}}}},
  {Binary,              "binary",               all,     Payload::Operator,    {{{"left", expression},
                                                                                 {"right", expression}}}},
  {Assign,              "assign",               tachyon, Payload::None,        {{{"target", {Name, Member}},
                                                                                 {"value", expression}}}},

  {Parameters,          "parameters",           all,     Payload::None,        {{{"parameter", {Parameter}, Many}}}},
  {Parameter,           "parameter",            tachyon, Payload::Identifier},
  {Field,               "field",                tachyon, Payload::Identifier,  {{{"value", expression}}}},

  {Unit,             "unit",              tangoflex, Payload::None,       {{{"item", declaration, Many}}}},
  {Block,            "block",             tangoflex, Payload::None,       {{{"statement", statement, Many}}}},
  {Variable,         "variable",          tangoflex, Payload::Identifier, {{{"type", type},
                                                                            {"value", expression}}}},
  {Function,         "function",          tangoflex, Payload::Identifier, {{{"parameters", {Parameters}},
                                                                            {"result", type, Optional},
                                                                            {"body", block}}}},
  {ExternalFunction, "external-function", tangoflex, Payload::Identifier, {{{"parameters", {Parameters}},
                                                                            {"result", type, Optional}}}},
  {RangeFor,         "range-for",         tangoflex, Payload::Identifier, {{{"type", type},
                                                                            {"start", expression},
                                                                            {"end", expression},
                                                                            {"step", expression, Optional},
                                                                            {"body", block}}}},
  {Break,            "break",             tangoflex},
  {Continue,         "continue",          tangoflex},
  {Integer,          "integer",           tangoflex, Payload::Integer},
  {Call,             "call",              tangoflex, Payload::None,       {{{"callee", {Name}},
                                                                            {"argument", expression, Many}}}},
  {Index,            "index",             tangoflex, Payload::None,       {{{"base", expression},
                                                                            {"index", expression}}}},
  {Cast,             "cast",              tangoflex, Payload::None,       {{{"type", type},
                                                                            {"operand", expression}}}},
  {AddressOf,        "address-of",        tangoflex, Payload::None,       {{{"operand", {Name, Index}}}}},
  {Assign,           "assign",            tangoflex, Payload::None,       {{{"target", {Name, Index}},
                                                                            {"value", expression}}}},
  {NamedType,        "named-type",        tangoflex, Payload::Identifier},
  {PointerType,      "pointer-type",      tangoflex, Payload::None,       {{{"pointee", type}}}},
  {Parameter,        "parameter",         tangoflex, Payload::Identifier, {{{"type", type}}}},
};

constexpr OperatorInfo operator_table[] = {
  {Operator::Plus,         "plus",          Unary,  tachyon},
  {Operator::Negate,       "negate",        Unary,  all},
  {Operator::Not,          "not",           Unary,  all},
  {Operator::Complement,   "complement",    Unary,  all},
  {Operator::Multiply,     "multiply",      Binary, all},
  {Operator::Divide,       "divide",        Binary, all},
  {Operator::Remainder,    "remainder",     Binary, all},
  {Operator::Add,          "add",           Binary, all},
  {Operator::Subtract,     "subtract",      Binary, all},
  {Operator::ShiftLeft,    "shift-left",    Binary, all},
  {Operator::ShiftRight,   "shift-right",   Binary, all},
  {Operator::Less,         "less",          Binary, all},
  {Operator::Greater,      "greater",       Binary, all},
  {Operator::LessEqual,    "less-equal",    Binary, all},
  {Operator::GreaterEqual, "greater-equal", Binary, all},
  {Operator::Equal,        "equal",         Binary, all},
  {Operator::NotEqual,     "not-equal",     Binary, all},
  {Operator::BitAnd,       "bit-and",       Binary, all},
  {Operator::BitXor,       "bit-xor",       Binary, all},
  {Operator::BitOr,        "bit-or",        Binary, all},
  {Operator::And,          "and",           Binary, all},
  {Operator::Or,           "or",            Binary, all},
};
// clang-format on

template <typename Row, size_t Size, typename Predicate>
const Row* find_row(const Row (&table)[Size], Predicate matches) {
  const Row* row = std::find_if(std::begin(table), std::end(table), matches);
  return row == std::end(table) ? nullptr : row;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// A prelude names primitives as in @vector.get.
bool is_identifier(std::string_view text, bool in_prelude) {
  const bool primitive = in_prelude && text.starts_with('@');
  if (primitive) text.remove_prefix(1);
  return !text.empty() && !is_digit(text[0]) && std::all_of(text.begin(), text.end(), [&](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) || c == '_' || (primitive && c == '.');
  });
}

bool is_decimal(std::string_view text) {
  const auto skip_one_of = [&](std::string_view characters) {
    const bool found = !text.empty() && characters.find(text[0]) != std::string_view::npos;
    if (found) text.remove_prefix(1);
    return found;
  };
  const auto skip_digits = [&] {
    const size_t count = std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
    text.remove_prefix(count);
    return count > 0;
  };
  if (!skip_digits() || (skip_one_of(".") && !skip_digits())) return false;
  if (!skip_one_of("eE")) return text.empty();
  skip_one_of("+-");
  return skip_digits() && text.empty();
}

bool is_integer(std::string_view text) {
  const IntegerDigits integer = split_integer(text);
  const auto fits = [&](char c) { return c == '_' || digit_value(c) < integer.base; };
  return !integer.digits.empty() && integer.digits[0] != '_' &&
         std::all_of(integer.digits.begin(), integer.digits.end(), fits);
}

bool has_valid_payload(const Program& program, const Node& node, Payload payload) {
  switch (payload) {
    case Payload::None:
    case Payload::Bytes: return true;
    case Payload::Identifier: return is_identifier(node.text, program.sources[node.span.source].is_prelude());
    case Payload::Decimal: return is_decimal(node.text);
    case Payload::Integer: return is_integer(node.text);
    case Payload::Byte: return node.text.size() == 1;
    case Payload::Path:
    case Payload::ForeignPath:
      return node.target &&
             (program.sources[node.target].role() == SourceRole::Foreign) == (payload == Payload::ForeignPath);
    case Payload::Operator:
      return find_row(operator_table, [&](const OperatorInfo& row) {
               return row.op == node.op && row.kind == node.kind && row.languages.contains(program.language);
             }) != nullptr;
  }
  return false;
}

std::string describe_payload(const Node& node, Payload payload) {
  if (payload == Payload::Operator) return fmt::format("the operator '{}'", name_of(node.op));
  if (payload == Payload::Path || payload == Payload::ForeignPath) return node.target ? "that target" : "no target";
  return fmt::format("the text {}", quote(node.text));
}

}  // namespace

std::string_view name_of(Kind kind) {
  return find_row(shapes, [&](const Shape& row) { return row.kind == kind; })->name;
}

std::string_view name_of(Operator op) {
  const OperatorInfo* info = find_row(operator_table, [&](const OperatorInfo& row) { return row.op == op; });
  return info != nullptr ? info->name : "none";
}

const Slot* Shape::slot_of(size_t child) const {
  for (size_t i = 0; i < slots.size() && !slots[i].name.empty(); ++i) {
    if (i == child || slots[i].arity == Many) return &slots[i];
  }
  return nullptr;
}

const Shape* find_shape(Language language, Kind kind) {
  return find_row(shapes, [&](const Shape& row) { return row.kind == kind && row.languages.contains(language); });
}

const Shape* find_shape(Language language, std::string_view name) {
  return find_row(shapes, [&](const Shape& row) { return row.name == name && row.languages.contains(language); });
}

std::span<const OperatorInfo> operators() { return operator_table; }

std::optional<std::string> find_violation(const Program& program, const Node& node, const Shape& shape) {
  const auto violation = [&](std::string_view what) { return fmt::format("a node of kind '{}' {}", shape.name, what); };
  if (!has_valid_payload(program, node, shape.payload)) {
    return violation(fmt::format("cannot have {}", describe_payload(node, shape.payload)));
  }
  for (size_t i = 0; i <= node.children.size(); ++i) {
    const Slot* slot = shape.slot_of(i);
    if (i == node.children.size()) {
      if (slot != nullptr && slot->arity != Many) return violation(fmt::format("lacks its {}", slot->name));
    } else if (slot == nullptr) {
      return violation("has too many children");
    } else if (!node.children[i]) {
      if (slot->arity != Optional) return violation(fmt::format("lacks its {}", slot->name));
    } else if (const Kind child = program[node.children[i]].kind; !slot->accepts.contains(child)) {
      return violation(fmt::format("cannot have one of kind '{}' as its {}", name_of(child), slot->name));
    }
  }
  return std::nullopt;
}

}  // namespace ta::ast
