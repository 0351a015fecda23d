// Nested scopes of names, for any language. Finding a name takes no longer in a deep nest than in a shallow one.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "lex/stream/diagnostics.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check {

// The names' texts must outlive the scopes.
template <typename Meaning>
class Scopes {
 public:
  struct Entry {
    Meaning meaning;
    Span declared_at;  // Nowhere for what is built in.
    size_t depth;
  };

  void open() { starts_.push_back(names_.size()); }

  void close() {
    for (; names_.size() > starts_.back(); names_.pop_back()) entries_[names_.back()].pop_back();
    starts_.pop_back();
  }

  size_t depth() const { return starts_.size(); }

  // Hides any other meaning of the name until the innermost scope closes.
  void declare(std::string_view name, Meaning meaning, Span declared_at) {
    entries_[name].push_back({meaning, declared_at, depth()});
    names_.push_back(name);
  }

  // The same, but it is an error if the innermost scope has the name already.
  void declare_once(std::string_view name, Meaning meaning, Span declared_at, Diagnostics& diagnostics) {
    if (const Entry* earlier = find(name); earlier != nullptr && earlier->depth == depth()) {
      Diagnostic& error = diagnostics.error(declared_at, fmt::format("{} is declared twice in one scope", quote(name)));
      if (earlier->declared_at) error.note(earlier->declared_at, "the first declaration is here");
    }
    declare(name, meaning, declared_at);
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
  std::unordered_map<std::string_view, std::vector<Entry>> entries_;
  std::vector<std::string_view> names_;
  std::vector<size_t> starts_;
};

}  // namespace ta::check
