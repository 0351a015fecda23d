// Hashes of pieces of IR.
#pragma once

#include <cstdint>

#include "check/ir/module.h"

namespace ta::opt {

constexpr uint64_t mix(uint64_t digest, uint64_t word) {
  digest = (digest ^ word) * 0x9E3779B97F4A7C15;
  return digest ^ digest >> 32;
}

// The bits of the immediate that decide the instruction's result. A check's message does not.
uint64_t deciding_immediate(const ir::Instruction& instruction);

// It stays the same when the function's values, or the module's tables, are numbered anew.
uint64_t digest_of(const ir::Function& function);

}  // namespace ta::opt
