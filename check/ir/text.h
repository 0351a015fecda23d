// The text form of a module, for people and for tests of passes:
//
//   function @twice -> any {
//   ^0(%0 x: any):
//     %1: f64 = unbox %0                     ; twice.tachyon:1:25
//     %2: f64 = float.add %1, %1
//     ...
#pragma once

#include <string>
#include <string_view>

#include "check/ir/module.h"

namespace ta::ir {

class Printer {
 public:
  explicit Printer(const Module& module);

  std::string module() const;

  // The parts of it, without line ends or source positions.
  const std::string& name(FunctionId function) const { return function_names_[function]; }
  std::string label(const Function& function, BlockId block) const;
  std::string instruction(const Function& function, const Instruction& instruction) const;

 private:
  std::string declarations() const;
  std::string function(FunctionId id) const;
  std::string variable(const Variable& variable) const;
  std::string immediate(const Immediate& immediate) const;

  const Module& module_;
  IdVector<FunctionId, std::string> function_names_;
  IdVector<GlobalId, std::string> global_names_;
};

inline std::string to_text(const Module& module) { return Printer(module).module(); }

}  // namespace ta::ir
