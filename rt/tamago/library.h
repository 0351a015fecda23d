// The primitives of Tamago's library that no other language shares. The prelude builds on them.
//
// A tuple is a vector. All else that is not a number, a text or a function is a record, and a key that starts with
// '@' is the prelude's own. A list is a chain of records whose keys are @head and @tail. What is compared by identity
// (the empty list, a symbol, a process, a role) has @name as its first key, which holds what it prints as; and a
// symbol's @name is also the key that it stands for as a label.
#pragma once

#include "rt/core/integer.h"
#include "rt/core/managed.h"
#include "rt/core/table.h"
#include "rt/core/text_io.h"
#include "rt/core/unicode.h"

namespace ta::rt::tamago {

extern const Dialect dialect;

// values.cc

bool equal(Value left, Value right);

// Something that is identical for two values only if they have all the same roles.
Value role_key(Value value);

String* symbol_name(const String* text);
Value with_label(Value record, const String* key, Value value, const Site* site);
bool has_label(Value record, const String* key);
Value get_label(Value record, const String* key, const Site* site);

// Fails unless each label of `fields` is one of those that `made` has.
void check_fields(Value made, Value fields, const Site* site);

// show.cc

String* format(Value value);

TA_INLINE String* to_text(Value value) { return is<Kind::String>(value) ? unbox<String*>(value) : format(value); }

String* join(Value list, const String* separator);
void print(Value value, const Site* site);

// For `assert actual ==> expected`.
[[noreturn, gnu::cold]] void fail_unequal(Value actual, Value expected, const Site* site);

// An integer, or nothing unless the text is digits with an optional sign.
Value parse_decimal_integer(const String* text);

// report.cc

// As `print`, but a line that would pass for part of the report becomes a comment.
void print_in_test(Value value, const Site* site);

// Likewise for a file that is standard output. Says whether it is.
bool write_in_test(const String* path, const String* text, const Site* site);

// Prints why a test failed, as a comment of TAP's.
void explain_failure(Value message, Pointer site);

}  // namespace ta::rt::tamago
