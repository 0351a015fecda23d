# shellcheck shell=bash disable=SC2016
# tacc and the C++ compiler: how it is called, and who is blamed when it fails.

test_cxx_is_split_and_called_twice() {
  script wrapper 'echo "$*" >>calls' 'exec "$@"'
  CXX=' ./wrapper  g++ -DMARK ' tacc -O0 hello.tachyon
  prints hello ./hello
  [[ $(grep -c '^g++ -DMARK ' calls) == 2 ]]
  head -n 1 calls >compile
  for flag in -c -O0 -std=c++20 -ffp-contract=off; do has compile " $flag "; done
}

test_each_linker() {
  for linker in bfd gold; do
    CXX="g++ -fuse-ld=$linker" prints hello tacc run hello.tachyon
  done
}

test_linker_options_that_are_refused() {
  echo 'func main() : int { print("hello"); return 0 }' >hello.tflex
  for option in -fuse-ld=mold --dependency-file; do
    script older "case \$* in *$option*) echo \"error: unrecognized option '$option'\" >&2; exit 1; esac" 'exec g++ "$@"'
    CXX=./older prints hello tacc run hello.tflex
  done
}

test_flags_do_not_depend_on_the_compilers_name() {
  echo 'func main() : int { return 0 }' >empty.tflex
  script wrapper 'echo "$*" | grep -oE -- " -[Of][^ ]*" | xargs g++ -Q --help=optimizers >settings' 'exec g++ "$@"'
  CXX=./wrapper tacc -c empty.tflex
  grep -qE ' -fvect-cost-model.*\scheap$' settings
}

test_only_the_users_cpp_draws_warnings() {
  printf '%s\n' 'cppimport "native.cpp";' 'var spin = lambda() { while (true) { System.print(old); } };' \
    'if (System.args().length() > 0) { spin(); }' >main.tachyon
  printf '%s\n' '[[deprecated]] extern TachyonVal old;' 'int careless() {}' >native.cpp
  for compiler in g++ clang++; do
    CXX="$compiler -Wall -Wextra -Wconversion -Wshadow" exits 0 tacc -c main.tachyon
    [[ $(grep 'warning:' err) == native.cpp:2:*return-type* && $(grep -c 'warning:' err) == 1 ]]
  done
  CXX='g++ -Wpadded -Wl,-z,no-such-keyword' prints '' tacc -O0 hello.tachyon
}

test_missing_compiler() {
  CXX=no-such-compiler refuses 1 "'no-such-compiler'" tacc hello.tachyon
  has err CXX
  absent hello
}

test_failing_compiler() {
  CXX=false refuses 1 "'false' failed" tacc hello.tachyon
  CXX='g++ --no-such-flag' exits 1 tacc hello.tachyon
  has err unrecognized
  lacks err bug
  script dies 'kill -KILL $$'
  CXX=./dies refuses 1 'signal 9' tacc hello.tachyon
  absent hello
}

test_error_in_emitted_code_is_our_bug() {
  printf 'int first = missing_one;\nint second = missing_two;\n' >broken.h
  CXX='g++ -include broken.h' exits 70 tacc hello.tachyon
  [[ $(wc -l <err) == 1 ]]
  has err missing_one
  has err 'please report'
  printf 'int undefined();\nint value = undefined();\n' >broken.h
  CXX='g++ -include broken.h' exits 70 tacc hello.tachyon
  has err 'does not link'
  absent hello
}

test_error_in_imported_cpp_is_the_users() {
  printf '// Not C++.\nint value = oops;\n' >native.cpp
  echo 'cppimport "native.cpp";' >main.tachyon
  refuses 1 oops tacc main.tachyon
  has err native.cpp:2:
  absent main
}

test_name_that_cpp_does_not_define() {
  touch native.cpp
  printf 'cppimport "native.cpp";\nSystem.print(misspelt);\n' >main.tachyon
  refuses 1 misspelt tacc main.tachyon
  has err main.tachyon:2:
  absent main
}

test_libraries_and_objects() {
  mkdir lib
  echo 'int triple(int n) { return 3 * n; }' | g++ -x c++ -c -o triple.o -
  ar rcs lib/libtriple.a triple.o
  printf 'int triple(int);\nTachyonVal answer = TachyonVal::make_num(triple(14));\n' >native.cpp
  echo 'cppimport "native.cpp"; System.print(answer);' >main.tachyon
  tacc -c main.tachyon
  exits 1 tacc main.o
  has err triple
  absent main
  prints 42 tacc run -L lib -l triple main.o
  tacc main.o triple.o
  prints 42 ./main
  exits 1 tacc -l no-such-library hello.tachyon
  has err no-such-library
}

test_crashed_stage_is_our_bug() {
  mkdir -p prefix/bin
  cp "$TA_BUILD"/bin/{tacc,ta-lex} prefix/bin/
  script prefix/bin/ta-parse 'ulimit -c 0' 'kill -SEGV $$'
  refuses 70 'ta-parse was ended by signal 11' prefix/bin/tacc --emit=ast -o result hello.tachyon
}

is_running() { [[ $(cut -d ' ' -f 3 "/proc/$1/stat" 2>/dev/null) == [RSD] ]]; }

test_interruption_leaves_nothing() {
  script slow 'touch "$TMPDIR/scratch"' 'sleep 1000 &' 'echo $! >worker' 'wait'
  for signal in INT TERM HUP; do
    rm -f worker
    CXX=./slow env --default-signal tacc hello.tachyon 2>messages &
    until [[ -s worker ]]; do pause_for $!; done
    kill -"$signal" $!
    exits $((128 + $(kill -l "$signal"))) wait $!
    # If the compiler's own child is not ended too, the test's time runs out.
    while is_running "$(<worker)"; do sleep 0.05; done
    [[ ! -s messages ]]
    absent hello
  done
}

test_temporary_folder_that_is_missing() {
  TMPDIR=$PWD/nowhere refuses 1 nowhere tacc hello.tachyon
}
