// The whole program is known, so a choice by run-time types is a few tests of layouts, which the optimizer can often
// decide. A function that makes one is first only told of each layout as it comes, and asks for the functions that it
// would call; when nothing new comes of that, they are all built.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <span>
#include <vector>

#include "check/tangent/lowering/functions.h"
#include "check/tangent/lowering/layouts.h"

namespace ta::check::tangent {

// One of the things that run-time types choose between. `take` ends its block.
struct Case {
  std::vector<const Type*> types;
  std::function<void()> take;
};

void branch_on_layout(Builder& builder, ValueId value, std::span<const Layout> layouts, BlockId if_one,
                      BlockId if_none);

class Choices {
 public:
  using Notice = std::function<void(const Layout&)>;

  Choices(Checker& checker, Functions& functions, const Layouts& layouts)
      : checker_(checker), functions_(functions), layouts_(layouts) {}

  // A function that is built once `notice` has been told of every layout.
  ir::FunctionId define_last(Header header, Notice notice, Build build);

  // Builds every function that has been asked for, here or of `functions`.
  void complete();

  // Takes the most specific case that the values fit. One of the cases fits whatever is `declared`.
  void choose(Builder& builder, std::span<const Case> cases, const std::vector<const Type*>& declared,
              const Values& values);

 private:
  struct Waiting {
    ir::FunctionId id;
    Header header;
    Notice notice;
    Build build;
    size_t noticed = 0;
  };

  ValueId is_instance(Builder& builder, ValueId value, const Type* type);
  bool may_overlap(const Case& left, const Case& right, const std::vector<const Type*>& declared);

  Checker& checker_;
  Functions& functions_;
  const Layouts& layouts_;
  std::deque<Waiting> waiting_;
  std::map<const Type*, ir::FunctionId> instance_tests_;
  bool knows_all_layouts_ = false;
};

}  // namespace ta::check::tangent
