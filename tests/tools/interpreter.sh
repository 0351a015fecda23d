# shellcheck shell=bash
# ta-run, and when tacc uses it. What programs do under it is tested in programs/.

export CXX=false

test_it_is_a_filter_for_any_level() {
  echo 'System.print(System.args().at(0).concat(System.args().at(1)));' >join.tachyon
  prints a-o sh -c 'ta-lex join.tachyon | ta-parse | ta-check | ta-run - a -o'
  tacc -O1 --emit=opt -o join.ir join.tachyon
  prints '--helpb' ta-run join.ir --help b
}

test_what_it_cannot_run_is_refused() {
  tacc --emit=ir -o hello.ir hello.tachyon
  refuses 1 truncated sh -c 'head -c 3000 hello.ir | ta-run'
  refuses 1 'expected an IR stream' sh -c 'ta-lex hello.tachyon | ta-run'
  refuses 1 "'missing'" sh -c 'echo "missing;" | ta-lex -x tachyon | ta-parse | ta-check | ta-run'
  ta-dump --json hello.ir | sed 's/tachyon::print/tachyon::plant/' | ta-dump --pack >odd.ir
  refuses 1 "no primitive 'tachyon::plant'" ta-run odd.ir
  : >empty.cpp
  echo 'cppimport "empty.cpp";' | tacc -x tachyon --emit=ir -o foreign.ir
  refuses 1 'imports C++' ta-run foreign.ir
  echo 'func one() : int { return 1 }' | tacc -x tangoflex -c --emit=ir -o part.ir
  refuses 1 "no 'main'" ta-run part.ir
}

test_memory_does_not_grow_with_the_square_of_a_function() {
  {
    echo 'def sum(x) { var total = 0;'
    seq 5000 | sed 's/.*/var v& = x + &; if (x < 0) { v& = 0; }/'
    seq 5000 | sed 's/.*/total = total + v&;/'
    echo 'return total; } System.print(sum(1));'
  } | tacc -x tachyon --emit=ir -o wide.ir
  prints 12507500 bash -c 'ulimit -d 120000 && ta-run wide.ir'
}

test_tacc_needs_no_compiler() {
  prints hello tacc run -O0 hello.tachyon
  prints hello tacc run -O0 hello.tachyon
  echo 'test "sum" = assert 1 + 1 ==> 2;' | tee one.tamago >two.tamago
  exits 0 tacc test one.tamago
  has out 'ok 1 - sum'
  exits 0 tacc test one.tamago two.tamago
  has out 'ok 2 - two.tamago'
}

test_tacc_compiles_what_it_must() {
  : >empty.cpp
  echo 'cppimport "empty.cpp";' >foreign.tachyon
  echo 'test "sum" = assert 1 + 1 ==> 2;' >one.tamago
  for words in 'run hello.tachyon' 'run -O0 -g hello.tachyon' 'run -O0 foreign.tachyon' 'test -O1 one.tamago'; do
    # shellcheck disable=SC2086
    if tacc ${words/ / -v } 2>err; then fail "$words"; fi
    has err ta-emit
  done
}

test_the_program_inherits_no_descriptor_of_ours() {
  refuses 1 "cannot write '/dev/fd/3'" sh -c 'tacc run -x tachyon -e "FileSystem.write(\"/dev/fd/3\", \"lost\");" 3>&-'
}

test_one_liners() {
  echo 'node Twice(x) x * 2 end' >twice.td
  prints 'abab -n' sh -c 'echo ab | tacc run -x tandem -e "import twice
    print(Twice(Kernel.gets.chomp), \" \", ARGV[0])" -- -n'
  refuses 1 '-e:1:14: error:' tacc run -x tachyon -e 'System.print(nobody);'
  refuses 2 -x tacc run -e 1
}

test_externs_come_from_shared_libraries() {
  echo 'signed char mix(signed char a, unsigned short b, long c, const char *d, int e, int f, int g, int h) {
          return a + b + c + d[1] + e + f + g + h; }' >mix.c
  gcc -shared -fpic -o libmix.so mix.c
  printf '%s\n' 'extern func mix(a : int8, b : uint16, c : int64, d : string, e : int32, f : int32, g : int32, h : int32) : int8' \
    'func main() : int {' 'print(mix(-3, 40, 5, "ab", 1, 2, 3, 4))' 'return 0' '}' >mix.tflex
  prints -106 tacc run -O0 -L . -l mix -l m -l pthread mix.tflex
  refuses 1 "mix.tflex:1:13: error: no library defines the extern function 'mix'" tacc run -O0 mix.tflex
  tacc --emit=ir -o mix.ir mix.tflex
  refuses 1 "'-labsent'" ta-run -l absent mix.ir

  rm libmix.so
  gcc -c mix.c && ar rc libmix.a mix.o
  CXX='' prints -106 tacc run -O0 -L . -l mix mix.tflex
}
