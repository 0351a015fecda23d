// What a checker tells of the names that it resolves, from which `References` are made.
//
// A declaration is known by its anchor. So it may be told before or after its uses, and anything may be told twice.
// A name that both declares and refers, as an imported one does, stands for what it refers to; but a method that
// implements another is a declaration too.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "check/common/references.h"
#include "parse/ast/ast.h"

namespace ta::check {

class Recorder {
 public:
  // Unless it is wanted it keeps nothing, and a call costs one test.
  Recorder(const ast::Program& program, bool is_wanted) : program_(program), is_wanted_(is_wanted) {}

  bool is_wanted() const { return is_wanted_; }

  // For nodes whose texts are names. Without a sort, it goes by the node's kind.
  void declare(const ast::Node& node);
  void declare(const ast::Node& node, Declaration::Sort sort);
  void use(const ast::Node& name, const ast::Node& declaration);

  // The first to be told for an anchor counts.
  void declare(Span anchor, Declaration declaration);
  // Dropped if nothing is ever declared there.
  void use(Span word, Span anchor);

  References finish() &&;

 private:
  const ast::Program& program_;
  bool is_wanted_;
  std::map<Span, Declaration> declarations_;
  std::vector<std::pair<Span, Span>> uses_;
};

}  // namespace ta::check
