// The phrase of one declaration or variable.
#include <algorithm>

#include "check/tangent/declarations/declarations.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {

using ast::Kind;
using ast::NodeId;
using Form = Phrase::Form;
using State = Phrase::State;

Heading heading_of(Checker& checker, NodeId phrase) {
  std::vector<Word> words;
  std::optional<size_t> receiver;
  for (const NodeId id : checker.program[phrase].children) {
    const ast::Node& element = checker.program[id];
    if (element.kind == Kind::This) {
      if (receiver) checker.error(element.span, "a phrase can have only one '(this)'");
      receiver = std::count(words.begin(), words.end(), Word::none());
      words.emplace_back();
    } else {
      words.push_back(element.kind == Kind::Parameter ? symbol_of(checker, element) : checker.word(element.text));
    }
  }
  return {checker.pattern(words), receiver};
}

Word symbol_of(Checker& checker, const ast::Node& parameter) {
  const std::vector<NodeId>& type = checker.program[parameter.children[1]].children;
  if (type.size() != 1 || checker.program[type[0]].kind != Kind::SymbolType) return {};
  return checker.word(checker.program[checker.program[type[0]].children[0]].text);
}

bool starts_with_name(const Checker& checker, NodeId run, std::string_view name) {
  const ast::Node& first = checker.program[checker.program[run].children[0]];
  return first.kind == Kind::Name && first.text == name;
}

Phrase* declare(Checker& checker, Form form, NodeId id, Scope& outer) {
  const bool is_enum_value = checker.program[id].kind == Kind::Phrase;
  const NodeId name = is_enum_value ? id : checker.program[id].children[0];
  const Heading heading = heading_of(checker, name);
  const Span span = checker.program[name].span;
  Phrase* phrase = checker.make(Phrase{.form = form,
                                       .pattern = heading.pattern,
                                       .span = span,
                                       .node = id,
                                       .outer = &outer,
                                       .scope = checker.make(Scope{.parent = &outer}),
                                       .is_prelude = checker.is_prelude(span)});
  phrase->scope->owner = phrase;
  if (form == Form::Variable) {
    phrase->variable = checker.make(Variable{.role = is_enum_value ? Variable::Role::EnumValue : Variable::Role::Static,
                                             .name = spell(checker, heading.pattern->words),
                                             .phrase = phrase});
  }
  // `(this)` anchors a conversion method, or one that takes the argument beside its object.
  const bool is_anchored = form == Form::Method && heading.receiver && heading.pattern->words.size() <= 2;
  checker.has_postfix_types |= is_anchored && !heading.pattern->key && heading.receiver == 1;
  if (!heading.pattern->key && !is_anchored) {
    checker.error(span, "a phrase needs a word or a symbol besides its parameters");
    phrase->state = State::Failed;
  }
  return phrase;
}

void file(PhraseTable& table, Phrase* phrase) { table[phrase->pattern->key].push_back(phrase); }

void declare_type_name(Checker& checker, Scope& scope, const Pattern* name, const Type* type, Span parameter) {
  const Type* constant = checker.type(Type::Form::Constant, type);
  file(scope.phrases,
       checker.make(Phrase{.form = Form::TypeName,
                           .pattern = name,
                           .parameter = parameter,
                           .is_prelude = true,
                           .state = State::Resolved,
                           .result = constant,
                           .type_value = checker.make(Expression{Expression::Form::TypeValue, constant})}));
}

Variable* declare_variable(Checker& checker, Scope& scope, const Pattern* name, Span span, Variable::Role role,
                           const Type* type) {
  const std::string text = spell(checker, name->words);
  for (const Phrase* other : scope.phrases[name->key]) {
    if (other->pattern == name)
      checker.error(span, fmt::format("{} is already declared here", quote(text))).note(other->span, "by this");
  }
  Phrase* phrase = checker.make(Phrase{.form = Form::Variable,
                                       .pattern = name,
                                       .span = span,
                                       .state = type == nullptr ? State::Failed : State::Resolved,
                                       .result = type});
  file(scope.phrases, phrase);
  return phrase->variable = checker.make(Variable{
             .role = role, .name = text, .type = type, .phrase = phrase, .is_assigned = role == Variable::Role::Alias});
}

}  // namespace ta::check::tangent
