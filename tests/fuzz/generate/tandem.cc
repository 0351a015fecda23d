// Random Tandem. The grammar has the expressions and one-line statements; the class writes nodes and control.
// No failure can be caught, so each type promises what its uses need. No form lets a variable double in size, and a
// node calls only earlier ones or counts down. The mark `$^` calls a node.
#include "tests/fuzz/generate/generators.h"
#include "tests/fuzz/generate/script.h"

namespace ta::test {
namespace {

std::vector<Script::Rule> grammar() {
  return {
      // An index of any list: 0, 1 or 2.
      {'K', {"0", "1", "2", "One()"}, {"($I % 3)", "($I & 1)", "(2 - $K)"}},
      // A divisor.
      {'Q',
       {"7", "(-1)", "2", "(-3)", "1000003", "4294967296", "2305843009213693951", "18446744073709551629"},
       {"($I \\/ 1)", "($K + 1)"}},
      // An integer.
      {'I',
       {"3", "0", "1", "(-1)", "(-12)", "One()", "(-One())", "2147483647", "(-2147483648)", "281474976710655",
        "562949953421311", "(-562949953421312)", "9007199254740993", "4611686018427387903", "(-4611686018427387904)",
        "9223372036854775807", "(-9223372036854775808)", "(One() << 64)", "(One() * 3037000500)"},
       {"$K",
        "($I + $I)",
        "($I - $I)",
        "($I + 1)",
        "($I * $I % $Q % 1000000000000000000000)",
        "($I * 48271 % $Q)",
        "($I * (-2))",
        "($I % $Q)",
        "(-$I)",
        "(~$I)",
        "($I & $I)",
        "($I \\/ $I)",
        "($I ^ $I)",
        "($I << $I % 66)",
        "($I >> $I % 70)",
        "(($I % 9 - 4) ** ($I % 40))",
        "$I.abs",
        "($I % 1000 / (-8)).floor",
        "($I % 99 / 2).round",
        "$L[$K]",
        "$L[-1]",
        "$L.sum",
        "$L.max",
        "$L.size",
        "$Z.size",
        "$S.size",
        "$H[\"count\"]",
        "($i = $I)",
        "($i += $I)"}},
      // A double.
      {'D',
       {"0.5", "0.0", "(-0.0)", "1.0", "(-2.25)", "0.1", "9007199254740992.0", "4611686018427387904.0", "1e308",
        "(Math.inf - Math.inf)", "(One() / 4)"},
       {"($D + $N)", "($N - $D)", "($N * $D)", "($N / $Q)", "($D % $Q)", "(-$D)", "$I.to_f", "Math.sqrt($D.abs)"}},
      // Either.
      {'N',
       {"$I", "$D"},
       {"$I", "$D", "($N + $N)", "($N - $N)", "($N * 3)", "($N % $Q)", "(-$N)", "$N.abs", "$H[\"level\"]",
        "($B && $N || $N)", "($n = $N)"}},
      {'B',
       {"($I < $I)", "true", "false", "(One() == 1)", "($N >= $N)"},
       {"($N < $N)", "($I <= $D)", "($I > $I)", "($N == $N)", "($I % 2 == 0)", "($A == $A)", "($E != $E)", "($L == $L)",
        "($S < $S)", "($Z <= $Z)", "(!$A)", "($B && $B)", "($B || $B)", "($A xor $A)", "($N in $L)", "($E in $Z)",
        "($E not in $H)", "($I in (0..$I))"}},
      {'S',
       {"\"tea\"", "\"\"", "\"é\"", "\"12\""},
       {"($S + $K)", "(\"n\" + $N)", "$S.reverse", "$S.upcase", "$E.to_s", "(\"ab\" * $K)", "($S[$K] || \"none\")"}},
      // Any value but a collection.
      {'E',
       {"$I", "$N", "$S", "null", "false"},
       {"$I", "$D", "$S", "$B", "$M[$K]", "$M[$I % 9 - 4]", "$M.last", "$L[$I % 9]", "$H[$K]", "$H[\"added\"]",
        "($E || $E)", "($E && $E)", "($e = $E)"}},
      // Any value. It is never put into a collection.
      {'A', {"$E", "$L"}, {"$E", "$L", "$M", "$G", "$H", "$Z", "$R", "($K..$K)", "($A || $A)"}},
      // A list of at least three integers.
      {'L',
       {"[$I, $I, $I]", "[1, 2, 3, $K]"},
       {"($L + [$I])", "([$I] * 3)", "$L.sort", "$L.reverse", "$L.push($I)", "($K..4).to_a", "$G[$K]", "$H[\"items\"]",
        "$R[0]", "($L | Same)", "($B && $L || $L)", "($l = $L)"}},
      // A list of anything but collections.
      {'M',
       {"[$E, $E]", "[]", "[$D, $D, $D]"},
       {"($M + [$E])", "($M - $L)", "($M /\\ $M)", "($L ^ $M)", "$Z.to_a", "$H.keys", "($M | Same)"}},
      // A list of at least three lists, which may be the same one.
      {'G', {"[$L, $L, $L]", "([$L] * 3)", "[$l, $L, $l]"}, {"$G.reverse", "($G + [$L])", "($G | Same)"}},
      // A list of a list and of such a ring.
      {'R', {"Ring($L)"}, {"$R[1]", "($R | Same)"}},
      // A hash that serves as a record.
      {'H',
       {R"({"count" => $I, "level" => $N, "items" => $L})", R"({"items" => $L, 1 => $E, "level" => $D, "count" => 0})"},
       {"($H | Same)", "($B && $H || $H)", "($h = $H)"}},
      {'Z', {"{$E, $E}", "Set.new()", "{1, 1.0, $N}"}, {"($Z \\/ $Z)", "($Z - $M)", "($Z ^ $L)", "($Z | Same)"}},
      // Statements that print, and ones that change something.
      {'Y',
       {"print($A)"},
       {"print($A)", "print($I, \" \", $N)", "print($I * $I)", "print($N * $N)", "print($B, $E)", "print($S + $A)",
        "print($L + $M)", "print($L, $L)", "$H | print", "$G | Same | print"}},
      {'X',
       {"$L.push($I)"},
       {"$i = $I",
        "$i += $I",
        "$i = ($i * 31 + $I) % $Q",
        "$i *= 65537",
        "$i ^= $I",
        "$n = $N",
        "$n += $N",
        "$d = $D",
        "$e = $E",
        "$e ||= $E",
        "$a = $A",
        "$s += $K",
        "$l = $L",
        "$h = $H",
        "$g = $G",
        "$l[$K] = $I",
        "$l[$K] += $I",
        "$l[-1] = $I",
        "$l.push($I)",
        "$l.size > 3 && $l.pop",
        "$m[$I % 6] = $E",
        "$m.push($E)",
        "$e = $m.pop",
        "$g[$K] = $L",
        "$g[$K][$K] = $I",
        "$r[1][0] = $L",
        "$r[1] = $R",
        "$h[\"count\"] += $I",
        "$h[\"level\"] = $N",
        "$h[\"items\"] = $L",
        "$h[\"items\"][$K] -= $I",
        "$h[\"added\"] = $E",
        "$h[$K] = $E",
        "$h.delete($K)",
        "$h.delete(\"added\")",
        "$z.add($E)",
        "$z.delete($E)"}},
  };
}

constexpr std::string_view prelude = R"(node One() ARGV.size + 1 end
node Same(x) x end
node Ring(items)
  ring = [items]
  ring.push(ring)
end)";

constexpr std::string_view variable_types = "IIIINNDEEASLLLMGRHHZ";
constexpr std::string_view stage_types = "LLHHGMRZ";

class Tandem : Script {
 public:
  using Script::Script;

  std::string program() {
    for (const Rule& rule : grammar()) learn(rule);
    lines.add(prelude);
    allowing("^", [&] {
      while (lines.count() < 26) scopes.isolated([&] { node(); });
      for (int count = dice.between(3, 6); count > 0; --count) variable();
      while (lines.count() < 62) statement();
    });
    print_variables();
    return lines.text();
  }

 private:
  void statement() {
    const int nests = lines.depth() < 3 ? 1 : 0;
    choose(dice, {{5, [&] { variable(); }},
                  {10, [&] { line_of('X'); }},
                  {4, [&] { line_of('Y'); }},
                  {calls_.empty() || !allows('^') ? 0 : 5, [&] { call(); }},
                  {result_ != 0 ? 1 : 0, [&] { leave("$B", "return " + hole(result_)); }},
                  {loops_ > 0 ? 2 : 0,
                   [&] {
                     leave("$B", dice.pick({"break", "break $E", "continue"}));
                   }},
                  {2 * nests, [&] { conditional(); }},
                  {3 * nests, [&] { loop(); }}});
  }

  void statements() {
    for (int count = dice.between(1, 4 - lines.depth() / 2); count > 0; --count) statement();
  }

  void define(char type, std::string_view pattern) {
    const std::string value = text(pattern);
    const std::string name = declare("v", type);
    line("{} = {}", {name, value});
    if (dice.one_in(4)) line("print({})", {name});
  }

  void variable() {
    const char type = dice.pick(variable_types);
    define(type, hole(type));
  }

  void call() {
    const Call callee = dice.pick(calls_);
    define(callee.result, callee.pattern);
  }

  void leave(const std::string& condition, const std::string& jump) {
    line("if {}", {condition});
    block([&] { line(jump); });
    line("else end");
  }

  // Its value is kept.
  void conditional() {
    const std::string name = scopes.fresh("v");
    const char type = dice.pick(variable_types);
    line("{} = {}", {name, dice.pick({"if $B", "unless $B", "if $E"})});
    for (const char* closer : {"else", "end"}) {
      block([&] {
        if (!dice.one_in(3)) statements();
        line(hole(type));
      });
      line(closer);
    }
    scopes.declare(name, type);
  }

  void loop() {
    struct Head {
      std::string_view pattern;  // Of the counter, and of the element if there is one.
      char element;
      bool may_run_long;
    };
    const Head head = dice.pick<Head>({
        {"for {1} in 0..2", 'K', false},
        {"for {1} in $K..$K", 'K', false},
        {"for {1} in 562949953421310..562949953421313", 'I', false},
        {"for {1} in 9223372036854775805..9223372036854775806 + $K", 'I', false},
        {"for {1} in $I..$I", 'I', true},
        {"for {1} in $L", 'I', true},
        {"for {1} in $M", 'E', true},
        {"for {1} in $G", 'L', true},
        {"for {1} in $S", 'S', true},
        {"for {1} in ($Z | Same)", 'E', true},
        {"for {1} in ($H | Same)", 'E', true},
        {"while ({0} += 1) < 5", 0, false},
        {"until ({0} += 1) > 4 || $B", 0, false},
        {"loop", 0, true},
    });
    const std::string counter = scopes.fresh("n");
    const std::string element = scopes.fresh("x");
    const std::string result = scopes.fresh("v");
    if (head.may_run_long || head.element == 0) line("{} = 0", {counter});
    forbidding(result_ != 0 ? "^" : "", [&] {
      line("{} = {}", {result, fill(head.pattern, {counter, element})});
      block([&] {
        if (head.may_run_long) leave(fill("({} += 1) > 4", {counter}), "break");
        if (head.element != 0) scopes.declare(element, head.element);
        if (head.element == 0) scopes.declare(counter, 'I', Access::Read);
        ++loops_;
        statements();
        --loops_;
      });
    });
    line("end");
    scopes.declare(result, 'E');
  }

  // Half of all nodes are stages: they give the sort of collection that they take.
  void node() {
    const std::string name = scopes.fresh("Node");
    const bool stage = dice.one_in(2);
    const bool recurs = !stage && dice.one_in(2);
    result_ = dice.pick(stage ? stage_types : variable_types);
    Parts parameters;
    Parts arguments;
    for (int count = stage ? 1 : dice.between(2, 3); count > 0; --count) {
      const char type = stage ? result_ : dice.pick(variable_types);
      parameters.push_back(declare("p", type));
      arguments.push_back(hole(type));
    }
    const Parts call_patterns = {"{0}({1})", stage ? "({1} | {0})" : "([{1}] | {0})"};

    line("node {}({}{})", {name, recurs ? "depth, " : "", join(parameters)});
    block([&] {
      variable();
      statement();
      if (recurs) {
        leave("depth < 1", "return " + hole(result_));
        define(result_, fill(dice.pick(call_patterns), {name, "depth - 1, " + join(arguments)}));
      }
      statements();
      line(hole(result_));
    });
    line("end");

    for (const std::string& pattern : call_patterns)
      offer(fill(pattern, {name, (recurs ? "$K, " : "") + join(arguments)}));
    if (stage) {
      offer(fill("({0} | {1} | {1})", {hole(result_), name}));
      favor('X', fill("$^{0} = {0} | {1}", {variable_hole(result_), name}));
    }
    result_ = 0;
  }

  void offer(const std::string& call) {
    calls_.push_back({call, result_});
    favor(result_, "$^" + call);
  }

  void print_variables() {
    for (const char type : std::string_view("INDEASLMGRHZ"))
      if (const Parts names = scopes.visible(type); !names.empty()) line("print({})", {join(names, ", \" \", ")});
  }

  struct Call {
    std::string pattern;
    char result;
  };

  std::vector<Call> calls_;
  char result_ = 0;  // Of the node being written, if any.
  int loops_ = 0;
};

}  // namespace

std::string generate_tandem(Dice& dice) { return Tandem(dice).program(); }

}  // namespace ta::test
