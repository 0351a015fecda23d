// The state that all of the Tangent checker shares.
#pragma once

#include <deque>
#include <set>
#include <span>
#include <string_view>
#include <tuple>

#include "check/common/recorder.h"
#include "check/tangent/model/entities.h"
#include "lex/stream/diagnostics.h"

namespace ta::check::tangent {

// A pattern that some class has a member of, with the hole that is its `this`.
struct MemberPattern {
  const Pattern* pattern;
  size_t receiver;
  const Pattern* bare;  // What follows `(this).`, if it starts so.
};

class Checker {
 public:
  // Fills in a phrase's parameters and result, and says whether it could. Any question about a class may need a
  // signature, whose types are read as statements are, so this is the one service that the model is given.
  using ReadSignature = bool (*)(Checker& checker, Phrase& phrase);

  Checker(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, ReadSignature read_signature)
      : program(program), diagnostics(diagnostics), recorder(recorder), read_signature(read_signature) {}

  const ast::Program& program;
  Diagnostics& diagnostics;
  Recorder& recorder;
  const ReadSignature read_signature;

  Word word(std::string_view text);
  const std::string& text(Word word) const { return texts_[word]; }
  bool is_symbol(Word word) const;

  const Pattern* pattern(const std::vector<Word>& words);
  // From words with a space between them, where `_` is a hole.
  const Pattern* pattern(std::string_view spelling);

  const Type* type(Type::Form form, const Type* first = nullptr, const Type* second = nullptr);
  const Type* class_of(const std::vector<Part*>& parts);

  template <typename T>
  T* make(T item) {
    return &std::get<std::deque<T>>(pools_).emplace_back(std::move(item));
  }
  Scope* make_scope(const Scope& parent) { return make(Scope{.parent = &parent, .routine = parent.routine}); }
  Part* make_part() { return make(Part{.number = static_cast<uint32_t>(std::get<std::deque<Part>>(pools_).size())}); }
  Variable* make_temporary(const Type* type) { return make(Variable{Variable::Role::Parameter, {}, type}); }
  Expression* make_get(Variable* variable, Span span);

  bool is_prelude(Span span) const { return !span || program.in_prelude(span); }

  // The copies of a generic phrase share their source, which is told of each fault once.
  Diagnostic& error(Span span, std::string text);
  Diagnostic& warning(Span span, std::string text);

  Namespace prelude_space;
  Namespace global_space;
  Scope builtins;
  std::unordered_map<Word, std::vector<MemberPattern>> member_patterns;
  bool has_postfix_types = false;
  bool has_given_up = false;  // On a statement that took too long. No more are read, as they might do the same.

  // The program's own phrases and classes that are still to be checked.
  std::deque<Phrase*> unchecked_phrases;
  std::deque<std::pair<const Type*, Span>> unchecked_classes;
  std::deque<Part*> unchecked_parts;

  // What is remembered, and what is being worked out.
  std::map<std::pair<ast::NodeId, const Scope*>, Part*> parts;
  std::map<std::pair<const Type*, const Type*>, const Type*> intersections;
  std::map<std::pair<const Type*, const Pattern*>, std::vector<Phrase*>> members;
  std::map<std::pair<const Type*, const Type*>, bool> subtypes;
  std::set<std::pair<const Type*, const Type*>> assumed_subtypes;

  // Each statement as it was read, if that is wanted.
  std::optional<std::map<Span, std::string>> explanations;

 private:
  IdVector<Word, std::string> texts_;
  std::unordered_map<std::string, Word> words_;
  std::map<std::vector<Word>, Pattern> patterns_;
  std::map<std::tuple<Type::Form, const Type*, const Type*>, Type> types_;
  std::map<std::vector<Part*>, Type> classes_;
  std::tuple<std::deque<Expression>, std::deque<Namespace>, std::deque<Part>, std::deque<Phrase>, std::deque<Routine>,
             std::deque<Scope>, std::deque<Variable>>
      pools_;
  std::set<std::pair<Span, Severity>> reported_;
  Diagnostic repeated_;

 public:
  const Word dot = word(".");
  const Word colon = word(":");
  const Word equals = word("=");
  const Word open = word("(");
  const Word close = word(")");
  const Word bracket = word("[");

  const Type* const void_type = type(Type::Form::Void);
  const Type* const exists_type = type(Type::Form::Exists);
  const Type* const null_type = type(Type::Form::Null);
  const Type* const bool_type = type(Type::Form::Bool);
  const Type* const block_type = type(Type::Form::Lazy, void_type);
  const Type* const any_kind = type(Type::Form::Kind, exists_type);
};

// Null if no class has a member of that pattern.
const MemberPattern* find_member_pattern(const Checker& checker, const Pattern* pattern);

}  // namespace ta::check::tangent
