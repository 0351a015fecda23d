// The back end of the REPL: runs each addition's module beside the earlier ones, and shows its value.
#pragma once

#include <memory>

#include "check/common/increment.h"
#include "emit/run/image.h"

namespace ta::repl {

// How a language shows a value within a collection.
using Inspect = std::string (*)(rt::Value value);

// Null for a language that has no REPL.
Inspect inspector_for(Language language);

class Evaluator {
 public:
  Evaluator(Inspect inspect, run::Commons& commons) : inspect_(inspect), commons_(commons) {}

  // Throws an rt::Thrown if the program fails, and an rt::Interrupt for Ctrl-C.
  void run(ir::Module module, check::Increment increment);

 private:
  Inspect inspect_;
  run::Commons& commons_;
  std::vector<std::unique_ptr<run::Image>> kept_;  // Those that a closure may point into.
};

}  // namespace ta::repl
