#include "opt/analysis/digest.h"

#include <bit>

namespace ta::opt {

using namespace ir;

uint64_t deciding_immediate(const Instruction& instruction) {
  const auto encode = Overloaded{
      [](std::monostate) -> uint64_t { return 0; },
      [](int64_t number) { return std::bit_cast<uint64_t>(number); },
      [](double number) { return std::bit_cast<uint64_t>(number); },
      [&](StringId text) -> uint64_t { return info_of(instruction.op).effects.has(Effect::Fails) ? 0 : text.index; },
      [](Kinds kinds) -> uint64_t { return kinds.bits(); },
      [](const Check& check) -> uint64_t { return check.kinds.bits(); },
      [](const Complaint&) -> uint64_t { return 0; },
      [](const Slot& slot) -> uint64_t { return slot.index; },
      [](const Capture& capture) { return uint64_t{capture.function.index} << 32 | capture.index; },
      []<typename Tag>(Id<Tag> id) -> uint64_t { return id.index; },
  };
  return std::visit(encode, instruction.immediate);
}

uint64_t digest_of(const Function& function) {
  uint64_t digest = function.locals.size();
  IdVector<ValueId, uint32_t> ranks(function.values.size());
  uint32_t seen = 0;
  const auto add_value = [&](ValueId value) {
    if (ranks[value] == 0) ranks[value] = ++seen;
    digest = mix(digest, uint64_t{ranks[value]} << 8 | static_cast<uint8_t>(function.type_of(value)));
  };
  for (const Block& block : function.blocks) {
    for (const ValueId parameter : block.parameters) add_value(parameter);
    for (const Instruction& instruction : block.instructions) {
      digest = mix(digest, static_cast<uint64_t>(instruction.op) << 1 | static_cast<uint64_t>(instruction.proven));
      if (is_constant(instruction.op) || instruction.op == Op::Is)
        digest = mix(digest, deciding_immediate(instruction));
      if (instruction.result) add_value(instruction.result);
      for_each_input(instruction, add_value);
    }
    for_each_edge(block, [&](const Edge& edge) { digest = mix(digest, edge.target.index); });
  }
  return digest;
}

}  // namespace ta::opt
