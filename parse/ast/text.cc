#include "parse/ast/text.h"

#include <algorithm>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/ast/schema.h"

namespace ta::ast {
namespace {

// Deeper lines give their depth as a number. Indenting them would make a long sum's text quadratic in size.
constexpr size_t deepest_indentation = 40;

void append_children(std::string& out, const Program& program, const Node& parent, size_t depth) {
  for (size_t i = 0; i < parent.children.size(); ++i) {
    if (!parent.children[i]) continue;
    const Node& child = program[parent.children[i]];
    out += fmt::format("  {:8} ", line_and_column(program.sources, child.anchor));
    out.append(2 * std::min(depth, deepest_indentation), ' ');
    if (depth > deepest_indentation) out += fmt::format("[{}] ", depth);
    if (const std::string_view label = child_label(program, parent, i); !label.empty()) out.append(label).append(": ");
    out += describe(program, child) + '\n';
    append_children(out, program, child, depth + 1);
  }
}

}  // namespace

std::string describe(const Program& program, const Node& node) {
  const Shape& shape = shape_of(program, node);
  switch (shape.payload) {
    case Payload::None: break;
    case Payload::Identifier:
    case Payload::Binder:
    case Payload::Signature:
    case Payload::Symbol:
    case Payload::Integer:
    case Payload::Decimal: return fmt::format("{} {}", shape.name, node.text);
    case Payload::Byte:
    case Payload::Text:
    case Payload::Bytes: return fmt::format("{} {}", shape.name, string_literal(node.text));
    case Payload::Path:
    case Payload::ForeignPath:
      return fmt::format("{} {} -> source {}", shape.name, string_literal(node.text), node.target.index);
    case Payload::Operator: return fmt::format("{} {}", shape.name, name_of(node.op));
  }
  return std::string(shape.name);
}

std::string_view child_label(const Program& program, const Node& parent, size_t child) {
  const Shape& shape = shape_of(program, parent);
  const std::string_view slot = shape.slot_of(child)->name;
  const bool is_only_slot = shape.slots[1].name.empty() || shape.slots[1].name == shape.slots[0].name;
  return is_only_slot || slot == name_of(program[parent.children[child]].kind) ? "" : slot;
}

std::string to_text(const Program& program, bool with_prelude) {
  std::string out;
  for (const SourceId id : program.sources.ids()) {
    out += describe_source(program.sources, id) + '\n';
    const bool is_shown = program.units[id] && (with_prelude || !program.sources[id].is_prelude());
    if (is_shown) append_children(out, program, program[program.units[id]], 0);
  }
  return out;
}

}  // namespace ta::ast
