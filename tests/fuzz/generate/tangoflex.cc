// Random TangoFlex. The grammar is written once and filled in for each integer type; the class writes declarations and
// control. Every access is to a live variable or within one block of memory, and no address is printed. A function
// calls only earlier ones or counts down. The mark `$^` calls a function.
#include <array>

#include "tests/fuzz/generate/generators.h"
#include "tests/fuzz/generate/script.h"

namespace ta::test {
namespace {

struct Integer {
  char type;
  char pointer;  // The type of the address of one such integer.
  const char* name;
  int bytes;
  bool is_signed;
};

constexpr std::array<Integer, 8> integers{{
    {'A', 'P', "int8", 1, true},
    {'B', 'Q', "int16", 2, true},
    {'C', 'R', "int32", 4, true},
    {'D', 'S', "int64", 8, true},
    {'E', 'T', "uint8", 1, false},
    {'F', 'U', "uint16", 2, false},
    {'G', 'V', "uint32", 4, false},
    {'H', 'W', "uint64", 8, false},
}};
constexpr Integer int32 = integers[2];

// In a pattern for an integer type, {0} is an expression, {1} a variable, {2} a pointer and {3} the type's name.
Script::Rule for_type(const Integer& integer, Script::Rule rule) {
  const Parts parts = {Script::hole(integer.type), Script::variable_hole(integer.type), Script::hole(integer.pointer),
                       integer.name};
  for (std::string& leaf : rule.leaves) leaf = fill(leaf, parts);
  for (std::string& form : rule.forms) form = fill(form, parts);
  return rule;
}

Parts literals(const Integer& integer) {
  const uint64_t most = UINT64_MAX >> (64 - 8 * integer.bytes + (integer.is_signed ? 1 : 0));
  Parts values = {"(({3})one)", "0", "1", "2", "7", "100", "(({3})(-one))"};
  for (const uint64_t edge : {most, most - 3, most / 2, most / 2 + 1, most / 3}) values.push_back(std::to_string(edge));
  values.push_back(fill("({} - ({})one)", {std::to_string(most), integer.name}));
  if (integer.is_signed) values.insert(values.end(), {"(-1)", "(-5)", fill("(-{})", {std::to_string(most + 1)})});
  return values;
}

std::vector<Script::Rule> grammar_of(const Integer& integer) {
  return {
      {integer.type,
       literals(integer),
       {"({0} + {0})",   "({0} - {0})", "({0} * {0})",     "({0} + 1)",       "({0} / ({0} | 1))", "({0} % ({0} | 1))",
        "({0} / 4)",     "({0} % 8)",   "({0} / ~({3})0)", "({0} % ~({3})0)", "({0} & {0})",       "({0} | {0})",
        "({0} ^ {0})",   "(~{0})",      "(-{1})",          "({0} << $I)",     "({0} >> $I)",       "(({3})$I)",
        "(({3})$I)",     "(({3})$L)",   "{2}[0]",          "{2}[0]",          "(({3} ptr)$M)[$K]", "({1} = {0})",
        "({2}[0] = {0})"}},
      {integer.pointer,
       {"(({3} ptr)$M)", "(&{1})", "(&{1})"},
       {"(&{1})", "(({3} ptr)$M + $K)", "(&(({3} ptr)$M)[$K])"}},
      // An integer of any type.
      {'I', {"{0}"}, {"{0}"}},
      // A condition.
      {'L',
       {"({0} < {0})"},
       {"({0} <= {0})", "({0} > {0})", "({0} == {0})", "({1} + 1 > {1})", "({0} >= 0)", "({2} != {2})"}},
      // An index from 0 to 7.
      {'K', {"3", "0"}, {"({0} & 7)"}},
      // A statement that changes something.
      {'X',
       {"{2}[0] = {0}"},
       {"{1} = {0}", "{1} = {1} + {0}", "{1} = {1} * 31 + {0}", "{2}[0] = {0}", "(({3} ptr)$M)[$K] = {0}"}},
  };
}

std::vector<Script::Rule> common_grammar() {
  return {
      {'L', {}, {"(!$I)", "($L && $L)", "($L || $L)", "($I && $I)", "($M < $M)"}},
      // An address with room for eight of any integer, aligned or not.
      {'M', {"memory", "(memory + 1)"}, {"(memory + $K)", "(memory + 8 + $K)", "($m = $M)", "(&$m)[0]"}},
      {'X', {}, {"$m = $M", "(&$m)[0] = $M", "print($M - $M)", "print(\"miscompile\"[$K])"}},
  };
}

constexpr std::string_view prelude = R"(extern func calloc(count : uint64, size : uint64) : uint8 ptr
var memory : uint8 ptr = calloc(10, 8)
var one : int = 1)";

class TangoFlex : Script {
 public:
  using Script::Script;

  std::string program() {
    // With few types, an expression more often finds a variable of its own.
    for (int count = dice.between(1, 3); count > 0; --count) integers_.push_back(dice.pick(integers));
    for (const Integer& integer : integers_) learn_type(integer);
    for (const Rule& rule : common_grammar()) learn(rule);
    lines.add(prelude);
    for (int count = dice.between(1, 4); count > 0; --count) variable();
    allowing("^", [&] {
      while (lines.count() < 30) function();
      main_function();
    });
    return lines.text();
  }

 private:
  void learn_type(const Integer& integer) {
    for (const Rule& rule : grammar_of(integer)) learn(for_type(integer, rule));
    // A pointer may be to a part of a wider integer.
    for (const Integer& wider : integers_) {
      if (wider.bytes < integer.bytes) continue;
      const std::string last = std::to_string(wider.bytes / integer.bytes - 1);
      learn({integer.pointer, {}, {fill("(({} ptr){} + ($K & {}))", {integer.name, hole(wider.pointer), last})}});
    }
  }

  void statement() {
    const int nests = lines.depth() < 4 ? 1 : 0;
    choose(dice, {{4, [&] { variable(); }},
                  {2, [&] { pointer(); }},
                  {1, [&] { define('M', "uint8 ptr", "$M"); }},
                  {9, [&] { line_of('X'); }},
                  {5, [&] { line("print({})", {hole(dice.pick(integers_).type)}); }},
                  {calls_.empty() || !allows('^') ? 0 : 3, [&] { line("print({})", {dice.pick(calls_)}); }},
                  {result_ != 0 ? 1 : 0, [&] { line("if ($L) { return {} }", {hole(result_)}); }},
                  {loops_ > 0 ? 2 : 0,
                   [&] {
                     line("if ($L) { {} }", {dice.pick({"break", "continue"})});
                   }},
                  {2 * nests, [&] { conditional(); }},
                  {3 * nests, [&] { loop(); }}});
  }

  void statements() {
    for (int count = dice.between(1, 4 - lines.depth() / 3); count > 0; --count) statement();
  }

  std::string define(char type, const std::string& type_name, std::string_view pattern, Access access = Access::Write) {
    const std::string value = text(pattern);
    std::string name = declare("v", type, access);
    line("var {} : {} = {}", {name, type_name, value});
    return name;
  }

  void variable() {
    const Integer integer = dice.pick(integers_);
    define(integer.type, integer.name, hole(integer.type));
  }

  // It is assigned only here, where whatever it can point to outlives it.
  void pointer() {
    const Integer integer = dice.pick(integers_);
    const std::string name =
        define(integer.pointer, fill("{} ptr", {integer.name}), hole(integer.pointer), Access::Read);
    if (dice.one_in(2)) line("if ($L) { {} = {} }", {name, hole(integer.pointer)});
  }

  void conditional() {
    line("if ($L) {");
    block([&] { statements(); });
    if (dice.one_in(2)) {
      line(dice.pick({"} else {", "} else if ($I) {"}));
      block([&] { statements(); });
    }
    line("}");
  }

  // A loop starts anywhere in its type, so it may reach the type's end, or wrap. Its distance from there is an index.
  void loop() {
    struct Head {
      std::string_view pattern;  // Of the counter, the start and their type.
      std::string_view index;
    };
    const Head head = dice.pick<Head>({
        {"for (var {0} : {2} = {1} .. {1} + 3) {", "({0} - {1})"},
        {"for (var {0} : {2} = {1} .. {1} | 7 step 2) {", "({0} - {1})"},
        {"for (var {0} : {2} = {1} .. {1} + 6 step ({2})one + 2) {", "({0} - {1})"},
        {"for (var {0} : {2} = {1} .. {1} - 3 step -1) {", "({1} - {0})"},
        {"for (var {0} : {2} = {1} .. {1} & ~7 step -3) {", "({0} - {1} + 7)"},
        {"for (var {0} : {2} = 0 .. ({2})$K) {", "{0}"},
        {"var half_{0} : {2} = ({2})one << 63; for (var {0} : {2} = 0 .. 3) {", "({0} + half_{0} + half_{0})"},
        {"var {0} : {2} = {1}; while (({0} = {0} + 1) != {1} + 5) {", "({0} - {1})"},
    });
    const Integer integer = dice.one_in(2) ? int32 : dice.pick(integers_);  // The `indexes` pass takes no other.
    const std::string start = define(integer.type, integer.name, hole(integer.type), Access::Read);
    const Parts parts = {scopes.fresh("i"), start, integer.name};
    forbidding(result_ != 0 ? "^" : "", [&] {
      line(head.pattern, parts);
      block([&] {
        const std::string index = fill(head.index, parts);
        scopes.declare(parts[0], integer.type, Access::Read);
        scopes.declare(index, 'K', Access::Read);
        if (!dice.one_in(4)) line("(({0} ptr)$M)[{1}] = {2}", {integer.name, index, hole(integer.type)});
        ++loops_;
        statements();
        --loops_;
      });
    });
    line("}");
  }

  void function() {
    const std::string name = scopes.fresh("f");
    const Integer result = dice.pick(integers_);
    const bool recurs = dice.one_in(3);
    Parts arguments;
    result_ = result.type;
    scopes.nested([&] {
      Parts parameters;
      for (int count = dice.between(1, 4); count > 0; --count) {
        const Integer integer = dice.pick(integers_);
        const bool pointer = dice.one_in(3);
        const char type = pointer ? integer.pointer : integer.type;
        parameters.push_back(fill(pointer ? "{} : {} ptr" : "{} : {}", {declare("p", type), integer.name}));
        arguments.push_back(hole(type));
      }
      line("func {}({}{}) : {} {", {name, recurs ? "depth : int, " : "", join(parameters), result.name});
      block([&] {
        statement();
        if (recurs) {
          line("if (depth < 1) { return {} }", {hole(result_)});
          define(result_, result.name, fill("{}(depth - 1, {})", {name, join(arguments)}));
        }
        statements();
        line("return {}", {hole(result_)});
      });
    });
    line("}");
    calls_.push_back(fill("{}({}{})", {name, recurs ? "(int)$K & 3, " : "", join(arguments)}));
    favor(result_, "$^" + calls_.back());
    result_ = 0;
  }

  void main_function() {
    line("func main(argv : string ptr, argc : int32) : int {");
    block([&] {
      line("one = argc");
      line("for (var i : int = 0 .. 79) { memory[i] = (uint8)(i * 37) }");
      while (lines.count() < 65) statement();
      for (const Integer& integer : integers)
        for (const std::string& name : scopes.visible(integer.type, Access::Write)) line("print({})", {name});
      line("for (var i : int = 0 .. 9) { print(((uint64 ptr)memory)[i]) }");
      line("return 0");
    });
    line("}");
  }

  std::vector<Integer> integers_{int32};
  Parts calls_;
  char result_ = 0;  // Of the function being written, unless that is `main`.
  int loops_ = 0;
};

}  // namespace

std::string generate_tangoflex(Dice& dice) { return TangoFlex(dice).program(); }

}  // namespace ta::test
