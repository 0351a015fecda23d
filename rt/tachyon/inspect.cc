#include "rt/tachyon/inspect.h"

#include <algorithm>
#include <utility>

#include "rt/core/closure.h"
#include "rt/core/dialect.h"
#include "rt/core/elements.h"
#include "rt/core/interrupt.h"
#include "rt/core/members.h"
#include "rt/core/record.h"

namespace ta::rt::tachyon {
namespace {

constexpr size_t deepest_shown = 8;

class Inspector {
 public:
  void add(Value value) {
    switch (kind_of(value)) {
      case Kind::Char: text_ += '\'' + show(value) + '\''; return;
      case Kind::String: text_ += '"' + show(value) + '"'; return;
      case Kind::Closure: return add_function(shape_of(value)->signature->name);
      case Kind::Vector: return add_parts(value, '[', ']', &Inspector::add_elements);
      case Kind::Record: return add_parts(value, '{', '}', &Inspector::add_members);
      default: text_ += show(value);
    }
  }

  std::string take_text() { return std::move(text_); }

 private:
  void add_function(const char* name) {
    text_ += name != nullptr ? "<function " + std::string(name) + '>' : "<function>";
  }

  void add_parts(Value whole, char opener, char closer, void (Inspector::*add_all)(Value)) {
    check_interrupt();
    text_ += opener;
    if (open_.size() == deepest_shown || std::find(open_.begin(), open_.end(), whole) != open_.end()) {
      text_ += "...";
    } else {
      open_.push_back(whole);
      (this->*add_all)(whole);
      open_.pop_back();
    }
    text_ += closer;
  }

  void add_elements(Value vector) {
    std::string_view separator;
    for (const Value& element : elements_of(vector)) {
      text_ += std::exchange(separator, ", ");
      add(load(element));
    }
  }

  // A prototype is left closed, or each object would show all the methods of its kind.
  void add_members(Value record) {
    std::string_view separator;
    for (const auto& [key, value] : own_members(record)) {
      if (key->is_private) continue;
      text_ += std::exchange(separator, ", ");
      text_ += key == &link_key ? "proto: " : show(box(key)) + ": ";
      key == &link_key&& value != nil ? void(text_ += "{...}") : add(value);
    }
  }

  std::string text_;
  std::vector<Value> open_;
};

}  // namespace

std::string inspect(Value value) {
  Inspector inspector;
  inspector.add(value);
  return inspector.take_text();
}

}  // namespace ta::rt::tachyon
