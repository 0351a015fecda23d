#include "emit/run/repl/completion.h"

#include <algorithm>
#include <cctype>

namespace ta::repl {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using Nodes = std::vector<const Node*>;

bool is_any(const Node& node, std::initializer_list<Kind> kinds) {
  return std::find(kinds.begin(), kinds.end(), node.kind) != kinds.end();
}

// What is declared directly within the node.
void list_declarations(const ast::Program& program, const Node& holder, Nodes& found) {
  for (const NodeId id : holder.children) {
    if (!id) continue;
    const Node& node = program[id];
    if (is_any(node, {Kind::Variable, Kind::MutableVariable, Kind::VariableName, Kind::Function, Kind::Lazy, Kind::Data,
                      Kind::Union, Kind::Effect, Kind::Interface, Kind::Method, Kind::RequiredMethod}))
      found.push_back(&node);
    if (is_any(node, {Kind::Assign, Kind::Interface}) && holder.kind == Kind::Unit)
      list_declarations(program, node, found);
  }
}

Nodes top_level(const ast::Program& program) {
  Nodes found;
  for (const NodeId unit : program.units) list_declarations(program, program[unit], found);
  return found;
}

// An object's fields, a union's tags, or a Tandem node's nodes.
Nodes members_of(const ast::Program& program, const Node& declaration) {
  Nodes found;
  if (is_any(declaration, {Kind::Union, Kind::Effect})) list_declarations(program, declaration, found);
  if (declaration.kind == Kind::Function && program.language_of(declaration) == Language::Tandem) {
    list_declarations(program, program[declaration.children[1]], found);
    std::erase_if(found, [](const Node* each) { return each->kind != Kind::Function; });
  }
  if (declaration.kind == Kind::Variable && program[declaration.children[0]].kind == Kind::Object) {
    for (const NodeId field : program[declaration.children[0]].children) found.push_back(&program[field]);
    if (std::any_of(found.begin(), found.end(), [](const Node* each) { return each->text == "proto"; })) return {};
  }
  return found;
}

Nodes members_after(const ast::Program& program, std::string_view owner) {
  Nodes declared = top_level(program);
  const auto members_of_latest = [&](std::string_view name) {
    const auto found =
        std::find_if(declared.rbegin(), declared.rend(), [&](const Node* each) { return each->text == name; });
    return found != declared.rend() ? members_of(program, **found) : Nodes();
  };
  Nodes members = members_of_latest(owner);
  const bool is_known = !members.empty();
  if (!is_known) members = members_of_latest("@Attributes");
  for (const Node& node : program.nodes) {
    const bool is_assigned = node.kind == Kind::Assign && program[node.children[0]].kind == Kind::Member;
    const Node& member = is_assigned ? program[node.children[0]] : node;
    if (is_assigned ? !is_known || program[member.children[0]].text == owner
                    : !is_known && is_any(node, {Kind::Field, Kind::FieldDeclaration}))
      members.push_back(&member);
  }
  return members;
}

std::string_view last_word(std::string_view line, Language language) {
  const auto is_in_name = [&](unsigned char byte) {
    return std::isalnum(byte) != 0 || byte == '_' || byte >= 0x80 || (byte == '-' && language == Language::Tamago);
  };
  return line.substr(
      static_cast<size_t>(std::find_if_not(line.rbegin(), line.rend(), is_in_name).base() - line.begin()));
}

}  // namespace

Completions complete(const ast::Program& program, std::string_view line) {
  const Language language = main_language(program.sources);
  const std::string_view start = last_word(line, language);
  line.remove_suffix(start.size());
  const bool is_member = line.ends_with('.') && !line.ends_with("..");
  const Nodes candidates =
      is_member ? members_after(program, last_word(line.substr(0, line.size() - 1), language)) : top_level(program);

  Completions completions{start.size(), {}};
  for (const Node* candidate : candidates) {
    // A Tamago shape has several words, and operators and holes among them.
    for (std::string_view rest = candidate->text; !rest.empty();) {
      const std::string_view word = rest.substr(0, rest.find(' '));
      rest.remove_prefix(std::min(word.size() + 1, rest.size()));
      if (word.starts_with(start) && word != "_" && !word.empty() && word[0] != '-' &&
          !last_word(word.substr(0, 1), language).empty())
        completions.names.emplace(word);
    }
  }
  return completions;
}

}  // namespace ta::repl
