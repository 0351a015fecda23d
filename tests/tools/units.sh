# shellcheck shell=bash disable=SC2016
# Large programs, which are compiled as several units side by side; and the line that shows a long build's progress.

# Puts first on the PATH a tacc whose units have about this many instructions.
divide_by() {
  mkdir -p prefix/bin
  cp "$TA_BUILD"/bin/tacc prefix/bin/
  ln -s "$TA_BUILD"/bin/ta-{lex,parse,check,opt} prefix/bin/
  ln -s "$TA_BUILD"/{include,lib*} prefix/
  script prefix/bin/ta-emit "exec '$TA_BUILD/bin/ta-emit' --unit-size=$1 \"\$@\""
  PATH=$PWD/prefix/bin:$PATH
}

# chain.tflex: four functions of a unit's size, which count in one global and call one another until the last fails.
write_chain() {
  local i
  {
    echo 'var total : int = 0'
    for i in 4 3 2 1; do
      echo "func step$i(n : int) : int {"
      for _ in {1..12}; do echo 'total = total + n'; done
      if ((i == 4)); then echo 'print(total)' && echo 'return 1 / (n - 1) }'; else echo "return step$((i + 1))(n) + step$((i + 1))(n) }"; fi
    done
    echo 'func main() : int { return step1(1) }'
  } >chain.tflex
  divide_by 40
}

# ./gate is a compiler that compiles nothing. Each run notes how many there are, once PEERS of them have started.
write_gate() {
  write_chain
  mkdir started running
  script gate 'for output; do :; done' 'touch "$output"' 'case " $* " in *" -c "*) ;; *) exit 0; esac' \
    'touch running/$$' 'ls running | wc -l >>crowds' 'touch started/$$' \
    'until [ "$(ls started | wc -l)" -ge "$PEERS" ]; do sleep 0.02; done' 'sleep 0.05' 'rm running/$$' 'exit ${STATUS-0}'
  export CXX=./gate
}

# runs_at_once N COMMAND...: the command has N compilers running at once, and never more.
runs_at_once() {
  rm -f crowds started/*
  PEERS=$1 exits 0 "${@:2}"
  (($(wc -l <crowds) >= 4))
  [[ $(sort -n crowds | tail -n 1) == "$1" ]] || fail "wanted $1 at once, got $(xargs <crowds)"
}

# What is left in the jobserver that is open as descriptor 7.
tokens_left() {
  echo >&7
  head -n 1 <&7 | fold -w 1 | sort | tr -d '\n'
}

test_small_program_is_one_unit() {
  tacc --emit=opt -o hello.opt hello.tachyon
  ta-emit --split -o hello.cc hello.opt
  ta-emit hello.opt | cmp - hello.cc
  absent hello.1.cc
  refuses 2 'needs -o' ta-emit --split hello.opt
  for count in 0 -1 2x '' 99999999999; do
    refuses 2 'needs a number' tacc -j "$count" hello.tachyon
    refuses 2 'needs a number' ta-emit --unit-size="$count" hello.opt
  done
}

test_same_bytes_for_any_number_of_jobs() {
  write_chain
  exits 0 tacc -O0 -g -v -j 1 -o one chain.tflex
  (($(grep -c ' -c ' err) >= 4))
  tacc -O0 -g -j3 -o three chain.tflex
  cmp one three
  exits 1 ./one
  [[ $(<out) == 48 && $(grep -c 'called from here' err) == 4 ]]
  exits 0 tacc -O0 -v -c chain.tflex
  [[ $(grep -c ' -c ' err) == 1 ]]
}

test_units_share_keys_shapes_and_sites_with_imported_cpp() {
  cat >main.tachyon <<'END'
cppimport "native.cpp";
var count = early;
def make(n) { count = count + 1; return {size: n, grow: lambda(self, by) { return n + by; }}; }
def measure(item) { count = count + 1; return item.size + item.grow(1) + early; }
System.print(measure(make(1)) + measure(make(2)));
System.print(count);
measure(given);
END
  echo '#define EARLY 10' >early.h
  printf '%s\n' '#include "early.h"' 'TachyonVal early = TachyonVal::make_num(EARLY);' \
    'TachyonVal given = TachyonVal::make_object({{"size", early}});' >native.cpp
  tacc -O0 -o whole main.tachyon
  exits 1 ./whole
  mv err whole.err
  divide_by 25
  CXX='g++ -Wall -Wextra -Werror' exits 0 tacc -O0 -v -MF main.d main.tachyon
  (($(grep -c ' -c ' err) > 2))
  has main.d early.h
  exits 1 ./main
  [[ $(<out) == $'28\n14' ]]
  has err "'grow'"
  cmp err whole.err
}

test_jobs_are_limited() {
  write_gate
  unset MAKEFLAGS
  runs_at_once 1 tacc -O0 -j 1 chain.tflex
  runs_at_once 3 tacc -O0 -j 3 chain.tflex
  runs_at_once 1 taskset -c "$(taskset -cp $$ | grep -oE '[0-9]+$')" tacc -O0 chain.tflex
}

test_make_shares_its_jobs() {
  write_gate
  echo 'include tacc.mk' >Makefile
  options=(-I "$TA_BUILD/include" "TACC=$PWD/prefix/bin/tacc" TACCFLAGS=-O0 -j 3 chain)
  exits 0 make -n "${options[@]}"
  absent chain
  runs_at_once 3 make "${options[@]}"
  [[ ! -s err ]]
  # A file that has the numbers of a pipe which make has closed.
  echo text >file
  MAKEFLAGS='-j3 --jobserver-auth=7,8' runs_at_once 1 tacc -O0 chain.tflex 7<>file 8>&7
  prints text cat file
}

test_tokens_are_always_returned() {
  write_gate
  mkfifo 'job server'
  exec 7<>'job server'
  for address in 7,7 'fifo:job\ server'; do
    export MAKEFLAGS="-j3 --jobserver-auth=$address -- A=b"
    printf ab >&7
    runs_at_once 3 tacc -O0 chain.tflex
    runs_at_once 2 tacc -O0 -j 2 chain.tflex
    rm started/*
    PEERS=3 STATUS=1 refuses 1 'failed to compile' tacc -O0 chain.tflex
    rm started/*
    PEERS=9 tacc -O0 chain.tflex &
    until [[ $(find started -type f | wc -l) == 3 ]]; do pause_for $!; done
    kill $!
    exits 143 wait $!
    prints ab tokens_left
    rm -f running/*
  done
}

test_token_that_comes_later_is_used() {
  write_gate
  mkfifo server
  exec 7<>server
  MAKEFLAGS=--jobserver-auth=fifo:server PEERS=2 tacc -O0 chain.tflex &
  until [[ -s crowds ]]; do pause_for $!; done
  printf x >&7
  wait $!
  prints x tokens_left
}

test_error_in_every_unit_is_reported_once() {
  write_chain
  echo 'int value = missing;' >broken.h
  CXX='g++ -include broken.h' refuses 70 missing tacc -O0 -j 4 chain.tflex
  absent chain
}

test_progress_is_shown_on_a_terminal_and_erased() {
  write_chain
  unset MAKEFLAGS
  script waits 'until grep -q "units done" screen; do sleep 0.05; done' 'exec g++ "$@"'
  touch screen
  CXX=./waits tacc -O0 -o quiet chain.tflex 2>messages &
  CXX=./waits command script -qefc 'tacc -O0 chain.tflex' /dev/null >screen
  wait $!
  [[ ! -s messages ]]
  has screen 'tacc: compiling, 0 of '
  [[ $(wc -l <screen) == 0 && $(<screen) =~ $'\r'\ +$'\r'$ ]]
}
