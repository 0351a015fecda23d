# shellcheck shell=bash
# What tacc(7) promises of large programs, of input past its limits, and of programs that run out of memory.

write=${BASH_SOURCE[0]%/*}/limits/write

# works 'EXT...' WAY SIZE: the optimizer takes the program, and it runs. The C++ compiler is spared optimizing.
works() {
  for extension in $1; do
    "$write" "$extension" "$2" "$3"
    exits 0 tacc --emit=opt -o large.ir "large.$extension"
    prints "$3" ta-run large.ir
    prints "$3" compiled large.ir
  done
}

all='tachyon tflex td tamago tan'

test_nested_blocks() { works "$all" nested-blocks 200; }
test_nested_parentheses() { works "$all" nested-parentheses 200; }
test_terms() { works "${all% tan}" terms 10000 && works tan terms 500; }
test_arms() { works "${all% tan}" arms 1000 && works tan arms 200; }
test_elements() { works 'tachyon td tamago' elements 100000; }
test_rows() { works 'tachyon td tamago' rows 100000; }
test_lines_of_dynamic_languages() { works 'tachyon td tamago' lines 100000; }
test_lines_of_static_languages() { works 'tflex tan' lines 100000; }
test_string() { works "$all" string 1000000; }
test_imports() { works 'tachyon td tamago' imports 1000; }

test_nested_tangent_types() {
  nest() { echo "using .Net.System.Collections.Generic; entrypoint => void {
                 x: $(printf 'List<%.0s' $(seq "$1"))int$(printf '>%.0s' $(seq "$1")); };" >types.tan; }
  nest 200
  exits 0 tacc --emit=ir -o types.ir types.tan
  nest 510
  refuses 1 '500 parts' tacc --emit=ir -o types.ir types.tan
  has err 'types.tan:2:'
}

test_endless_nesting_is_refused() {
  ulimit -v 2000000
  for extension in $all; do
    "$write" "$extension" nested-parentheses 100000
    exits 1 tacc "large.$extension"
    (($(wc -c <err) < 1000))
    grep -qE 'too deeply|more than' err || fail "$extension"
    head -c 100000 /dev/zero | tr '\0' '(' >"open.$extension"
    exits 1 tacc "open.$extension"
  done
}

test_endless_input_is_refused() {
  ulimit -v 2000000
  refuses 1 'larger than' sh -c 'yes "n = 1" | tacc -x tandem'
  for tool in ta-parse ta-check ta-opt ta-emit ta-dump; do refuses 1 'not a Ta stream' $tool /dev/zero; done
  printf '\x82\xa2ta\x01\xa4kind\xa3ast\x82\xa6record\xa4node\xa8children\xdd\xff\xff\xff\xff' >claim
  refuses 1 'too large' ta-check claim
}

test_at_most_twenty_errors() {
  for n in {1..50}; do echo "System.print(missing$n);"; done >many.tachyon
  exits 1 tacc many.tachyon
  [[ $(grep -c 'error: ' err) == 20 ]]
}

test_running_out_of_memory_is_a_clean_failure() {
  echo 'var all = []; while (true) { all.push([all.length(), all]); }' >objects.tachyon
  printf '%s\n' 'text = "x"' 'all = []' 'while true' 'all.push(text * 1000000)' 'end' >strings.td
  echo 'print(2 ** (10 ** 12))' >power.td
  echo 'print(read-file("/dev/zero"));' >file.tamago
  for program in objects.tachyon strings.td power.td file.tamago; do
    tacc -O0 -o greedy $program
    exits 1 bash -c 'ulimit -v 150000 && ./greedy'
    grep -qE 'error: .*(out of memory|more than)' err || fail $program
  done
}
