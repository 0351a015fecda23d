// Which functions may call which, going by the instructions alone: a call of a value may reach any closure's function.
#pragma once

#include <cstdint>
#include <vector>

#include "check/ir/module.h"

namespace ta::opt {

class CallGraph {
 public:
  enum class Calls : uint8_t { Direct, All };

  CallGraph(const ir::Module& module, Calls calls);

  // Each function comes after those that it calls, except within a cycle.
  const std::vector<ir::FunctionId>& callees_first() const { return order_; }

  // Whether `caller` can be called again before this call of its own has returned.
  bool may_recur(ir::FunctionId caller, const ir::Instruction& call) const;

  bool is_recursive(ir::FunctionId function) const { return nodes_[function].in_cycle; }
  bool has_closures(ir::FunctionId function) const { return nodes_[function].has_closures; }
  uint32_t direct_calls_of(ir::FunctionId function) const { return nodes_[function].direct_calls; }

 private:
  struct Node {
    std::vector<ir::FunctionId> callees;
    uint32_t component = 0;
    uint32_t direct_calls = 0;
    bool in_cycle = false;
    bool has_closures = false;
  };

  void find_components();

  // One more than there are functions: the last stands for whatever a call of a value calls.
  IdVector<ir::FunctionId, Node> nodes_;
  ir::FunctionId any_closure_;
  std::vector<ir::FunctionId> order_;
};

}  // namespace ta::opt
