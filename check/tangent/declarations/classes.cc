// The parts that class and enum literals make, with their members.
#include <algorithm>
#include <set>

#include "check/tangent/declarations/declarations.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using ast::Kind;
using ast::NodeId;
using Form = Phrase::Form;

const Pattern* after_receiver(Checker& checker, const Pattern* name) {
  std::vector<Word> words{Word::none(), checker.dot};
  words.insert(words.end(), name->words.begin(), name->words.end());
  return checker.pattern(words);
}

// A field or an abstract method that does not place `this` has it before a dot.
Heading member_heading(Checker& checker, NodeId member) {
  Heading heading = heading_of(checker, checker.program[member].children[0]);
  if (heading.receiver || checker.program[member].kind == Kind::Method) return heading;
  return {after_receiver(checker, heading.pattern), 0};
}

void note_pattern(Checker& checker, const Pattern* pattern, size_t receiver) {
  if (!pattern->key) return;
  std::vector<MemberPattern>& known = checker.member_patterns[pattern->key];
  const auto is_same = [&](const MemberPattern& each) { return each.pattern == pattern && each.receiver == receiver; };
  if (std::any_of(known.begin(), known.end(), is_same)) return;
  const std::vector<Word>& words = pattern->words;
  const bool has_dot = receiver == 0 && words.size() > 2 && !words[0] && words[1] == checker.dot && words[2];
  known.push_back({pattern, receiver, has_dot ? checker.pattern({words.begin() + 2, words.end()}) : nullptr});
}

void add_static(Checker& checker, Part& part, Phrase* phrase, bool is_private) {
  phrase->part = &part;
  phrase->is_private = is_private;
  (phrase->form == Form::Method ? part.methods : part.statics).push_back(phrase);
  if (phrase->pattern->key) file(part.scope->phrases, phrase);
  if (phrase->variable != nullptr && phrase->variable->role == Variable::Role::EnumValue) {
    for (const Phrase* other : part.statics) {
      if (other != phrase && other->pattern == phrase->pattern)
        checker.error(phrase->span, fmt::format("the enum already has the value {}", quote(phrase->variable->name)));
    }
  }
}

void add_member(Checker& checker, Part& part, NodeId id, bool is_private) {
  const ast::Node& node = checker.program[id];
  const bool is_field = node.kind == Kind::FieldDeclaration;
  const Heading heading = member_heading(checker, id);
  if (!heading.receiver) return add_static(checker, part, declare(checker, Form::Method, id, *part.scope), is_private);
  if (is_field && !heading_of(checker, node.children[0]).receiver)
    add_static(checker, part, declare(checker, Form::Variable, id, *part.scope), is_private);

  Phrase* member = declare(checker, is_field ? Form::Getter : Form::Method, id, *part.scope);
  member->pattern = heading.pattern;
  member->receiver = heading.receiver;
  member->part = &part;
  member->is_private = is_private;
  member->is_abstract = node.kind == Kind::AbstractMethod;
  part.members.push_back(member);
  if (!is_field) return;

  Phrase* setter = checker.make(*member);
  std::vector<Word> words = member->pattern->words;
  words.insert(words.end(), {checker.equals, Word::none()});
  setter->form = Form::Setter;
  setter->pattern = checker.pattern(words);
  setter->partner = member;
  member->partner = setter;
  part.members.push_back(setter);
}

void add_members(Checker& checker, Part& part, NodeId parent, bool is_private) {
  for (const NodeId id : checker.program[parent].children) {
    if (!id) continue;
    switch (checker.program[id].kind) {
      case Kind::Goose: part.is_goose = true; break;
      case Kind::Abstract: part.is_abstract = true; break;
      case Kind::Private: add_members(checker, part, id, true); break;
      case Kind::Values:
        for (const NodeId value : checker.program[id].children)
          add_static(checker, part, declare(checker, Form::Variable, value, *part.scope), false);
        break;
      default: add_member(checker, part, id, is_private);
    }
  }
}

void collect_words(Checker& checker, NodeId id, std::set<Word>& words) {
  const ast::Node& node = checker.program[id];
  if (node.kind == Kind::Name || node.kind == Kind::Symbol) words.insert(checker.word(node.text));
  for (const NodeId child : node.children) {
    if (child) collect_words(checker, child, words);
  }
}

}  // namespace

void note_member_patterns(Checker& checker, NodeId literal) {
  for (const NodeId id : checker.program[literal].children) {
    if (!id) continue;
    const ast::Node& node = checker.program[id];
    if (node.kind == Kind::Private) note_member_patterns(checker, id);
    if (node.kind == Kind::Values) {
      for (const NodeId value : node.children)
        note_pattern(checker, after_receiver(checker, heading_of(checker, value).pattern), 0);
    }
    if (node.kind != Kind::Method && node.kind != Kind::AbstractMethod && node.kind != Kind::FieldDeclaration) continue;
    const Heading heading = member_heading(checker, id);
    if (heading.receiver) note_pattern(checker, heading.pattern, *heading.receiver);
  }
}

Part* part_for(Checker& checker, NodeId literal, const Scope& scope) {
  Part*& known = checker.parts[{literal, &scope}];
  if (known != nullptr) return known;
  Part& part = *(known = checker.make_part());
  part.node = literal;
  part.scope = checker.make(Scope{.parent = &scope, .part = &part});
  part.is_goose = part.is_enum = checker.program[literal].kind == Kind::Enum;
  for (const Scope* outer = &scope; outer != nullptr; outer = outer->parent) {
    if (outer->owner == nullptr) continue;
    part.is_model &= outer->owner->is_model;
    uint32_t size = 0;
    for (const Type* bound : outer->owner->bound) size += bound->size + 1;
    part.size = std::max(part.size, size);
  }
  part.self = checker.class_of({&part});
  add_members(checker, part, literal, false);
  return &part;
}

void find_captures(Checker& checker, Part& part) {
  std::set<Word> words;
  collect_words(checker, part.node, words);
  part.captures.clear();
  for (const Scope* scope = part.scope->parent; scope != nullptr; scope = scope->parent) {
    if (scope->self != nullptr) part.captures.push_back(scope->self);
    for (const Word word : words) {
      const auto found = scope->phrases.find(word);
      if (found == scope->phrases.end()) continue;
      for (const Phrase* phrase : found->second) {
        Variable* variable = phrase->variable;
        if (variable == nullptr || variable->is_global() || variable == scope->self || variable->type == nullptr)
          continue;
        // The members that might assign to it may be checked only after the code round them has been lowered.
        if (variable->role != Variable::Role::Parameter) variable->is_assigned = true;
        part.captures.push_back(variable);
      }
    }
  }
}

}  // namespace ta::check::tangent
