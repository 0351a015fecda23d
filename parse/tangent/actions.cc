// The grammar lets in more than the language has, where a sentence says what is wrong better than a list of the tokens
// that could come next. A child may be none here, in the place of something that had a syntax error.

#include <algorithm>

#include "lex/stream/fmt.h"
#include "parse/line_ends.h"
#include "parse/tangent/syntax.h"

namespace ta::parse::tangent {
namespace {

using ast::Kind;
using ast::NodeId;

bool is_word(const ast::Node& node) {
  return node.kind == Kind::Name || (node.kind == Kind::Symbol && !is_one_of(node.text, "( ) ~>"));
}

void refuse(Actions& act, const Nodes& nodes, Kind kind, std::string_view message) {
  for (const NodeId node : nodes) {
    if (node && act.tree[node].kind == kind) act.diagnostics.error(act.tree[node].anchor, std::string(message));
  }
}

void check_name(Actions& act, TokenRange whole, std::span<const NodeId> words, std::string_view what) {
  const TreeBuilder& tree = act.tree;
  const auto misfit = std::find_if(words.begin(), words.end(), [&](NodeId word) { return !is_word(tree[word]); });
  const std::optional<Advice> lost = find_lost_semicolon(tree.tokens(), whole);
  const auto has = [&](std::string_view symbol) {
    return std::any_of(words.begin(), words.end(),
                       [&](NodeId word) { return tree[word].kind == Kind::Symbol && tree[word].text == symbol; });
  };
  const Span colon = tree.tokens()[whole.end].span;
  if (misfit == words.end()) {
    if (has("?") && has("=")) {
      act.diagnostics.warning(colon, fmt::format("this ':' declares a {}", what)).note(std::string(conditional_advice));
    } else if (lost) {
      act.diagnostics.warning(lost->span, fmt::format("the name of a {} runs on here; is a ';' missing?", what));
    }
  } else if (has("?")) {
    act.diagnostics.error(colon, std::string(conditional_advice));
  } else if (lost) {
    act.diagnostics.error(lost->span, lost->text);
  } else {
    act.diagnostics.error(tree[*misfit].span, fmt::format("the name of a {} can have only words and symbols", what))
        .note(colon, fmt::format("this ':' declares a {}", what));
  }
}

}  // namespace

NodeId Actions::number(TokenRange token) {
  return tree.leaf(tree.tokens()[token.begin].text.find('.') == std::string::npos ? Kind::Integer : Kind::Number,
                   token);
}

Nodes Actions::bracket(Nodes before, TokenRange whole, const Nodes& parts) {
  before.push_back(tree.leaf(Kind::Symbol, {whole.begin, whole.begin + 1}));
  before.insert(before.end(), parts.begin(), parts.end());
  return append(std::move(before), tree.leaf(Kind::Symbol, {whole.end - 1, whole.end}));
}

NodeId Actions::name(TokenRange whole, Nodes parts, std::string_view what) {
  check_name(*this, whole, parts, what);
  return tree.node(Kind::Phrase, whole, std::move(parts));
}

NodeId Actions::field_name(TokenRange whole, Nodes parts) {
  Nodes words = parts;
  std::erase_if(words, [&](NodeId part) { return tree[part].kind == Kind::This; });
  check_name(*this, whole, words, "field");
  return tree.node(Kind::Phrase, whole, std::move(parts));
}

NodeId Actions::statement(TokenRange elements, Nodes nodes) {
  if (is_implied(tree.tokens()[elements.end])) {
    diagnostics.warning(tree.tokens()[elements.end - 1].span, "a ';' is missing after this '}'");
  }
  return tree.node(Kind::Run, elements, std::move(nodes));
}

NodeId Actions::class_literal(TokenRange whole, TokenRange modifiers, Nodes members) {
  const auto modifier = [&](Kind kind, std::string_view word) {
    for (uint32_t i = modifiers.begin; i < modifiers.end; ++i) {
      if (tree.tokens()[i].is(word)) return tree.node(kind, {i, i + 1});
    }
    return NodeId::none();
  };
  refuse(*this, members, Kind::Values, "only an enum has a 'values' block");
  members.insert(members.begin(), {modifier(Kind::Goose, "goose"), modifier(Kind::Abstract, "abstract")});
  return tree.node(Kind::Class, whole, std::move(members));
}

NodeId Actions::enum_literal(TokenRange whole, Nodes members) {
  const auto refuse_class_members = [&](const Nodes& nodes) {
    refuse(*this, nodes, Kind::FieldDeclaration, "an enum cannot have fields");
    refuse(*this, nodes, Kind::AbstractMethod, "a method of an enum needs a body");
  };
  refuse_class_members(members);
  for (const NodeId member : members) {
    if (member && tree[member].kind == Kind::Private) refuse_class_members(tree[member].children);
  }
  const auto values =
      std::find_if(members.begin(), members.end(), [&](NodeId id) { return id && tree[id].kind == Kind::Values; });
  if (values != members.end()) {
    refuse(*this, {values + 1, members.end()}, Kind::Values, "an enum has only one 'values' block");
    std::rotate(members.begin(), values, values + 1);
  } else if (std::find(members.begin(), members.end(), NodeId::none()) == members.end()) {
    diagnostics.error(tree.tokens()[whole.begin].span, "this enum has no values; list them as in 'values { on, off }'");
  }
  return tree.node(Kind::Enum, whole, std::move(members));
}

NodeId Actions::private_block(TokenRange whole, Nodes members) {
  refuse(*this, members, Kind::Private, "a 'private' block cannot be inside another");
  refuse(*this, members, Kind::Values, "a 'values' block cannot be private");
  return tree.node(Kind::Private, whole, std::move(members));
}

NodeId Actions::namespace_block(TokenRange whole, NodeId path, Nodes items) {
  refuse(*this, items, Kind::Using, "a 'using' belongs at the top of the file, outside any namespace");
  return tree.node(Kind::Namespace, whole, prepend(path, std::move(items)));
}

void Actions::unit(Nodes items) {
  const auto first =
      std::find_if(items.begin(), items.end(), [&](NodeId id) { return id && tree[id].kind != Kind::Using; });
  refuse(*this, {first, items.end()}, Kind::Using, "a 'using' belongs at the top of the file, before any declaration");
  tree.unit(std::move(items));
}

}  // namespace ta::parse::tangent
