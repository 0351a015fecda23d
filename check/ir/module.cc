#include "check/ir/module.h"

#include <algorithm>

namespace ta::ir {

StringId Strings::intern(std::string_view text) {
  const auto [entry, is_new] = ids_.try_emplace(std::string(text), texts_.next_id());
  if (is_new) texts_.add(entry->first);
  return entry->second;
}

Signature declared_signature(const Module& module, const Function& function, const Instruction& instruction) {
  switch (instruction.op) {
    case Op::LocalGet: return {{}, function.locals[instruction.get<LocalId>()].type};
    case Op::LocalSet: return {{function.locals[instruction.get<LocalId>()].type}};
    case Op::GlobalGet: return {{}, module.globals[instruction.get<GlobalId>()].type};
    case Op::GlobalSet: return {{module.globals[instruction.get<GlobalId>()].type}};
    case Op::Return: return function.result == Type::Void ? Signature{} : Signature{{function.result}};
    case Op::CallPrimitive: {
      const Primitive& primitive = module.primitives[instruction.get<PrimitiveId>()];
      return {primitive.parameters, primitive.result};
    }
    default: {
      const Function& callee = module.functions[instruction.get<FunctionId>()];
      Signature signature{{}, callee.result};
      for (const ValueId parameter : callee.parameters()) signature.parameters.push_back(callee.type_of(parameter));
      return signature;
    }
  }
}

Effects effects_of(const Module& module, const Instruction& instruction) {
  const Effects effects = instruction.op == Op::CallPrimitive
                              ? module.primitives[instruction.get<PrimitiveId>()].effects
                              : info_of(instruction.op).effects;
  return instruction.proven ? effects - Effects{Effect::Fails} : effects;
}

bool has_foreign_code(const Module& module) {
  return std::any_of(module.sources.begin(), module.sources.end(),
                     [](const Source& source) { return source.role() == SourceRole::Foreign; });
}

bool has_effect(const Module& module, Effect effect) {
  bool found = false;
  for (const Function& function : module.functions) {
    for_each_instruction(function, [&](const Instruction& instruction) {
      found = found || effects_of(module, instruction).has(effect);
    });
  }
  return found;
}

bool is_concurrent(const Module& module) { return has_foreign_code(module) || has_effect(module, Effect::Spawns); }

}  // namespace ta::ir
