# shellcheck shell=bash disable=SC2016
# Builds that make and Ninja drive, and those that go through a compiler cache or to another machine.

# Its commands go to `out`.
remake() { exits 0 make -I "$TA_BUILD/include" TACCFLAGS=-O0 "$@"; }

# Makes everything an hour old, and then these files new.
change() {
  find . -type f -exec touch -d '1 hour ago' {} +
  touch "$@"
}

test_rules_for_each_language() {
  echo 'print "td"' >b.td
  echo 'print("tamago");' >c.tamago
  echo 'entrypoint => void { .Net.System.Console.WriteLine("tan"); };' >d.tan
  printf '%s\n' 'extern func twice(n : int) : int' 'func main() : int {' 'print(twice(21))' 'return 0 }' >e.tflex
  echo 'func twice(n : int) : int { return 2 * n }' >twice.tflex
  printf '%s\n' 'include tacc.mk' 'all: hello b c d e' 'e: twice.o' >Makefile
  remake -j 4
  prints $'hello\ntd\ntamago\ntan\n42' sh -c './hello && ./b && ./c && ./d && ./e'
  remake -q
}

test_rules_for_each_stage() {
  echo 'include tacc.mk' >Makefile
  remake hello.cc
  tacc -O0 --emit=cxx hello.tachyon | cmp - hello.cc
  for stream in tokens ast ir opt; do tacc -O0 --emit=$stream hello.tachyon | cmp - hello.$stream; done
  remake -q hello.cc
}

test_an_import_rebuilds_just_what_uses_it() {
  mkdir src
  echo 'var shared = 1;' >'src/odd $1 #2.tachyon'
  echo 'TachyonVal native = TachyonVal::make_num(2);' >src/native.cpp
  echo 'import "odd $1 #2.tachyon";' >src/first.tachyon
  echo 'cppimport "native.cpp";' >src/second.tachyon
  printf '%s\n' 'include tacc.mk' 'all: src/first.ast src/second.ast hello.ast' >Makefile
  remake
  change src/odd*
  remake
  has out first.ast && lacks out second && lacks out hello
  change src/native.cpp
  remake
  has out second.ast && lacks out first && lacks out hello

  echo 'var alone = 1;' >src/first.tachyon
  rm src/odd*
  remake
  has out first.ast
}

test_a_header_of_imported_cpp_rebuilds() {
  mkdir 'my $ include'
  echo '#include "inner #1.h"' >'my $ include/outer.h'
  echo '#define ANSWER 1' >'my $ include/inner #1.h'
  printf '%s\n' '#include <outer.h>' 'TachyonVal answer = TachyonVal::make_num(ANSWER);' >native.cpp
  echo 'cppimport "native.cpp"; System.print(answer);' >main.tachyon
  printf '%s\n' 'include tacc.mk' "main: override TACCFLAGS += -I 'my \$\$ include'" >Makefile
  CCACHE_DIR=$PWD/ccache CCACHE_BASEDIR=$PWD CXX='ccache g++' remake main
  remake -q main
  prints 4 grep -c '^  ' .tacc-deps/to-main.d

  change my*/inner*
  echo '#error broken' >'my $ include/inner #1.h'
  for _ in 1 2; do exits 2 make -I "$TA_BUILD/include" main; done
  rm my*/inner*
  echo '#define ANSWER 2' >'my $ include/outer.h'
  remake main
  prints 2 ./main

  refuses 2 overwrite tacc -MF native.cpp main.tachyon
}

test_wildcards_and_patterns_are_only_names() {
  for name in 'a[1]' 'b[1]' 'a*' 'a?' '100%' 'a%b [1]'; do
    touch a1.tachyon 'a%b 1.tachyon' {a1,100x}.ir "$name.tachyon"
    echo "import \"$name.tachyon\";" >main.tachyon
    printf '%s\n' "%.ir: ; tacc --emit=ir -MF main.d -o '\$@' main.tachyon" '-include main.d' >Makefile
    for target in main.ir "$name.ir"; do
      rm -f main.d
      tacc --emit=ir -o "$target" main.tachyon
      remake -B "$target"
      change a1.tachyon 'a%b 1.tachyon'
      remake -q "$target"
      change "$name.tachyon"
      exits 1 make -q "$target"
    done
    rm "$name.tachyon"
    echo 'var alone = 1;' >main.tachyon
    remake "$target"
    has out 'tacc --emit'
  done
}

test_other_signs_that_make_knows() {
  touch ./~ 'a&'
  echo 'import "~"; import "a&";' >main.tachyon
  printf '%s\n' 'main.ir: ; tacc --emit=ir -MF main.d -o $@ main.tachyon' '-include main.d' >Makefile
  remake
  for name in ./~ 'a&'; do
    change Makefile
    remake -q
    change "$name"
    exits 1 make -q
  done
}

test_an_equals_sign_makes_no_assignment() {
  mkdir os=linux
  echo 'var shared = 1;' >os=linux/part.tachyon
  echo 'import "part.tachyon";' >os=linux/main.tachyon
  printf '%s\n' 'main.ir: ; tacc --emit=ir -MF main.d -o $@ os=linux/main.tachyon' '-include main.d' >Makefile
  remake
  change os=linux/part.tachyon
  remake
  has out 'tacc --emit'
}

test_ninja_reads_the_depfile() {
  echo 'var shared = 1;' >'odd $1 #2: é [3] 4%.tachyon'
  echo 'import "odd $1 #2: é [3] 4%.tachyon";' >main.tachyon
  printf '%s\n' 'rule ta' '  command = tacc --emit=ir -MF $out.d -o $out $in' '  depfile = $out.d' \
    'build main.ir: ta main.tachyon' >build.ninja
  exits 0 ninja
  exits 0 ninja
  has out 'no work'
  touch -d '1 hour' odd*
  exits 0 ninja
  has out '[1/1]'
}

test_ccache_has_hits() {
  export CCACHE_DIR=$PWD/ccache CXX='ccache g++'
  for options in -O2 '-O0 -g'; do
    read -ra words <<<"$options"
    ccache --zero-stats >out
    tacc "${words[@]}" -o first hello.tachyon
    tacc "${words[@]}" -o second hello.tachyon
    cmp first second
    prints 1 awk '/_cache_hit\t/ { hits += $2 } END { print hits }' <(ccache --print-stats)
  done
}

test_distcc_compiles_on_a_daemon() {
  for ((port = 20000 + $$ % 10000; ; port++)); do
    TMPDIR=/tmp distccd --daemon --no-detach --listen 127.0.0.1 --port $port \
      --allow 127.0.0.1 --jobs 1 --log-stderr --log-level info 2>log &
    daemon=$!
    trap 'kill $daemon' EXIT
    until grep -qE 'listening on|bind of' log; do pause_for "$daemon"; done
    grep -q 'bind of' log || break
  done
  DISTCC_DIR=$PWD DISTCC_HOSTS=127.0.0.1:$port DISTCC_FALLBACK=0 CXX='distcc g++' prints hello tacc run hello.tachyon
  until grep -q COMPILE_OK log; do pause_for "$daemon"; done
}
