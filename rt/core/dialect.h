// What the shared runtime must ask of a language: how it spells its values and names their kinds.
#pragma once

#include <string>
#include <string_view>

#include "rt/core/failure.h"

namespace ta::rt {

struct Dialect {
  // Appends the value as the language's `print` shows it.
  void (*show)(std::string& text, Value value);
  // What the language calls a value of this kind, without an article.
  std::string_view (*noun)(Kind kind);

  std::string_view member = "member";
  // Its strings may hold any bytes, so data that is not UTF-8 is left as it is.
  bool has_byte_strings = false;
  // Its prelude knows an object of its own by a private member, which after its mark is named for that kind of object.
  bool has_branded_objects = false;
  // For a language whose messages show a value itself, as it would stand within another, and not its kind.
  std::string (*quote)(Value value) = nullptr;
  // For a language that throws different classes of exception for failures.
  const char* (*exception_for)(FailureKind kind) = nullptr;

  // For a language with tables: which keys are equal, their hashes, and whether a container is copied to be one.
  bool (*equal)(Value left, Value right) = nullptr;
  uint64_t (*hash)(Value key) = nullptr;
  bool copies_keys = false;
};

// The value as the running program's language prints it.
std::string show(Value value);

// A short phrase for a message: `nil`, `the number 5`, `a vector`.
std::string describe(Value value);

// The same without the value: `nil`, `a number`.
std::string describe_kind(Value value);

[[noreturn, gnu::cold]] void fail(const Site* site, FailureKind kind, std::string_view message);
[[noreturn]] inline void fail(const Site* site, std::string_view message) { fail(site, FailureKind::Other, message); }

// What the language says of an exception that nothing caught.
std::string message_of(Value exception, const Site* site);

// Prints an exception that nothing caught, and ends the program with status 1.
[[noreturn]] void report_uncaught(const Thrown& thrown);
[[noreturn]] void report_uncaught(const struct Trace& trace);

}  // namespace ta::rt
