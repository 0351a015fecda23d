// Calls of C's functions, through libffi.
#pragma once

#include <ffi.h>

#include <string>
#include <vector>

#include "check/ir/module.h"
#include "emit/run/step.h"

namespace ta::run {

struct Extern {
  rt::Code address = nullptr;
  std::vector<ffi_type*> parameters;
  mutable ffi_cif interface = {};
};

// Adds its functions to those that can be called. Throws a Failure if it cannot.
void load_library(const std::string& path);

// Says whether a loaded library has the function.
bool bind_extern(const ir::Primitive& declared, Extern& external);

const Step* run_extern(const Step* step, Frame& frame);

}  // namespace ta::run
