// Random Tamago programs. Read the types and the tables of forms first: `Generator::write` fills a form's holes with
// more forms, and the rest of the class writes what declares a name.
//
// A panic cannot be caught, so every form is total. A program ends because its loops are counted and a function calls
// only those above it, and it stays small because `kept` bounds whatever is assigned.
#include <algorithm>
#include <cctype>
#include <map>
#include <set>
#include <utility>

#include "tests/fuzz/generate/generators.h"
#include "tests/fuzz/generate/script.h"

namespace ta::test {
namespace {

// A type is a letter:
//   i Integer      f Float64           n either of them              t Text       b Boolean
//   l Integers     m a List of any     p an Integer paired with any  u a Shape    r a record with x: Integer, y: any
//   a any          c a function from Integer to Integer              d a computation that gives an Integer
//   g a process that yields Integers
using Type = char;
constexpr std::string_view all_types = "iiiifntblmpuurraaccdg";
constexpr std::string_view plain_types = "iiiifntblmpurraa";  // Those that hold no code that a program will run.

// What the code at some place may do, beyond computing.
enum Ability { None = 0, Yields = 1, Performs = 2, Breaks = 4 };

// The holes of a form:
//   $i   an expression of that type       $I   a new name of that type       $+   brings the new names into scope
//   $=   one of the form's own type       $0   the form's first new name     $s   some statements
//   $>   a function's body begins         $*   a process's does              $!   a computation's or handler's does
//   $@   a loop's body begins             $-   ends the scopes and bodies that the form has begun
struct Form {
  std::string_view pattern;
  Ability needs = None;
};
using Forms = std::vector<Form>;

constexpr std::string_view preamble = R"(data Shape = | Dot {} | Line { length } | Pair { left, right };
data Box { x, y = "lid" };
effect Ask = | Get { key } | Put { item } | Stop { code };
default handler last with | Ask.Get { key } => resume with key + 1; | other => print(other); resume with 2; end
let one = if read-line() === nothing then 1 else 2 end;
let secret = symbol: "secret";
define x whole = if x is Integer then x else x as-text size end
define kept(new, old) = if new as-text size < 90 then new else old end
interface Mix(a, b) with method a mix: b; method a mixed-with: b = (a mix: b) + 1; end)";

const std::map<Type, Parts> literals{
    {'i',
     {"0",
      "1",
      "2",
      "3",
      "7",
      "(-1)",
      "(-5)",
      "100",
      "one",
      "one",
      "(one + 2)",
      "(0 - one)",
      "2147483647",
      "(-2147483648)",
      "9007199254740993",
      "4611686018427387903",
      "(-4611686018427387904)",
      "(4611686018427387903 + one)",
      "9223372036854775807",
      "(-9223372036854775808)",
      "18446744073709551616"}},
    {'f', {"0.0", "(-0.0)", "1.0", "(-3.0)", "0.1", "2.5", "1e300", "9007199254740992.0", "(one * 0.5)"}},
    {'n', {"2", "2.0", "(if one === 1 then 3 else 0.5 end)", "(if one === 2 then 3 else 0.5 end)"}},
    {'t', {"\"\"", "\"a\"", "\"12\"", "\"é,b\"", "(one as-text)"}},
    {'b', {"true", "false", "(one === 1)", "(one > 1)"}},
    {'l', {"[]", "[4]", "[one, 2, 3]"}},
    {'m', {"[]", "[1, \"a\", 2.5]", "[nothing, (one, 2)]"}},
    {'p', {"(1, 2)", "(one, \"b\")"}},
    {'u', {"(Shape.Dot { })", "(Shape.Line { length: one })", "(Shape.Pair { left: 1, right: Shape.Dot { } })"}},
    {'r', {"({ x: 1, y: 2 })", "({ y: 0.5, x: one })", "(Box { x: 3 })"}},
    {'a', {"nothing", "1", "1.0", "\"a\"", "Box", "(Ask.Get { key: 1 })", "secret"}},
    {'c', {"(_ + 1)", "(one - _)", "(_ abs)"}},
    {'d', {"(do 1 end)", "(do !Ask.Get { key: one } end)", "(do !Ask.Stop { code: 5 } end)"}},
    {'g', {"(one to: 3)", "(process yield 5; yield one; 6 end)"}},
};

// A product has one bounded factor, so that a loop adds digits and does not double them.
const std::map<Type, Forms> expressions{
    {'i',
     {{"$i + $i"},
      {"$i + $i"},
      {"$i - $i"},
      {"$i - 1"},
      {"$i * ($i mod: 4294967311)"},
      {"$i * -1"},
      {"$i / (($i abs) + 1)"},
      {"$i / (0 - one)"},
      {"$i mod: -7"},
      {"integer-remainder($i, ($i abs) + 1)"},
      {"($i mod: 9) ** ($i mod: 40)"},
      {"$t size"},
      {"$l sum"},
      {"$m size"},
      {"$r.x"},
      {"$r.x"},
      {"$p at: 1"},
      {"$a whole"},
      {"$c($i)"},
      {"$c($i)"},
      {"$g as-list sum"},
      {"match $f with | $F$+ when $0 abs < 1e30 => $0 floor;$- | _ => $i end"},
      {"$l fold: $i with: fun($I, $I) -> $+$>$i"},
      {"(yield $i) whole", Yields},
      {"((yield $i) whole) - ((yield $i) whole)", Yields},
      {"(yield all $g) whole", Yields},
      {"!Ask.Get { key: $i }", Performs},
      {"!Ask.Put { item: $a }", Performs},
      {"!Ask.Stop { code: $i }", Performs},
      {"!$d", Performs},
      {"!$d", Performs}}},
    {'f', {{"$f + $n"}, {"$n - $f"}, {"$f * $n"}, {"$n / $f"}, {"$f abs sqrt"}, {"integer-to-float($i mod: 1000)"}}},
    {'n', {{"$i"}, {"$f"}, {"$n + $n"}, {"$n - $i"}, {"$n * 3"}, {"$n / 2"}, {"$n abs"}}},
    {'t', {{"$t ++ $t"}, {"$a as-text"}, {"$n as-text"}, {"$m join: $t"}, {"$t characters reverse join: \"\""}}},
    {'b',
     {{"$i < $i"},
      {"$i >= $i"},
      {"$i === $i"},
      {"$n <= $n"},
      {"$n === $n"},
      {"$f > $f"},
      {"$f =/= $f"},
      {"$t < $t"},
      {"$a === $a"},
      {"$r =/= $r"},
      {"$u === $u"},
      {"not $b"},
      {"$b and $b"},
      {"$b or $b"},
      {"$a is Integer"},
      {"$a is Shape"},
      {"$a is Record"},
      {"$r is Box"},
      {"($i mod: 2) === 0"}}},
    {'l',
     {{"[$i, $i]"},
      {"[$i, ...$l]"},
      {"$l ++ $l"},
      {"$l reverse"},
      {"$l map: $c"},
      {"$g as-list"},
      {"$l filter: fun($I) -> $+$>$b"},
      {"[$c, $c] map: fun($C) -> $+$>$0($i)"}}},
    {'m', {{"$l"}, {"[$a, $a]"}, {"[$a, ...$m]"}, {"$m map: fun($A) -> $+$>$a"}, {"$t split: \",\""}}},
    {'p', {{"$i, $a"}, {"$i, $i"}, {"($i,) ++ ($a,)"}}},
    {'u',
     {{"Shape.Line { length: $i }"}, {"Shape.Pair { left: $a, right: $u }"}, {"Shape.Pair { right: $u, left: $n }"}}},
    {'r',
     {{"{ x: $i, y: $a }"},
      {"{ y: $f, z: $a, x: $i }"},
      {"Box { x: $i, y: $a }"},
      {"$r { x: $i }"},
      {"$r { y: $a }"},
      {"{ x: $i, y: $t } { z: $a }"},
      {"{ (secret): $a, x: $i, y: $i }"}}},
    {'a',
     {{"$i"},
      {"$n"},
      {"$t"},
      {"$b"},
      {"$m"},
      {"$p"},
      {"$u"},
      {"$r"},
      {"$r.y"},
      {"$p at: 2"},
      {"$t as-integer"},
      {"[$a, ...$m] reverse first"},
      {"$g run resume"},
      {"yield $i", Yields}}},
    {'c',
     {{"fun($I) -> $+$>$i"},
      {"fun($I) -> $+$>begin$s\n  $i\nend"},
      {"_ + $>$i"},
      {"begin let mutable $I = $i; $+fun($I) -> $+$>begin $0 <- $0 + $1; $i end end"}}},
    {'d', {{"do $!$i end"}, {"do$!$s\n  $i\nend"}, {"do $!(!Ask.Get { key: $i }) + (!Ask.Stop { code: $i }) end"}}},
    {'g',
     {{"process$*$s\n  yield $i; $i\nend"},
      {"process $*for $I in $l begin $+$@yield $i; end; $-$*$a end"},
      {"process $*let $A = yield $i; $+yield $i; $a end"},
      {"one to: ($i mod: 4)"}}},
};

const Forms expressions_of_every_type{
    {"if $b then $= else $= end"},
    {"begin$s\n  $=\nend"},
    {"begin let $A = $a; $+$= end"},
    {"(fun($N, $R) -> $+$>$=$-)($n, $r)"},
    {"{ x: $a, y: $= }.y"},
    {"if $b then break else $= end", Breaks},
    {"match $u with | Shape.Line { length: $I } $+when $b => $=;$- "
     "| Shape.Pair { left: $A, right: $U } => $+$=;$- | _ => $= end"},
    {"match $a with | $I is Integer $+when $b => $=;$- | $F is Float64 => $+$=;$- "
     "| { x: $I, y: $A } as $R => $+$=;$- | _ => $= end"},
    {"match $l with | [$I] => $+$=;$- | [$I, ...$L] $+when $b => $=;$- | _ => $= end"},
    {"match $p with | (0, _) => $=; | ($I, $T is Text) => $+$=;$- | (^one, $A) => $+$=;$- | _ => $= end"},
    {"match $r with | { z: $A } => $+$=;$- | { (secret): $A } => $+$=;$- | Box { x: $I } => $+$=;$- | _ => $= end"},
    {"handle !$d; $= with | Ask.Get { key: $I } $+$!when $b => resume with $i;$- "
     "| Ask.Stop { code: $I } => $+$!return $=; end",
     Performs},
};

const Forms statements{
    {"if $b then$s\nend"},
    {"if $b then$s$-\nelse$s\nend"},
    {"for $I in $l begin$+$@$s\nend"},
    {"for $I in $g begin$+$@$s\nend"},
    {"for $A in $m begin$+$@$s\nend"},
    {"repeat with $I = 0, $I = $i, $N = $n begin$+$@\n  if $0 > (one + 1) then break end$s\n"
     "  continue with $0 = $0 + 1, $1 = $i, $2 = $1;\nend"},
    {"begin\n  let instance = $g run;\n  repeat with $I = 0 begin $+$@match instance resume-with: $0 with\n"
     "    | Yield { value: $I } => $+print($1); continue with $0 = $i;\n    | done => print(done); break;\n"
     "  end end\nend"},
    {"if $b then break end", Breaks},
    {"print(yield $i)", Yields},
    {"yield $i", Yields},
    {"yield all $g", Yields},
    {"print(!$d)", Performs},
    {"print(handle$s\n  !$d$-\nwith\n| Ask.Put { item: $A } => $+$!print($0); resume with $i;$- "
     "| Ask.Get { key: $I } => $+$!if $b then resume with $i end; $a;$-\n| Ask.Stop { code: $I } => $+$!$a\nend)",
     Performs},
};

struct Role {
  std::string_view name;
  Type type;
};
constexpr Role roles[]{{"Any", 'a'},   {"Integer", 'i'},    {"Float64", 'f'}, {"Text", 't'}, {"List", 'm'},
                       {"Shape", 'u'}, {"Shape.Line", 'u'}, {"Record", 'a'},  {"Box", 'r'}};

std::string indent(std::string_view text) {
  std::string indented;
  for (const char letter : text) indented += letter == '\n' ? "\n  " : std::string(1, letter);
  return indented;
}

char upper(char letter) { return static_cast<char>(std::toupper(letter)); }
char lower(char letter) { return static_cast<char>(std::tolower(letter)); }

int count_lines(std::string_view text) { return static_cast<int>(std::count(text.begin(), text.end(), '\n')); }

class Generator {
 public:
  explicit Generator(Dice& dice) : dice_(dice) {}

  std::string program() {
    std::string text = fill("{}\n{}", {std::string(preamble), implementation(roles[0], roles[0])});
    for (int count = 0; count < 3; ++count) text += another_implementation();
    for (const char* call : {"$a mix: $a", "$n mixed-with: $r"}) scopes_.declare(call, upper('i'), Access::Read);
    for (const Type type : {'i', 'i', 'n', 'r', 'a', 'l'}) text += variable("let mutable", type) + ";\n";
    while (count_lines(text) < 50) {
      choose(dice_, {{2, [&] { text += declaration() + ";\n"; }},
                     {4, [&] { text += function() + ";\n"; }},
                     {3, [&] { text += statement() + ";\n"; }},
                     // It comes into force after calls have been dispatched without it.
                     {1, [&] { text += "begin " + another_implementation() + "end\n"; }}});
    }
    abilities_ = Performs;
    text += "define main: _ = do";
    for (const int end = count_lines(text) + 12; count_lines(text) < end;) text += indent("\n" + statement() + ";");
    return text + indent(summary()) + "\nend\n";
  }

 private:
  // Expressions

  // `own` is the type of `$=`.
  std::string write(std::string_view pattern, Type own = 'a') {
    Parts names;
    std::string text;
    const int outer = abilities_;
    for (size_t start = 0; start < pattern.size();) {
      const std::string_view part = pattern.substr(start, pattern.find("$-", start) - start);
      scopes_.nested([&] { text += write_scope(part, own, names); });
      abilities_ = outer;
      start += part.size() + 2;
    }
    return text;
  }

  // A part of a form that has no `$-`. A new name begins with its type.
  std::string write_scope(std::string_view pattern, Type own, Parts& names) {
    size_t declared = names.size();
    return expand(pattern, [&](char hole) -> std::string {
      if (std::isdigit(hole)) return names.at(hole - '0');
      if (std::isupper(hole)) return names.emplace_back(fresh(lower(hole)));
      switch (hole) {
        case '+':
          for (; declared < names.size(); ++declared)
            scopes_.declare(names[declared], names[declared][0], Access::Read);
          break;
        case '>': abilities_ = None; break;
        case '*': abilities_ = Yields; break;
        case '!': abilities_ = Performs; break;
        case '@': abilities_ |= Breaks; break;
        case 's': return block();
        default: return expression(hole == '=' ? own : hole);
      }
      return "";
    });
  }

  std::string_view pick_form(const Forms& forms) {
    Form form = dice_.pick(forms);
    while ((form.needs & ~abilities_) != 0) form = dice_.pick(forms);
    return form.pattern;
  }

  std::string expression(Type type) {
    if (dice_.between(1, 4) <= depth_) return leaf(type);
    const Parts calls = scopes_.visible(upper(type));
    std::string pattern;
    choose(dice_, {{10, [&] { pattern = pick_form(expressions.at(type)); }},
                   {calls.empty() ? 0 : 3, [&] { pattern = dice_.pick(calls); }},
                   {depth_ < 3 ? 2 : 0, [&] { pattern = pick_form(expressions_of_every_type); }}});
    ++depth_;
    const std::string text = write(pattern, type);
    --depth_;
    return "(" + text + ")";
  }

  std::string leaf(Type type) {
    if (type == 'a' && !dice_.one_in(4)) type = dice_.pick(plain_types);
    if (type == 'n' && dice_.one_in(2)) type = dice_.pick({'i', 'f'});
    const Parts names = scopes_.visible(type);
    if (names.empty() || dice_.one_in(4)) return dice_.pick(literals.at(type));
    return dice_.one_in(3) ? names.back() : dice_.pick(names);
  }

  // Statements

  std::string block() {
    std::string text;
    const int outer = std::exchange(depth_, std::max(depth_, 1));
    ++nesting_;
    for (int count = dice_.between(1, nesting_ < 2 ? 3 : 2); count > 0; --count) text += "\n" + statement() + ";";
    --nesting_;
    depth_ = outer;
    return indent(text);
  }

  std::string statement() {
    std::string text;
    choose(dice_, {{2, [&] { text = declaration(); }},
                   {5, [&] { text = assignment(); }},
                   {3, [&] { text = fill("print({})", {expression(dice_.pick(plain_types))}); }},
                   {nesting_ < 2 && depth_ < 2 ? 6 : 0, [&] { text = compound_statement(); }}});
    return text;
  }

  std::string compound_statement() {
    const int outer = std::exchange(depth_, std::max(depth_, 1));
    std::string text = write(pick_form(statements));
    depth_ = outer;
    return text;
  }

  std::string declaration() {
    const Type type = dice_.pick(all_types);
    return variable(dice_.pick({"let", "let", "let mutable", "let mutable", "let mutable", "define"}), type);
  }

  std::string variable(const std::string& keyword, Type type) {
    const std::string name = fresh(type);
    const std::string value = write(keyword == "define" ? "$>$=" : "$=", type);
    scopes_.declare(name, type, keyword == "let mutable" ? Access::Write : Access::Read);
    return fill("{} {} = {}", {keyword, name, value});
  }

  std::string assignment() {
    Parts names;
    for (const Type type : all_types)
      for (const std::string& name : scopes_.visible(type, Access::Write)) names.push_back(name);
    if (names.empty()) return declaration();
    const std::string name = dice_.pick(names);
    const Type type = name[0];
    if (std::string_view("ifnb").find(type) != std::string_view::npos) return name + " <- " + expression(type);
    if (plain_types.find(type) != std::string_view::npos)
      return fill("{0} <- kept({1}, {0})", {name, expression(type)});
    // Code that saw the variable could come to call itself.
    std::string value;
    scopes_.isolated([&] { value = expression(type); });
    return name + " <- " + value;
  }

  // Prints what the variables hold, and calls every function.
  std::string summary() {
    std::string text;
    Parts values;
    depth_ = 2;
    for (const Type type : std::set<Type>(all_types.begin(), all_types.end())) {
      const std::string_view use = type == 'c' ? "{}(one)" : type == 'd' ? "(!{})" : type == 'g' ? "{} as-list" : "{}";
      for (const std::string& name : scopes_.visible(type)) values.push_back(fill(use, {name}));
      for (const std::string& call : scopes_.visible(upper(type)))
        text += fill("\nprint({});", {fill(use, {"(" + write(call) + ")"})});
    }
    return text + "\n[" + join(values) + "]";
  }

  // Definitions

  // A function is in scope as the form that calls it, under its result's letter in upper case.
  std::string function() {
    const Type result = dice_.pick(all_types);
    const Type first = dice_.pick(all_types);
    const Type second = dice_.pick(plain_types);
    const std::string name = scopes_.fresh("make");
    const Parts parts{
        name, {'$', first}, {'$', second}, {'$', upper(first)}, {'$', upper(second)}, {'$', upper(result)}};
    std::string_view call = "{0}({1}, {2})";
    std::string_view definition = "define {0}({3}, {4}) = $+begin$s\n  $=\nend";
    if (dice_.one_in(3)) {
      call = "{1} {0}: {2} depth: ($i mod: 4)";
      definition = "define {3} {0}: {4} depth: $I = $+if $2 <= 0 then $= else\n"
                   "  let {5} = $0 {0}: {2} depth: $2 - 1;$+\n  $=\nend";
    }
    std::string text = write(fill(definition, parts), result);
    scopes_.declare(fill(call, parts), upper(result), Access::Read);
    return text;
  }

  std::string implementation(Role left, Role right) {
    std::string text;
    const Parts parts{std::string(left.name), std::string(right.name), {upper(left.type)}, {upper(right.type)}};
    if (!implemented_.emplace(left.name, right.name).second) return text;
    scopes_.isolated(
        [&] { text = write(fill("implement Mix({}, {}) with method ${} mix: ${} = $+$i; end\n", parts)); });
    return text;
  }

  std::string another_implementation() {
    const Role left = dice_.pick(roles);
    return implementation(left, dice_.pick(roles));
  }

  std::string fresh(Type type) { return scopes_.fresh(std::string(1, type)); }

  Dice& dice_;
  Scopes<Type> scopes_;
  std::set<std::pair<std::string_view, std::string_view>> implemented_;
  int abilities_ = None;
  int depth_ = 0;    // Of expressions.
  int nesting_ = 0;  // Of blocks.
};

}  // namespace

std::string generate_tamago(Dice& dice) { return Generator(dice).program(); }

}  // namespace ta::test
