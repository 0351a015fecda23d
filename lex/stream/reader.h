// Reads a stream and trusts nothing in it. Every accessor checks, and throws a StreamError that names the record
// and the field:
//
//   while (const Record* record = reader.next()) {
//     if (record->is("block")) blocks.add({(*record)["name"].string(), (*record)["parameters"].ids<ValueId>()});
//   }
//
// A record, its values and the views of their text last only until the next call of `next`.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/failure.h"
#include "lex/stream/format.h"
#include "lex/stream/source.h"

struct msgpack_object;

namespace ta {

class Reader;
class Unpacker;
class FieldList;

// Fills the start of the buffer and says how much of it; 0 at the end.
using ByteSource = std::function<size_t(std::span<char> buffer)>;

// The value of a field, or an item of one. A field that is absent is nil.
class Field {
 public:
  Field(const Reader& reader, std::string_view name, const msgpack_object* object)
      : reader_(&reader), name_(name), object_(object) {}

  bool is_nil() const;
  bool boolean() const;
  bool flag() const { return !is_nil() && boolean(); }
  double number() const;          // Takes an integer too.
  std::string_view text() const;  // Any bytes.
  std::string string() const { return std::string(text()); }
  FieldList list() const;  // Nil is an empty list.

  template <std::integral T>
  T integer() const {
    if constexpr (std::signed_integral<T>) {
      return static_cast<T>(signed_integer(std::numeric_limits<T>::min(), std::numeric_limits<T>::max()));
    } else {
      return static_cast<T>(index(std::numeric_limits<T>::max()));
    }
  }

  // An index into a table of `count` items. Leave `count` out for a table that is still to come, and check later.
  template <typename Key>
  Key id(size_t count = Key::no_index) const {
    const uint64_t position = integer<uint64_t>();
    if (position >= count) fail_as_dangling(position);
    return Key(position);
  }
  template <typename Key>
  Key optional_id(size_t count = Key::no_index) const {
    return is_nil() ? Key::none() : id<Key>(count);
  }
  template <typename Key, typename List = std::vector<Key>>
  List ids(size_t count = Key::no_index) const;

  Span span(const Sources& sources) const;
  Span optional_span(const Sources& sources) const { return is_nil() ? Span{} : span(sources); }

  // The row of `table` whose `name` is this text.
  template <typename Table>
  const auto& row_of(const Table& table) const {
    const std::string_view name = text();
    for (const auto& row : table) {
      if (row.name == name) return row;
    }
    fail_as_unknown();
  }

  // `problem` continues the sentence "field 'NAME' ...".
  [[noreturn]] void fail(std::string_view problem) const;
  // For text that is in no table.
  [[noreturn]] void fail_as_unknown() const;

 private:
  friend class FieldList;

  int64_t signed_integer(int64_t least, int64_t most) const;
  uint64_t index(uint64_t most) const;
  [[noreturn]] void fail_as_not(std::string_view wanted) const;
  [[noreturn]] void fail_as_dangling(uint64_t position) const;

  const Reader* reader_;
  std::string_view name_;
  const msgpack_object* object_;  // Null if absent.
};

class FieldList {
 public:
  struct Iterator {
    const FieldList* list;
    size_t index;
    Field operator*() const { return (*list)[index]; }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  FieldList(Field field, size_t size) : field_(field), size_(size) {}

  size_t size() const { return size_; }
  Field operator[](size_t index) const;  // Checked, like everything else.
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size_}; }

 private:
  Field field_;
  size_t size_;
};

template <typename Key, typename List>
List Field::ids(size_t count) const {
  const FieldList items = list();
  List keys;

  for (const Field item : items) keys.push_back(item.id<Key>(count));
  return keys;
}

class Record {
 public:
  bool is(std::string_view type) const { return type_ == type; }
  Field operator[](std::string_view name) const;
  [[noreturn]] void fail(std::string_view problem) const;

  // For tools that handle records of any type.
  const msgpack_object& object() const { return *map_; }

 private:
  friend class Reader;
  explicit Record(const Reader& reader) : reader_(&reader) {}

  const Reader* reader_;
  const msgpack_object* map_ = nullptr;
  std::string_view type_;
};

class Reader {
 public:
  // Both read the header. `name` is for messages; `bytes` must outlive the reader.
  Reader(std::string name, ByteSource source);
  explicit Reader(std::string_view bytes);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  ~Reader();

  StreamKind kind() const { return kind_; }
  void expect(StreamKind wanted);

  // Null at the end of the stream. Throws SilentFailure if the stage that wrote the stream failed.
  const Record* next();

  // Names the record that is being read, if one is.
  [[noreturn]] void fail(std::string_view problem) const;

 private:
  void read_header();
  void read_map();
  void read_end();
  [[noreturn]] void refuse(std::string_view problem) const;

  std::string name_;
  std::unique_ptr<Unpacker> unpacker_;
  StreamKind kind_ = StreamKind::Tokens;
  Record record_{*this};
  size_t maps_read_ = 0;
  bool ended_ = false;
};

}  // namespace ta
