#include "check/tandem/intrinsics.h"

#include "check/common/intrinsics.h"

namespace ta::check::tandem {

std::optional<ir::ValueId> lower_intrinsic(ir::Builder& builder, const Context& context, std::string_view name,
                                           std::span<const ir::ValueId> arguments) {
  if (name == "argv" && arguments.empty()) return builder.emit(ir::Op::GlobalGet, {}, context.arguments);
  if (name == "range.new" && arguments.size() == 2) {
    return builder.emit(ir::Op::RecordNew, {builder.box(arguments[0]), builder.box(arguments[1])}, context.range_shape);
  }
  return check::lower_intrinsic(builder, trusting_conventions, name, arguments);
}

}  // namespace ta::check::tandem
