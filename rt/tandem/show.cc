// How Tandem spells its values.
#include <unordered_set>
#include <utility>
#include <vector>

#include "rt/core/decimal.h"
#include "rt/core/dialect.h"
#include "rt/core/integer_text.h"
#include "rt/core/io.h"
#include "rt/core/text.h"
#include "rt/tandem/values.h"

namespace ta::rt::tandem {
namespace {

constexpr DecimalStyle ruby_style{.least_plain_exponent = -4,
                                  .greatest_plain_exponent = 14,
                                  .keeps_fractions_plain = true,
                                  .marks_whole_numbers = true,
                                  .marks_whole_mantissas = true,
                                  .signs_zero = true,
                                  .pads_exponent = true};

// It keeps a stack of its own, so that no value is too deep.
class Shower {
 public:
  explicit Shower(std::string& text) : text_(text) {}

  // As an element of a collection.
  void add(Value value) {
    begin(value);
    while (!opened_.empty()) {
      Open& open = opened_.back();
      const bool is_list = is<Kind::Vector>(open.collection);
      if (const Value part = is_list ? next_element(open) : next_key_or_value(open); part != absent) {
        begin(part);
      } else {
        text_ += is_list ? ']' : '}';
        is_open_.erase(open.collection);
        opened_.pop_back();
      }
    }
  }

 private:
  struct Open {
    Value collection;
    int64_t next = 0;
    bool has_shown_key = false;
  };

  // Writes all of a value that has no parts to show, and the start of any other.
  void begin(Value value) {
    DecimalBuffer buffer;
    switch (kind_of(value)) {
      case Kind::Nil: text_ += "null"; return;
      case Kind::Bool: text_ += unbox<bool>(value) ? "true" : "false"; return;
      case Kind::Integer: return append_integer(text_, unbox<Integer>(value));
      case Kind::Float: text_ += format_decimal(unbox<double>(value), ruby_style, buffer); return;
      case Kind::String: return add_quoted(view(unbox<String*>(value)));
      case Kind::Record:
        begin(ends_of(value)[0]);
        text_ += "..";
        return begin(ends_of(value)[1]);
      case Kind::Handle: text_ += "<file>"; return;
      default: break;
    }
    const bool is_list = is<Kind::Vector>(value);
    if (is_open_.insert(value).second) {
      text_ += is_list ? '[' : '{';
      opened_.push_back({value});
    } else {
      text_ += is_list ? "[...]" : "{...}";
    }
  }

  void add_quoted(std::string_view string) {
    text_ += '"';
    for (const char byte : string) {
      if (byte == '"' || byte == '\\' || byte == '\n' || byte == '\t') text_ += '\\';
      text_ += byte == '\n' ? 'n' : byte == '\t' ? 't' : byte;
    }
    text_ += '"';
  }

  // These write what leads up to the next part, and give that part; or else they give `absent`.

  Value next_element(Open& list) {
    const std::span<Value> elements = elements_of(list.collection);
    if (list.next == std::ssize(elements)) return absent;
    if (list.next > 0) text_ += ", ";
    return elements[list.next++];
  }

  Value next_key_or_value(Open& open) {
    const Table* table = unbox<Table*>(open.collection);
    if (std::exchange(open.has_shown_key, false)) {
      text_ += "=>";
      return table->entries[open.next - 1].value;
    }
    const int64_t position = next_position(table, open.next);
    if (position < 0) return absent;
    if (std::exchange(open.next, position + 1) > 0) text_ += ", ";
    open.has_shown_key = is<Kind::Table>(open.collection);
    return table->entries[position].key;
  }

  std::string& text_;
  std::vector<Open> opened_;
  std::unordered_set<Value> is_open_;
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
