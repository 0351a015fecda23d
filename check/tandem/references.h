// Tandem's declarations and uses, for a `Recorder`.
#pragma once

#include "check/common/recorder.h"
#include "check/tandem/nodes.h"

namespace ta::check::tandem {

void record_references(const ast::Program& program, const Nodes& nodes, Recorder& recorder);

}  // namespace ta::check::tandem
