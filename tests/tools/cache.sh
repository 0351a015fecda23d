# shellcheck shell=bash
# The cache of `tacc run`: it spares the C++ compiler, and never gives a stale program.

# A compiler that counts its calls.
use_counting_compiler() {
  printf '#!/bin/sh\necho >>"%s/calls"\nexec g++ "$@"\n' "$PWD" >counting
  chmod +x counting
  export CXX=$PWD/counting XDG_CACHE_HOME=$PWD/cache
}

test_run_builds_again_only_after_a_change() {
  use_counting_compiler
  echo 'import part' >main.td
  echo 'print 1' >part.td
  prints 1 tacc run -O1 main.td
  touch main.td part.td
  prints 1 tacc run -O1 main.td
  prints 2 grep -c '' calls
  echo 'print 2' >part.td
  prints 2 tacc run -O1 main.td
  prints 2 tacc run -O1 -g main.td
  echo '# another compiler' >>counting
  prints 2 tacc run -O1 -g main.td
  prints 8 grep -c '' calls
}

test_run_survives_a_damaged_or_unusable_cache() {
  use_counting_compiler
  prints hello tacc run -O1 hello.tachyon
  truncate -s -100 cache/tacc/*
  prints hello tacc run -O1 hello.tachyon
  chmod o+w cache/tacc
  prints hello tacc run -O1 hello.tachyon
  prints 6 grep -c '' calls
  XDG_CACHE_HOME=/dev/null prints hello tacc run -O1 hello.tachyon
}

test_runs_share_the_cache_and_keep_it_small() {
  use_counting_compiler
  mkdir cache
  mkdir -m 700 cache/tacc
  truncate -s 200M cache/tacc/{old,recent}
  touch -d yesterday cache/tacc/old
  tacc run -O1 hello.tachyon >first &
  prints hello tacc run -O1 hello.tachyon
  wait $!
  prints hello cat first
  [[ -e cache/tacc/recent && ! -e cache/tacc/old ]]
}

# builds TEXT ARGUMENT...: `tacc run` prints that; and then again, without the compiler.
builds() {
  prints "$1" tacc run -O1 "${@:2}"
  rm calls
  prints "$1" tacc run -O1 "${@:2}"
  absent calls
}

test_headers_of_imported_cpp() {
  use_counting_compiler
  mkdir -p first 'last #1/deep'
  echo 'cppimport "native.cpp"; System.print(answer);' >main.tachyon
  printf '%s\n' '#include <deep/outer.h>' '#if __has_include("extra.h")' '#define EXTRA 10' '#else' '#define EXTRA 0' \
    '#endif' 'TachyonVal answer = TachyonVal::make_num(ANSWER + EXTRA);' >native.cpp
  echo '#include "inner.h"' >'last #1/deep/outer.h'
  echo '#define ANSWER 1' >'last #1/deep/inner.h'
  program=(-I first -I 'last #1' main.tachyon)
  builds 1 "${program[@]}"
  echo '#define ANSWER 2' >'last #1/deep/inner.h'
  builds 2 "${program[@]}"
  mkdir first/deep
  echo '#define ANSWER 3' >first/deep/outer.h
  builds 3 "${program[@]}"
  touch extra.h
  builds 13 "${program[@]}"
}

test_cpp_that_asks_the_time_is_built_each_time() {
  use_counting_compiler
  echo 'const char* built = __TIME__;' >native.cpp
  echo 'cppimport "native.cpp";' >main.tachyon
  prints '' tacc run -O1 main.tachyon
  prints '' ls cache/tacc
}

# library FILE NUMBER: makes an archive or an object whose function gives the number.
library() {
  echo "int answer(void) { return $2; }" | gcc -x c -c -o answer.o -
  if [[ $1 == *.a ]]; then ar rcs "$1" answer.o; else mv answer.o "$1"; fi
}

test_libraries_and_objects() {
  use_counting_compiler
  mkdir first 'the last'
  printf '%s\n' 'extern func answer() : int' 'func main() : int { print(answer()); return 0 }' >main.tflex
  program=(-L first -L 'the last' -l answer main.tflex)
  library 'the last/libanswer.a' 1
  builds 1 "${program[@]}"
  library 'the last/libanswer.a' 2
  builds 2 "${program[@]}"
  library first/libanswer.a 3
  builds 3 "${program[@]}"

  echo "INPUT($PWD/real.a)" >first/libanswer.so
  for linker in bfd gold mold; do
    library real.a 4
    CXX="$CXX -fuse-ld=$linker" builds 4 "${program[@]}"
    library real.a 5
    CXX="$CXX -fuse-ld=$linker" builds 5 "${program[@]}"
  done

  for number in 6 7; do
    library real.o $number
    prints $number tacc run -O1 real.o main.tflex
  done
}

test_warnings_are_repeated() {
  use_counting_compiler
  # One from each stage that has any.
  printf 'var n = 1;\n++n;\nSystem.print({a: 1, a: n}.a); // \xe9\n' >stages.tachyon
  echo '#warning mind this' >native.cpp
  echo 'cppimport "native.cpp";' >main.tachyon
  for case in {'','--diagnostics=json ','--diagnostics=color '}stages.tachyon main.tachyon; do
    read -ra words <<<"$case"
    exits 0 tacc -O1 "${words[@]}"
    mv err wanted
    (($(grep -c 'warning[:"]' wanted) == 3)) || has wanted 'mind this'
    for turn in builds recalls; do
      rm calls
      exits 0 tacc run -O1 "${words[@]}"
      cmp wanted err
      [[ $turn == builds ]] || absent calls
    done
    touch calls
  done
}

test_ir_is_kept_too() {
  export XDG_CACHE_HOME=$PWD/cache CXX=false
  printf '%s\n' 'import part' 'x = 7 mod 4' >main.td
  for number in 1 1 2; do
    echo "print $number" >part.td
    exits 0 tacc run -O0 main.td
    has out $number
    has err 'main.td:2:7: warning'
  done
  prints 2 sh -c 'ls cache/tacc | wc -l'
}
