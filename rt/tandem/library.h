// The primitives of Tandem's library that no other language shares. The prelude builds on them.
//
// A list is a vector and a hash is a table. A range is a record of its two ends, and a file is a handle.
#pragma once

#include "rt/core/copy.h"
#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"
#include "rt/core/text_io.h"
#include "rt/core/unicode.h"

namespace ta::rt::tandem {

extern const Dialect dialect;

// values.cc

bool equal(Value left, Value right);

// Negative, zero or positive. Fails, naming `operation`, unless they are two numbers, two strings or two such lists.
int32_t order(Value left, Value right, const String* operation, const Site* site);

// Stably, by `order`.
void sort(Vector* list, const Site* site);

void seed(Value number);

// numbers.cc

// The number is not negative, and may be beyond the doubles.
double logarithm(Integer number);
double gamma(double number, const Site* site);

// show.cc

String* format(Value value);

TA_INLINE String* to_string(Value value) { return is<Kind::String>(value) ? unbox<String*>(value) : format(value); }

String* join(Vector* list, const String* separator);

// Writes the elements with nothing between them.
void print(Vector* values, bool ends_line, const Site* site);

// text.cc

// At runs of white space.
Vector* split_words(const String* string);
String* chomp(String* string);

// Of the number that the string starts with, or zero.
Integer leading_integer(const String* string);
double leading_double(const String* string);

// files.cc

// A line of standard input with its line end, or null.
Value next_line(const Site* site);

void write_text(const String* path, bool appends, const String* text, const Site* site);

Handle* open_file(const String* path, bool appends, const Site* site);
void write_to(Handle* file, const String* text, const Site* site);
void close_file(Handle* file, const Site* site);

}  // namespace ta::rt::tandem
