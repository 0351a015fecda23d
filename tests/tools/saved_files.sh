# shellcheck shell=bash disable=SC2016
# Source files and data as people save them.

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

# reads_alike PROGRAM: it prints two lines of its input in brackets, and then all of the file `word`.
reads_alike() {
  tacc -O0 -o reader "$1"
  for way in cat with_mark utf16_little utf16_big crlf cr no_last_newline windows_1252; do
    printf '%s\n' café 'Ċ€' | if [[ $way == windows_1252 ]]; then sed s/Ċ// | $way; else $way; fi >input
    printf €uro | if [[ $way == @(crlf|no_last_newline) ]]; then cat; else $way; fi >word
    exits 0 ./reader <input
    if [[ $way != windows_1252 ]]; then
      [[ $(<out) == $'[café]\n[Ċ€]\n€uro' && ! -s err ]] || fail "$way"
    elif [[ $1 == *.tachyon ]]; then
      [[ $(<out) == $'[caf\xE9]\n[\x80]\n\x80uro' && ! -s err ]]
    else
      [[ $(<out) == $'[café]\n[€]\n€uro' && $(grep -c 'warning: .* is not UTF-8.* Windows-1252' err) == 2 ]]
    fi
  done
  [[ $1 != *.tachyon ]] || return 0
  printf '\xFF\xFEa\0b' >input
  refuses 1 'cut short' ./reader <input
}

test_tachyon_reads_data() {
  echo 'def show() { System.print("[".concat(System.input()).concat("]")); }
        show(); show(); System.print(FileSystem.read("word"));' >lines.tachyon
  reads_alike lines.tachyon
}

test_tandem_reads_data() {
  printf '%s\n' 'for i in 1..2' 'print("[" + Kernel.gets.split("\n")[0] + "]")' end 'print((read "word")[0])' >lines.td
  reads_alike lines.td
}

test_tamago_reads_data() {
  echo 'define show() = print("[" ++ read-line() ++ "]"); show(); show(); print(read-file("word"));' >lines.tamago
  reads_alike lines.tamago
}

test_tangent_reads_data() {
  echo 'using .Net.System; using .Net.System.IO; entrypoint => void {
        for (i: int from 1 to 2) { Console.WriteLine("[{0}]", Console.ReadLine()); };
        Console.WriteLine(File.ReadAllText("word")); };' >lines.tan
  reads_alike lines.tan
}
