// How Tandem spells its values.
#include <unordered_set>
#include <utility>

#include "rt/core/decimal.h"
#include "rt/core/dialect.h"
#include "rt/core/integer_text.h"
#include "rt/core/io.h"
#include "rt/core/text.h"
#include "rt/tandem/values.h"

namespace ta::rt::tandem {
namespace {

constexpr DecimalStyle ruby_style{.least_plain_exponent = -4,
                                  .greatest_plain_exponent = 15,
                                  .marks_whole_numbers = true,
                                  .marks_whole_mantissas = true,
                                  .signs_zero = true,
                                  .pads_exponent = true};

class Shower {
 public:
  explicit Shower(std::string& text) : text_(text) {}

  // As an element of a collection.
  void add(Value value) {
    DecimalBuffer buffer;
    switch (kind_of(value)) {
      case Kind::Nil: text_ += "null"; return;
      case Kind::Bool: text_ += unbox<bool>(value) ? "true" : "false"; return;
      case Kind::Integer: return append_integer(text_, unbox<Integer>(value));
      case Kind::Float: text_ += format_decimal(unbox<double>(value), ruby_style, buffer); return;
      case Kind::String: return add_quoted(view(unbox<String*>(value)));
      case Kind::Record:
        add(ends_of(value)[0]);
        text_ += "..";
        return add(ends_of(value)[1]);
      case Kind::Handle: text_ += "<file>"; return;
      default: return add_collection(value);
    }
  }

 private:
  void add_quoted(std::string_view string) {
    text_ += '"';
    for (const char byte : string) {
      if (byte == '"' || byte == '\\' || byte == '\n' || byte == '\t') text_ += '\\';
      text_ += byte == '\n' ? 'n' : byte == '\t' ? 't' : byte;
    }
    text_ += '"';
  }

  void add_collection(Value collection) {
    check_stack(nullptr);
    const bool is_list = is<Kind::Vector>(collection);
    text_ += is_list ? '[' : '{';
    if (open_.insert(collection).second) {
      is_list ? add_elements(collection) : add_entries(collection);
      open_.erase(collection);
    } else {
      text_ += "...";
    }
    text_ += is_list ? ']' : '}';
  }

  void add_elements(Value list) {
    std::string_view separator;
    for (const Value element : elements_of(list)) {
      text_ += std::exchange(separator, ", ");
      add(element);
    }
  }

  void add_entries(Value table) {
    std::string_view separator;
    for (const Entry& entry : entries_of(table)) {
      if (entry.key == absent) continue;
      text_ += std::exchange(separator, ", ");
      add(entry.key);
      if (is<Kind::Set>(table)) continue;
      text_ += "=>";
      add(entry.value);
    }
  }

  std::string& text_;
  std::unordered_set<Value> open_;
};

void append(std::string& text, Value value) {
  if (is<Kind::String>(value)) {
    text += view(unbox<String*>(value));
  } else if (is_immediate_integer(value)) {
    append_integer(text, unbox<Integer>(value));
  } else {
    Shower(text).add(value);
  }
}

std::string joined(Vector* list, std::string_view separator) {
  std::string text;
  std::string_view before;
  for (const Value element : elements_of(list)) {
    text += std::exchange(before, separator);
    append(text, element);
  }
  return text;
}

std::string_view noun(Kind kind) {
  switch (kind) {
    case Kind::Bool: return "boolean";
    case Kind::Integer: return "integer";
    case Kind::Float: return "double";
    case Kind::String: return "string";
    case Kind::Vector: return "list";
    case Kind::Table: return "hash";
    case Kind::Set: return "set";
    case Kind::Record: return "range";
    case Kind::Handle: return "file";
    default: return "null";
  }
}

}  // namespace

constinit const Dialect dialect{.show = append, .noun = noun, .equal = equal, .hash = hash, .copies_keys = true};

String* format(Value value) {
  std::string text;
  append(text, value);
  return make_string(text);
}

String* join(Vector* list, const String* separator) { return make_string(joined(list, view(separator))); }

void print(Vector* values, bool ends_line, const Site* site) { write_output(joined(values, ""), ends_line, site); }

}  // namespace ta::rt::tandem
