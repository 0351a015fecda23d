# shellcheck shell=bash disable=SC2317
# Installations and packages, away from the source tree.

root=${BASH_SOURCE[0]%/*}/../..

write_programs() {
  echo 'print(2 ** 70)' >big.td
  echo 'print([1, 2] map: _ + 1);' >list.tamago
  echo 'entrypoint => void { .Net.System.Console.WriteLine(6 * 7); };' >typed.tan
  printf '%s\n' 'func main() : int {' 'print(5)' 'return 0 }' >plain.tflex
}

# runs_each_language COMMAND...: that command runs a program.
runs_each_language() {
  write_programs
  prints hello "$@" hello.tachyon
  prints 1180591620717411303424 "$@" big.td
  prints '[2, 3]' "$@" list.tamago
  prints 42 "$@" typed.tan
  prints 5 "$@" plain.tflex
}

test_installed_and_moved() {
  "$root/bootstrap" install first
  mv first moved
  prints '' find moved -lname '/*'
  runs_each_language moved/bin/tacc run -O0
  runs_each_language moved/bin/tacc run -O1
  for file in man/man7/tacc.7 doc/tacc/examples/primes.tachyon bash-completion/completions/ta-opt; do
    [[ -s moved/share/$file ]] || fail "$file is not installed"
  done

  PKG_CONFIG_PATH=$(dirname "$(find "$PWD/moved" -name ta-rt.pc)")
  export PKG_CONFIG_PATH
  moved/bin/tacc --emit=cxx -o big.cc big.td
  pkg-config --cflags --libs ta-rt | xargs g++ -o by-hand big.cc
  prints 1180591620717411303424 ./by-hand
  exits 0 make -f "$(pkg-config --variable=makefile ta-rt)" hello
  has out moved/
  prints hello ./hello
}

test_debian_package() {
  package=$("$root/bootstrap" deb 2>err)
  dpkg-deb --extract "$package" unpacked
  runs_each_language unpacked/usr/bin/tacc run -O1
  [[ -s unpacked/usr/share/man/man1/tacc.1.gz ]]
  dpkg-deb --field "$package" Depends >needs
  for need in g++ libgc-dev libgmp-dev libmsgpack libfmt libutf8proc-dev libjansson libc6; do has needs $need; done
}

test_clang_compiles_each_language() { CXX='clang++ -Wall -Wextra -Werror' runs_each_language tacc run; }

test_static_programs_ask_for_no_loader() {
  build_and_run() { tacc -O0 --static -o static "$1" && readelf -l static >headers && lacks headers INTERP && ./static; }
  runs_each_language build_and_run
}

test_scripts_in_each_language() {
  mkdir bin
  as_script() { { echo '#!/usr/bin/env -S tacc run -O0' && cat "$1"; } >"bin/$1" && chmod +x "bin/$1" && "bin/$1"; }
  runs_each_language as_script
}

test_completion() {
  # shellcheck source=/dev/null
  source "$root/emit/driver/share/completion.sh"
  offers() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _tacc "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
  }
  prints run offers tacc ru
  prints hello.tachyon offers tacc run hel
  prints --emit= offers tacc --em
  prints '' offers tacc run --em
  prints 'tokens ast ir opt cxx' offers tacc --emit =
  prints tamago offers ta-lex -x tam
  prints prune,inline offers ta-opt --passes = prune,inl
  prints --pack offers ta-dump --pa
}
