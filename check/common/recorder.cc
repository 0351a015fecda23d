#include "check/common/recorder.h"

#include <algorithm>

#include "parse/ast/schema.h"

namespace ta::check {
namespace {

using Sort = Declaration::Sort;

Sort sort_of(ast::Kind kind) {
  using enum ast::Kind;
  switch (kind) {
    case Parameter: return Sort::Parameter;
    case Function:
    case ExternalFunction: return Sort::Function;
    case Method:
    case RequiredMethod: return Sort::Method;
    case Data:
    case Union:
    case Effect: return Sort::Type;
    case Interface: return Sort::Interface;
    default: return Sort::Variable;
  }
}

std::span<const Span> words_of(const ast::Node& name) {
  return name.words.empty() ? std::span(&name.anchor, 1) : name.words;
}

}  // namespace

void Recorder::declare(const ast::Node& node) { declare(node, sort_of(node.kind)); }

void Recorder::declare(const ast::Node& node, Sort sort) {
  if (!is_wanted_ || (node.text == "_" && shape_of(program_, node).payload == ast::Payload::Binder)) return;
  const std::span<const Span> words = words_of(node);
  declare(node.anchor, {node.text, sort, {words.begin(), words.end()}, node.span});
}

void Recorder::use(const ast::Node& name, const ast::Node& declaration) {
  if (!is_wanted_) return;
  for (const Span word : words_of(name)) use(word, declaration.anchor);
}

void Recorder::declare(Span anchor, Declaration declaration) {
  if (is_wanted_) declarations_.insert({anchor, std::move(declaration)});
}

void Recorder::use(Span word, Span anchor) {
  if (is_wanted_) uses_.emplace_back(word, anchor);
}

References Recorder::finish() && {
  const std::map<Span, Span> referents(uses_.begin(), uses_.end());
  std::map<Span, Span> aliases;
  std::map<Span, DeclarationId> ids;
  References references;
  for (auto& [anchor, declaration] : declarations_) {
    const auto referent = referents.find(declaration.words[0]);
    if (referent != referents.end() && referent->second != anchor && declaration.sort != Sort::Method) {
      aliases[anchor] = referent->second;
    } else {
      ids[anchor] = references.declarations.add(std::move(declaration));
    }
  }
  for (auto [word, anchor] : uses_) {
    // Only a tree with made-up spans could have a cycle.
    for (size_t steps = 0; steps < aliases.size() && aliases.contains(anchor); ++steps) anchor = aliases[anchor];
    if (const auto id = ids.find(anchor); id != ids.end()) references.uses.push_back({word, id->second});
  }
  std::vector<Reference>& uses = references.uses;
  std::sort(uses.begin(), uses.end());
  uses.erase(std::unique(uses.begin(), uses.end()), uses.end());
  return references;
}

}  // namespace ta::check
