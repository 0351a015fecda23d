#include "parse/ast/schema.h"

#include <algorithm>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/ast/shapes/shapes.h"
#include "parse/ast/spelling.h"

namespace ta::ast {
namespace {

using enum Kind;
using enum Arity;

constexpr Flags<Language> tandem = {Language::Tandem};
constexpr Flags<Language> dynamic = {Language::Tachyon, Language::Tandem};
constexpr Flags<Language> all = dynamic | Flags{Language::TangoFlex};

constexpr Kinds unary = {Unary};
constexpr Kinds binary = {Binary};
constexpr Kinds compound = {Binary, CompoundAssign};

// Tamago and Tangent have none: their operators are functions.
// clang-format off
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

std::span<const Shape> shapes_of(Language language) {
  switch (language) {
    case Language::Tachyon: return tachyon_shapes();
    case Language::TangoFlex: return tangoflex_shapes();
    case Language::Tandem: return tandem_shapes();
    case Language::Tamago: return tamago_shapes();
    case Language::Tangent: return tangent_shapes();
  }
  return {};
}

template <typename Table, typename Predicate>
auto find_row(const Table& table, Predicate matches) -> decltype(&table[0]) {
  const auto row = std::find_if(std::begin(table), std::end(table), matches);
  return row == std::end(table) ? nullptr : &*row;
}

// A shape has a `_` for each operand or parameter, and an Apply has nothing but a shape.
bool is_signature(const Program& program, const Node& node, bool in_prelude) {
  if (node.kind != Apply && is_identifier(node.text, program.language_of(node), in_prelude)) return true;
  const std::optional<size_t> places = count_places(node.text, in_prelude);
  if (!places || node.kind == Exposed) return places.has_value();
  if (node.kind == Apply) return *places == node.children.size();
  return !node.children.empty() && node.children[0] && *places == program[node.children[0]].children.size();
}

bool has_valid_payload(const Program& program, const Node& node, Payload payload) {
  const Language language = program.language_of(node);
  const bool in_prelude = program.in_prelude(node.span);
  switch (payload) {
    case Payload::None:
    case Payload::Bytes: return true;
    case Payload::Text: return is_utf8(node.text);
    case Payload::Identifier: return is_identifier(node.text, language, in_prelude);
    case Payload::Binder: return node.text == "_" || is_identifier(node.text, language, in_prelude);
    case Payload::Signature: return is_signature(program, node, in_prelude);
    case Payload::Symbol: return is_symbol(node.text);
    case Payload::Decimal: return is_decimal(node.text, language);
    case Payload::Integer: return is_integer(node.text, language);
    case Payload::Byte: return node.text.size() == 1;
    case Payload::Path:
    case Payload::ForeignPath:
      return node.target &&
             (program.sources[node.target].role() == SourceRole::Foreign) == (payload == Payload::ForeignPath);
    case Payload::Operator:
      return find_row(operator_table, [&](const OperatorInfo& row) {
               return row.op == node.op && row.kinds.has(node.kind) && row.languages.has(language);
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
  for (const LanguageInfo& row : languages) {
    if (const Shape* shape = find_shape(row.language, kind)) return shape->name;
  }
  return {};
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
  return find_row(shapes_of(language), [&](const Shape& row) { return row.kind == kind; });
}

const Shape* find_shape(Language language, std::string_view name) {
  return find_row(shapes_of(language), [&](const Shape& row) { return row.name == name; });
}

const Shape& shape_of(const Program& program, const Node& node) {
  return *find_shape(program.language_of(node), node.kind);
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
    } else if (const Kind child = program[node.children[i]].kind; !slot->accepts.has(child)) {
      return violation(fmt::format("cannot have one of kind '{}' as its {}", name_of(child), slot->name));
    }
  }
  return std::nullopt;
}

}  // namespace ta::ast
