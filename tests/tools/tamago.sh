# shellcheck shell=bash
# `tacc test`, alone and under a TAP harness, and tacc's other name.

examples=${BASH_SOURCE[0]%/*}/../../man/examples

write_suites() {
  echo 'test "sum" = assert 1 + 2 ==> 3;' >good.tamago
  printf '%s\n' 'test "first" = nothing;' 'test "product" = assert 111 * 3 ==> 334;' >bad.tamago
}

test_a_failed_assertion_shows_both_values_and_its_position() {
  write_suites
  exits 1 tacc test bad.tamago
  has out 'not ok 2 - product'
  cat out err >both
  has both 333
  has both 334
  has both bad.tamago:2:
}

test_prove_reads_the_report() {
  write_suites
  exits 0 prove -e 'tacc test' good.tamago "$examples/lisp.tamago"
  has out 'Files=2, Tests=6'
  exits 1 prove -e 'tacc test' bad.tamago
  has out 'Failed test:  2'
  lacks out 'Parse errors'
}

test_exit_fails_a_test() {
  printf '%s\n' 'test "leaves" = exit(0);' 'test "next" = assert true;' >early.tamago
  exits 1 tacc test -O0 early.tamago
  has out 'not ok 1 - leaves'
  has out 'exit(0) would end'
  has out 'ok 2 - next'
}

test_a_title_cannot_excuse_its_failure() {
  printf '%s\n' 'test "later # TODO\nok 1" = assert false;' >title.tamago
  exits 1 tacc test title.tamago
  mv out report
  exits 1 prove -e cat report
  has out 'Failed test:  1'
  lacks out 'Parse errors'
}

test_what_a_test_prints_is_not_a_result() {
  cat >noisy.tamago <<'END'
print("1..7");
test "lines" = print("okay\nok\nnot ok 9 - no\n  Bail out! no\nTAP version 13");
test "no line end" = begin write-file("/dev/stdout", "ok 5"); write-file("/dev/stdout", "not "); end
test "errors" = write-file("/dev/stderr", "Bail out!\n");
END
  exits 0 tacc test -O0 noisy.tamago
  mv out report
  grep -qx okay report
  grep -qx '# not ok 9 - no' report
  exits 0 prove -e cat report
  has out 'Tests=3'
  echo >empty.tamago
  tacc test -O0 noisy.tamago empty.tamago >report
  exits 0 prove -e cat report
}

test_several_files_make_one_report() {
  write_suites
  cp good.tamago 'a # SKIP.tamago'
  exits 0 tacc test -O0 good.tamago 'a # SKIP.tamago'
  has out '    ok 1 - sum'
  has out 'ok 2 - a \# SKIP.tamago'

  echo 'test "broken" = (;' >broken.tamago
  echo 'test "leaves" = exit(0);' >early.tamago
  exits 1 tacc test -O0 bad.tamago broken.tamago early.tamago good.tamago
  has err 'broken.tamago:1:18: error: '
  mv out report
  exits 1 prove -e cat report
  has out 'Tests: 4 Failed: 3'
  has out 'Failed tests:  1-3'
  lacks out 'Parse errors'
}

test_only_tamago_has_tests() {
  write_suites
  refuses 2 "'hello.tachyon'" tacc test hello.tachyon
  refuses 2 "'hello.tachyon'" tacc test good.tamago hello.tachyon
  refuses 2 Tamago tacc test -x tandem good.tamago
  refuses 2 "'-o'" tacc test -o program good.tamago
  refuses 1 nowhere.tamago tacc test nowhere.tamago
  prints $'1..1\nok 1 - sum' tacc test -x tamago <good.tamago
}

test_tamago_is_another_name_for_tacc() {
  write_suites
  prints $'1..1\nok 1 - sum' tamago test good.tamago
}

test_a_panic_names_what_the_program_called() {
  printf 'test "t" = %s;\n' '[1] filter: _ + 1' '["a"] sum' '3 as-list' '(process yield all 4 end) as-list' \
    '(1 to: 2) resume' '(1 to: 2) run run' >misuse.tamago
  exits 1 tacc test -O0 misuse.tamago
  has out ":1:16: 'filter:' wants its function to give a Boolean, but got 2"
  has out ":2:18: 'sum' wants numbers, but got \"a\""
  has out ":3:14: 'as-list' wants a process, but got 3"
  has out ":4:21: 'yield all' wants a process, a List, a Tuple or an Iterable, but got 4"
  has out ":5:22: a process cannot be resumed before 'run'"
  has out ":6:26: 'run' wants a process, but got an instance"
}

test_an_assertion_shows_where_long_values_differ() {
  printf 'test "t" = assert %s;\n' '(1 to: 5000) as-list ==> (1 to: 5001) as-list' \
    '(symbol: "a") ==> (symbol: "a")' >long.tamago
  exits 1 tacc test -O0 long.tamago
  has out '4999, 5000, 5001], but got ...'
  has out 'but got <symbol a>, which only prints the same'
}

test_a_long_match_grows_with_its_cases() {
  local i
  {
    echo 'define f(x) = match x with'
    for i in {1..40}; do echo "| { a$i: 1, b$i: 2 } => $i;"; done
    for i in {1..300}; do echo "| [$((i % 10)), $((i / 10)), ...r] => ($i, r);"; done
    echo '| _ => 0; end'
    echo 'print([{ a1: 1, a39: 1, b39: 2 }, { a2: 1 }, [9, 29, 5], [0, 0], [3]] map: f);'
  } >cases.tamago
  exits 0 tacc -O0 --emit=ir cases.tamago -o cases.ir
  (($(ta-dump cases.ir | wc -l) < 20000))
  prints '[39, 0, (299, [5]), 0, 0]' tacc run -O0 cases.tamago
}
