# shellcheck shell=bash disable=SC2016
# Streams as JSON and back, and as pictures.

examples=${BASH_SOURCE[0]%/*}/../../man/examples

test_json_passes_through_jq_and_packs_to_the_same_bytes() {
  printf '%s\n' 'System.print([0 / 0, 1 / 0, -0, 1e300, 0.1, 5e-324]);' >odd.tachyon
  printf '%s\n' 'func bytes() : string { return "\xff\x00é\n" }' >bytes.tflex
  echo 'func wide() : uint64 { return 18446744073709551615 / 2 }' >wide.tflex
  for program in odd.tachyon bytes.tflex wide.tflex "$examples/predators.td"; do
    for form in tokens ast ir opt; do
      tacc -c --emit=$form -o stream "$program"
      ta-dump --json stream | tee -a all.json | jq -c . | ta-dump --pack | cmp - stream
    done
  done
  for tag in int float bytes; do has all.json "{\"\$$tag\":"; done
  ta-dump --json stream | jq . | ta-dump --pack -o packed
  cmp packed stream
}

test_pack_names_the_line_of_bad_json() {
  header='{"ta":1,"kind":"ir"}'
  bad() {
    printf '%s\n' "${@:2}" >bad.json
    refuses 1 "$1" ta-dump --pack -o packed bad.json
    absent packed
  }
  bad 'bad.json:2: expected a header' ''
  bad 'version 1, and not 2' '{"ta":2,"kind":"ir"}'
  bad 'bad.json:3: this is not JSON' "$header" '{"record":' '}'
  bad 'bad.json:2: expected an object' "$header" '[]'
  bad 'is missing' "$header" '{"record":"x"}'
  bad 'follows the end' "$header" '{"end":"ok"}' '{}'
  bad "'1x' is no value" "$header" '{"record":"x","n":{"$int":"1x"}}'
  bad "'f' is no value" "$header" '{"record":"x","n":{"$bytes":"f"}}'
  bad 'too deeply' "$header" "{\"record\":\"x\",\"n\":$(printf '[%.0s' {1..40})$(printf ']%.0s' {1..40})}"
}

test_a_failure_passes_through_json_with_one_message() {
  echo 'var = ;' >bad.tachyon
  refuses 1 'expected' sh -c 'ta-lex bad.tachyon | ta-parse | ta-dump --json | jq -c . | ta-dump --pack | ta-check >ir'
}

test_graphviz_draws_every_kind() {
  printf '%s\n' 'func main() : int {' 'print("a \"b\" \\N {c|d} <e> &f; \xff")' 'return 0 }' >odd.tflex
  for form in tokens ast ir; do
    tacc --emit=$form odd.tflex | ta-dump --dot >graph.dot
    prints '' dot -Tsvg -o graph.svg graph.dot
    has graph.svg '{c|d} &lt;e&gt; &amp;f;'
  done
}

test_each_source_is_parsed_in_its_own_language() {
  echo 'func one() : int { return 1 }' >one.tflex
  ta-lex hello.tachyon | ta-dump --json | jq -c 'select(.end | not)' >mixed.json
  ta-lex one.tflex | ta-dump --json |
    jq -c '(select(.record == "source") | .language = "tangoflex"), (select(.span) | .span[0] = 2), select(.end)' >>mixed.json
  ta-dump --pack mixed.json | ta-parse -o tree
  prints $'null\nnull\n"tangoflex"' jq 'select(.record == "source").language' <(ta-dump --json tree)
  exits 0 ta-dump tree
  has out 'member print'
  has out 'named-type int'
  refuses 1 'one.tflex:1:1: error: this file is in TangoFlex, and cannot be part of a Tachyon program' ta-check tree

  sed 's/"language":"tangoflex"/"language":"cobol"/' mixed.json | ta-dump --pack -o tokens
  refuses 1 cobol ta-parse tokens
  jq -c 'select(.record != "source" and .record != "token")' mixed.json | ta-dump --pack -o tokens
  refuses 1 'there is no source in any language' ta-parse tokens
}
