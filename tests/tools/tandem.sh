# shellcheck shell=bash
# What a Tandem program's failures say, and what they leave of the files that it writes.

# Compiles the program on stdin into ./program.
compile() { tacc -x tandem -o program -; }

test_type_error_names_the_operator_and_both_types() {
  local index operators=('+' '-' '*' '/' '%' '**' '<<' '>>' "/\\" '\/' '^' '<' '<=' '>' '>=' 'in')
  {
    echo 'node Apply(index, a, b)'
    for index in "${!operators[@]}"; do
      printf '  unless index != %s\n    a %s b\n  end\n' "$index" "${operators[index]}"
    done
    printf '%s\n' end 'Apply ARGV[0].to_i {1 => 2} 1.5'
  } | compile
  for index in "${!operators[@]}"; do
    refuses 1 "'${operators[index]}'" ./program "$index"
    has err ":$((3 * index + 3)):7: error: "
    has err hash
    has err double
  done
}

test_unreadable_file_is_named_with_the_reason() {
  compile <<<'read ARGV[0]'
  refuses 1 'No such file' ./program absent.txt
  has err absent.txt
  mkdir folder
  refuses 1 'Is a directory' ./program folder
  has err folder
  ln -s circle circle
  refuses 1 'symbolic links' ./program circle
}

test_data_has_no_mark_and_any_line_ends() {
  compile <<<'print (read "data.txt")'
  printf '\xef\xbb\xbfone\r\n\r\nthree' >data.txt
  prints '["one", "", "three"]' ./program
}

test_failed_write_leaves_the_old_file() {
  compile <<<'write "data/log.txt" "w" (["a line of text"] * 10000)'
  mkdir data
  echo old >data/log.txt
  refuses 1 'File too large' bash -c 'trap "" XFSZ; ulimit -f 8; ./program'
  has err data/log.txt
  [[ $(<data/log.txt) == old && $(ls -A data) == log.txt ]]
}

test_write_of_what_is_not_a_list_leaves_the_old_file() {
  compile <<<'write "log.txt" "w" null'
  echo old >log.txt
  refuses 1 null ./program
  [[ $(<log.txt) == old ]]
}

test_write_keeps_links_and_permissions() {
  compile <<<'write ARGV[0] "w" ["new"]'
  echo old >log.txt
  chmod 640 log.txt
  ln -s log.txt link
  prints '' ./program link
  [[ -L link && $(<log.txt) == new && $(stat -c %a log.txt) == 640 ]]
}
