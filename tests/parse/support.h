// Parsing a text, for the tests of what comes of it.
#pragma once

#include "lex/load.h"
#include "parse/parse.h"
#include "tests/lex/support.h"

namespace ta::test {

inline std::string bracketed(const ast::Program& program, ast::NodeId id);

// A Tamago shape, with each operand in its place.
inline std::string applied(const ast::Program& program, const ast::Node& node) {
  std::string out = "[";
  auto operand = node.children.begin();
  for (const char c : node.text) out += c == '_' ? bracketed(program, *operand++) : std::string(1, c);
  return out + ']';
}

inline std::string bracketed(const ast::Program& program, ast::NodeId id) {
  using enum ast::Kind;
  if (!id) return "-";
  const ast::Node& node = program[id];
  if (node.kind == ExpressionStatement) return bracketed(program, node.children[0]);
  if (node.kind == VariableName) return '$' + node.text;
  if (node.kind == Hole || node.kind == Wildcard) return "_";
  if (node.kind == NamePattern) return node.text;
  if (node.kind == Apply) return applied(program, node);
  const bool is_word = node.kind == Name || node.kind == Number || node.kind == Integer || node.kind == NamedType;
  if (is_word || (node.kind == Parameter && node.children.empty())) return node.text;
  std::string out = "(" + std::string(node.op != ast::Operator::None ? name_of(node.op) : name_of(node.kind));
  if (node.kind == CompoundAssign) out += '=';
  if (!node.text.empty()) out += ' ' + node.text;
  for (const ast::NodeId child : node.children) out += ' ' + bracketed(program, child);
  return out + ')';
}

struct Parsed {
  explicit Parsed(std::string_view text, Language language = Language::Tachyon)
      : program(parse::parse_program(
            lex::load_text(language, "f" + std::string(info_of(language).extension), text, diagnostics), diagnostics)) {
  }

  std::string messages() const { return summarise(diagnostics, program.sources); }
  const ast::Node& unit() const {
    return program[program.units[SourceId(program.sources[SourceId(0)].is_prelude() ? 1 : 0)]];
  }

  // The errors if there are any; otherwise the unit's items, in brackets.
  std::string tree() const {
    if (diagnostics.has_errors()) return messages();
    std::string out;
    for (const ast::NodeId item : unit().children) out += (out.empty() ? "" : " ") + bracketed(program, item);
    return out;
  }

  // Of the diagnostics.
  std::string places() const {
    std::string out;
    for (const Diagnostic& diagnostic : diagnostics.all()) {
      out += (out.empty() ? "" : " ") + line_and_column(program.sources, diagnostic.message.caret);
    }
    return out;
  }

  Diagnostics diagnostics;
  ast::Program program;
};

}  // namespace ta::test
