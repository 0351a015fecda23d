# shellcheck shell=bash
# The examples of the manual and the README work as they stand, among the manual's example programs.

root=${BASH_SOURCE[0]%/*}/../..
declare -A extension_of=([tachyon]=tachyon [tangoflex]=tflex [tandem]=td [tamago]=tamago [tangent]=tan)

# Writes each literal block of the scdoc on stdin to a file, block1 and on.
split_blocks() { awk '/^```/ { inside = !inside; count += inside; next } inside { print >("block" count) }'; }

# A block is the first line of a script, a makefile, or commands.
try_block() {
  if grep -q '^#!' "$1"; then
    cat "$1" hello.tachyon >script && chmod +x script && ./script
  elif grep -qE '^-?include ' "$1"; then
    make -I "$TA_BUILD/include" -f "$1"
  else
    bash -e -o pipefail "$1"
  fi >out 2>err || fail "this example fails: $(cat "$1")"
}

page_works() {
  cp -R "$root"/man/examples/* .
  sed -n '/^# EXAMPLES/,$p' "$root/man/$1.scd" | split_blocks
  [[ -f block1 ]]
  for block in block*; do
    try_block "$block"
    cat out >>all
  done
  rm block*
}

test_stages() { for tool in lex parse check opt emit; do page_works "ta-$tool.1"; done; }

test_dump() {
  page_works ta-dump.1
  has all 'HELLO, WORLD!'
  has primes.svg '<svg'
}

test_driver() {
  page_works tacc.1
  grep -qE '^[$]1 = .*"[0-9]' all
}

test_each_language_starts_with_a_program() {
  for language in "${!extension_of[@]}"; do
    split_blocks <"$root/man/$language.7.scd"
    exits 0 tacc run -O0 -x "$language" block1
    [[ -s out ]]
    rm block*
  done
}

test_readme() {
  cp "$root"/man/examples/primes.* .
  awk '/^\*\*.*\(`\./ { split($0, parts, "`"); file = "sample" parts[2] }
       /^## Speed/ { exit }
       /^    [$] /, /^$/ { next }
       /^    / && !/bootstrap/ { print substr($0, 5) >(file ? file : "commands") }' "$root/README.md"
  try_block commands
  prints "$(<primes.out)" ./primes
  for extension in "${extension_of[@]}"; do prints '' tacc -O0 -c "sample.$extension"; done
}
