// Goes through all of the program's own declarations, and checks what must hold of them beyond their bodies.
#include <algorithm>

#include "check/tangent/checking/checking.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using Form = Phrase::Form;

class ProgramChecker {
 public:
  explicit ProgramChecker(Checker& checker) : checker_(checker) {}

  void run() {
    // Types first, so that none is half made when a statement asks for it.
    for (const bool types : {true, false}) {
      for (Phrase* phrase : checker_.unchecked_phrases) {
        if ((phrase->form == Form::TypeName) == types) model_of(checker_, *phrase);
      }
    }
    for (Part* part : std::deque(checker_.unchecked_parts)) {
      for (Phrase* member : part->members) model_of(checker_, *member);
    }
    check_namespace(checker_.global_space);
    while (check_next()) {
    }
  }

 private:
  template <typename T>
  static T take(std::deque<T>& queue) {
    T first = queue.front();
    queue.pop_front();
    return first;
  }

  bool check_next() {
    if (!checker_.unchecked_parts.empty()) {
      check_part(*take(checker_.unchecked_parts));
    } else if (!checker_.unchecked_classes.empty()) {
      const auto [type, span] = take(checker_.unchecked_classes);
      check_class(type, span);
    } else if (!checker_.unchecked_phrases.empty()) {
      check_phrase(*take(checker_.unchecked_phrases));
    } else {
      return false;
    }
    return true;
  }

  std::string name(const Phrase& phrase) const {
    const std::vector<Word>& words = phrase.pattern->words;
    const bool has_dot = phrase.receiver == 0 && words.size() > 2 && words[1] == checker_.dot;
    return quote(spell(checker_, std::span(words).subspan(has_dot ? 2 : 0)));
  }

  bool clash(Phrase& first, Phrase& second) {
    const auto is_enum_value = [](const Phrase& each) {
      return each.variable != nullptr && each.variable->role == Variable::Role::EnumValue;
    };
    if (first.pattern != second.pattern || first.receiver != second.receiver || is_enum_value(first) ||
        is_enum_value(second))
      return false;
    if (first.form == Form::Setter && second.form == Form::Setter) return false;
    if (!same_parameters(checker_, first, second)) return false;
    if (first.form != second.form || first.form == Form::Method) return same_signature(checker_, first, second);
    return first.form == Form::TypeName || is_subtype(checker_, first.result, second.result) ||
           is_subtype(checker_, second.result, first.result);
  }

  void check_distinct(const std::vector<Phrase*>& phrases) {
    for (size_t later = 0; later < phrases.size(); ++later) {
      for (Phrase* earlier : std::span(phrases).first(later)) {
        if (!clash(*earlier, *phrases[later])) continue;
        checker_.error(phrases[later]->span, fmt::format("{} is already declared with this signature", name(*earlier)))
            .note(earlier->span, "here");
      }
    }
  }

  void check_namespace(const Namespace& space) {
    for (const auto& entry : space.phrases) check_distinct(entry.second);
    for (const auto& child : space.children) check_namespace(*child.second);
  }

  void check_part(Part& part) {
    if (!checked_parts_.insert(&part).second) return;
    check_distinct(part.members);
    check_distinct(part.methods);
    for (const auto& phrases : {part.members, part.methods})
      checker_.unchecked_phrases.insert(checker_.unchecked_phrases.end(), phrases.begin(), phrases.end());
    checker_.unchecked_classes.emplace_back(self_of(checker_, part), checker_.program[part.node].span);
  }

  void check_class(const Type* type, Span span) {
    if (const auto conflict = find_conflict(checker_, type);
        conflict && conflict->first->part != conflict->second->part) {
      const auto [narrow, wide] = *conflict;
      checker_.error(span, fmt::format("the field {} is {} in one class and {} in the other", name(*narrow),
                                       quote(name_of(narrow->result)), quote(name_of(wide->result))));
    }
    std::set<const Type*> making;
    check_defaults(type, making);
  }

  void check_defaults(const Type* type, std::set<const Type*>& making) {
    if (!type->is(Type::Form::Class) || !finite_.insert(type).second || !is_instantiable(checker_, type)) return;
    making.insert(type);
    for (Phrase* field : fields_of(checker_, type)) {
      if (field->is_prelude) continue;
      const Expression* body = routine_of(checker_, *field).body;
      if (body == nullptr || body->operands.size() != 1 || !body->operands[0]->is(Expression::Form::Return)) continue;
      const Expression& value = *body->operands[0]->operands[0];
      if (!value.is(Expression::Form::Default) || !value.operands[0]->is(Expression::Form::TypeValue)) continue;
      if (making.contains(value.type)) {
        checker_.error(field->span,
                       fmt::format("a default {} would need another without end: give {} the initialiser '= null'",
                                   quote(name_of(value.type)), name(*field)));
      }
      check_defaults(value.type, making);
    }
    making.erase(type);
  }

  void check_phrase(Phrase& declared) {
    Phrase* phrase = model_of(checker_, declared);
    if (phrase == nullptr || phrase->form == Form::Setter) return;
    check_parameters(*phrase);
    if (phrase->form != Form::TypeName && !phrase->is_abstract) routine_of(checker_, *phrase);
  }

  void check_parameters(const Phrase& phrase) {
    const std::vector<Word>& words = phrase.pattern->words;
    size_t index = 0;
    for (size_t i = 0; i < words.size(); ++i) {
      if (words[i]) continue;
      const Parameter& parameter = phrase.parameters[index++];
      const bool is_between_words = i > 0 && i + 1 < words.size() && words[i - 1] && words[i + 1];
      if (parameter.role == Parameter::Role::Declaration && (!is_between_words || phrase.form == Form::TypeName))
        checker_.error(checker_.program[parameter.node].span,
                       "a 'vardecl' parameter must stand between two words of a method");
    }
    if (phrase.result->is(Type::Form::Declaration)) checker_.error(phrase.span, "only a parameter can be a 'vardecl'");
    if (phrase.receiver != 0 || phrase.form != Form::Method) return;
    const Type* self = phrase.parameters[0].type;
    if (words.size() == 1 && is_subtype(checker_, self, phrase.result)) {
      checker_.error(phrase.span,
                     fmt::format("{} needs no conversion to {}", quote(name_of(self)), quote(name_of(phrase.result))));
    }
    if (phrase.pattern == checker_.pattern("_ = _") && phrase.result == checker_.void_type &&
        phrase.parameters[1].type == self)
      checker_.error(phrase.span,
                     fmt::format("an assignment method cannot take its own class, {}", quote(name_of(self))));
  }

  Checker& checker_;
  std::set<const Part*> checked_parts_;
  std::set<const Type*> finite_;
};

}  // namespace

void check_program(Checker& checker) { ProgramChecker(checker).run(); }

Phrase* find_entrypoint(Checker& checker) {
  const Pattern* pattern = checker.pattern("entrypoint");
  Span span;
  for (Phrase* phrase : checker.global_space.phrases[pattern->key]) {
    if (phrase->pattern != pattern) continue;
    if (phrase->form == Form::Method && phrase->result == checker.void_type) return phrase;
    span = phrase->span;
  }
  for (const SourceId source : checker.program.sources.ids()) {
    if (!span && !checker.program.sources[source].is_prelude()) span = {source, 0, 0};
  }
  checker.error(span, "the program needs a method 'entrypoint => void', outside any namespace");
  return nullptr;
}

}  // namespace ta::check::tangent
