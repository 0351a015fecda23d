# shellcheck shell=bash disable=SC2016,SC2094
# The tools, and TangoFlex's printing, on standard streams that are non-blocking, closed or named as files.

non_blocking() {
  perl -MFcntl -e 'fcntl $_, F_SETFL, O_NONBLOCK | fcntl $_, F_GETFL, 0 for STDIN, STDOUT, STDERR; exec @ARGV' "$@"
}

# Leaves its writer time to fill the pipe, and its reader time to find one empty.
late() {
  sleep 0.2
  cat
}

test_stages_wait_for_their_streams() {
  set -o pipefail
  for i in {1..2000}; do echo "System.print(\"line $i\");"; done >long.tachyon
  tacc -O0 --emit=cxx -x tachyon <long.tachyon >wanted
  late <long.tachyon | non_blocking ta-lex -x tachyon | late | non_blocking ta-parse | non_blocking ta-check |
    non_blocking ta-opt -O0 | non_blocking ta-emit | { sleep 1 && cat; } | cmp - wanted
  ta-lex long.tachyon -o tokens
  late <tokens | non_blocking ta-dump | { sleep 0.5 && cat; } | cmp - <(ta-dump tokens)
  late <tokens | non_blocking tacc --emit=ast | { sleep 0.5 && cat; } | cmp - <(ta-parse tokens)
}

test_messages_wait_for_a_full_pipe() {
  for tool in ta-lex tacc; do
    { head -c 65536 /dev/zero && non_blocking $tool missing.td 2>&1 >/dev/null </dev/null; } | late >messages
    has messages "cannot read 'missing.td'"
  done
}

test_tools_with_a_closed_stream() {
  ta-lex hello.tachyon -o tokens
  for tool in 'ta-lex -x tachyon' ta-parse ta-check ta-opt ta-emit ta-dump tacc; do
    refuses 1 "cannot read '<stdin>'" sh -c "$tool <&-"
  done
  for command in 'ta-lex hello.tachyon' 'ta-parse tokens' 'ta-dump tokens' 'tacc --emit=cxx tokens' 'tacc --libs'; do
    refuses 1 "cannot write '<stdout>'" sh -c "$command >&-"
  done
  printf 'print 1 # \xe9\n' >warns.td
  tacc -O0 --emit=cxx -o wanted warns.td 2>err
  tacc -v -O0 --emit=cxx -o got warns.td <&- >&- 2>&-
  cmp wanted got
  prints 1 sh -c 'tacc run -O0 warns.td <&- 2>&-'
}

test_stream_that_is_named_is_added_to() {
  echo first >log
  ta-lex -MF /dev/stderr -o tokens hello.tachyon 2>>log
  ta-dump -o /dev/fd/1 tokens >>log
  [[ $(head -n 2 log) == $'first\ntokens: \\' ]]
  tacc --emit=ast /dev/stdin <tokens | cmp - <(ta-parse tokens)
}

test_tangoflex_waits_for_its_output() {
  cat >count.tflex <<'END'
extern func putchar(c : int) : int
extern func exit(status : int) : void
func main(argc : int32, argv : string ptr) : int {
    putchar('0')
    for (var i : int = 1 .. 50000) { print(i) }
    if (argc == 2) { exit(0) }
    return 0 / (argc - 3)
}
END
  tacc count.tflex
  { printf 0 && seq 50000; } >wanted
  non_blocking ./count | late | cmp - wanted
  non_blocking ./count exits | late | cmp - wanted
  non_blocking stdbuf -oL ./count | late | cmp - wanted
  non_blocking ./count and fails 2>&1 | late >both
  head -n 50000 both | cmp - wanted
  has both 'count.tflex:7:14: error: '
  { head -c 65536 /dev/zero && non_blocking ./count and fails 2>&1 >/dev/null; } | late >messages
  has messages 'count.tflex:7:14: error: '
}

test_tangoflex_prints_into_no_file_of_its_own() {
  printf '%s\n' 'extern func creat(path : string, mode : int) : int' 'var file : int = creat("data", 384)' \
    'func main() : int { print("astray"); return 0 }' >main.tflex
  refuses 1 'standard output' sh -c 'tacc run main.tflex >&-'
  [[ -e data && ! -s data ]]
}
