#include "opt/remarks.h"

#include <map>

#include "check/ir/dominators.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "opt/analysis/inference.h"

namespace ta::opt {
namespace {

using namespace ir;

std::string listed(Kinds kinds) {
  if (kinds == all_kinds) return "of any kind";
  std::string text;
  size_t left = kinds.size();
  for (const Kind kind : kinds) {
    --left;
    text += fmt::format("{}{}", info_of(kind).name, left > 1 ? ", " : left == 1 ? " or " : "");
  }
  return text;
}

// Why one cannot tell which object a value is.
std::string origin_of(const Facts& facts, const Fact& fact) {
  if (fact.untracked) return "may be any that the optimizer has lost track of";
  if (fact.kinds.size() > 1) return "may be " + listed(fact.kinds);
  const size_t count = facts.heap.objects(fact).size();
  return count > 1 ? fmt::format("may come from any of {} places", count) : "may change its members or its link";
}

// Empty if there is nothing to say.
std::string remark_for(const Module& module, const Facts& facts, FunctionId function, const Instruction& instruction) {
  if (instruction.operands.empty()) return "";
  const Fact& fact = facts.of(function, instruction.operands[0]);
  switch (instruction.op) {
    case Op::CallValue: return "this call stays indirect: the function " + origin_of(facts, fact);
    case Op::MemberGet:
    case Op::MemberSet:
    case Op::MemberHas: {
      const std::string& key = module.strings[instruction.get<StringId>()];
      return fmt::format("{} is looked up at run time: the object {}", key.starts_with('@') ? "a member" : quote(key),
                         origin_of(facts, fact));
    }
    case Op::Is:
    case Op::Require:
      if (instruction.proven || fact.kinds.size() < 2) return "";
      return "a value's kind is tested at run time: it may be " + listed(fact.kinds);
    case Op::VectorGet:
    case Op::VectorSet:
    case Op::StringAt: return "this index is checked at run time, unless the C++ compiler sees that it need not be";
    case Op::Copy: return "this value is copied in depth: it may be changed later, or be shared";
    default: return "";
  }
}

// The lower, the more it costs.
int rank_of(Op op) {
  return op == Op::Copy ? 0 : op == Op::CallValue ? 1 : info_of(op).immediate == ImmediateKind::Key ? 2 : 3;
}

}  // namespace

void remark_on(Module module, Diagnostics& diagnostics) {
  const Facts facts(module);
  std::map<Span, std::pair<int, std::string>> remarks;
  for (const FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    const Dominators dominators(function);
    const IdVector<BlockId, uint32_t> depths = loop_depths(function, dominators);
    for (const BlockId block : dominators.order()) {
      if (depths[block] == 0) continue;
      for (const Instruction& instruction : function.blocks[block].instructions) {
        if (!instruction.site) continue;
        const std::pair remark(rank_of(instruction.op), remark_for(module, facts, id, instruction));
        if (remark.second.empty()) continue;
        const auto [kept, is_first] = remarks.emplace(instruction.site, remark);
        if (!is_first && remark.first < kept->second.first) kept->second = remark;
      }
    }
  }
  for (auto& [site, remark] : remarks) diagnostics.remark(site, std::move(remark.second));
}

}  // namespace ta::opt
