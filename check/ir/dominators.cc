// The tree is found by iteration to a fixed point, as Cooper, Harvey and Kennedy describe.
#include "check/ir/dominators.h"

#include <algorithm>

namespace ta::ir {

std::vector<BlockId> reverse_postorder(const Function& function) {
  struct Visit {
    BlockId block;
    bool leaving;
  };
  // Gathered first: the cache misses of a plain loop overlap, where those of the search would follow one another.
  IdVector<BlockId, ShortList<BlockId>> successors(function.blocks.size());
  for (const BlockId id : function.blocks.ids()) {
    if (function.blocks[id].instructions.empty()) continue;
    for_each_edge(function.blocks[id], [&](const Edge& edge) { successors[id].push_back(edge.target); });
  }
  std::vector<BlockId> order;
  IdVector<BlockId, bool> seen(function.blocks.size());
  // The last edge is searched first, which leaves the first edge's blocks first in the result.
  for (std::vector<Visit> pending{{Function::entry, false}}; !pending.empty();) {
    const Visit visit = pending.back();
    pending.pop_back();
    if (visit.leaving) {
      order.push_back(visit.block);
    } else if (!seen[visit.block]) {
      seen[visit.block] = true;
      pending.push_back({visit.block, true});
      for (const BlockId target : successors[visit.block]) pending.push_back({target, false});
    }
  }
  std::reverse(order.begin(), order.end());
  return order;
}

Dominators::Dominators(const Function& function)
    : order_(reverse_postorder(function)), nodes_(2 * function.blocks.size()) {
  std::vector<PointId> points;
  for (const BlockId id : order_) {
    for (const PointId point : {head_of(id), body_of(id)}) {
      nodes_[point].rank = static_cast<uint32_t>(points.size());
      points.push_back(point);
    }
    const Block& block = function.blocks[id];
    nodes_[body_of(id)].predecessors.push_back(head_of(id));
    for (const Edge& edge : block.terminator().edges) nodes_[head_of(edge.target)].predecessors.push_back(body_of(id));
    if (block.handler) nodes_[head_of(block.handler->target)].predecessors.push_back(head_of(id));
  }
  find_parents(points);
  number_tree(points);
}

PointId Dominators::common_dominator(PointId left, PointId right) const {
  while (left != right) {
    PointId& later = nodes_[left].rank > nodes_[right].rank ? left : right;
    later = parent(later);
  }
  return left;
}

void Dominators::find_parents(const std::vector<PointId>& points) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const PointId point : std::span(points).subspan(1)) {
      PointId found;
      // Latest first: up a ladder of branches, each step then climbs only one rung.
      const std::span<const PointId> sources = predecessors(point);
      for (auto source = sources.rbegin(); source != sources.rend(); ++source) {
        if (*source == points.front() || parent(*source)) found = found ? common_dominator(found, *source) : *source;
      }
      changed = changed || found != parent(point);
      nodes_[point].parent = found;
    }
  }
}

void Dominators::number_tree(const std::vector<PointId>& points) {
  IdVector<PointId, uint32_t> sizes(nodes_.size(), 1);
  for (size_t i = points.size(); i-- > 1;) sizes[parent(points[i])] += sizes[points[i]];
  preorder_.resize(points.size());
  // A node's `last` counts up as its children are given their places.
  for (const PointId point : points) {
    Node& node = nodes_[point];
    if (node.parent) {
      node.first = nodes_[node.parent].last + 1;
      nodes_[node.parent].last += sizes[point];
    }
    node.last = node.first;
    preorder_[node.first] = point;
  }
}

IdVector<BlockId, uint32_t> loop_depths(const Function& function, const Dominators& dominators) {
  IdVector<BlockId, uint32_t> depths(function.blocks.size());
  IdVector<BlockId, BlockId> counted_for(function.blocks.size());
  for (const BlockId header : dominators.order()) {
    std::vector<PointId> pending;
    for (const PointId source : dominators.predecessors(head_of(header))) {
      if (dominators.dominates(head_of(header), source)) pending.push_back(source);
    }
    if (pending.empty()) continue;
    counted_for[header] = header;
    ++depths[header];
    while (!pending.empty()) {
      const BlockId block = block_of(pending.back());
      pending.pop_back();
      if (counted_for[block] == header) continue;
      counted_for[block] = header;
      ++depths[block];
      for (const PointId source : dominators.predecessors(head_of(block))) pending.push_back(source);
    }
  }
  return depths;
}

const Instruction* only_branch_to(const Function& function, const Dominators& dominators, PointId point) {
  const std::span<const PointId> sources = dominators.predecessors(point);
  if (is_body(point) || sources.size() != 1 || !is_body(sources[0])) return nullptr;
  const Instruction& last = function.blocks[block_of(sources[0])].terminator();
  return last.op == Op::Branch ? &last : nullptr;
}

}  // namespace ta::ir
