// Writes a stream, record by record:
//
//   writer.record("block").field("name", block.name).field("parameters", block.parameters);
//
// A value is a bool, a number, a string, an Id, a Span, or a range of values. An Id that is none and a Span that is
// nowhere are nil. Anything else is spelt out after `field(name)` with `list` and `value`.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>

#include "lex/stream/format.h"
#include "lex/stream/source.h"

namespace ta {

using ByteSink = std::function<void(std::string_view bytes)>;

template <typename T>
concept ListOfValues = !std::convertible_to<T, std::string_view> && requires(const T& list) {
  std::size(list);
};

class Writer {
 public:
  // The sink is given whole records only.
  Writer(StreamKind kind, ByteSink sink);

  // Starts a record, which lasts until the next one.
  Writer& record(std::string_view type) { return start_map().field("record", type); }

  // Exactly one value must follow.
  Writer& field(std::string_view name);

  template <typename T>
  Writer& field(std::string_view name, const T& content) {
    return field(name).value(content);
  }

  template <typename T>
  Writer& field_if(bool present, std::string_view name, const T& content) {
    return present ? field(name, content) : *this;
  }

  // Together with the `size` values that must follow, this is one value.
  Writer& list(size_t size);

  // Likewise, with a key and a value in turn for each of its `size` entries.
  Writer& map(size_t size);

  Writer& nil();
  Writer& value(double number);
  Writer& value(std::string_view bytes);  // A MessagePack str if it is UTF-8, or else a bin.
  Writer& value(Span span);

  template <std::integral T>
  Writer& value(T number) {
    if constexpr (std::same_as<T, bool>) {
      return boolean(number);
    } else if constexpr (std::signed_integral<T>) {
      return signed_integer(number);
    } else {
      return unsigned_integer(number);
    }
  }

  template <typename Tag>
  Writer& value(Id<Tag> id) {
    return id ? value(id.index) : nil();
  }

  template <ListOfValues T>
  Writer& value(const T& items) {
    list(std::size(items));
    for (const auto& item : items) value(item);
    return *this;
  }

  // Each ends the stream.
  void finish() { end("ok"); }
  void fail() { end("failed"); }

 private:
  Writer& boolean(bool truth);
  Writer& signed_integer(int64_t number);
  Writer& unsigned_integer(uint64_t number);
  Writer& start_map();
  void end(std::string_view outcome);

  ByteSink sink_;
  std::string finished_;  // Whole records that the sink has not had yet.
  std::string fields_;    // Of the open record. MessagePack wants their number first, so they wait here.
  size_t field_count_ = 0;
};

// The bytes of a whole stream.
std::string write_to_string(StreamKind kind, const std::function<void(Writer&)>& write_records);

}  // namespace ta
