// The attributes of strings whose rules are Ruby's.
#include <algorithm>

#include "rt/core/decimal.h"
#include "rt/core/integer_text.h"
#include "rt/core/io.h"
#include "rt/core/text.h"
#include "rt/tandem/library.h"

namespace ta::rt::tandem {
namespace {

// Reads what a number is made of from the start of a text.
class NumberScanner {
 public:
  explicit NumberScanner(std::string_view text) : rest_(without_spaces(text)) { negative = take_minus(rest_); }

  // Takes the prefix and the digits after it, or nothing. A single '_' may stand between two digits.
  bool take_digits(std::string_view prefix = "") {
    if (!rest_.starts_with(prefix) || !has_digit_at(prefix.size())) return false;
    taken += prefix;
    rest_.remove_prefix(prefix.size());
    for (; has_digit_at(0) || (rest_.starts_with('_') && has_digit_at(1)); rest_.remove_prefix(1)) {
      if (rest_.front() != '_') taken += rest_.front();
    }
    return true;
  }

  bool negative = false;
  std::string taken;

 private:
  bool has_digit_at(size_t at) const { return at < rest_.size() && is_digit(rest_[at]); }

  std::string_view rest_;
};

}  // namespace

Vector* split_words(const String* string) {
  Vector* words = allocate_vector(5);
  const char* end = string->data + string->length;
  for (const char* start = string->data; (start = std::find_if_not(start, end, is_space)) != end;) {
    const char* stop = std::find_if(start, end, is_space);
    push(words, box(part_of(string, {start, stop})));
    start = stop;
  }
  return words;
}

String* chomp(String* string) {
  std::string_view line = without_line_end(view(string));
  if (line.size() == string->length && line.ends_with('\r')) line.remove_suffix(1);
  return line.size() == string->length ? string : part_of(string, line);
}

Integer leading_integer(const String* string) {
  NumberScanner scanner(view(string));
  if (!scanner.take_digits()) return small(0);
  const Integer magnitude = integer_of(scanner.taken, 10);
  return scanner.negative ? negate(magnitude) : magnitude;
}

double leading_double(const String* string) {
  NumberScanner scanner(view(string));
  const bool has_whole_part = scanner.take_digits();
  if (!scanner.take_digits(".") && !has_whole_part) return 0;
  for (const std::string_view exponent : {"e", "e+", "e-", "E", "E+", "E-"}) {
    if (scanner.take_digits(exponent)) break;
  }
  return scanner.negative ? -parse_decimal(scanner.taken) : parse_decimal(scanner.taken);
}

}  // namespace ta::rt::tandem
