// Nested scopes of names, for any language. Finding a name takes no longer in a deep nest than in a shallow one.
// They tell a `Recorder` of each declaration and each use.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "check/common/recorder.h"
#include "lex/stream/diagnostics.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check {

template <typename Meaning>
class Scopes {
 public:
  struct Entry {
    Meaning meaning;
    const ast::Node* declaration;  // Null for what the checker itself declares.
    Span declared_at;              // For messages: nowhere for that, or for what a prelude declares.
    size_t depth;
  };

  Scopes(const ast::Program& program, Recorder& recorder) : program_(program), recorder_(recorder) {}

  void open() { starts_.push_back(names_.size()); }

  void close() {
    for (; names_.size() > starts_.back(); names_.pop_back()) entries_[names_.back()].pop_back();
    starts_.pop_back();
  }

  size_t depth() const { return starts_.size(); }

  // Hides any other meaning of the node's text until the innermost scope closes.
  void declare(const ast::Node& name, Meaning meaning) {
    add(name.text, {meaning, &name, place_of(name), depth()});
    recorder_.declare(name);
  }

  // The same, but it is an error if the innermost scope has the name already.
  void declare_once(const ast::Node& name, Meaning meaning, Diagnostics& diagnostics) {
    if (const Entry* earlier = find(name.text); earlier != nullptr && earlier->depth == depth()) {
      Diagnostic& error =
          diagnostics.error(place_of(name), fmt::format("{} is declared twice in one scope", quote(name.text)));
      if (earlier->declared_at) error.note(earlier->declared_at, "the first declaration is here");
    }
    declare(name, meaning);
  }

  // The name's text must outlive the scopes.
  void declare_built_in(std::string_view name, Meaning meaning) { add(name, {meaning, nullptr, {}, depth()}); }

  // What a name in the program means; null if nothing. To ask about a name that the program does not use there, `find`.
  const Meaning* use(const ast::Node& name) {
    const Entry* entry = find(name.text);
    return entry == nullptr ? nullptr : &use(name, *entry);
  }

  // The same, where the language has its own way to choose among the `meanings`.
  const Meaning& use(const ast::Node& name, const Entry& entry) {
    if (entry.declaration != nullptr) recorder_.use(name, *entry.declaration);
    return entry.meaning;
  }

  // Every meaning of the name, the outermost first.
  std::span<const Entry> meanings(std::string_view name) const {
    const auto found = entries_.find(name);
    return found == entries_.end() ? std::span<const Entry>() : found->second;
  }

  const Entry* find(std::string_view name) const {
    const std::span<const Entry> all = meanings(name);
    return all.empty() ? nullptr : &all.back();
  }

  // Adds a "did you mean" to an error about `misspelt`, if a name in scope is near it. Says whether one is.
  bool suggest(std::string_view misspelt, Diagnostic& error) const {
    Suggester suggester(misspelt);
    for (auto name = names_.rbegin(); name != names_.rend(); ++name) {
      if (!name->starts_with('@')) suggester.consider(*name);
    }
    const std::optional<std::string>& best = suggester.best();
    if (!best) return false;
    error.did_you_mean(*best, find(*best)->declared_at);
    return true;
  }

 private:
  Span place_of(const ast::Node& name) const { return program_.in_prelude(name.span) ? Span{} : name.anchor; }

  void add(std::string_view name, Entry entry) {
    entries_[name].push_back(std::move(entry));
    names_.push_back(name);
  }

  const ast::Program& program_;
  Recorder& recorder_;
  std::unordered_map<std::string_view, std::vector<Entry>> entries_;
  std::vector<std::string_view> names_;
  std::vector<size_t> starts_;
};

}  // namespace ta::check
