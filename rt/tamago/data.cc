// Reads a large literal, which the checker has written as a text.
//
// A value is a letter, its argument if it has one, and a semicolon; and then its parts:
//   n t f    nothing, true, false
//   i        an Integer, in decimal
//   d        a Float64, by its bits in decimal
//   s        a Text of so many bytes
//   ( [      a Tuple or a List of so many values
//   {        a record like the model at that index, with a value for each of its labels
//   ?        the next of the values that the program has computed
#include <bit>
#include <charconv>
#include <utility>

#include "rt/tamago/records.h"

namespace ta::rt::tamago {
namespace {

Record* copy_of(Value record) { return extended(record, nullptr, nullptr, 0, nullptr); }

struct Reader {
  const String* notation;
  Value models;
  Value computed;
  Value pair;  // The last of a list.
  size_t position = 0;
  size_t computed_count = 0;

  std::string_view take(size_t size) { return view(notation).substr(std::exchange(position, position + size), size); }

  Value read_list(size_t size) {
    Value list = slot(pair, 1);
    Value* end = &list;
    for (size_t i = 0; i < size; ++i) {
      Record* next = copy_of(pair);
      slots(next)[0] = read();
      *std::exchange(end, &slots(next)[1]) = box(next);
    }
    return list;
  }

  Value read_tuple(size_t size) {
    Vector* tuple = make_vector();
    for (size_t i = 0; i < size; ++i) push(tuple, read());
    return box(tuple);
  }

  Value read_record(Value model) {
    Record* record = copy_of(model);
    for (size_t i = 0; i < keys_of(model).size(); ++i) slots(record)[i] = read();
    return box(record);
  }

  Value read() {
    const char letter = take(1).front();
    const std::string_view argument = take(view(notation).find(';', position) - position);
    ++position;
    uint64_t number = 0;
    std::from_chars(argument.data(), argument.data() + argument.size(), number);
    switch (letter) {
      case 't':
      case 'f': return box(letter == 't');
      case 'i': return parse_decimal_integer(make_string(argument));
      case 'd': return box(std::bit_cast<double>(number));
      case 's': return box(make_string(take(number)));
      case '(': return read_tuple(number);
      case '[': return read_list(number);
      case '{': return read_record(elements_of(models)[number]);
      case '?': return elements_of(computed)[computed_count++];
      default: return nil;
    }
  }
};

}  // namespace

Value read_literal(const String* notation, Value models, Value computed, Value pair) {
  return Reader{notation, models, computed, pair}.read();
}

}  // namespace ta::rt::tamago
