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
#pragma once

#include "rt/core/string.h"
#include "rt/core/vector.h"

namespace ta::rt {

Value read_data(const String* text, Vector* models, Vector* computed);

// For a vector of scalars, which needs no more than the text. The caller must set the elements that are `?`.
Vector* read_constants(const String* text);

}  // namespace ta::rt
