# shellcheck shell=bash
# What every tool does with its command line.

tools=(ta-lex ta-parse ta-check ta-opt ta-emit ta-run ta-repl ta-dump tacc)

test_help() {
  for tool in "${tools[@]}"; do
    exits 0 "$tool" --help
    has out "Usage: $tool "
  done
  exits 0 tacc run --help
  has out 'Usage: tacc run'
  exits 0 tacc test --help
  has out 'Usage: tacc test'
}

test_version() {
  version=$(tacc --version)
  [[ $version =~ ^tacc\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
  for tool in "${tools[@]}"; do prints "$tool ${version#tacc }" "$tool" --version; done
}

test_unknown_option() {
  for tool in "${tools[@]}"; do refuses 2 "'--frobnicate'" "$tool" --frobnicate; done
  refuses 2 "'--static'?" tacc --statik hello.tachyon
}

test_option_without_its_value() {
  for tool in ta-lex ta-parse ta-check ta-opt ta-emit tacc; do refuses 2 "'-o'" "$tool" -o; done
}

test_missing_file() {
  for tool in "${tools[@]}"; do refuses 1 nowhere.tachyon "$tool" nowhere.tachyon; done
  refuses 1 nowhere.tachyon tacc run nowhere.tachyon
  refuses 1 nowhere.o tacc nowhere.o
  refuses 1 nowhere.ir tacc nowhere.ir
  absent nowhere
}

test_folder_for_a_file() {
  mkdir folder.tachyon
  for tool in "${tools[@]}"; do refuses 1 folder.tachyon "$tool" folder.tachyon; done
}

test_second_stream() {
  for tool in ta-parse ta-check ta-opt ta-emit; do refuses 2 "'two'" "$tool" one two; done
}

test_unknown_language() {
  refuses 2 "'cobol'" ta-lex -x cobol hello.tachyon
  refuses 2 "'cobol'" tacc -x cobol hello.tachyon
  cp hello.tachyon hello.txt
  refuses 2 -x tacc hello.txt
  refuses 2 -x tacc <hello.tachyon
  refuses 2 -x ta-lex <hello.tachyon
}

test_driver_options_that_cannot_be_met() {
  refuses 2 "'assembly'" tacc --emit=assembly hello.tachyon
  refuses 2 -O3 tacc -O3 hello.tachyon
  refuses 2 "'-o'" tacc run -o program hello.tachyon
  refuses 2 hello.tachyon tacc --libs hello.tachyon
  refuses 2 "'-l'" tacc -l '' hello.tachyon
  touch extra.o
  refuses 2 extra.o tacc -c hello.tachyon extra.o
  refuses 2 -MF tacc -MF deps extra.o
}

test_output_is_an_input() {
  refuses 2 overwrite tacc -o ./hello.tachyon hello.tachyon
  refuses 2 overwrite tacc -MF hello.tachyon hello.tachyon
  has hello.tachyon System.print
}
