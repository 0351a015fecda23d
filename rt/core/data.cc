// Reads a large literal, which a checker has written as a text.
//
// An item is a letter, its argument if it has one, and a semicolon. The parts of a container follow it.
//   n t f    nil, true, false
//   c        a character, by its code
//   i        an integer, in decimal
//   d        a double, by its bits in decimal
//   s        a string of so many bytes, which follow
//   v e h    a vector, a set or a table of so many elements or entries
//   r        a record of the shape of the model at that index, with a value for each key
//   l        so many values, as a chain of records of a value and the rest: a model, the values, and the end follow
//   m        the model at that index
//   ?        the next of the values that the program has computed
#include <bit>
#include <charconv>
#include <utility>

#include "rt/core/elements.h"
#include "rt/core/integer_text.h"
#include "rt/core/record.h"
#include "rt/core/table.h"
#include "rt/core/text.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

Record* record_like(Value model) { return extended(model, nullptr, nullptr, 0, nullptr); }

struct Reader {
  const String* text;
  Vector* models = nullptr;
  Vector* computed = nullptr;
  size_t position = 0;
  size_t computed_count = 0;

  std::string_view take(size_t size) { return view(text).substr(std::exchange(position, position + size), size); }

  Value read_vector(size_t size) {
    Vector* vector = make_vector();
    for (size_t i = 0; i < size; ++i) push(vector, read());
    return box(vector);
  }

  Value read_table(Table* table, size_t size) {
    for (size_t i = 0; i < size; ++i) {
      const Value key = read();
      put(table, key, table->shape == &set_shape ? nil : read(), nullptr);
    }
    return box(table);
  }

  Value read_record(Value model) {
    Record* record = record_like(model);
    for (size_t i = 0; i < record->shape->key_count; ++i) slots(record)[i] = read();
    return box(record);
  }

  Value read_chain(size_t size) {
    const Value model = read();
    Value chain = nil;
    Value* end = &chain;
    for (size_t i = 0; i < size; ++i) {
      Record* link = record_like(model);
      slots(link)[0] = read();
      *std::exchange(end, &slots(link)[1]) = box(link);
    }
    *end = read();
    return chain;
  }

  Value read() {
    const char letter = take(1).front();
    const std::string_view argument = take(view(text).find(';', position) - position);
    ++position;
    uint64_t number = 0;
    std::from_chars(argument.data(), argument.data() + argument.size(), number);
    switch (letter) {
      case 't':
      case 'f': return box(letter == 't');
      case 'c': return box(static_cast<Char>(number));
      case 'i': return decimal_integer(argument);
      case 'd': return box(std::bit_cast<double>(number));
      case 's': return box(make_string(take(number)));
      case 'v': return read_vector(number);
      case 'e': return read_table(make_set(), number);
      case 'h': return read_table(make_table(), number);
      case 'r': return read_record(elements_of(models)[number]);
      case 'l': return read_chain(number);
      case 'm': return elements_of(models)[number];
      case '?': return computed != nullptr ? elements_of(computed)[computed_count++] : nil;
      default: return nil;
    }
  }
};

}  // namespace

Value read_data(const String* text, Vector* models, Vector* computed) { return Reader{text, models, computed}.read(); }

Vector* read_constants(const String* text) { return unbox<Vector*>(Reader{text}.read()); }

}  // namespace ta::rt
