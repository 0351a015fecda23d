// A function has its number as soon as something wants to call it, and is built in its turn.
#pragma once

#include <deque>
#include <functional>
#include <string>
#include <vector>

#include "check/tangent/lowering/values.h"

namespace ta::check::tangent {

// The prelude, and each copy of a generic phrase, is checked only when lowering first needs it. This is thrown if that
// finds an error.
struct LateError {};

inline void stop_at_errors(const Checker& checker) {
  if (checker.diagnostics.has_errors()) throw LateError();
}

struct Header {
  std::string name;
  Span span;
  std::vector<ir::Type> parameters;
  ir::Type result;
  bool borrows_site;
};

// Emits a function's code, and gives its result.
using Build = std::function<ValueId(Builder& builder, const Values& parameters)>;

class Functions {
 public:
  explicit Functions(ir::Module& module) : module_(module) {}

  ir::FunctionId reserve() { return module_.functions.add({}); }
  void define(ir::FunctionId id, const Header& header, const Build& build);
  ir::FunctionId define_later(Header header, Build build);

  bool has_queued() const { return !queue_.empty(); }
  // And those that they ask for in turn.
  void build_queued();

 private:
  struct Job {
    ir::FunctionId id;
    Header header;
    Build build;
  };

  ir::Module& module_;
  std::deque<Job> queue_;
};

inline ValueId emit_call(Builder& builder, ir::FunctionId function, Values arguments, ir::Type result) {
  return builder.emit_as(result, Op::Call, std::move(arguments), function);
}

}  // namespace ta::check::tangent
