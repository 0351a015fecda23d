// Makes one function of the copies that have come out alike. Cloning tells apart what callers pass, which pays in
// what inference knows of their results even where the copies' own code is the same.
//
// Functions start in classes by all but their callees, and a class is split while its members' callees differ in
// theirs. So copies that call themselves, or each other, are merged too.
#include <map>

#include "opt/analysis/call_graph.h"
#include "opt/analysis/digest.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Words = std::vector<uint64_t>;

// Equal for two functions only if they do the same, and fail alike, given callees that do.
class Spelling {
 public:
  Spelling(const Module& module, const Function& function)
      : module_(module), function_(function), ranks_(function.values.size()) {
    add(function.site);
    words.insert(words.end(), function.name.begin(), function.name.end());
    words.insert(words.end(), {end, static_cast<uint64_t>(function.result), function.borrows_site});
    for (const Variable& local : function.locals) words.push_back(static_cast<uint64_t>(local.type));
    for (const Block& block : function.blocks) {
      words.push_back(end);
      add(block.parameters);
      for (const Instruction& instruction : block.instructions) add(instruction);
      for_each_edge(block, [&](const Edge& edge) {
        words.push_back(edge.target.index);
        add(edge.arguments);
      });
    }
  }

  Words words;

 private:
  static constexpr uint64_t end = UINT64_MAX;

  void add(Span span) { words.push_back(uint64_t{span.source.index} << 32 | span.begin); }

  void add(const Values& values) {
    for (const ValueId value : values) {
      if (ranks_[value] == 0) ranks_[value] = ++seen_;
      words.push_back(uint64_t{ranks_[value]} << 8 | static_cast<uint8_t>(function_.type_of(value)));
    }
    words.push_back(end);
  }

  void add(const Instruction& instruction) {
    words.push_back(static_cast<uint64_t>(instruction.op) << 1 | static_cast<uint64_t>(instruction.proven));
    if (instruction.op != Op::Call) words.push_back(deciding_immediate(instruction));
    std::visit(Overloaded{
                   [](const auto&) {},
                   [&](StringId text) { words.push_back(text.index); },
                   [&](const Check& check) { words.push_back(check.message.index); },
                   [&](const Complaint& each) {
                     words.insert(words.end(), {static_cast<uint64_t>(each.kind), each.message.index});
                   },
                   [&](const Slot& slot) { words.push_back(slot.key.index); },
               },
               instruction.immediate);
    add(instruction.result ? Values{instruction.result} : Values{});
    add(instruction.operands);
    if (!can_fail(module_, instruction)) return;
    add(instruction.site);
    for (InliningId id = instruction.inlining; id; id = module_.inlinings[id].outer) {
      words.push_back(module_.inlinings[id].callee.index);
      add(module_.inlinings[id].site);
    }
    words.push_back(end);
  }

  const Module& module_;
  const Function& function_;
  IdVector<ValueId, uint32_t> ranks_;
  uint32_t seen_ = 0;
};

// The first function that has the same words.
template <typename WordsOf>
IdVector<FunctionId, FunctionId> classify(const Module& module, WordsOf words_of) {
  std::map<Words, FunctionId> firsts;
  IdVector<FunctionId, FunctionId> classes;
  for (const FunctionId id : module.functions.ids()) classes.add(firsts.try_emplace(words_of(id), id).first->second);
  return classes;
}

}  // namespace

bool merge_functions(Module& module) {
  // A closure can be asked for its function, and the runtime calls an entry point by its own.
  const CallGraph calls(module, CallGraph::Calls::Direct);
  IdVector<FunctionId, bool> is_entry_point(module.functions.size());
  for_each_entry_point(module, [&](FunctionId id) { is_entry_point[id] = true; });
  auto classes = classify(module, [&](FunctionId id) {
    remove_unreachable_blocks(module.functions[id]);
    return is_entry_point[id] || calls.has_closures(id) ? Words{id.index}
                                                        : Spelling(module, module.functions[id]).words;
  });

  IdVector<FunctionId, std::vector<Instruction*>> direct_calls(module.functions.size());
  for (const FunctionId id : module.functions.ids()) {
    for_each_instruction(module.functions[id], [&](Instruction& each) {
      if (each.op == Op::Call) direct_calls[id].push_back(&each);
    });
  }
  for (IdVector<FunctionId, FunctionId> before; before != classes;) {
    before = classes;
    classes = classify(module, [&](FunctionId id) {
      Words words = {before[id].index};
      for (const Instruction* call : direct_calls[id]) words.push_back(before[call->get<FunctionId>()].index);
      return words;
    });
  }

  bool changed = false;
  for (const std::vector<Instruction*>& of_one : direct_calls) {
    for (Instruction* call : of_one) {
      const FunctionId callee = call->get<FunctionId>();
      changed = changed || classes[callee] != callee;
      call->immediate = classes[callee];
    }
  }
  return changed;
}

}  // namespace ta::opt
