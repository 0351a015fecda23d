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

constexpr Kinds block = {Block};
constexpr Kinds statement = {Block, ExpressionStatement, Variable, Function, If, While, For, Return, Try};
constexpr Kinds item = statement | Kinds{Import, ForeignImport};
constexpr Kinds expression = {Nil,    True,   False,         Number, Character, String, Name,   List,
                              Object, Lambda, Parenthesized, Call,   Member,    Unary,  Binary, Assign};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,                "unit",                 tachyon, Payload::None,        {{{"item", item, Many}}}},
  {Import,              "import",               tachyon, Payload::Path},
  {ForeignImport,       "foreign-import",       tachyon, Payload::ForeignPath},

  {Block,               "block",                tachyon, Payload::None,        {{{"statement", statement, Many}}}},
  {ExpressionStatement, "expression-statement", tachyon, Payload::None,        {{{"expression", expression}}}},
  {Variable,            "variable",             tachyon, Payload::Identifier,  {{{"value", expression}}}},
  {Function,            "function",             tachyon, Payload::Identifier,  {{{"parameters", {Parameters}},
                                                                                 {"body", block}}}},
  {If,                  "if",                   tachyon, Payload::None,        {{{"condition", expression},
                                                                                 {"then", block},
                                                                                 {"else", {Block, If}, Optional}}}},
  {While,               "while",                tachyon, Payload::None,        {{{"condition", expression},
                                                                                 {"body", block}}}},
  {For,                 "for",                  tachyon, Payload::None,        {{{"start", {Variable}},
                                                                                 {"condition", expression},
                                                                                 {"step", expression},
                                                                                 {"body", block}}}},
  {Return,              "return",               tachyon, Payload::None,        {{{"value", expression, Optional}}}},
  {Try,                 "try",                  tachyon, Payload::None,        {{{"body", block},
                                                                                 {"exception", {Parameter}},
                                                                                 {"handler", block}}}},

  {Nil,                 "nil",                  tachyon},
  {True,                "true",                 tachyon},
  {False,               "false",                tachyon},
  {Number,              "number",               tachyon, Payload::Decimal},
  {Character,           "character",            tachyon, Payload::Byte},
  {String,              "string",               tachyon, Payload::Bytes},
  {Name,                "name",                 tachyon, Payload::Identifier},
  {List,                "list",                 tachyon, Payload::None,        {{{"element", expression, Many}}}},
  {Object,              "object",               tachyon, Payload::None,        {{{"field", {Field}, Many}}}},
  {Lambda,              "lambda",               tachyon, Payload::None,        {{{"parameters", {Parameters}},
                                                                                 {"body", block | expression}}}},
  {Parenthesized,       "parenthesized",        tachyon, Payload::None,        {{{"expression", expression}}}},
  {Call,                "call",                 tachyon, Payload::None,        {{{"callee", expression},
                                                                                 {"argument", expression, Many}}}},
  {Member,              "member",               tachyon, Payload::Identifier,  {{{"object", expression}}}},
  {Unary,               "unary",                tachyon, Payload::Operator,    {{{"operand", expression}}}},
  {Binary,              "binary",               tachyon, Payload::Operator,    {{{"left", expression},
                                                                                 {"right", expression}}}},
  {Assign,              "assign",               tachyon, Payload::None,        {{{"target", {Name, Member}},
                                                                                 {"value", expression}}}},

  {Parameters,          "parameters",           tachyon, Payload::None,        {{{"parameter", {Parameter}, Many}}}},
  {Parameter,           "parameter",            tachyon, Payload::Identifier},
  {Field,               "field",                tachyon, Payload::Identifier,  {{{"value", expression}}}},
};

constexpr OperatorInfo operator_table[] = {
  {Operator::Plus,         "plus",          Unary,  tachyon},
  {Operator::Negate,       "negate",        Unary,  tachyon},
  {Operator::Not,          "not",           Unary,  tachyon},
  {Operator::Complement,   "complement",    Unary,  tachyon},
  {Operator::Multiply,     "multiply",      Binary, tachyon},
  {Operator::Divide,       "divide",        Binary, tachyon},
  {Operator::Remainder,    "remainder",     Binary, tachyon},
  {Operator::Add,          "add",           Binary, tachyon},
  {Operator::Subtract,     "subtract",      Binary, tachyon},
  {Operator::ShiftLeft,    "shift-left",    Binary, tachyon},
  {Operator::ShiftRight,   "shift-right",   Binary, tachyon},
  {Operator::Less,         "less",          Binary, tachyon},
  {Operator::Greater,      "greater",       Binary, tachyon},
  {Operator::LessEqual,    "less-equal",    Binary, tachyon},
  {Operator::GreaterEqual, "greater-equal", Binary, tachyon},
  {Operator::Equal,        "equal",         Binary, tachyon},
  {Operator::NotEqual,     "not-equal",     Binary, tachyon},
  {Operator::BitAnd,       "bit-and",       Binary, tachyon},
  {Operator::BitXor,       "bit-xor",       Binary, tachyon},
  {Operator::BitOr,        "bit-or",        Binary, tachyon},
  {Operator::And,          "and",           Binary, tachyon},
  {Operator::Or,           "or",            Binary, tachyon},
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

bool has_valid_payload(const Program& program, const Node& node, Payload payload) {
  switch (payload) {
    case Payload::None:
    case Payload::Bytes: return true;
    case Payload::Identifier: return is_identifier(node.text, program.sources[node.span.source].is_prelude());
    case Payload::Decimal: return is_decimal(node.text);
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
