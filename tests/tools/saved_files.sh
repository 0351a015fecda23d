# shellcheck shell=bash disable=SC2016
# Source files as people save them.

write_programs() {
  printf '%s\n' '// café' 'var text = "é";' 'System.print(text);' >plain.tachyon
  printf '%s\n' '// café' 'func main() : int {' 'print("é")' 'return 0 }' >plain.tflex
  printf '%s\n' '# café' 'text = "é"' 'print text' >plain.td
  printf '%s\n' '// café' 'let text = "é";' 'print(text);' >plain.tamago
  printf '%s\n' '// café' 'entrypoint => void {' '.Net.System.Console.WriteLine("é"); };' >plain.tan
}

with_mark() { printf '\xEF\xBB\xBF' && cat; }
utf16_little() { printf '\xFF\xFE' && iconv -f UTF-8 -t UTF-16LE; }
utf16_big() { printf '\xFE\xFF' && iconv -f UTF-8 -t UTF-16BE; }
windows_1252() { iconv -f UTF-8 -t WINDOWS-1252; }
crlf() { sed 's/$/\r/'; }
cr() { tr '\n' '\r'; }
tabs() { tr ' ' '\t'; }
no_break_spaces() { sed 's/ /\xC2\xA0/g'; }
no_last_newline() { head -c -1; }

# Columns count characters, so even the positions in the C++ are the same.
test_each_way_of_saving_gives_the_same_program() {
  write_programs
  mkdir saved
  for program in plain.*; do
    tacc --emit=cxx -o wanted.cc "$program"
    for way in with_mark utf16_little utf16_big windows_1252 crlf cr tabs no_break_spaces no_last_newline; do
      $way <"$program" >"saved/$program"
      exits 0 env -C saved tacc --emit=cxx "$program"
      cmp -s out wanted.cc || fail "$program, $way"
      if [[ $way == windows_1252 ]]; then has err Windows-1252; else [[ ! -s err ]]; fi
    done
  done
}

test_odd_paths_and_capital_extensions() {
  write_programs
  folder=$'it\'s "my" $HOME #1 é'
  mkdir "$folder"
  for program in plain.*; do
    cp "$program" "$folder/${program^^}"
    prints é tacc run -O0 "$folder/${program^^}"
  done
}

test_carets_line_up_under_tabs_and_wide_characters() {
  printf '\tSystem.print("日本",\tmissing);\n' >wide.tachyon
  exits 1 tacc wide.tachyon
  has err 'wide.tachyon:1:21:'
  [[ $(sed -n 2p err) == '    1 |         System.print("日本",    missing);' ]]
  [[ $(sed -n 3p err) == '      |                                 ^~~~~~~' ]]
}

test_input_has_no_mark_and_any_line_ends() {
  echo 'System.print(System.input().length()); System.print(System.input().length());' >lines.tachyon
  printf '%s\n' 'print(read-line() size);' 'print(read-line() size);' >lines.tamago
  echo 'using .Net.System; entrypoint => void { for (i: int from 1 to 2) { Console.WriteLine(Console.ReadLine().Length); }; };' >lines.tan
  printf '\xEF\xBB\xBFab\r\nc\r\n' >input
  for program in lines.*; do prints $'2\n1' tacc run -O0 "$program" <input; done
}
