#include "check/ir/legacy.h"

#include "rt/tangent/exceptions.h"

namespace ta::ir {

Traits traits_by_keys(const Module& module, const Shape& shape) {
  const auto has_key = [&](size_t index, std::string_view key) {
    return index < shape.keys.size() && module.strings[shape.keys[index]] == key;
  };
  Traits traits;
  if (has_key(0, "@head") && has_key(1, "@tail")) traits |= {Trait::Pair};
  if (has_key(0, "@name")) traits |= {Trait::Opaque};
  if (has_key(1, "@distance")) traits |= {Trait::Role};
  if (has_key(shape.keys.size() - 1, "@tag")) traits |= {Trait::Tagged};
  if (has_key(1, "$order")) traits |= {Trait::Ordered};
  return traits;
}

void give_failures_kinds(Module& module) {
  if (module.runtime != "tangent") return;
  const auto take_heading = [&](StringId& message) {
    for (const FailureInfo& row : failure_table) {
      const std::string heading = rt::tangent::exception_for(row.kind) + std::string(": ");
      if (!module.strings[message].starts_with(heading)) continue;
      message = module.strings.intern(module.strings[message].substr(heading.size()));
      return row.kind;
    }
    return FailureKind::Other;
  };
  for (Function& function : module.functions) {
    for_each_instruction(function, [&](Instruction& each) {
      if (each.op == Op::Truncate) take_heading(std::get<StringId>(each.immediate));
      auto* failure = std::get_if<Complaint>(&each.immediate);
      if (failure != nullptr && failure->kind == FailureKind::Other) failure->kind = take_heading(failure->message);
    });
  }
}

}  // namespace ta::ir
