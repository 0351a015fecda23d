#include "rt/core/constants.h"

#include <bit>
#include <charconv>
#include <utility>

#include "rt/core/integer_text.h"
#include "rt/core/text.h"
#include "rt/core/vector.h"

namespace ta::rt {

std::string_view ConstantReader::take(size_t size) {
  return view(notation_).substr(std::exchange(position_, position_ + size), size);
}

ConstantReader::Item ConstantReader::next() {
  Item item{take(1).front(), take(view(notation_).find(';', position_) - position_), 0};
  ++position_;
  std::from_chars(item.argument.data(), item.argument.data() + item.argument.size(), item.number);
  return item;
}

Value ConstantReader::scalar(const Item& item) {
  switch (item.letter) {
    case 't':
    case 'f': return box(item.letter == 't');
    case 'c': return box(static_cast<Char>(item.number));
    case 'i': return decimal_integer(item.argument);
    case 'd': return box(std::bit_cast<double>(item.number));
    case 's': return box(make_string(take(item.number)));
    default: return nil;
  }
}

Vector* read_constants(const String* notation) {
  Vector* constants = make_vector();
  for (ConstantReader reader(notation); !reader.at_end();) push(constants, reader.scalar(reader.next()));
  return constants;
}

}  // namespace ta::rt
