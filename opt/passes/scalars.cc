// Replaces a record, cell or short vector that never leaves its function with a local for each of its parts. The C++
// compiler cannot do this for us, since it cannot remove an allocation from the collector.
#include <algorithm>
#include <optional>

#include "check/ir/dominators.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

constexpr size_t most_parts = 24;

class ScalarReplacer {
 public:
  ScalarReplacer(Module& module, Function& function)
      : module_(module), function_(function), rewriter_(module, function) {}

  bool run() {
    if (!find_candidates()) return false;
    for (const Block& block : function_.blocks) disqualify_escaping(block);
    if (std::none_of(objects_.begin(), objects_.end(), [](const Candidate& object) { return object.stays; }))
      return false;
    return rewriter_.run([&](const Instruction& instruction) { return rewrite(instruction); });
  }

 private:
  using CandidateId = Id<struct CandidateTag>;

  struct Candidate {
    size_t size;
    ShapeId shape;
    bool stays = true;
    std::vector<LocalId> parts = {};
  };

  bool find_candidates() {
    object_of_.resize(function_.values.size());
    indices_.resize(function_.values.size());
    for (const BlockId block : reverse_postorder(function_)) {
      for (const Instruction& instruction : function_.blocks[block].instructions) {
        const Op op = instruction.op;
        const size_t size = instruction.operands.size();
        if (op == Op::Box) object_of_[instruction.result] = object_of_[instruction.operands[0]];
        if (op == Op::Integer) indices_[instruction.result] = instruction.get<int64_t>();
        if ((op == Op::RecordNew || op == Op::CellNew || op == Op::VectorNew) && size <= most_parts) {
          object_of_[instruction.result] =
              objects_.add({size, op == Op::RecordNew ? instruction.get<ShapeId>() : ShapeId()});
        }
      }
    }
    return !objects_.empty();
  }

  std::optional<size_t> part_named(const Candidate& object, StringId key) const {
    if (!object.shape) return std::nullopt;
    const std::vector<StringId>& keys = module_.shapes[object.shape].keys;
    const auto index = static_cast<size_t>(std::find(keys.begin(), keys.end(), key) - keys.begin());
    return index < object.size ? std::optional(index) : std::nullopt;
  }

  // The part that an instruction reads or writes of the object that is its first operand.
  std::optional<size_t> part_accessed(const Candidate& object, const Instruction& instruction) const {
    switch (instruction.op) {
      case Op::CellGet:
      case Op::CellSet: return 0;
      case Op::MemberGet:
      case Op::MemberSet: return part_named(object, instruction.get<StringId>());
      case Op::SlotGet:
      case Op::SlotSet: return part_named(object, instruction.get<Slot>().key);
      case Op::LinkGet: return part_named(object, Strings::link);
      case Op::VectorGet:
      case Op::VectorSet: {
        const std::optional<int64_t> index = indices_[instruction.operands[1]];
        return index && static_cast<uint64_t>(*index) < object.size ? std::optional<size_t>(*index) : std::nullopt;
      }
      default: return std::nullopt;
    }
  }

  // Whether the instruction reads a member that the object surely inherits.
  bool inherits(const Candidate& object, const Instruction& instruction) const {
    return instruction.op == Op::MemberGet && instruction.proven && part_named(object, Strings::link);
  }

  void disqualify_escaping(const Block& block) {
    const auto escapes = [&](ValueId value) {
      if (object_of_[value]) objects_[object_of_[value]].stays = false;
    };
    for_each_edge(block,
                  [&](const Edge& edge) { std::for_each(edge.arguments.begin(), edge.arguments.end(), escapes); });
    for (const Instruction& instruction : block.instructions) {
      if (instruction.operands.empty()) continue;
      std::for_each(instruction.operands.begin() + 1, instruction.operands.end(), escapes);
      const CandidateId id = object_of_[instruction.operands[0]];
      if (!id || instruction.op == Op::Box || instruction.op == Op::VectorLength) continue;
      if (instruction.op == Op::MemberHas && part_named(objects_[id], instruction.get<StringId>())) continue;
      if (!part_accessed(objects_[id], instruction) && !inherits(objects_[id], instruction)) objects_[id].stays = false;
    }
  }

  Candidate* staying(ValueId value) {
    return value && object_of_[value] && objects_[object_of_[value]].stays ? &objects_[object_of_[value]] : nullptr;
  }

  Verdict rewrite(const Instruction& instruction) {
    if (Candidate* made = staying(instruction.result)) {
      if (instruction.op == Op::Box) return Verdict::Replaced;
      for (const ValueId operand : instruction.operands) {
        made->parts.push_back(rewriter_.add_local(Type::Any));
        rewriter_.emit(Op::LocalSet, {operand}, made->parts.back());
      }
      return Verdict::Replaced;
    }
    const Candidate* object = instruction.operands.empty() ? nullptr : staying(instruction.operands[0]);
    if (object == nullptr) return Verdict::Keep;
    return rewriter_.replace(instruction, access(*object, instruction));
  }

  ValueId access(const Candidate& object, const Instruction& instruction) {
    if (instruction.op == Op::MemberHas) return rewriter_.boolean(true);
    if (instruction.op == Op::VectorLength) return rewriter_.integer(static_cast<int64_t>(object.size));
    const std::optional<size_t> part = part_accessed(object, instruction);
    if (!instruction.result) return rewriter_.emit(Op::LocalSet, {instruction.operands.back()}, object.parts[*part]);
    if (part) return rewriter_.emit(Op::LocalGet, {}, object.parts[*part]);
    const ValueId link = rewriter_.emit(Op::LocalGet, {}, object.parts[*part_named(object, Strings::link)]);
    return rewriter_.proven(rewriter_.emit(Op::MemberGet, {link}, instruction.immediate));
  }

  Module& module_;
  Function& function_;
  Rewriter rewriter_;
  IdVector<CandidateId, Candidate> objects_;
  IdVector<ValueId, CandidateId> object_of_;
  IdVector<ValueId, std::optional<int64_t>> indices_;
};

}  // namespace

bool replace_objects_with_scalars(Module& module, Function& function) { return ScalarReplacer(module, function).run(); }

}  // namespace ta::opt
