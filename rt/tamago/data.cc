// Reads a large literal, which the checker has written as a text.
//
// To the notation of core/constants.h it adds these, whose parts follow them:
//   ( [      a Tuple or a List of so many values
//   {        a record like the model at that index, with a value for each of its labels
//   ?        the next of the values that the program has computed
#include <utility>

#include "rt/core/constants.h"

#include "rt/tamago/records.h"

namespace ta::rt::tamago {
namespace {

Record* copy_of(Value record) { return extended(record, nullptr, nullptr, 0, nullptr); }

struct Reader {
  ConstantReader text;
  Value models;
  Value computed;
  Value pair;  // The last of a list.
  size_t computed_count = 0;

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
    const ConstantReader::Item item = text.next();
    const uint64_t number = item.number;
    switch (item.letter) {
      case '(': return read_tuple(number);
      case '[': return read_list(number);
      case '{': return read_record(elements_of(models)[number]);
      case '?': return elements_of(computed)[computed_count++];
      default: return text.scalar(item);
    }
  }
};

}  // namespace

Value read_literal(const String* notation, Value models, Value computed, Value pair) {
  return Reader{ConstantReader(notation), models, computed, pair}.read();
}

}  // namespace ta::rt::tamago
