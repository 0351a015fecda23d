// What values can point to, and tell apart by address: the strings, shapes and sites that emitted C++ would have as
// static data. All the images of a process have them in common, and with them the globals that have symbols.
#pragma once

#include <deque>
#include <map>
#include <tuple>
#include <unordered_map>
#include <unordered_set>

#include "check/ir/linkage.h"
#include "emit/run/step.h"
#include "rt/core/string.h"

namespace ta::run {

// Words that start as zero, and that the collector looks at. It has been started.
class RootedWords {
 public:
  explicit RootedWords(size_t count)
      : words_(rt::allocate<Word>((count + 1) * sizeof(Word))), root_(from_word<rt::Value>(to_word(words_))) {
    words_[0] = {};
  }

  [[nodiscard]] Word* data() const { return words_; }

 private:
  Word* words_;
  rt::Root root_;
};

class Commons {
 public:
  const rt::String* string(const std::string& text, bool is_private);
  // For a site or a signature. It has a NUL after it.
  const char* name(const std::string& text) { return names_.insert(text).first->c_str(); }
  // Its names came from `name`.
  const rt::Site* site(const rt::Site& wanted);

  // A new one, unless it has a symbol that an earlier one had.
  const rt::Shape* shape(const ir::Symbol* symbol, std::vector<rt::Key> keys, const rt::String* name,
                         ir::Traits traits);
  Word* global(const ir::Symbol& symbol, Word initial);

  // Primitives that the runtime does not have, by their symbols.
  std::map<std::string, Runner> extra_primitives;

 private:
  struct Shape {
    std::vector<rt::Key> keys;
    rt::Shape shape;
  };

  std::unordered_map<std::string, rt::String> strings_;
  std::unordered_set<std::string> names_;
  std::map<std::tuple<const char*, uint32_t, uint32_t, const char*, const rt::Site*>, rt::Site> sites_;
  std::deque<Shape> shapes_;
  std::map<ir::Symbol, const rt::Shape*> shapes_by_symbol_;
  std::map<ir::Symbol, RootedWords> globals_;
};

}  // namespace ta::run
