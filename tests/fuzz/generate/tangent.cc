// Random Tangent programs. Read the types and the tables of forms first; then `Generator`, which writes expressions,
// statements and declarations, in that order.
//
// Any expression may throw, and the entry point catches it all. A program ends because its loops are counted and a
// method calls only those above it, and it stays small because strings are clipped and lists are capped when stored.
#include <cctype>
#include <map>
#include <set>
#include <utility>

#include "tests/fuzz/generate/generators.h"
#include "tests/fuzz/generate/script.h"

namespace ta::test {
namespace {

// A type is a letter, which is also its hole in a form: `$i` is an expression whose declared type is exactly `int`.
// `$F`, `$P` and `$L` are anonymous methods, from `int` to `int`, `bool` and `long`.
using Type = char;
constexpr Type no_type = 'x';
constexpr std::string_view all_types = "iiiillddbsooavvwmcfq";
constexpr std::string_view plain_types = "iiiillddbsooavwmc";  // Those that hold no code.
constexpr std::string_view object_types = "ovwmc";

struct TypeRow {
  std::string name;
  std::string shown;  // Turns a value into one that prints its contents.
  Parts literals;     // None throws.
  Parts forms;
};

const std::map<Type, TypeRow> types{
    {'i',
     {"int",
      "{}",
      {"0", "1", "2", "3", "7", "31", "(-1)", "(-6)", "one", "one", "(one + 2)", "65537", "int.MaxValue",
       "int.MinValue", "(2147483646 + one)"},
      {"$i + $i",          "$i + $i",
       "$i - $i",          "$i * $i",
       "$i / ($i | 1)",    "$i % ($i | 1)",
       "$i / $i",          "$i % 5",
       "$i / 4",           "-$i",
       "$i & $i",          "$i ^ $i",
       "$i << $i",         "$i >> $i",
       "Math.Max($i, $i)", "Convert.ToInt32($l % 2147483999)",
       "$s.Length",        "$s.IndexOf($s)",
       "$v.Count",         "$v[$i & 1]",
       "$o.count",         "$o.count",
       "$f($i)",           "$f($i)",
       "$q.Sum()",         "$q.Count()",
       "traced $i"}}},
    {'l',
     {"long",
      "{}",
      {"(wide 0)", "(wide one)", "(wide (-3))", "4294967296", "4611686018427387904", "long.MaxValue", "long.MinValue",
       "9007199254740993"},
      {"$l + $l", "$l - $i", "$i * $l", "$l * $l", "$l / ($l | 1)", "$l % ($i | 1)", "-$l", "$l ^ $l", "$l << $i",
       "$l >> $i", "wide $i", "Math.Min($l, $l)", "Convert.ToInt64($d)", "$c.content", "$c.swap($l)", "$m[\"a\"]",
       "$q.Select($L).Sum()"}}},
    {'d',
     {"double",
      "{}",
      {"0.0", "(-0.0)", "1.0", "(-3.0)", "0.1", "2.5", "9007199254740992.0", "(one * 0.5)"},
      {"$d + $d", "$d - $i", "$l * $d", "$d * $d", "$d / $d", "$d % $d", "-$d", "$d + 1.0", "Math.Floor($d)",
       "Math.Round($d)", "Math.Abs($d)", "Math.Min($d, $d)", "Convert.ToDouble($l)", "Convert.ToDouble($i)",
       "$o.weight"}}},
    {'b',
     {"bool",
      "{}",
      {"true", "false", "(one == 1)", "(one > 1)"},
      {"$i < $i", "$i >= $i", "$i == $i", "$l <= $i", "$l != $l", "$d < $d", "$d >= $l", "$d == $d", "$s < $s",
       "$s == $s", "$o == $o", "$a == $a", "$o.next == null", "!$b", "$b && $b", "$b || $b", "($i & 1) == 0",
       "$v.Contains($i)", "$m.ContainsKey($s)"}}},
    {'s',
     {"string",
      "{}",
      {"\"\"", "\"a\"", "\"12\"", "\"é,b\"", "(one.ToString())"},
      {"$s + $s", "$s + $i", "$d + $s", "$s + $a", "$l.ToString()", "$s.ToUpper()", "$s.Replace(\"a\", \"bc\")",
       "($s + \"xyz\").Substring($i & 3)", "($s + \"é\")[$i & 1]", "$o.label", "string.Join(\",\", $v)"}}},
    {'o',
     {"node",
      "{}",
      {"(new node one)", "(new leaf 2)", "(new twig 3)", "(new stranger 4)"},
      {"new node $i", "new leaf $i", "new twig $i", "new stranger $i", "$o.neighbour", "$o.neighbour", "$w[$i & 1]",
       "either node $b then $o or $o"}}},
    {'a',
     {"any",
      "{}",
      {"(boxed one)", "(boxed 1.0)", "(boxed \"a\")", "(boxed (wide 1))"},
      {"boxed $i", "boxed $l", "boxed $d", "boxed $s", "boxed $b", "boxed $o", "boxed $o", "boxed $o.next",
       "either any $b then $a or $a"}}},
    {'v',
     {"List<int>",
      "string.Join(\" \", {})",
      {"(list of int with 1 and 2)", "(list of int with one and (-4))"},
      {"list of int with $i and $i", "$q.Take(6).ToList()"}}},
    {'w',
     {"List<node>",
      "string.Join(\" \", {})",
      {"(list of node with (new twig 1) and (new node 2))"},
      {"list of node with $o and $o"}}},
    {'m', {"Dictionary<string, long>", "string.Join(\" \", {}.Values)", {"(table 5)"}, {"table $l"}}},
    {'c', {"cell of long", "{}.content", {"(default cell of long)"}, {"either (cell of long) $b then $c or $c"}}},
    {'f', {"int -> int", "{}(one)", {"(adder 1)", "(adder one)"}, {"$F", "$F", "$F", "adder $i"}}},
    {'q',
     {"IEnumerable<int>",
      "string.Join(\" \", {})",
      {"(upto 2)", "(upto (one + 2))"},
      {"upto ($i & 3)", "$q.Where($P)", "$q.Select($F)", "$q.Take($i & 3)", "$v.Take(5)"}}},
};

// Statements that fit on a line and declare nothing.
const Parts actions{
    "$o.count = $i",   "$o.count += $i",   "$o.weight = $d",    "$o.label = (clip $s)",      "$o.next = $o",
    "$v[$i & 1] = $i", "$v[$i & 1] += $i", "push int $i on $v", "push node $o on $w",        "$w[$i & 1] = $o",
    "$v.Reverse()",    "$v.Sort()",        "$v.Remove($i)",     "$m[\"k\" + ($i & 3)] = $l", "$m[\"a\"] += $l",
    "$c.content = $l", "$c.content *= $l",
};

constexpr std::string_view preamble = R"(using .Net.System;
using .Net.System.Collections.Generic;
using outside;
namespace outside { one: int = Environment.GetCommandLineArgs().Count; };
cell of (T: kind of any) => class { content: T; (this).swap(new: T) => T { old: T = content; content = new; return old; }; };
wide (n: long) => long { return n; }; boxed (x: any) => any { return x; };
traced (n: int) => int { Console.Write(n + " "); return n; };
clip (s: string) => string { if s.Length > 30 { return s.Substring(0, 9); }; return s; };
adder (n: int) => int -> int { sum: int = n; return (k: int) => int { sum += k; return sum; }; };
upto (n: int) => IEnumerable<int> { for (k: int from 0 to n) { yield k; }; };
table (n: long) => Dictionary<string, long> { made: Dictionary<string, long>; made["a"] = n; return made; };
either (T: kind of any) (c: bool) then (a: T) or (b: T) => T { if c { return a; }; return b; };
list of (T: kind of any) with (a: T) and (b: T) => List<T> { made: List<T>; made.Add(a); made.Add(b); return made; };
push (T: kind of any) (item: T) on (items: List<T>) => void { if items.Count < 6 { items.Add(item); }; };)";

// A `stranger` is a `node` only by its members, which it has in another order.
constexpr std::string_view node_members =
    "(this).neighbour => node { if next == null { return this; }; return next; }; "
    "(this).ToString() => string { return label + count + \"/\" + weight; };";
constexpr std::pair<std::string_view, std::string_view> classes[]{
    {"node", "class { count: int; weight: double; label: string; next: node = null; {}"},
    {"leaf", "node with class { veins: int; label: string = \"leaf\";"},
    {"twig", "leaf with class { length: long; weight: double = 1.5;"},
    {"stranger", "class { origin: bool; next: node = null; label: string = \"?\"; weight: double; count: int; {}"},
};

struct Role {
  std::string_view name;
  Type type;
};
constexpr Role roles[]{{"any", 'a'},    {"any", 'a'},  {"int", 'i'},  {"double", 'd'},
                       {"string", 's'}, {"node", 'o'}, {"leaf", 'o'}, {"twig", 'o'}};

// What the method being written lets its statements do.
struct Method {
  Type result = no_type;
  bool returns = false;
  bool yields = false;
  bool has_body = false;  // It is a control phrase, with a block named `body`.
};

// A method is in scope as the form that calls it, under its result's letter in upper case.
Type call_of(Type result) { return static_cast<Type>(std::toupper(result)); }
constexpr Type control_phrase = '{';

class Generator {
 public:
  explicit Generator(Dice& dice) : dice_(dice) {}

  std::string program() {
    lines_.add(preamble);
    for (const auto& [name, head] : classes) node_class(std::string(name), head);
    scopes_.declare("$o.score($i)", call_of('i'), Access::Read);
    overloads();
    variables("iovwmc");
    while (lines_.count() < 36) {
      choose(dice_, {{4, [&] { method(); }}, {1, [&] { sequence(); }}, {2, [&] { phrase(); }}});
    }
    entrypoint();
    return lines_.text();
  }

 private:
  // Expressions

  std::string write(std::string_view pattern) {
    return expand(pattern, [&](char hole) {
      if (hole == 'P') return anonymous_method('b');
      if (hole == 'F' || hole == 'L') return anonymous_method(hole == 'F' ? 'i' : 'l');
      return expression(hole);
    });
  }

  std::string expression(Type type) {
    // A change to an object shows only if the object has a name.
    const bool is_object = object_types.find(type) != std::string_view::npos;
    if (dice_.between(1, 3) <= depth_ || (is_object && !dice_.one_in(3))) return leaf(type);
    const Parts calls = scopes_.visible(call_of(type));
    const std::string pattern = dice_.pick(!calls.empty() && dice_.one_in(3) ? calls : types.at(type).forms);
    ++depth_;
    const std::string text = write(pattern);
    --depth_;
    return "(" + text + ")";
  }

  std::string leaf(Type type) {
    const Parts names = scopes_.visible(type);
    if (names.empty() || dice_.one_in(type == 'i' ? 3 : 6)) return dice_.pick(types.at(type).literals);
    return dice_.one_in(3) ? names.back() : dice_.pick(names);
  }

  std::string anonymous_method(Type result) {
    std::string text;
    scopes_.nested([&] {
      text =
          fill("({}) => {} { {}; return {}; }", {parameter('i'), types.at(result).name, action(), expression(result)});
    });
    return text;
  }

  // Statements

  std::string action() {
    const Type type = dice_.pick(plain_types);
    const Parts names = scopes_.visible(type, Access::Write);
    if (names.empty()) return dice_.one_in(3) ? print(type, expression(type)) : write(dice_.pick(actions));
    const std::string name = dice_.pick(names);
    if (type == 's') return name + write(" = (clip $s)");
    if (type == 'i' || type == 'l' || type == 'd')
      return fill("{} {} {}", {name, dice_.pick({"=", "=", "+=", "-=", "*="}), expression(dice_.pick({type, 'i'}))});
    return name + " = " + expression(type);
  }

  static std::string print(Type type, const std::string& value) {
    return "Console.WriteLine(" + fill(types.at(type).shown, {value}) + ")";
  }

  std::string variable(Type type, const std::string& value) {
    const std::string name = fresh(type);
    scopes_.declare(name, type);
    return fill("{}: {} = {};", {name, types.at(type).name, value});
  }

  // Their values do not throw, and use no other variable.
  void variables(std::string_view wanted) {
    Parts parts;
    for (const Type type : wanted) parts.push_back(variable(type, dice_.pick(types.at(type).literals)));
    lines_.add(join(parts, " "));
  }

  void statements(int most) {
    for (int count = dice_.between(1, most); count > 0; --count) statement();
  }

  void statement() {
    const int nests = lines_.depth() < deepest_ ? 1 : 0;
    const Type type = dice_.pick(all_types);
    const Parts procedures = scopes_.visible(call_of(no_type));
    const Parts phrases = scopes_.visible(control_phrase);
    choose(dice_,
           {
               {4, [&] { lines_.add(variable(type, expression(type))); }},
               {7, [&] { lines_.add(action() + ";"); }},
               {2, [&] { lines_.add(print(type, expression(type)) + ";"); }},
               {procedures.empty() ? 0 : 2, [&] { lines_.add(write(dice_.pick(procedures)) + ";"); }},
               {1,
                [&] {
                  lines_.add(write(fill("if $b && $b { throw exception ${}; };", {dice_.pick({"i", "s", "o"})})));
                }},
               {method_.returns ? 2 : 0,
                [&] {
                  lines_.add("if {} { {} };", {expression('b'), return_statement()});
                }},
               {method_.yields ? 6 : 0, [&] { lines_.add(write("yield $i;")); }},
               {method_.has_body ? 6 : 0,
                [&] {
                  lines_.add(dice_.pick({"body;", "body; if body has exited { return; };"}));
                }},
               {2 * nests, [&] { conditional(); }},
               {4 * nests, [&] { loop(); }},
               {3 * nests, [&] { attempt(); }},
               {phrases.empty() ? 0 : 3 * nests, [&] { block_with('i', write(dice_.pick(phrases)), "};"); }},
           });
  }

  std::string return_statement() {
    return method_.result == no_type ? "return;" : "return " + expression(method_.result) + ";";
  }

  void block(const std::string& head) {
    lines_.add(head + " {");
    scopes_.nested([&] { lines_.indented([&] { statements(2); }); });
  }

  // The head declares a variable of this type at its `{}`.
  void block_with(Type type, const std::string& head, std::string_view tail) {
    scopes_.nested([&] { block(fill(head, {parameter(type)})); });
    if (!tail.empty()) lines_.add(tail);
  }

  void conditional() {
    block(write("if $b"));
    if (dice_.one_in(2)) block("} else");
    lines_.add("};");
  }

  void loop() {
    static constexpr std::pair<Type, std::string_view> heads[]{
        {'i', "for ({} from 0 to ($i & 3))"},
        {'i', "for ({} from (-2) to one)"},
        {'i', "for ({} from (2147483644 + one) to int.MaxValue)"},
        {'l', "for ({} from 2147483646 to (2147483648 + one))"},
        {'i', "foreach ({} in $q)"},
        {'i', "foreach ({} in $q)"},
        {'d', "foreach ({} in $v)"},
        {'o', "foreach ({} in $w)"},
        {'s', "foreach ({} in $m.Keys)"},
    };
    if (dice_.one_in(5)) return indexing_loop();
    const auto [type, head] = dice_.pick(heads);
    block_with(type, write(head), "};");
  }

  // An innermost loop whose indexes may wrap or pass the end.
  void indexing_loop() {
    const Parts parts{fresh('v'),
                      fresh('i'),
                      fresh('i'),
                      expression('v'),
                      expression('i'),
                      dice_.pick({"{0}.Count", "{0}.Count", "3"}),
                      dice_.pick({"{1}", "{1} / 2", "({1} + {2}) - {2}", "{1} * one"})};
    lines_.add(fill(fill("{0}: List<int> = {3}; {1}: int = 0; {2}: int = {4}; "
                         "while {1} < {5} { {0}[{6}] += ({2} * {1}); {1} += 1; };",
                         parts),
                    parts));
    scopes_.declare(parts[0], 'v');
    scopes_.declare(parts[1], 'i');
  }

  void attempt() {
    block("try");
    const int parts = dice_.between(1, 3);
    if ((parts & 1) != 0) block_with(dice_.pick({'a', 'a', 'i', 'o'}), "} catch ({})", "");
    if ((parts & 2) != 0) block("} finally");
    lines_.add("};");
  }

  // Declarations

  std::string fresh(Type type) { return scopes_.fresh(std::string(1, type)); }

  std::string parameter(Type type, std::string_view type_name = "") {
    const std::string name = fresh(type);
    scopes_.declare(name, type, Access::Read);
    return fill("{}: {}", {name, type_name.empty() ? types.at(type).name : std::string(type_name)});
  }

  void node_class(const std::string& name, std::string_view head) {
    scopes_.nested([&] {
      scopes_.declare("count", 'i');
      scopes_.declare("weight", 'd');
      lines_.add("{} => {} (this).score({}) => int { {}; return {}; }; };",
                 {name, fill(head, {std::string(node_members)}), parameter('i'), action(), expression('i')});
    });
    lines_.add("new {0} (n: int) => node { made: {0}; made.count = n; return made; };", {name});
  }

  void overloads() {
    std::set<std::pair<std::string_view, std::string_view>> written;
    for (int count = 0; count < 5; ++count) {
      const Role left = count == 0 ? roles[0] : dice_.pick(roles);
      const Role right = count == 0 ? roles[0] : dice_.pick(roles);
      if (!written.emplace(left.name, right.name).second) continue;
      scopes_.nested([&] {
        lines_.add("blend ({}) into ({}) => long { return {} + {}; };",
                   {parameter(left.type, left.name), parameter(right.type, right.name), expression('l'),
                    std::to_string(count)});
      });
    }
    scopes_.declare("blend $a into $a", call_of('l'), Access::Read);
  }

  // Writes a method's statements and its closing brace.
  void body(Method method, const std::function<std::string()>& last) {
    method_ = method;
    lines_.indented([&] {
      const bool repeats = !method.yields && dice_.one_in(6);
      if (repeats) lines_.add("turns: int = 0; turns += 1;");
      statements(4);
      if (repeats) lines_.add("if turns < 3 { repeat; };");
      lines_.add(last());
    });
    lines_.add("};");
    method_ = {};
  }

  void method() {
    const Type result = dice_.one_in(6) ? no_type : dice_.pick(all_types);
    const Type first = dice_.pick(all_types);
    const Type second = dice_.pick(plain_types);
    const std::string name = scopes_.fresh("work");
    const bool recurs = result != no_type && dice_.one_in(4);
    const std::string call = fill("{}(${}, ${}, {})", {name, {first}, {second}, "{}"});
    scopes_.nested([&] {
      // A lazy parameter is worked out at each use.
      lines_.add("{}(({}), ({}), (n: {}int)) => {} {",
                 {name, parameter(first), parameter(second), !recurs && dice_.one_in(3) ? "~> " : "",
                  result == no_type ? "void" : types.at(result).name});
      scopes_.declare("(0 + n)", 'i', Access::Read);
      body({.result = result, .returns = true}, [&] {
        if (!recurs) return return_statement();
        return fill("if n > 0 { return {}; }; {}", {write(fill(call, {"(n - 1)"})), return_statement()});
      });
    });
    scopes_.declare(fill(call, {recurs ? "($i & 3)" : "$i"}), call_of(result), Access::Read);
  }

  void sequence() {
    const Type type = dice_.pick(plain_types);
    const std::string name = scopes_.fresh("series");
    scopes_.nested([&] {
      lines_.add("{} ({}) => IEnumerable<int> {", {name, parameter(type)});
      body({.returns = true, .yields = true}, [&] {
        return write(dice_.pick(
            {"yield $i;", "return $q;", "try { yield $i; yield $i; } finally { $o.count += (traced 9); };"}));
      });
    });
    scopes_.declare(fill("{} ${}", {name, {type}}), call_of('q'), Access::Read);
  }

  void phrase() {
    const std::string name = scopes_.fresh("control");
    scopes_.nested([&] {
      lines_.add("{} (turn: vardecl int) over ({}) (body: ~> void) => void {", {name, parameter('i')});
      lines_.indented([&] { lines_.add(write("turn = $i;")); });
      scopes_.declare("turn", 'i');
      body({.returns = true, .has_body = true}, [&] {
        return write(
            dice_.pick({"body;", "body; turn += $i; body;", "try { body; } finally { $o.count += (traced turn); };"}));
      });
    });
    scopes_.declare(name + " ({}) over $i", control_phrase, Access::Read);
  }

  void guarded(const std::string& statement) {
    lines_.add("try { {}; } catch (thrown: any) { Console.WriteLine(thrown); };", {statement});
  }

  void entrypoint() {
    lines_.add("entrypoint => void {");
    lines_.indented([&] {
      variables("iildsoavf");
      deepest_ = 4;
      for (const int end = lines_.count() + 12; lines_.count() < end;) {
        block("try");
        lines_.add("} catch (thrown: any) { Console.WriteLine(thrown); };");
      }
      Parts values;
      for (const auto& [type, row] : types) {
        for (const std::string& call : scopes_.visible(call_of(type))) guarded(print(type, "(" + write(call) + ")"));
        for (const std::string& name : scopes_.visible(type)) values.push_back(print(type, name));
      }
      guarded(join(values, "; "));
    });
    lines_.add("};");
  }

  Dice& dice_;
  Scopes<Type> scopes_;
  Lines lines_;
  Method method_;
  int depth_ = 0;    // Of expressions.
  int deepest_ = 3;  // The indentation at which no more blocks open.
};

}  // namespace

std::string generate_tangent(Dice& dice) { return Generator(dice).program(); }

}  // namespace ta::test
