# shellcheck shell=bash
# What tacc makes, and how `tacc run` hands over to it.

test_default_output_names() {
  mkdir source
  mv hello.tachyon source/
  prints '' tacc source/hello.tachyon
  prints hello ./hello
  tacc -x tachyon <source/hello.tachyon
  prints hello ./a.out
}

test_object_file_is_linked_later() {
  prints '' tacc -c hello.tachyon
  [[ ! -x hello.o ]]
  prints '' tacc -o linked hello.o
  prints hello ./linked
}

test_executable_follows_the_umask() {
  umask 027
  tacc hello.tachyon
  prints 750 stat -c %a hello
}

test_builds_are_reproducible() {
  tacc -o first hello.tachyon
  tacc -o second hello.tachyon
  cmp first second
}

test_static() {
  prints '' tacc --static hello.tachyon
  prints hello ./hello
  readelf -d hello >dynamic
  lacks dynamic NEEDED
}

test_debug_information_names_the_source() {
  tacc -O0 -g hello.tachyon
  readelf --debug-dump=decodedline hello >lines
  has lines hello.tachyon
}

test_verbose_shows_each_command() {
  exits 0 tacc -v -O1 -o "it's" hello.tachyon
  [[ $(wc -l <err) == 4 ]]
  grep -qE 'ta-lex hello.tachyon \| .*ta-parse \| .*ta-check \| .*ta-opt -O1 \| .*ta-emit ' err
  exits 0 tacc -v --emit=ast -o "it's a tree" hello.tachyon
  mv "it's a tree" direct
  sh err
  cmp direct "it's a tree"
}

test_import_folders_and_depfile() {
  mkdir library
  mv hello.tachyon library/
  echo 'import "hello.tachyon";' >main.tachyon
  refuses 1 hello.tachyon tacc main.tachyon
  tacc -I library -MF main.d -o program main.tachyon
  prints hello ./program
  has main.d 'program:'
  has main.d library/hello.tachyon
}

test_odd_file_names() {
  # shellcheck disable=SC2016
  for name in 'two words' '$(touch expanded);`touch expanded`' "it's \"quoted\" \\" -dash @at 'grüße #1 ??)' $'line\nbreak'; do
    mkdir -- "$name"
    echo '#define ANSWER 42' >"$name/answer.h"
    printf '#include "answer.h"\nTachyonVal answer = TachyonVal::make_num(ANSWER);\n' >"$name/native.cpp"
    printf 'cppimport "native.cpp";\nSystem.print(answer);\nnil.x;\n' >"$name/$name.tachyon"
    prints '' tacc -O0 -o "$name/$name" -- "$name/$name.tachyon"
    refuses 1 '' "./$name/$name"
    [[ $(<out) == 42 ]]
    has err "${name##*$'\n'}.tachyon:3:"
  done
  absent expanded
}

test_run_passes_arguments_input_and_status() {
  cat >echo.tachyon <<'END'
var args = System.args();
for (var i = 0; i < args.length(); i = i + 1) { System.print("<".concat(args.at(i)).concat(">")); }
System.print(System.input());
System.exit(42);
END
  exits 42 tacc run -O0 echo.tachyon --help '' 'a b' -- -o <<<typed
  [[ $(<out) == $'<--help>\n<>\n<a b>\n<-->\n<-o>\ntyped' ]]
  absent echo
}

test_run_as_an_interpreter() {
  printf '#!/usr/bin/env -S tacc run -x tachyon\nSystem.print(System.args().first());\n' >greet
  chmod +x greet
  prints world ./greet world
}

test_run_gives_signals_to_the_program() {
  echo 'FileSystem.write("started", ""); while (true) {}' >spin.tachyon
  tacc run spin.tachyon &
  until [[ -e started ]]; do pause_for $!; done
  kill -TERM $!
  exits 143 wait $!
}

test_moved_prefix() {
  DESTDIR=$PWD/stage "$(type -P muon-meson || echo muon)" -C "$TA_BUILD" install >log 2>&1
  installed=$(find stage -path '*/bin/tacc')
  mv "${installed%/bin/tacc}" 'new home'
  ln -s 'new home/bin/tacc' link
  echo 'TachyonVal answer = TachyonVal::make_num(42);' >native.cpp
  echo 'cppimport "native.cpp"; System.print(answer);' >main.tachyon
  exits 0 ./link run -v main.tachyon
  [[ $(<out) == 42 ]]
  lacks err "$TA_BUILD"
  has err 'new home/bin/ta-emit'
  [[ -s $(find 'new home' -name tacc.1) ]]
  prints hello 'new home/bin/tamago' run hello.tachyon

  find 'new home' -name libta-rt.a -delete
  refuses 1 libta-rt.a ./link hello.tachyon
  rm 'new home/bin/ta-opt'
  refuses 1 ta-opt ./link hello.tachyon
}

test_run_takes_objects_before_the_program() {
  echo 'func triple(n : int) : int { return 3 * n }' >triple.tflex
  printf '%s\n' 'extern func triple(n : int) : int' \
    'func main(argc : int32, argv : string ptr) : int { print(triple(argc)); print(argv[argc - 1]); return 0 }' >main.tflex
  tacc -c triple.tflex
  prints $'6\nword' tacc run triple.o main.tflex word
  prints hello tacc run -O0 triple.o hello.tachyon
  refuses 1 "no 'main'" tacc run triple.o word

  # What follows an object that has a `main` is that program's.
  tacc -c main.tflex
  prints $'6\nhello.tachyon' tacc run triple.o main.o hello.tachyon
}

test_linked_script_finds_its_imports() {
  mkdir -p bin source/app
  echo 'import part' >source/tool.td
  echo 'print 1' >source/part.td
  echo 'use app::core exposing two; print(two);' >source/tool.tamago
  echo 'use app::util exposing one; define two = one + 1;' >source/app/core.tamago
  echo 'define one = 1;' >source/app/util.tamago
  ln -s ../source/tool.td ../source/tool.tamago bin/
  prints 1 tacc run -O0 bin/tool.td
  prints 2 tacc run -O0 bin/tool.tamago
}
