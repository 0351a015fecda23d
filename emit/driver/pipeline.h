// The first half of a build: the stages, from source or a saved stream as far as C++.
#pragma once

#include <string>

#include "emit/driver/inputs.h"
#include "emit/driver/installation.h"
#include "emit/driver/request.h"
#include "emit/driver/workspace.h"

namespace ta::driver {

// A stage has failed and has said why. tacc ends with its status.
struct StageFailure {
  int status;
};

// Runs the stages up to the request's goal, or all of them if that lies beyond. The last one writes `output`.
void run_stages(const Request& request, const Inputs& inputs, const Installation& installation, Workspace& workspace,
                const std::string& output);

}  // namespace ta::driver
