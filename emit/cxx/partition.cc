// The C++ compiler sees one unit at a time, so a function should be with those that it calls most. A small one is
// copied to every unit that mentions it. The others are joined into clusters along their calls, the hottest first, for
// as long as a cluster fits in a unit; and the clusters are dealt out, the largest first, to the unit that has least.
// Data goes where it is mentioned.
#include "emit/cxx/partition.h"

#include <algorithm>
#include <map>
#include <queue>
#include <utility>

#include "check/ir/dominators.h"
#include "opt/analysis/call_graph.h"

namespace ta::emit {
namespace {

using namespace ir;

// In instructions. The C++ compiler does not inline a larger function that has several callers.
constexpr size_t largest_copy = 40;
// Clusters that calls outside any loop hold together stay this many times smaller than a unit, to even the units out.
constexpr size_t cold_clusters_per_unit = 4;

using Sizes = IdVector<SymbolId, size_t>;
using SymbolList = std::vector<SymbolId>;

size_t size_of(const Function& function) {
  size_t size = 0;
  for_each_instruction(function, [&](const Instruction& instruction) { size += is_constant(instruction.op) ? 0 : 1; });
  return size;
}

// The constants, and the functions that are small even with the copies that they bring along.
IdVector<SymbolId, bool> find_copyable(const SymbolTable& symbols, const Sizes& sizes, size_t limit) {
  IdVector<SymbolId, bool> copyable(symbols.size());
  for (const SymbolId id : symbols.ids()) {
    copyable[id] = symbols[id].is_constant();
    if (!symbols[id].function || sizes[id] > limit) continue;
    SymbolList brought = {id};
    size_t total = 0;
    for (size_t i = 0; i < brought.size() && total <= limit; ++i) {
      total += sizes[brought[i]];
      for (const SymbolId other : symbols[brought[i]].definition.mentions) {
        const bool may_come = symbols[other].function ? sizes[other] <= limit : symbols[other].is_constant();
        if (may_come && std::find(brought.begin(), brought.end(), other) == brought.end()) brought.push_back(other);
      }
    }
    copyable[id] = total <= limit;
  }
  return copyable;
}

// A call, or the making of a closure.
struct Tie {
  SymbolId caller;
  SymbolId callee;
  uint32_t heat;  // How many loops and recursions may be round it.
};

// The hottest first.
std::vector<Tie> find_ties(const Module& module, const SymbolTable& symbols) {
  IdVector<FunctionId, SymbolId> symbol_of(module.functions.size());
  for (const SymbolId id : symbols.ids()) {
    if (symbols[id].function) symbol_of[symbols[id].function] = id;
  }
  const opt::CallGraph calls(module, opt::CallGraph::Calls::Direct);
  IdVector<FunctionId, uint32_t> heats(module.functions.size());
  std::vector<Tie> ties;
  const std::vector<FunctionId> callers_first(calls.callees_first().rbegin(), calls.callees_first().rend());
  for (const FunctionId id : callers_first) {
    if (!symbol_of[id]) continue;
    const Function& function = module.functions[id];
    const Dominators dominators(function);
    const IdVector<BlockId, uint32_t> depths = loop_depths(function, dominators);
    // Nothing shows where a closure is called, so that is taken to be in a loop.
    const uint32_t heat =
        std::max<uint32_t>(heats[id], calls.has_closures(id) ? 1 : 0) + (calls.is_recursive(id) ? 1 : 0);
    for (const BlockId block : dominators.order()) {
      for (const Instruction& instruction : function.blocks[block].instructions) {
        if (instruction.op != Op::Call && instruction.op != Op::ClosureNew) continue;
        const FunctionId callee = instruction.get<FunctionId>();
        ties.push_back({symbol_of[id], symbol_of[callee], heat + depths[block]});
        if (!calls.may_recur(id, instruction)) heats[callee] = std::max(heats[callee], ties.back().heat);
      }
    }
  }
  std::stable_sort(ties.begin(), ties.end(), [](const Tie& left, const Tie& right) { return left.heat > right.heat; });
  return ties;
}

struct Cluster {
  SymbolList functions;
  size_t size = 0;
};

// The largest first.
std::vector<Cluster> find_clusters(const Module& module, const SymbolTable& symbols, const Sizes& sizes,
                                   size_t unit_size) {
  std::vector<Cluster> clusters;
  IdVector<SymbolId, size_t> cluster_of(symbols.size());
  for (const SymbolId id : symbols.ids()) {
    if (!symbols[id].function) continue;
    cluster_of[id] = clusters.size();
    clusters.push_back({{id}, sizes[id]});
  }
  for (const Tie& tie : find_ties(module, symbols)) {
    size_t kept = cluster_of[tie.caller];
    size_t joined = cluster_of[tie.callee];
    const size_t size = clusters[kept].size + clusters[joined].size;
    if (kept == joined || size > (tie.heat > 0 ? unit_size : unit_size / cold_clusters_per_unit)) continue;
    if (clusters[kept].functions.size() < clusters[joined].functions.size()) std::swap(kept, joined);
    for (const SymbolId id : std::exchange(clusters[joined], {}).functions) {
      cluster_of[id] = kept;
      clusters[kept].functions.push_back(id);
    }
    clusters[kept].size = size;
  }
  std::stable_sort(clusters.begin(), clusters.end(),
                   [](const Cluster& left, const Cluster& right) { return left.size > right.size; });
  return clusters;
}

// The functions of each unit. The first has `head_start` to do already.
std::vector<SymbolList> deal(const std::vector<Cluster>& clusters, size_t unit_count, size_t head_start) {
  using Load = std::pair<size_t, size_t>;  // A unit's size and its index.
  std::priority_queue<Load, std::vector<Load>, std::greater<>> loads;
  for (size_t unit = 0; unit < unit_count; ++unit) loads.emplace(unit == 0 ? head_start : 0, unit);
  std::vector<SymbolList> units(unit_count);
  for (const Cluster& cluster : clusters) {
    const auto [size, unit] = loads.top();
    loads.pop();
    loads.emplace(size + cluster.size, unit);
    units[unit].insert(units[unit].end(), cluster.functions.begin(), cluster.functions.end());
  }
  return units;
}

// Gives each unit what it needs beside its own functions. A variable is defined in the first that mentions it.
class Placer {
 public:
  Placer(const SymbolTable& symbols, const IdVector<SymbolId, bool>& copyable)
      : symbols_(symbols), copyable_(copyable), is_known_(symbols.size()) {
    partition_.linkages = IdVector<SymbolId, Linkage>(symbols.size());
  }

  void add_unit(const SymbolList& functions, std::span<const SymbolId> roots) {
    std::map<SymbolId, bool> is_defined;
    SymbolList mentioned(roots.begin(), roots.end());
    const auto add = [&](SymbolId id, bool defines) {
      if (!is_defined.emplace(id, defines).second) return;
      if (is_known_[id]) partition_.linkages[id] = copyable_[id] ? Linkage::Copied : Linkage::Shared;
      is_known_[id] = true;
      const SymbolList& more = symbols_[id].definition.mentions;
      if (defines) mentioned.insert(mentioned.end(), more.begin(), more.end());
    };
    for (const SymbolId id : functions) {
      if (!copyable_[id]) add(id, true);
    }
    while (!mentioned.empty()) {
      const SymbolId id = mentioned.back();
      mentioned.pop_back();
      add(id, copyable_[id] || (!symbols_[id].function && !is_known_[id]));
    }
    if (is_defined.empty() && !partition_.units.empty()) return;
    std::vector<Member>& members = partition_.units.emplace_back();
    for (const auto& [id, defines] : is_defined) members.push_back({id, defines});
  }

  Partition finish() { return std::move(partition_); }

 private:
  const SymbolTable& symbols_;
  const IdVector<SymbolId, bool>& copyable_;
  IdVector<SymbolId, bool> is_known_;
  Partition partition_;
};

Partition undivided(const SymbolTable& symbols) {
  Partition whole{{}, IdVector<SymbolId, Linkage>(symbols.size())};
  whole.units.resize(1);
  for (const SymbolId id : symbols.ids()) whole.units.front().push_back({id, true});
  return whole;
}

}  // namespace

Partition partition(const Module& module, const SymbolTable& symbols, std::span<const SymbolId> roots,
                    size_t unit_size) {
  Sizes sizes(symbols.size());
  size_t total = 0;
  for (const SymbolId id : symbols.ids()) {
    if (symbols[id].function) total += sizes[id] = size_of(module.functions[symbols[id].function]);
  }
  if (total / unit_size < 2) return undivided(symbols);

  // The headers of the C++ library, which foreign sources bring in, cost as much as a unit.
  const size_t head_start = has_foreign_code(module) ? unit_size : 0;
  const std::vector<SymbolList> units =
      deal(find_clusters(module, symbols, sizes, unit_size), (total + head_start) / unit_size, head_start);
  const IdVector<SymbolId, bool> copyable = find_copyable(symbols, sizes, std::min(largest_copy, unit_size));
  Placer placer(symbols, copyable);
  for (const SymbolList& functions : units) placer.add_unit(functions, std::exchange(roots, {}));
  return placer.finish();
}

}  // namespace ta::emit
