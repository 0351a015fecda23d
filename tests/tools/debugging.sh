# shellcheck shell=bash
# The calls that a failure lists, gdb, and messages for editors.

# In each, `inner` starts on line 1, sets y on line 2, and fails on line 3 if it is passed 1; `outer` calls it on
# line 6; and `outer` is called with 3 on line 9 and with 1 on line 10.
write_programs() {
  printf '%s\n' 'def inner(x) {' 'var y = x * 7;' 'return [y].at(3 - x);' '}' 'def outer(x) {' \
    'return inner(x) + 1;' '}' '' 'System.print(outer(3));' 'System.print(outer(1));' >calls.tachyon
  printf '%s\n' 'node inner(x)' 'y = x * 7' 'y / (x - 1)' 'end' 'node outer(x)' '1 + inner(x)' 'end' '' \
    'print(outer(3))' 'print(outer(1))' >calls.td
  printf '%s\n' 'define inner(x) = begin' 'let y = x * 7;' 'y / (x - 1);' 'end' 'define outer(x) =' 'inner(x) + 1;' \
    '' '' 'print(outer(3));' 'print(outer(1));' >calls.tamago
  printf '%s\n' 'inner (x: int) => int {' 'y: int = x * 7;' 'return y / (x - 1);' '};' 'outer (x: int) => int {' \
    'try { return (inner x) + 1; } finally { .Net.System.Console.WriteLine(x); };' '};' 'entrypoint => void {' \
    '.Net.System.Console.WriteLine(outer 3);' '.Net.System.Console.WriteLine(outer 1); };' >calls.tan
  printf '%s\n' 'func inner(x : int) : int {' 'var y : int = x * 7' 'return y / (x - 1)' '}' \
    'func outer(x : int) : int {' 'return inner(x) + 1' '}' 'func main() : int {' 'print(outer(3))' \
    'print(outer(1))' 'return 0 }' >calls.tflex
}

# The lines of `err`, without files, columns and the failure's own words.
outline() { sed -E 's/^[^:]*:([0-9]+):[0-9]+: /\1 /; s/error: .*/error/' err; }

test_a_failure_lists_its_calls() {
  write_programs
  for program in calls.*; do
    for level in -O0 -O2; do
      exits 1 tacc run $level "$program"
      [[ $(outline) == $'3 error\n6 note: in \'inner\', called from here\n10 note: in \'outer\', called from here' ]] ||
        fail "$program $level"
    done
  done
}

test_calls_of_values_and_recursion_are_listed() {
  cat >deep.tachyon <<'END'
def down(n) { if (n == 0) { return nil.oops; }
  return down(n - 1) + 1; }
var actions = [lambda(n) down(n) + 1, lambda(n) n];
actions.at(System.args().length())(5000);
END
  for compiler in g++ clang++; do
    CXX=$compiler exits 1 tacc run deep.tachyon
    [[ $(outline) == "1 error
2 note: in 'down', called from here 5000 times
3 note: in 'down', called from here
4 note: in a function, called from here" ]] || fail "with $compiler"
  done
}

test_a_caught_failure_leaves_no_calls_and_a_long_list_is_cut() {
  cat >mutual.tachyon <<'END'
def ping(n) { if (n == 0) { return nil.oops; } return pong(n - 1) + 1; }
def pong(n) { if (n == 0) { return ping(0); } return ping(n - 1) + pong(n - 1); }
try { ping(7); } catch (e) { }
if (System.args().length() == 0) { nil.later; }
ping(1000);
END
  tacc -O0 mutual.tachyon
  exits 1 ./mutual
  [[ $(outline) == '4 error' ]]
  exits 1 ./mutual deep
  [[ $(wc -l <err) -le 42 && $(tail -n 1 err) == '... and '*' more calls' ]]
}

test_a_thread_lists_its_own_calls() {
  printf '%s\n' 'def work() { return nil.oops; }' 'var thread = Thread.create(lambda() work() + 1);' \
    'def wait() { thread.start(); thread.join(); }' 'wait(); wait();' >thread.tachyon
  exits 1 tacc run -O0 thread.tachyon
  [[ $(outline) == $'1 error\n2 note: in \'work\', called from here' ]]
}

test_gdb_steps_by_line_and_shows_names() {
  write_programs
  for program in calls.*; do
    tacc -O0 -g -o debugged "$program"
    exits 0 gdb -nx -batch -ex "tbreak $program:2" -ex run -ex step -ex backtrace -ex 'info locals' ./debugged
    grep -qE "^#0 .*f_inner .*/$program:3$" out || fail "$program: $(cat out)"
    grep -qE "^#[12] .*f_outer .*/$program:6$" out || fail "$program: $(cat out)"
    variable=$(grep -oE '^\w+_y = ' out | cut -d ' ' -f 1)
    [[ $program == *.tan || $program == *.tflex ]] || variable="ta_show($variable)"
    exits 0 gdb -nx -batch -ex "tbreak $program:3" -ex run -ex "print $variable" ./debugged
    grep -qE '^[$]1 = (21|0x.* "21")$' out || fail "$program: $(cat out)"
  done
}

test_gdb_steps_into_a_call_of_a_value() {
  write_programs
  tacc -O0 -g -o debugged calls.tachyon
  exits 0 gdb -nx -batch -ex 'tbreak calls.tachyon:10' -ex run -ex step -ex 'frame 0' ./debugged
  grep -qE '^#0 .*f_outer .*/calls.tachyon:5$' out || fail "$(cat out)"
}

test_tangent_lists_source_names_only() {
  cat >names.tan <<'END'
numbers => .Net.System.Collections.Generic.IEnumerable<int> { yield 1; };
div (a: int) by (b: int) => int { return a / b; };
walk => void {
  foreach (n: int in numbers) { q: int = div 1 by (n - 1); };
};
entrypoint => void { walk; };
END
  for level in -O0 -O2; do
    exits 1 tacc run $level names.tan
    has err "names.tan:4:42: note: in 'div _ by', called from here"
    [[ $(tail -n 1 err) == "names.tan:6:22: note: in 'walk', called from here" ]]
  done
}

test_tangoflex_counts_repeated_calls() {
  printf '%s\n' 'func down(n : int) : int { if (n == 0) { return 1 / n }' 'return down(n - 1) + 1 }' \
    'func main() : int { return down(100) }' >deep.tflex
  exits 1 compiled deep.tflex
  [[ $(tail -n 2 err) == *' 99 times'*'deep.tflex:3:'* ]]
  exits 1 tacc run -O0 deep.tflex
  [[ $(tail -n 2 err) == *' 100 times'*'deep.tflex:3:'* ]]
}

test_debug_builds_are_reproducible() {
  tacc -O0 -g -o first hello.tachyon
  mkdir elsewhere
  TMPDIR=$PWD/elsewhere tacc -O0 -g -o second hello.tachyon
  cmp first second
}

test_diagnostics_as_json() {
  printf '%s\n' 'var total = 1;' 'System.print("é", totl);' >'a "b".tachyon'
  exits 1 tacc --diagnostics=json 'a "b".tachyon'
  cp err lines
  prints '["ta-check","error","a \"b\".tachyon",2,19,[2,19],[2,23],1]' \
    jq -c '[.tool, .severity, .file, .line, .column, .start, .end, .notes[0].line]' lines
  has lines "'totl'"

  for tool in ta-lex ta-parse ta-check ta-opt ta-emit ta-dump tacc; do
    exits 1 $tool --diagnostics=json missing.td
    cp err lines
    prints 'error false' jq -r '"\(.severity) \(has("file"))"' lines
  done
  refuses 2 "'xml'" tacc --diagnostics=xml hello.tachyon
}

test_diagnostics_of_cpp_and_the_linker_as_json() {
  echo 'int broken = undeclared;' >native.cpp
  echo 'cppimport "native.cpp";' >native.tachyon
  printf '%s\n' 'extern func nowhere() : int' 'func main() : int { return nowhere() }' >linked.tflex
  for case in 'native.tachyon native.cpp' 'linked.tflex linked.tflex'; do
    exits 1 tacc -O0 --diagnostics=json "${case% *}"
    cp err lines
    prints "${case#* }:1" jq -r 'select(.severity == "error") | "\(.file):\(.line)"' lines
  done
  exits 1 tacc -O0 --diagnostics=json -lnowhere hello.tachyon
  jq -r .message err | grep -q nowhere
}
