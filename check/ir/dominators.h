// The order and the dominator tree of a function's blocks.
//
// A handler's edge leaves from the start of its block, so the graph's nodes are not blocks but two points in each:
// its head, where its parameters are defined, and its body, after which its instructions' results are.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "check/ir/module.h"

namespace ta::ir {

// The blocks that the entry reaches, each before all that it dominates, and a loop's blocks before what follows it.
std::vector<BlockId> reverse_postorder(const Function& function);

using PointId = Id<struct PointTag>;

constexpr PointId head_of(BlockId block) { return PointId(2 * size_t{block.index}); }
constexpr PointId body_of(BlockId block) { return PointId(2 * size_t{block.index} + 1); }
constexpr BlockId block_of(PointId point) { return BlockId(point.index / 2); }
constexpr bool is_body(PointId point) { return point.index % 2 == 1; }

class Dominators {
 public:
  explicit Dominators(const Function& function);

  const std::vector<BlockId>& order() const { return order_; }
  bool is_reachable(BlockId block) const { return nodes_[head_of(block)].rank != unreached; }
  std::span<const PointId> predecessors(PointId point) const { return nodes_[point].predecessors; }

  // None for the entry's head.
  PointId parent(PointId point) const { return nodes_[point].parent; }

  // Both points are reachable. A point dominates itself.
  bool dominates(PointId above, PointId below) const {
    return nodes_[above].first <= nodes_[below].first && nodes_[below].first <= nodes_[above].last;
  }

  // Calls `enter` on each reachable point before those that it dominates, and `leave` after them.
  template <typename Enter, typename Leave>
  void walk(Enter enter, Leave leave) const {
    std::vector<PointId> open;
    const auto close_down_to = [&](PointId point) {
      for (; !open.empty() && open.back() != point; open.pop_back()) leave(open.back());
    };
    for (const PointId point : preorder_) {
      close_down_to(parent(point));
      enter(point);
      open.push_back(point);
    }
    close_down_to(PointId::none());
  }

 private:
  static constexpr uint32_t unreached = UINT32_MAX;

  struct Node {
    ShortList<PointId> predecessors;
    PointId parent;
    uint32_t rank = unreached;  // In reverse postorder.
    uint32_t first = 0;         // Its place in `preorder_`, and that of the last point that it dominates.
    uint32_t last = 0;
  };

  PointId common_dominator(PointId left, PointId right) const;
  void find_parents(const std::vector<PointId>& points);
  void number_tree(const std::vector<PointId>& points);

  std::vector<BlockId> order_;
  IdVector<PointId, Node> nodes_;
  std::vector<PointId> preorder_;
};

// How many loops each block is in.
IdVector<BlockId, uint32_t> loop_depths(const Function& function, const Dominators& dominators);

// The branch whose one edge is the only way to this point, or null.
const Instruction* only_branch_to(const Function& function, const Dominators& dominators, PointId point);

}  // namespace ta::ir
