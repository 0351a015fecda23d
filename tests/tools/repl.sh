# shellcheck shell=bash
# tacc repl. In a transcript, a line that starts with "> " is typed, and any other is shown.

here=${BASH_SOURCE[0]%/*}/repl
export CXX=false XDG_STATE_HOME=$PWD/state

# replays LANGUAGE: its transcript, in which some entries fail.
replays() {
  local status=0
  sed -n 's/^> \?//p' "$here/$1.txt" | tacc repl -x "$1" >out 2>&1 || status=$?
  diff <(grep -v '^>' "$here/$1.txt") out
  ((status == 1))
}

test_tachyon() {
  echo 'System.print("loaded"); var base = 10;' >base.tachyon
  : >empty.cpp
  replays tachyon
}

test_tandem() {
  printf '%s\n' 'node Twice(x) x * 2 end' 'print "loaded"' 'hidden = 1' >twice.td
  replays tandem
}

test_tamago() {
  echo 'print("loaded"); data Box { width }; let unit = Box { width: 1 };' >box.tamago
  replays tamago
}

test_it_starts_from_a_file() {
  echo 'define double(x) = x * 2; print("loaded"); define main: _ = 1; test "t" = assert false; 5;' >start.tamago
  prints $'loaded\n8' tacc repl start.tamago <<<'double(4)'
  echo 'var a = 1; nil.x; var b = 2;' >broken.tachyon
  refuses 1 'broken.tachyon:1:16' tacc repl broken.tachyon <<<'[a, b]'
  has out '[1, nil]'
  mkdir library
  mv hello.tachyon library
  prints hello tacc repl -x tachyon -I library <<<'import "hello.tachyon"'
}

test_exit_status() {
  prints '' tacc repl -x tandem </dev/null
  exits 7 tacc repl -x tandem <<<$'nobody\nKernel.exit(7)\nprint 1'
  [[ ! -s out ]]
  refuses 1 "expected '}'" tacc repl -x tachyon <<<'def open() {'
  refuses 1 "member 'x'" tacc repl -x tachyon <<<'Thread.create(lambda() nil.x).start()'
  refuses 1 'cannot read standard input' tacc repl -x tachyon <&-
  absent state
}

test_what_it_is_not_for() {
  refuses 2 'Tangent has no REPL' tacc repl -x tangent
  refuses 2 'TangoFlex has no REPL' tacc repl a.tflex
  refuses 2 -x tacc repl
  refuses 2 "'cobol'" tacc repl -x cobol
  refuses 2 "'two'" tacc repl -x tandem one two
}

test_values_outlive_their_entries() {
  for ((i = 0; i < 150; ++i)); do echo "define f$i() = T { n: \"n\" ++ \"$i\" }; let v$i = f$i();"; done >entries
  TACC_COLLECT_EVERY=50 prints '["n0", "n149"]' tacc repl -x tamago < <(echo 'data T { n }'; cat entries; echo '[v0.n, f149().n]')
}

test_editing_at_a_terminal() {
  expect "$here/terminal.exp" editing
  has state/tacc/tachyon-history 'Math.sqrt(81)'
}

test_interrupts_at_a_terminal() { expect "$here/terminal.exp" interrupts; }

test_suspension_at_a_terminal() { expect "$here/terminal.exp" suspension; }

test_it_outlives_endless_recursion() {
  refuses 1 'stack overflow' tacc repl -x tamago <<<$'let mutable next = nothing\ndefine down(n) = next(n) + 1
    next <- fun(n) -> down(n)\ndown(0)\n6 * 7'
  has out 42
}

test_the_manuals_transcripts() {
  for page in README.md man/ta-repl.1.scd; do
    # shellcheck disable=SC2016
    sed -nE '/^ *[$] tacc repl/,/^`*$/{s/^ +//;/[^`]/p}' "$here/../../../$page" >transcript
    read -ra command <transcript
    sed -nE 's/^(\w+ [0-9]+>|\.\.\.) //p' transcript >entries
    prints "$(grep -vE '^([$]|Tab|\w+ [0-9]+>|\.\.\.) ' transcript)" "${command[@]:1}" <entries
  done
}
