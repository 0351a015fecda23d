# shellcheck shell=bash
# How a Tangent statement was read, or why it could not be, as the tools tell it.

# program STATEMENT [DECLARATION...]: writes p.tan, with the statement on line 1 from column 17.
program() { printf '%s\n' "entrypoint => { $1 };" "${@:2}" >p.tan; }
check() { ta-lex p.tan | ta-parse | ta-check -o p.ir; }
explain() { ta-lex p.tan | ta-parse | ta-check --explain; }

test_explain_brackets_each_statement() {
  program 'show twice 1 + 2 squared;' 'show (n: int) => {};' 'twice (n: int) => int {' 'return n; };' \
    '(n: int) squared => int {' 'return n * n; };'
  prints 'p.tan:1:17: show (((twice 1) + 2) squared)
p.tan:4:1: return n
p.tan:6:1: return (n * n)' explain
}

test_explain_is_only_for_tangent() {
  ta-lex hello.tachyon | ta-parse -o hello.ast
  refuses 1 'is for Tangent' ta-check --explain hello.ast
}

test_no_reading_shows_the_words_and_the_nearest_phrase() {
  program 'paint "door" using 2;' 'paint (what: string) with (coats: int) => {};'
  refuses 1 using check
  has err 'paint (string) with (int) => void'
}

test_ambiguity_lists_each_reading() {
  program 'paint null;' 'door => goose class {};' 'wall => goose class {};' 'paint (d: door) => {};' 'paint (w: wall) => {};'
  refuses 1 ambiguous check
  has err 'paint (door)'
  has err 'paint (wall)'
}

test_grouping_is_warned_of_once_and_only_where_it_surprises() {
  program 'n: int = 1 + 2 * 3 + 4 * 5;'
  exits 0 check
  [[ $(grep -c warning: err) == 1 ]] || fail 'wanted one warning'
  program 'n: int = 1 * 2 + (3 * 4) - 5; b: bool = n < 1 && n < 2 || n = 3;'
  prints '' check
}

test_private_member_is_hidden_from_other_files() {
  program '' 'peek (s: safe) => int { return s.code; };'
  echo 'safe => class { private { code: int; } };' >safe.tan
  refuses 1 code tacc -o program p.tan safe.tan
  has err private
}

test_misfit_names_the_member_that_a_class_lacks() {
  program 'greet default numbered;' 'greet (who: named) => {};' 'numbered => class { id: int; };' \
    'named => class { id: int; surname: string; };'
  refuses 1 numbered check
  grep -E 'error:|note:' err >messages
  has messages surname
}

test_long_method_without_semicolons_is_split() {
  program "n: int; $(printf 'if n = %s { n += 1; }\n' {1..200})"
  exits 0 check
  has err "a ';' is missing"
}

test_long_run_of_groups_is_read_from_the_left() {
  program "n: int; b: bool = $(printf '(n < %s) && ' {1..500}) true; n = $(printf '(twice %s) - ' {1..500}) 1;" \
    'twice (n: int) => int { return n * 2; };'
  exits 0 explain
  has out '((((twice 1) - (twice 2)) - (twice 3)) - (twice 4))'
}

test_checker_stops_at_a_statement_with_too_many_groupings() {
  program "n: int; $(for _ in 1 2 3; do echo "n = $(printf 'n + %.0s' {1..1500}) true;"; done)"
  refuses 1 'too many ways to group' check
}

test_checker_folders_include_one_way() {
  local checker=${BASH_SOURCE[0]%/*}/../../check/tangent earlier=() folder
  for folder in model declarations reading checking lowering; do
    grep -rho '"check/tangent/.*"' "$checker/$folder" >includes
    printf '%s\n' "\"check/tangent/$folder/" "${earlier[@]}" >allowed
    ! grep -vFf allowed includes || fail "$folder may include only its own headers, and those named for earlier folders"
    earlier+=("\"check/tangent/$folder/$folder.h\"")
  done
  [[ $(find "$checker" -mindepth 1 -type d | wc -l) == "${#earlier[@]}" ]] || fail 'a folder has no place in the order'
}
