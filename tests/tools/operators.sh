# shellcheck shell=bash
# Each of TangoFlex's operators at each width, under UBSan and against tangoflex/oracle.c.

tests=${BASH_SOURCE[0]%/*}/..
types=(int8 int16 int32 int64 uint8 uint16 uint32 uint64)

# The statements that try everything on the variables a and b, which have the type $1.
trials() {
  local operator
  trial() { echo "expect(\"$1\", \"$2\", (uint64)a, (uint64)b, (uint64)($3))"; }
  for operator in + - '*' '&' '|' ^ '<<' '>>' == != '<' '<=' '>' '>=' '&&' '||'; do
    trial "$1" "$operator" "a $operator b"
  done
  for operator in / %; do echo "if (b != 0) { $(trial "$1" $operator "a $operator b") }"; done
  for operator in - '~' '!'; do trial "$1" "unary $operator" "${operator}a"; done
  for operator in "${types[@]}"; do trial "$1" "$operator" "($operator)a"; done
}

# program BODY: has the function BODY write the statements for each type.
program() {
  local type
  echo 'extern func expect(type : string, operation : string, a : uint64, b : uint64, result : uint64) : void'
  echo 'extern func edge(index : int) : uint64; extern func edge_count() : int; extern func checked_count() : int64'
  for type in "${types[@]}"; do echo "func try_$type() : void { $("$1" "$type") }"; done
  echo "func main() : int { $(printf 'try_%s(); ' "${types[@]}") print(checked_count()); return 0 }"
}

# sanitized TA_LEVEL CXX_LEVEL SOURCE [OBJECT]: builds ./sanitized.
sanitized() {
  tacc "$1" --emit=cxx -o program.cc "$3"
  tacc --cflags | xargs g++ "$2" -fsanitize=undefined -fno-sanitize-recover=all -o sanitized program.cc "${@:4}"
}

unknown_operands() {
  echo 'for (var i : int = 0 .. edge_count() - 1) { for (var j : int = 0 .. edge_count() - 1) {'
  echo "var a : $1 = ($1)edge(i); var b : $1 = ($1)edge(j)"
  trials "$1"
  echo '} }'
}

test_at_run_time() {
  gcc -c -O1 "$tests/tools/tangoflex/oracle.c"
  program unknown_operands >operators.tflex
  for level in -O0 -O2; do
    sanitized $level $level operators.tflex oracle.o
    exits 0 ./sanitized
    (($(<out) > 1000000))
  done
}

constant_operands() {
  local top="(1 << ${1##*t} - 1)" statements a b
  statements=$(trials "$1")
  for a in 0 '~0' "$top" "~$top"; do
    for b in 1 '~0' "$top" 100; do echo "{ var a : $1 = $a; var b : $1 = $b; $statements }"; done
  done
}

test_when_folded() {
  gcc -c "$tests/tools/tangoflex/oracle.c"
  program constant_operands >operators.tflex
  sanitized -O2 -O0 operators.tflex oracle.o
  prints $((8 * 16 * 29)) ./sanitized
}

test_loops_and_pointers() {
  for name in for-type-limits pointer-aliasing pointer-arithmetic; do
    for level in -O0 -O2; do
      sanitized $level $level "$tests/programs/tangoflex/$name.tflex"
      prints "$(<"$tests/programs/tangoflex/$name.out")" ./sanitized
    done
  done
}
