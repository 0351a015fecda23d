// The order of blocks, who dominates whom, and loops.

#include "check/ir/dominators.h"

#include <random>

#include "tests/check/support.h"

using namespace ta;
using namespace ta::ir;
using namespace ta::test;

namespace {

// Block n has the edges targets[n].
Function graph_of(const std::vector<std::vector<size_t>>& targets) {
  Function function;
  for (const std::vector<size_t>& edges : targets) {
    Instruction last{.op = edges.empty() ? Op::Return : edges.size() == 1 ? Op::Jump : Op::Branch};
    for (const size_t target : edges) last.edges.push_back({BlockId(target)});
    function.blocks.add({.instructions = {last}});
  }
  return function;
}

IdVector<PointId, bool> reached_without(const Function& function, PointId avoided) {
  IdVector<PointId, bool> reached(2 * function.blocks.size());
  for (std::vector pending{head_of(Function::entry)}; !pending.empty();) {
    const PointId point = pending.back();
    pending.pop_back();
    if (point == avoided || reached[point]) continue;
    reached[point] = true;
    const Block& block = function.blocks[block_of(point)];
    if (is_body(point)) {
      for (const Edge& edge : block.terminator().edges) pending.push_back(head_of(edge.target));
    } else {
      pending.push_back(body_of(block_of(point)));
      if (block.handler) pending.push_back(head_of(block.handler->target));
    }
  }
  return reached;
}

Function random_graph(std::mt19937& random) {
  std::vector<std::vector<size_t>> targets(2 + random() % 10);
  const auto any_block = [&] { return 1 + random() % (targets.size() - 1); };
  for (std::vector<size_t>& edges : targets) {
    for (size_t count = std::min<size_t>(random() % 5, 2); count > 0; --count) edges.push_back(any_block());
  }
  Function function = graph_of(targets);
  for (Block& block : function.blocks) {
    if (random() % 4 == 0) block.handler = Edge{BlockId(any_block())};
  }
  return function;
}

}  // namespace

Test(dominators, of_a_diamond) {
  const Dominators dominators(graph_of({{1, 2}, {3}, {3}, {}, {3}}));
  cr_expect(dominators.parent(head_of(BlockId(3))) == body_of(BlockId(0)));
  cr_expect(!dominators.parent(head_of(BlockId(0))));
  cr_expect(!dominators.is_reachable(BlockId(4)));
  cr_expect(dominators.order().size() == 4 && dominators.order().back() == BlockId(3));
}

Test(dominators, are_the_points_that_cannot_be_avoided) {
  std::mt19937 random(1);
  for (int round = 0; round < 500; ++round) {
    const Function function = random_graph(random);
    const Dominators dominators(function);
    const auto reached = reached_without(function, PointId::none());
    for (const PointId above : reached.ids()) {
      const auto still_reached = reached_without(function, above);
      for (const PointId below : reached.ids()) {
        if (reached[above] && reached[below] && dominators.dominates(above, below) == still_reached[below])
          cr_assert_fail("round %d: points %u and %u", round, above.index, below.index);
      }
    }
  }
}

Test(dominators, of_a_long_chain_need_no_deep_recursion) {
  std::vector<std::vector<size_t>> targets(200'000);
  for (size_t i = 0; i + 1 < targets.size(); ++i) targets[i] = {i + 1};
  cr_expect(Dominators(graph_of(targets)).dominates(body_of(BlockId(1)), head_of(BlockId(targets.size() - 1))));
}

Test(loops, have_depths) {
  const Function function = graph_of({{1}, {2, 5}, {3, 4}, {2}, {1}, {}});
  const auto depths = loop_depths(function, Dominators(function));
  cr_expect(std::vector(depths.begin(), depths.end()) == (std::vector<uint32_t>{0, 1, 2, 2, 1, 0}));
}
