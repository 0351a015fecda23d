// What the generators share: patterns with holes, weighted choices, scopes, indented lines, and a grammar over them.
// C++ orders neither a call's arguments nor the operands of `+`, but it does order a braced list. So whatever throws
// dice stands in such a list, in a pattern's hole or in a statement of its own, and a seed means one program.
#pragma once

#include <functional>
#include <map>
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

// Writes a program from a grammar whose types are capital letters. In a pattern,
//   $T  is an expression of type T;
//   $t  is a variable of type T that may be assigned, the same one throughout the pattern;
//   $!  or any other mark is nothing, but the pattern is only used where that mark is allowed.
class Script {
 public:
  struct Rule {
    char type;
    Parts leaves;  // Their holes never lead back to this type. The first needs no variable and no mark.
    Parts forms;
  };

  Dice& dice;
  Scopes<char> scopes;
  Lines lines;

  explicit Script(Dice& dice) : dice(dice) {}

  // A program gets only some of the patterns: one that has everything leaves inference nothing to prove.
  void learn(const Rule& rule) {
    Rule& known = rules_[rule.type];
    for (const std::string& leaf : rule.leaves)
      if (known.leaves.empty() || dice.one_in(2)) known.leaves.push_back(leaf);
    for (const std::string& form : rule.forms)
      if (!dice.one_in(3)) known.forms.push_back(form);
  }

  // Adds a pattern that is to be used often, such as the call of a function that has just been written.
  void favor(char type, const std::string& form) {
    Parts& forms = rules_[type].forms;
    forms.insert(forms.end(), 1 + forms.size() / 6, form);
  }

  std::string text(std::string_view pattern, int depth = 2) {
    std::map<char, std::string> variables;
    return expand(pattern, [&](char letter) {
      if (is_type(letter)) return expression(letter, depth);
      if (is_variable(letter) && !variables.contains(letter)) variables[letter] = dice.pick(assignable(letter));
      return variables[letter];
    });
  }

  // Fills the pattern with the parts, and then its holes.
  void line(std::string_view pattern, const Parts& parts = {}) { lines.add(text(fill(pattern, parts))); }

  // Writes one of the type's forms as a whole line.
  void line_of(char type) {
    const Rule& rule = rules_.at(type);
    const Parts forms = usable(rule.forms);
    line(dice.pick(forms.empty() ? usable(rule.leaves) : forms));
  }

  // Writes an indented scope.
  void block(const std::function<void()>& body) {
    lines.indented([&] { scopes.nested(body); });
  }

  std::string declare(std::string_view prefix, char type, Access access = Access::Write) {
    std::string name = scopes.fresh(prefix);
    scopes.declare(name, type, access);
    return name;
  }

  bool allows(char mark) const { return marks_.find(mark) != std::string::npos; }
  void allowing(std::string_view marks, const std::function<void()>& body) { with(marks_ + std::string(marks), body); }
  void forbidding(std::string_view marks, const std::function<void()>& body) {
    std::string rest = marks_;
    for (const char mark : marks) std::erase(rest, mark);
    with(rest, body);
  }

  static std::string hole(char type) { return {'$', type}; }
  static std::string variable_hole(char type) { return {'$', static_cast<char>(type - 'A' + 'a')}; }

 private:
  static bool is_type(char letter) { return letter >= 'A' && letter <= 'Z'; }
  static bool is_variable(char letter) { return letter >= 'a' && letter <= 'z'; }
  Parts assignable(char letter) const { return scopes.visible(static_cast<char>(letter - 'a' + 'A'), Access::Write); }

  void with(std::string marks, const std::function<void()>& body) {
    marks_.swap(marks);
    body();
    marks_.swap(marks);
  }

  Parts usable(Parts patterns) const {
    std::erase_if(patterns, [&](std::string_view pattern) {
      bool open = true;
      expand(pattern, [&](char letter) {
        open = open && (is_variable(letter) ? !assignable(letter).empty() : is_type(letter) || allows(letter));
        return "";
      });
      return !open;
    });
    return patterns;
  }

  std::string expression(char type, int depth) {
    const Rule& rule = rules_.at(type);
    const Parts forms = depth > 0 && !dice.one_in(3) ? usable(rule.forms) : Parts();
    if (!forms.empty()) return text(dice.pick(forms), depth - 1);
    const Parts variables = scopes.visible(type);
    if (!variables.empty() && !dice.one_in(4)) return dice.pick(variables);
    return text(dice.pick(usable(rule.leaves)), depth - 1);
  }

  std::map<char, Rule> rules_;
  std::string marks_;
};

}  // namespace ta::test
