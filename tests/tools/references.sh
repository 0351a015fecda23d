# shellcheck shell=bash
# What `ta-check --references` says that each name refers to. Each program in references/ has one error, which must cost
# nothing else, and its listing is beside it.

samples=${BASH_SOURCE[0]%/*}/references

# A place in a prelude is replaced by the word that is there, so that the listings outlast changes to the preludes.
lists_references() {
  local line prelude
  (cd "$samples" && ta-lex "$1") | ta-parse -o tree
  mapfile -t prelude < <(ta-dump --json tree | jq -r 'select(.role == "prelude").text')
  refuses 1 missing ta-check --references tree
  while read -r line; do
    if [[ $line =~ ^(.*prelude\>):([0-9]+):([0-9]+)$ ]]; then
      line=${prelude[BASH_REMATCH[2] - 1]:BASH_REMATCH[3]-1}
      line="${BASH_REMATCH[1]} ${line%%[ (.:]*}"
    fi
    echo "$line"
  done <out | diff -u "$samples/$1.out" -
}

test_tachyon() { lists_references a.tachyon; }
test_tangoflex() { lists_references a.tflex; }
test_tandem() { lists_references a.td; }
test_tamago() { lists_references a.tamago; }
test_tangent() { lists_references a.tan; }

test_a_sound_program_succeeds() {
  echo 'func f(n : int) : int { return n }' | ta-lex -x tangoflex | ta-parse -o tree
  prints '<stdin>:1:6: function f (1:1-1:35)
<stdin>:1:8: parameter n (1:8-1:15)
<stdin>:1:32: n -> <stdin>:1:8' ta-check --object --references tree
}
