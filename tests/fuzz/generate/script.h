// What the generators share: patterns with holes, weighted choices, scopes of typed variables and indented lines.
// C++ orders neither a call's arguments nor the operands of `+`, but it does order a braced list. So whatever throws
// dice stands in such a list, in a pattern's hole or in a statement of its own, and a seed means one program.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tests/fuzz/generate/dice.h"

namespace ta::test {

using Parts = std::vector<std::string>;

// Puts the next part for each `{}`, and the part of that number for `{0}` to `{9}`. Other braces are text.
inline std::string fill(std::string_view pattern, const Parts& parts) {
  std::string text;
  for (size_t at = 0, next = 0; at < pattern.size(); ++at) {
    const std::string_view rest = pattern.substr(at);
    if (rest.starts_with("{}")) {
      text += parts.at(next++);
      at += 1;
    } else if (rest.size() >= 3 && rest[0] == '{' && rest[1] >= '0' && rest[1] <= '9' && rest[2] == '}') {
      text += parts.at(rest[1] - '0');
      at += 2;
    } else {
      text += rest[0];
    }
  }
  return text;
}

// Puts `hole(letter)` for each `$` and the letter after it, from left to right.
inline std::string expand(std::string_view pattern, const std::function<std::string(char)>& hole) {
  std::string text;
  for (size_t at = 0; at < pattern.size(); ++at)
    text += pattern[at] == '$' ? hole(pattern.at(++at)) : std::string(1, pattern[at]);
  return text;
}

inline std::string join(const Parts& parts, std::string_view separator = ", ") {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator).append(part);
  return text;
}

struct Choice {
  int weight;  // Zero where the choice is not open.
  std::function<void()> take;
};

// Takes one of the choices, with odds in proportion to its weight. Some weight is not zero.
inline void choose(Dice& dice, std::initializer_list<Choice> choices) {
  int total = 0;
  for (const Choice& choice : choices) total += choice.weight;
  int rest = dice.between(1, total);
  for (const Choice& choice : choices)
    if ((rest -= choice.weight) <= 0) return choice.take();
}

enum class Access { Read, Write };

template <typename Type>
class Scopes {
 public:
  // A name that the program does not have yet.
  std::string fresh(std::string_view prefix) { return std::string(prefix) + std::to_string(++names_); }

  void declare(const std::string& name, const Type& type, Access access = Access::Write) {
    variables_.push_back({name, type, access});
  }

  // The variables of this type that allow this access, oldest first.
  Parts visible(const Type& type, Access access = Access::Read) const {
    Parts names;
    for (const Variable& variable : variables_)
      if (variable.type == type && variable.access >= access) names.push_back(variable.name);
    return names;
  }

  // What `body` declares is gone after it.
  void nested(const std::function<void()>& body) {
    const size_t outer = variables_.size();
    body();
    variables_.resize(outer);
  }

  // The same, and `body` sees nothing from outside.
  void isolated(const std::function<void()>& body) {
    std::vector<Variable> outer;
    outer.swap(variables_);
    body();
    outer.swap(variables_);
  }

 private:
  struct Variable {
    std::string name;
    Type type;
    Access access;
  };

  std::vector<Variable> variables_;
  int names_ = 0;
};

class Lines {
 public:
  void add(std::string_view line) {
    text_.append(2 * depth_, ' ').append(line).append("\n");
    ++count_;
  }
  void add(std::string_view pattern, const Parts& parts) { add(fill(pattern, parts)); }

  void indented(const std::function<void()>& body) {
    ++depth_;
    body();
    --depth_;
  }

  int depth() const { return depth_; }
  int count() const { return count_; }
  const std::string& text() const { return text_; }

 private:
  std::string text_;
  int depth_ = 0;
  int count_ = 0;
};

}  // namespace ta::test
