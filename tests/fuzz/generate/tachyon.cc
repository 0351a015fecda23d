// Random Tachyon. The grammar has the expressions and one-line statements; the class writes whatever opens a scope.
// A program ends because loops are short, a `def` calls only earlier ones or counts down, and a lambda calls nothing.
// Marks: `$!` may throw, `$^` calls a `def`, `$*` calls a function value.
#include <utility>

#include "tests/fuzz/generate/generators.h"
#include "tests/fuzz/generate/script.h"

namespace ta::test {
namespace {

std::vector<Script::Rule> grammar() {
  return {
      // An index of any vector: 0, 1 or 2.
      {'K', {"0", "1", "2", "one"}, {"(Math.abs($I) % 3)", "($I & 1)", "(2 - $K)"}},
      // A whole number within 2^53 of zero, which the bitwise operators take.
      {'I',
       {"3", "0", "(-0)", "(-1)", "7", "(-12)", "63", "one", "(-one)", "(one - 1)", "2147483647", "(-2147483648)",
        "4294967296", "562949953421312", "9007199254740991", "(-9007199254740991)", "(one * 94906267)"},
       {"$K",
        "(($I + $I) % 4294967296)",
        "(($I - $I) % 9007199254740992)",
        "($I * $I % 1000003)",
        "(($I * 1103515245 + 12345) % 2147483648)",
        "($I % 7)",
        "($I % -2)",
        "($I % 100 * $K)",
        "(-($I % 1024))",
        "($I & $I)",
        "($I | $I)",
        "($I ^ $I)",
        "(~$I)",
        "($I >> $I)",
        "(($I & 65535) << ($I & 31))",
        "Math.floor($I / 3)",
        "Math.ceil($I / 8)",
        "Math.round($I / 2)",
        "Math.min($I, $I)",
        "Math.max($I, $I)",
        "$V.length()",
        "$S.length()",
        "$S.find($S)",
        "$O.i",
        "($i = $I)",
        "$!($N & 255)"}},
      // Any number.
      {'N',
       {"$I", "$I", "$I", "0.5", "(-2.25)", "0.1", "9007199254740992", "4611686018427387904", "(-9223372036854775808)",
        "1e308", "5e-324", "(0 / (one - 1))"},
       {"$I",
        "($I + $I)",
        "($I * $I)",
        "($I * $I + $I)",
        "($I % $I)",
        "($I << $I)",
        "($N + $N)",
        "($N - $N)",
        "($N * $N)",
        "($N / $N)",
        "($N % $N)",
        "(-$N)",
        "($N + 1)",
        "($N * 0)",
        "Math.floor($N)",
        "Math.abs($N)",
        "Math.sqrt($N)",
        "Math.min($N, $N)",
        "Math.max($N, $N)",
        "$V.at($K)",
        "$V.first()",
        "$V.last()",
        "$O.n",
        "($n = $N)",
        "($O.n = $N)",
        "$*$F($N)",
        "$*$O.m($N)",
        "$*($O.m)($O, $N)",
        "$!($A + $N)",
        "$!$V.at($I)",
        "$!$A.n",
        "$!$A.length()"}},
      {'B',
       {"($I < $I)", "true", "false", "(one == 1)", "($N >= $N)"},
       {"($N < $N)", "($N <= $N)", "($I > $I)", "($N == $N)", "($I != $I)", "($I % 2 == 0)", "($A == $A)",
        "($A != nil)", "($O == $O)", "($S == $S)", "(!$B)", "($B && $B)", "($B || $B)", "$S.contains($S)",
        "$!($A && $B)"}},
      {'S',
       {"\"tea\"", "\"\"", "\"a\"", "\"12\""},
       {"$S.concat($S).substr(0, 12)", "String.from($A)", "$S.split(\"a\").last()", "$!$A.concat($S).substr(0, 9)"}},
      // Any value.
      {'A',
       {"$I", "$N", "$S", "nil", "true", "'a'"},
       {"$I", "$N", "$B", "$S", "$V", "$O", "$F", "$O.a", "$W.at($K)", "$W.last()", "$S.toNumber()", "($a = $A)",
        "$!$O.added", "$!$S.at($K)"}},
      // Vectors of at least three numbers, and of at least three of anything.
      {'V', {"[$I, $I, $I]", "[$N, 1, $N, 2]"}, {"[$N, $N, $N]", "$V.subvec(0, 4)", "$O.v", "($v = $V)"}},
      {'W', {"[$A, $A, $A]"}, {"$W.subvec(0, 3)", "[$O, $N, $S]"}},
      // An object that inherits from Base; and one that serves only as a prototype, so that no cycle is made.
      {'O',
       {"({proto: $P, n: $N})", "({i: $I, n: $I, proto: $P})"},
       {"({proto: $P, i: $I, a: $A, v: $V})", "({proto: $O, n: $N})", "({proto: $P, m: $M})", "($o = $O)"}},
      {'P', {"Base"}, {}},
      // A function from a number to a number, and such a method.
      {'F', {"(lambda(x) x + 1)", "(lambda(x) $n = $n + x)", "(lambda(x) x * $i)", "(lambda(x) $o.n - x)"}, {}},
      {'M', {"(lambda(self, x) self.i * x)", "(lambda(self, x) self.n = x)", "(lambda(self, x) $n = self.n)"}, {}},
      // Statements that print, and ones that change something.
      {'Y',
       {"show($N);"},
       {"show($N);", "show($A);", "System.print($I);", "System.print($N);", "System.print(1 / $I);",
        "System.print($B);", "System.print($S);"}},
      {'X',
       {"$O.n = $N;"},
       {"$i = $I;",
        "$i = ($i * 31 + $I) % 1000000007;",
        "$n = $N;",
        "$n = $n + $I;",
        "$n = $n * $I;",
        "$n = $n - 1;",
        "$a = $A;",
        "$a = $A;",
        "$b = $B;",
        "$s = $S;",
        "$v = $V;",
        "$o = $O;",
        "$f = $F;",
        "$v.set($K, $N);",
        "$v.add($N);",
        "$o.v.set($K, $I);",
        "$w.set($K, $A);",
        "$w.push($A);",
        "if ($v.length() > 3) { show($v.pop()); }",
        "if ($w.length() > 3) { show($w.remove(1)); }",
        "$o.n = $N;",
        "$o.n = $o.n + $I;",
        "$o.i = $I;",
        "$o.a = $A;",
        "$o.v = $V;",
        "$o.added = $A;",
        "$o.m = $M;",
        "$o.proto = $P;",
        "$P.n = $N;",
        "$P.m = $M;",
        "if ($B) { Vec.first = lambda(self) self.at(1); }",
        "$!System.assert($B);",
        "$!if ($B) { ({proto: Exception, msg: $A}).throw(); }"}},
  };
}

constexpr std::string_view prelude = R"(var one = System.args().length() + 1;
var Base = {i: 1, n: 2, a: nil, v: [4, 5, 6], m: lambda(self, x) self.n + x};
def show(x) { if (x == 0) { System.print(1 / x); } else { System.print(x); } })";

constexpr std::string_view variable_types = "IIINNNAABSVVWOOF";

class Tachyon : Script {
 public:
  using Script::Script;

  std::string program() {
    for (const Rule& rule : grammar()) learn(rule);
    lines.add(prelude);
    allowing("^*", [&] {
      for (int count = dice.between(2, 5); count > 0; --count) variable();
      for (int count = dice.between(0, 2); count > 0; --count) prototype();
      while (lines.count() < 35) function();
      while (lines.count() < 65) statement();
      for (const char type : std::string_view("FINABSVWO"))
        for (const std::string& name : scopes.visible(type)) print(name, type);
    });
    return lines.text();
  }

 private:
  void statement() {
    const int nests = lines.depth() < 3 ? 1 : 0;
    choose(dice, {{6, [&] { variable(); }},
                  {9, [&] { line_of('X'); }},
                  {5, [&] { line_of('Y'); }},
                  {calls_.empty() || !allows('^') ? 0 : 4, [&] { call(); }},
                  {result_ != 0 ? 1 : 0, [&] { line("if ($B) { return {}; }", {hole(result_)}); }},
                  {2 * nests, [&] { conditional(); }},
                  {3 * nests, [&] { loop(); }},
                  {nests, [&] { attempt(); }},
                  {nests, [&] {
                     lambda(dice.pick({'F', 'F', 'M'}));
                   }}});
  }

  void statements() {
    for (int count = dice.between(1, 4 - lines.depth() / 2); count > 0; --count) statement();
  }

  void define(char type, std::string_view pattern) {
    const std::string value = text(pattern);
    const std::string name = declare("v", type);
    line("var {} = {};", {name, value});
    if (dice.one_in(4)) print(name, type);
  }

  void variable() {
    const char type = dice.pick(variable_types);
    define(type, hole(type));
  }

  void prototype() {
    const std::string members = text(dice.pick({"proto: $P, m: $M", "proto: $P, n: $N, a: $A"}));
    line("var {} = { {} };", {declare("Kind", 'P', Access::Read), members});
  }

  void call() {
    const Call callee = dice.pick(calls_);
    if (!callee.throws || allows('!')) return define(callee.result, callee.pattern);
    allowing("!", [&] { line("try { show({}); } catch (problem) { show(problem.msg); }", {callee.pattern}); });
  }

  void conditional() {
    line("if ($B) {");
    block([&] { statements(); });
    if (dice.one_in(2)) {
      line(dice.pick({"} else {", "} else if ($B) {"}));
      block([&] { statements(); });
    }
    line("}");
  }

  void loop() {
    struct Head {
      std::string_view pattern;
      char counter;
    };
    const Head head = dice.pick<Head>({
        {"for (var {0} = 0; {0} < 3; {0} = {0} + 1) {", 'K'},
        {"for (var {0} = $K; {0} >= 0; {0} = {0} - 1) {", 'K'},
        {"for (var {0} = -2; {0} <= $K; {0} = {0} + 1) {", 'I'},
        {"for (var {0} = 0; {0} < 5 && $B; {0} = {0} + 1) {", 'I'},
        {"for (var {0} = 2147483646; {0} < 2147483649 + one; {0} = {0} + 1) {", 'I'},
        {"for (var {0} = 9007199254740989; {0} < 9007199254740996; {0} = {0} + 2) {", 'N'},
        {"for (var {0} = 3; {0} < 1e20; {0} = {0} * 65537) {", 'N'},
        {"for (var {0} = -1; {0} < 1; {0} = {0} + 0.5) {", 'N'},
    });
    const std::string counter = scopes.fresh("i");
    line(head.pattern, {counter});
    block([&] {
      scopes.declare(counter, head.counter, Access::Read);
      forbidding(result_ != 0 ? "^" : "", [&] { statements(); });
    });
    line("}");
  }

  void attempt() {
    line("try {");
    block([&] { allowing("!", [&] { statements(); }); });
    line("} catch (problem) {");
    block([&] {
      line("show(problem.msg);");
      statement();
    });
    line("}");
  }

  // Writes the rest of a function, whose parameters have been declared.
  void body(char result) {
    const char outer = std::exchange(result_, result);
    statements();
    line("return {};", {hole(result)});
    result_ = outer;
  }

  void lambda(char type) {
    const std::string name = scopes.fresh("f");
    scopes.nested([&] {
      Parts parameters;
      if (type == 'M') parameters.push_back(declare("self", 'O'));
      parameters.push_back(declare("p", 'N'));
      line("var {} = lambda({}) {", {name, join(parameters)});
      block([&] { forbidding("!^*", [&] { body('N'); }); });
    });
    line("};");
    scopes.declare(name, type);
  }

  void function() {
    const std::string name = scopes.fresh("f");
    const char result = dice.pick(variable_types);
    const bool recurs = dice.one_in(3);
    const bool throws = dice.one_in(3);
    Parts arguments;
    scopes.nested([&] {
      Parts parameters;
      for (int count = dice.between(1, 3); count > 0; --count) {
        const char type = dice.pick(variable_types);
        parameters.push_back(declare("p", type));
        arguments.push_back(hole(type));
      }
      line("def {}({}{}) {", {name, recurs ? "depth, " : "", join(parameters)});
      block([&] {
        allowing(throws ? "!" : "", [&] {
          statement();
          if (recurs) {
            line("if (depth < 1) { return {}; }", {hole(result)});
            define(result, fill("{}(depth - 1, {})", {name, join(arguments)}));
          }
          body(result);
        });
      });
    });
    line("}");
    calls_.push_back({fill("{}({}{})", {name, recurs ? "$K, " : "", join(arguments)}), result, throws});
    favor(result, (throws ? "$!$^" : "$^") + calls_.back().pattern);
  }

  void print(const std::string& name, char type) {
    switch (type) {
      case 'V':
      case 'W': return line("for (var i = 0; i < {0}.length(); i = i + 1) { show({0}.at(i)); }", {name});
      case 'O': return line("show({0}.i); show({0}.a); show({0}.n);", {name});
      case 'F': return line(allows('*') ? "show({}(2));" : "show({});", {name});
      default: return line("show({});", {name});
    }
  }

  struct Call {
    std::string pattern;
    char result;
    bool throws;
  };

  std::vector<Call> calls_;
  char result_ = 0;  // Of the function being written, if any.
};

}  // namespace

std::string generate_tachyon(Dice& dice) { return Tachyon(dice).program(); }

}  // namespace ta::test
