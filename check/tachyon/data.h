// Which of Tachyon's literals can be data: see common/data.h.
#pragma once

#include "check/common/data.h"

namespace ta::check::tachyon {

ir::ValueId large_literal(ir::Builder& builder, const ast::Program& program, ast::NodeId literal,
                          const Data::Lower& lower);

}  // namespace ta::check::tachyon
