// Tachyon's C++ API: what a file placed by `cppimport` sees. tachyon(7) describes it.
//
// These are boundary types, converted as values cross. A TachyonObject pointer is the address of the object itself,
// so two are equal when the objects are the same; its classes have no data and are never constructed.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "rt/core/heap.h"

class TachyonObject;
class TachyonString;
class TachyonVector;
class TachyonFunc;

// A Tachyon value. An object stays alive while any TachyonVal holds it.
class TachyonVal {
 public:
  enum Tag { NIL, NUM, BOOL, CHAR, OBJECT };
  using Function = std::function<TachyonVal(const std::vector<TachyonVal>&)>;

  Tag tag = NIL;
  union {
    double n = 0;
    bool b;
    char c;
    TachyonObject* o;
  };

  static TachyonVal make_nil();
  static TachyonVal make_num(double n);
  static TachyonVal make_bool(bool b);
  static TachyonVal make_char(char c);
  static TachyonVal make_str(const std::string& text);
  static TachyonVal make_vec(const std::vector<TachyonVal>& elements);
  static TachyonVal make_object(const std::map<std::string, TachyonVal>& members);
  static TachyonVal make_func(Function function);

  // What `System.print` shows.
  [[nodiscard]] std::string str() const;

  TachyonVal operator()(const std::vector<TachyonVal>& arguments) const;

 private:
  friend struct TachyonBoundary;

  std::shared_ptr<const ta::rt::Root> root_;
};

class TachyonObject {
 public:
  TachyonObject() = delete;
  TachyonObject(const TachyonObject&) = delete;
  TachyonObject& operator=(const TachyonObject&) = delete;

  // As `object.key` and `object.key = value`, and they throw as those do.
  [[nodiscard]] TachyonVal get(const std::string& key) const;
  void set(const std::string& key, const TachyonVal& value);

  // The object as a value, which keeps it alive.
  [[nodiscard]] TachyonVal value() const;

  // Null unless the object is of that kind.
  TachyonString* as_string();
  TachyonVector* as_vector();
  TachyonFunc* as_func();
};

class TachyonString : public TachyonObject {
 public:
  [[nodiscard]] std::string str() const;
};

class TachyonVector : public TachyonObject {
 public:
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] TachyonVal at(std::size_t index) const;
  void set_at(std::size_t index, const TachyonVal& element);
  void add(const TachyonVal& element);
};

class TachyonFunc : public TachyonObject {
 public:
  TachyonVal operator()(const std::vector<TachyonVal>& arguments) const;
};

namespace ta::rt::tachyon {

// Readies the runtime for foreign code, before any of its globals is constructed.
bool welcome_foreign_code();

// For reading and assigning a C++ global that the program names.
Value read_foreign(const TachyonVal& global);
void write_foreign(TachyonVal& global, Value value);

}  // namespace ta::rt::tachyon
