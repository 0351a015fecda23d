// Tells the recorder of each phrase that the program declares. Its anchor is the span of its heading.
#include "check/tangent/declarations/declarations.h"

namespace ta::check::tangent {

using ast::Kind;
using ast::NodeId;
using Sort = Declaration::Sort;

void keep_naming_words(const Checker& checker, const Pattern& pattern, std::vector<PlacedWord>& words) {
  const bool has_name = pattern.key && !checker.is_symbol(pattern.key);
  std::erase_if(words, [&](const PlacedWord& each) {
    if (has_name) return checker.is_symbol(each.word);
    return each.word == checker.dot || each.word == checker.open || each.word == checker.close;
  });
}

void record_declaration(Checker& checker, std::span<const NodeId> heading, Span anchor, const Pattern& pattern,
                        Sort sort, Span whole) {
  if (!checker.recorder.is_wanted()) return;
  const ast::Program& program = checker.program;
  std::vector<PlacedWord> words;
  for (size_t i = 0; i < heading.size(); ++i) {
    if (!pattern.words[i]) continue;
    // A parameter that is a word has that word as its type.
    const ast::Node* node = &program[heading[i]];
    while (!node->children.empty()) node = &program[node->children.back()];
    words.push_back({pattern.words[i], node->span});
  }
  keep_naming_words(checker, pattern, words);
  Declaration declaration{spell(checker, pattern.words), sort, {}, whole};
  for (const PlacedWord& each : words) declaration.words.push_back(each.span);
  if (words.empty()) declaration.words.push_back(anchor);
  checker.recorder.declare(anchor, std::move(declaration));
}

void record_declarations(Checker& checker) {
  if (!checker.recorder.is_wanted()) return;
  const ast::Program& program = checker.program;
  const auto record = [&](NodeId id, Sort sort, Span whole) {
    const Heading heading = heading_of(checker, id);
    record_declaration(checker, program[id].children, program[id].span, *heading.pattern,
                       sort == Sort::Function && heading.receiver ? Sort::Method : sort, whole);
  };
  for (const ast::Node& node : program.nodes) {
    switch (node.kind) {
      case Kind::Method:
      case Kind::AbstractMethod: record(node.children[0], Sort::Function, node.span); break;
      case Kind::TypeDefinition: record(node.children[0], Sort::Type, node.span); break;
      case Kind::FieldDeclaration: record(node.children[0], Sort::Field, node.span); break;
      case Kind::Variable: record(node.children[0], Sort::Variable, node.span); break;
      case Kind::Parameter:
        if (!symbol_of(checker, node)) record(node.children[0], Sort::Parameter, node.span);
        break;
      case Kind::Values:
        for (const NodeId value : node.children) record(value, Sort::Case, program[value].span);
        break;
      default: break;
    }
  }
}

}  // namespace ta::check::tangent
