// What TangoFlex's operators should give, worked out in 128 bits, where none of them overflows. The program that
// operators.sh writes takes its operands from `edge` and shows each result to `expect`.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef __int128 Wide;

static int width_of(const char* type) { return atoi(type + strcspn(type, "123456789")); }

static Wide wrap(Wide value, const char* type) {
  const Wide modulus = (Wide)1 << width_of(type);
  value = (value % modulus + modulus) % modulus;
  return type[0] == 'i' && value >= modulus / 2 ? value - modulus : value;
}

static Wide floor_divide(Wide left, Wide right) { return left / right - (left % right < 0); }

// The name of a type stands for a cast to it.
static Wide apply(const char* type, const char* operation, Wide a, Wide b) {
  const Wide power = (Wide)1 << (int)((b % width_of(type) + width_of(type)) % width_of(type));
  const struct {
    const char* operation;
    Wide result;
    int is_truth;
  } table[] = {
      {"+", a + b, 0},
      {"-", a - b, 0},
      {"*", (uint64_t)a * (uint64_t)b, 0},
      {"/", b == 0 ? 0 : a / b, 0},
      {"%", b == 0 ? 0 : a % b, 0},
      {"&", a & b, 0},
      {"|", a | b, 0},
      {"^", a ^ b, 0},
      {"<<", a * power, 0},
      {">>", floor_divide(a, power), 0},
      {"unary -", -a, 0},
      {"unary ~", -a - 1, 0},
      {"unary !", a == 0, 1},
      {"==", a == b, 1},
      {"!=", a != b, 1},
      {"<", a < b, 1},
      {"<=", a <= b, 1},
      {">", a > b, 1},
      {">=", a >= b, 1},
      {"&&", a != 0 && b != 0, 1},
      {"||", a != 0 || b != 0, 1},
  };
  for (size_t i = 0; i < sizeof table / sizeof *table; ++i) {
    if (strcmp(table[i].operation, operation) != 0) continue;
    return table[i].is_truth ? table[i].result : wrap(table[i].result, type);
  }
  return wrap(a, operation);
}

// Cut to any width, these include its limits, their neighbours, and shift counts on both sides of it.
uint64_t edge(int index) {
  static const int bits[] = {0, 1, 3, 4, 5, 6, 7, 8, 15, 16, 31, 32, 63};
  const uint64_t near_power = (UINT64_C(1) << bits[index / 6]) + index % 3 - 1;
  return index % 6 < 3 ? near_power : -near_power;
}

int edge_count(void) { return 13 * 6; }

static long checked;

void expect(const char* type, const char* operation, uint64_t left, uint64_t right, uint64_t result) {
  const uint64_t wanted = (uint64_t)apply(type, operation, wrap(left, type), wrap(right, type));
  ++checked;
  if (result == wanted) return;
  fprintf(stderr, "%s: %#" PRIx64 " %s %#" PRIx64 " gave %#" PRIx64 ", not %#" PRIx64 "\n", type, left, operation,
          right, result, wanted);
  exit(1);
}

long checked_count(void) { return checked; }
