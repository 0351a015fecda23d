// Builds the tests that tell apart the things which a value may be, so that each can be given code of its own.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

#include "check/ir/builder.h"
#include "opt/analysis/heap.h"

namespace ta::opt {

// Some of a value's alternatives, and how to recognise them: a record by its shape, anything else by its kind.
struct Case {
  std::vector<Alternative> alternatives;
  ir::Kinds kinds;
  std::vector<ir::ShapeId> shapes;

  void add(const Heap& heap, Alternative alternative);
  bool overlaps(const Case& other) const;
};

template <typename Plan>
struct Partition {
  std::vector<Case> cases;
  std::vector<Plan> plans;  // One for each case.

  void add(const Heap& heap, Alternative alternative, const Plan& plan) {
    const auto index = static_cast<size_t>(std::find(plans.begin(), plans.end(), plan) - plans.begin());
    if (index == plans.size()) {
      plans.push_back(plan);
      cases.emplace_back();
    }
    cases[index].add(heap, alternative);
  }
};

// How many tests `dispatch` would build; nothing if no test could tell some two of the cases apart.
std::optional<size_t> count_tests(const std::vector<Case>& cases);

// The value is in one of the cases. `build` is given each one's index, and must end the block that it is called in.
void dispatch(ir::Builder& builder, ir::ValueId value, const std::vector<Case>& cases,
              const std::function<void(size_t)>& build);

}  // namespace ta::opt
