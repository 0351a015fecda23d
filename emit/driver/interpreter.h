// When and how a program is given to ta-run, in place of the C++ compiler.
#pragma once

#include <string>
#include <string_view>

#include "emit/driver/inputs.h"
#include "emit/driver/installation.h"
#include "emit/driver/words.h"

namespace ta::driver {

// Whether nothing of the program must be compiled or linked. `stream` is the program, in any form.
bool can_interpret(const Request& request, const Inputs& inputs, std::string_view stream);

Request with_ir_as_goal(Request request);

// The program's arguments may follow.
Words interpreter_command(const Request& request, const Installation& installation, const std::string& ir_path);

}  // namespace ta::driver
