#include "opt/analysis/call_graph.h"

#include <algorithm>

namespace ta::opt {

using namespace ir;

CallGraph::CallGraph(const Module& module, Calls calls)
    : nodes_(module.functions.size() + 1), any_closure_(module.functions.next_id()) {
  for (const FunctionId id : module.functions.ids()) {
    for_each_instruction(module.functions[id], [&](const Instruction& instruction) {
      if (instruction.op == Op::Call) {
        nodes_[id].callees.push_back(instruction.get<FunctionId>());
        ++nodes_[instruction.get<FunctionId>()].direct_calls;
      } else if (instruction.op == Op::CallValue && calls == Calls::All) {
        nodes_[id].callees.push_back(any_closure_);
      } else if (instruction.op == Op::ClosureNew || instruction.op == Op::ClosureIs) {
        nodes_[any_closure_].callees.push_back(instruction.get<FunctionId>());
        nodes_[instruction.get<FunctionId>()].has_closures = true;
      }
    });
  }
  find_components();
}

bool CallGraph::may_recur(FunctionId caller, const Instruction& call) const {
  if (call.op != Op::Call && call.op != Op::CallValue) return false;
  const FunctionId callee = call.op == Op::Call ? call.get<FunctionId>() : any_closure_;
  return nodes_.contains(callee) && nodes_[caller].component == nodes_[callee].component;
}

// Tarjan's algorithm, with a stack of our own since a chain of calls can be as long as the program.
void CallGraph::find_components() {
  struct Search {
    uint32_t rank = 0;  // 0 until it is visited.
    uint32_t lowest = 0;
    size_t next_callee = 0;
  };
  IdVector<FunctionId, Search> searches(nodes_.size());
  std::vector<FunctionId> path;
  std::vector<FunctionId> unplaced;
  uint32_t visited = 0;
  const auto visit = [&](FunctionId id) {
    searches[id].rank = searches[id].lowest = ++visited;
    path.push_back(id);
    unplaced.push_back(id);
  };
  const auto place_component = [&](FunctionId root) {
    const std::vector<FunctionId>& callees = nodes_[root].callees;
    const bool in_cycle = unplaced.back() != root || std::find(callees.begin(), callees.end(), root) != callees.end();
    for (FunctionId member; member != root; unplaced.pop_back()) {
      member = unplaced.back();
      nodes_[member].component = searches[root].rank;
      nodes_[member].in_cycle = in_cycle;
      if (member != any_closure_) order_.push_back(member);
    }
  };

  for (const FunctionId root : nodes_.ids()) {
    if (searches[root].rank == 0) visit(root);
    while (!path.empty()) {
      const FunctionId id = path.back();
      Search& search = searches[id];
      if (search.next_callee == nodes_[id].callees.size()) {
        path.pop_back();
        if (search.lowest == search.rank) place_component(id);
        continue;
      }
      const FunctionId callee = nodes_[id].callees[search.next_callee];
      if (searches[callee].rank == 0) {
        visit(callee);
        continue;
      }
      if (nodes_[callee].component == 0) search.lowest = std::min(search.lowest, searches[callee].lowest);
      ++search.next_callee;
    }
  }
}

}  // namespace ta::opt
