# shellcheck shell=bash
# The stages as filters: in pipes, through files, and given what they should not be.

save_streams() {
  ta-lex -o hello.tokens hello.tachyon
  ta-parse -o hello.ast hello.tokens
  ta-check -o hello.ir hello.ast
  ta-opt -o hello.opt hello.ir
}

pipeline() { ta-lex "$1" | ta-parse | ta-check | ta-opt | ta-emit "${@:2}"; }

test_pipeline_compiles_with_the_printed_flags() {
  pipeline hello.tachyon >hello.cc
  echo "$(tacc --cflags) hello.cc $(tacc --libs)" | xargs g++ -O1 -Wall -Wextra -Werror -o hello
  prints hello ./hello
}

test_files_and_pipes_give_the_same_bytes() {
  save_streams
  ta-emit -o through-files.cc hello.opt
  pipeline hello.tachyon | cmp - through-files.cc
  ta-parse - <hello.tokens | cmp - hello.ast
}

test_driver_emits_what_the_stages_write() {
  save_streams
  ta-emit -o hello.cxx hello.opt
  for form in tokens ast ir opt cxx; do
    tacc --emit=$form hello.tachyon | cmp - hello.$form
    tacc --emit=$form -o saved hello.tachyon
    cmp saved hello.$form
  done
}

test_driver_goes_on_from_a_stream() {
  save_streams
  for form in tokens ast ir opt; do prints hello tacc run hello.$form; done
  ta-lex hello.tachyon | ta-parse | tacc -o piped
  prints hello ./piped
  tacc --emit=ir <(ta-lex hello.tachyon) | cmp - hello.ir
  refuses 2 'already an AST' tacc --emit=tokens hello.ast
  refuses 2 'whole program' tacc hello.ast hello.tachyon
}

test_dump_shows_every_kind() {
  save_streams
  for form in tokens ast ir opt; do
    exits 0 ta-dump hello.$form
    has out hello
  done
}

test_wrong_kind_of_stream() {
  save_streams
  refuses 1 'expected a token stream' ta-parse -o result hello.ast
  refuses 1 'expected an AST stream' ta-check -o result hello.tokens
  refuses 1 'expected an IR stream' ta-opt -o result hello.ast
  refuses 1 'expected an IR stream' ta-emit -o result hello.tokens
  absent result
}

test_no_stream_at_all() {
  for tool in ta-parse ta-check ta-opt ta-emit ta-run ta-dump; do
    refuses 1 'not a Ta stream' "$tool" hello.tachyon
    refuses 1 empty "$tool" </dev/null
  done
}

test_truncated_stream() {
  save_streams
  for pair in ta-parse:tokens ta-check:ast ta-opt:ir ta-emit:opt tacc:ast; do
    size=$(wc -c <"hello.${pair#*:}")
    for kept in 3 $((size / 2)) $((size - 1)); do
      head -c "$kept" "hello.${pair#*:}" >short
      refuses 1 truncated "${pair%:*}" -o result short
      absent result
    done
  done
}

test_one_message_through_a_pipeline() {
  echo 'var s = "open;' >lexical.tachyon
  echo 'var n = 1 +;' >syntax.tachyon
  echo 'System.print(total);' >name.tachyon
  for source in lexical syntax name missing; do
    refuses 1 '' pipeline $source.tachyon -o result.cc
    has err $source.tachyon
    absent result.cc
    refuses 1 '' pipeline $source.tachyon
    [[ ! -s out ]]
    refuses 1 '' tacc -o result $source.tachyon
    absent result
  done
}

test_stage_left_out() {
  refuses 1 ta-parse sh -c 'ta-lex hello.tachyon | ta-check | ta-opt | ta-emit'
}

test_failure_keeps_the_old_output() {
  echo 'System.print(total);' >bad.tachyon
  echo old >result
  exits 1 pipeline bad.tachyon -o result
  exits 1 tacc -o result bad.tachyon
  exits 1 tacc --emit=ir -o result bad.tachyon
  prints old cat result
}

test_output_that_cannot_be_written() {
  refuses 1 nowhere/result ta-lex -o nowhere/result hello.tachyon
  refuses 1 nowhere/result tacc -o nowhere/result hello.tachyon
  refuses 1 'No space' tacc --emit=cxx -o /dev/full hello.tachyon
  refuses 1 'No space' tacc -o /dev/full hello.tachyon
}

test_reader_that_leaves_early() {
  for ((line = 0; line < 5000; line++)); do echo "System.print($line);"; done >long.tachyon
  tacc --emit=ast long.tachyon 2>err | head -c 1 >first
  [[ -s first && ! -s err ]]
}

test_diagnostic_quotes_the_line_without_the_file() {
  printf 'var total = 1;\nSystem.print(totl);\n' >typo.tachyon
  ta-lex typo.tachyon | ta-parse -o typo.ast
  rm typo.tachyon
  refuses 1 "'totl'" ta-check -o typo.ir typo.ast
  has err 'typo.tachyon:2:14: error: '
  has err 'System.print(totl);'
  has err '^~~~'
  has err "did you mean 'total'"
  lacks err $'\e'
}
