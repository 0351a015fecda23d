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
constexpr EnumSet<Language> tandem = {Language::Tandem};
constexpr EnumSet<Language> braced = tachyon | tangoflex;
constexpr EnumSet<Language> dynamic = tachyon | tandem;
constexpr EnumSet<Language> all = braced | tandem;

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

constexpr Kinds tandem_expression = expression | Kinds{If,      Unless,       Cond, While, Until, DoWhile,       Loop,
                                                       ForEach, VariableName, Set,  Hash,  Pipe,  CompoundAssign};
constexpr Kinds tandem_statement = tandem_expression | Kinds{Function, Return, Break, Continue, Assert};
constexpr Kinds tandem_item = tandem_statement | Kinds{Import, SelectiveImport};

// clang-format off
constexpr Shape shapes[] = {
  {Unit,                "unit",                 tachyon, Payload::None,        {{{"item", tachyon_item, Many}}}},
  {Import,              "import",               dynamic, Payload::Path},
  {ForeignImport,       "foreign-import",       tachyon, Payload::ForeignPath},

  {Block,               "block",                tachyon, Payload::None,        {{{"statement", tachyon_statement, Many}}}},
  {ExpressionStatement, "expression-statement", braced,  Payload::None,        {{{"expression", expression}}}},
  {Variable,            "variable",             tachyon, Payload::Identifier,  {{{"value", expression}}}},
  {Function,            "function",             tachyon, Payload::Identifier,  {{{"parameters", {Parameters}},
                                                                                 {"body", block}}}},
  {If,                  "if",                   braced,  Payload::None,        {{{"condition", expression},
                                                                                 {"then", block},
                                                                                 {"else", {Block, If}, Optional}}}},
  {While,               "while",                braced,  Payload::None,        {{{"condition", expression},
                                                                                 {"body", block}}}},
  {For,                 "for",                  tachyon, Payload::None,        {{{"start", {Variable}},
                                                                                 {"condition", expression},
                                                                                 {"step", expression},
                                                                                 {"body", block}}}},
  {Return,              "return",               braced,  Payload::None,        {{{"value", expression, Optional}}}},
  {Try,                 "try",                  tachyon, Payload::None,        {{{"body", block},
                                                                                 {"exception", {Parameter}},
                                                                                 {"handler", block}}}},

  {Nil,                 "nil",                  dynamic},
  {True,                "true",                 dynamic},
  {False,               "false",                dynamic},
  {Number,              "number",               dynamic, Payload::Decimal},
  {Character,           "character",            braced,  Payload::Byte},
  {String,              "string",               all,     Payload::Bytes},
  {Name,                "name",                 all,     Payload::Identifier},
  {List,                "list",                 tachyon, Payload::None,        {{{"element", expression, Many}}}},
  {Object,              "object",               tachyon, Payload::None,        {{{"field", {Field}, Many}}}},
  {Lambda,              "lambda",               tachyon, Payload::None,        {{{"parameters", {Parameters}},
                                                                                 {"body", block | expression}}}},
  {Parenthesized,       "parenthesized",        braced,  Payload::None,        {{{"expression", expression}}}},
  {Call,                "call",                 tachyon, Payload::None,        {{{"callee", expression},
                                                                                 {"argument", expression, Many}}}},
  {Member,              "member",               tachyon, Payload::Identifier,  {{{"object", expression}}}},
  {Unary,               "unary",                braced,  Payload::Operator,    {{{"operand", expression}}}},
  {Binary,              "binary",               braced,  Payload::Operator,    {{{"left", expression},
                                                                                 {"right", expression}}}},
  {Assign,              "assign",               tachyon, Payload::None,        {{{"target", {Name, Member}},
                                                                                 {"value", expression}}}},

  {Parameters,          "parameters",           all,     Payload::None,        {{{"parameter", {Parameter}, Many}}}},
  {Parameter,           "parameter",            dynamic, Payload::Identifier},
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
  {Continue,         "continue",          tangoflex | tandem},
  {Integer,          "integer",           tangoflex | tandem, Payload::Integer},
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

  {Unit,            "unit",             tandem, Payload::None,       {{{"item", tandem_item, Many}}}},
  {SelectiveImport, "selective-import", tandem, Payload::Path,       {{{"node", {Name, Member}, Many}}}},
  {Block,           "block",            tandem, Payload::None,       {{{"statement", tandem_statement, Many}}}},
  {Function,        "function",         tandem, Payload::Identifier, {{{"parameters", {Parameters}},
                                                                       {"body", block},
                                                                       {"access", {Public, Private}, Optional}}}},
  {Public,          "public",           tandem},
  {Private,         "private",          tandem},
  {Return,          "return",           tandem, Payload::None,       {{{"value", tandem_expression, Optional}}}},
  {Break,           "break",            tandem, Payload::None,       {{{"value", tandem_expression, Optional}}}},
  {Assert,          "assert",           tandem, Payload::None,       {{{"condition", tandem_expression}}}},
  {If,              "if",               tandem, Payload::None,       {{{"condition", tandem_expression},
                                                                       {"then", block},
                                                                       {"else", block}}}},
  {Unless,          "unless",           tandem, Payload::None,       {{{"condition", tandem_expression},
                                                                       {"then", block},
                                                                       {"else", block, Optional}}}},
  {Cond,            "cond",             tandem, Payload::None,       {{{"arm", {Arm}, Many}}}},
  {Arm,             "arm",              tandem, Payload::None,       {{{"condition", tandem_expression},
                                                                       {"body", block}}}},
  {While,           "while",            tandem, Payload::None,       {{{"condition", tandem_expression},
                                                                       {"body", block}}}},
  {Until,           "until",            tandem, Payload::None,       {{{"condition", tandem_expression},
                                                                       {"body", block}}}},
  {DoWhile,         "do-while",         tandem, Payload::None,       {{{"body", block},
                                                                       {"condition", tandem_expression}}}},
  {Loop,            "loop",             tandem, Payload::None,       {{{"body", block}}}},
  {ForEach,         "for-each",         tandem, Payload::Identifier, {{{"collection", tandem_expression},
                                                                       {"body", block}}}},
  {VariableName,    "variable-name",    tandem, Payload::Identifier},
  {List,            "list",             tandem, Payload::None,       {{{"element", tandem_expression, Many}}}},
  {Set,             "set",              tandem, Payload::None,       {{{"element", tandem_expression, Many}}}},
  {Hash,            "hash",             tandem, Payload::None,       {{{"entry", {Entry}, Many}}}},
  {Entry,           "entry",            tandem, Payload::None,       {{{"key", tandem_expression},
                                                                       {"value", tandem_expression}}}},
  {Parenthesized,   "parenthesized",    tandem, Payload::None,       {{{"expression", tandem_expression}}}},
  {Call,            "call",             tandem, Payload::Operator,   {{{"callee", {Name, Member}},
                                                                       {"argument", tandem_expression, Many}}}},
  {Index,           "index",            tandem, Payload::None,       {{{"base", tandem_expression},
                                                                       {"index", tandem_expression}}}},
  {Member,          "member",           tandem, Payload::Identifier, {{{"object", tandem_expression}}}},
  {Pipe,            "pipe",             tandem, Payload::None,       {{{"left", tandem_expression},
                                                                       {"right", tandem_expression}}}},
  {Unary,           "unary",            tandem, Payload::Operator,   {{{"operand", tandem_expression}}}},
  {Binary,          "binary",           tandem, Payload::Operator,   {{{"left", tandem_expression},
                                                                       {"right", tandem_expression}}}},
  {Assign,          "assign",           tandem, Payload::None,       {{{"target", {VariableName, Index}},
                                                                       {"value", tandem_expression}}}},
  {CompoundAssign,  "compound-assign",  tandem, Payload::Operator,   {{{"target", {VariableName, Index, Name}},
                                                                       {"value", tandem_expression}}}},
};

constexpr Kinds unary = {Unary};
constexpr Kinds binary = {Binary};
constexpr Kinds compound = {Binary, CompoundAssign};

constexpr OperatorInfo operator_table[] = {
  {Operator::Plus,         "plus",          unary,    dynamic},
  {Operator::Negate,       "negate",        unary,    all},
  {Operator::Not,          "not",           unary,    all},
  {Operator::Complement,   "complement",    unary,    all},
  {Operator::Multiply,     "multiply",      compound, all},
  {Operator::Divide,       "divide",        compound, all},
  {Operator::Remainder,    "remainder",     compound, all},
  {Operator::Add,          "add",           compound, all},
  {Operator::Subtract,     "subtract",      compound, all},
  {Operator::ShiftLeft,    "shift-left",    compound, all},
  {Operator::ShiftRight,   "shift-right",   compound, all},
  {Operator::Less,         "less",          binary,   all},
  {Operator::Greater,      "greater",       binary,   all},
  {Operator::LessEqual,    "less-equal",    binary,   all},
  {Operator::GreaterEqual, "greater-equal", binary,   all},
  {Operator::Equal,        "equal",         binary,   all},
  {Operator::NotEqual,     "not-equal",     binary,   all},
  {Operator::BitAnd,       "bit-and",       compound, all},
  {Operator::BitXor,       "bit-xor",       compound, all},
  {Operator::BitOr,        "bit-or",        compound, all},
  {Operator::And,          "and",           compound, all},
  {Operator::Or,           "or",            compound, all},
  {Operator::Xor,          "xor",           binary,   tandem},
  {Operator::Power,        "power",         compound, tandem},
  {Operator::Range,        "range",         binary,   tandem},
  {Operator::In,           "in",            binary,   tandem},
  {Operator::NotIn,        "not-in",        binary,   tandem},
  {Operator::Parentheses,  "parentheses",   {Call},   tandem},
  {Operator::Spaces,       "spaces",        {Call},   tandem},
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
  const bool has_whole_part = skip_digits();
  if (skip_one_of(".") ? !skip_digits() : !has_whole_part) return false;
  if (!skip_one_of("eE")) return text.empty();
  skip_one_of("+-");
  return skip_digits() && text.empty();
}

bool is_integer(std::string_view text, Language language) {
  const IntegerDigits integer = split_integer(text);
  const auto fits = [&](char c) { return c == '_' ? language == Language::TangoFlex : digit_value(c) < integer.base; };
  return !integer.digits.empty() && integer.digits[0] != '_' &&
         std::all_of(integer.digits.begin(), integer.digits.end(), fits);
}

bool has_valid_payload(const Program& program, const Node& node, Payload payload) {
  switch (payload) {
    case Payload::None:
    case Payload::Bytes: return true;
    case Payload::Identifier: return is_identifier(node.text, program.sources[node.span.source].is_prelude());
    case Payload::Decimal: return is_decimal(node.text);
    case Payload::Integer: return is_integer(node.text, program.language);
    case Payload::Byte: return node.text.size() == 1;
    case Payload::Path:
    case Payload::ForeignPath:
      return node.target &&
             (program.sources[node.target].role() == SourceRole::Foreign) == (payload == Payload::ForeignPath);
    case Payload::Operator:
      return find_row(operator_table, [&](const OperatorInfo& row) {
               return row.op == node.op && row.kinds.contains(node.kind) && row.languages.contains(program.language);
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
