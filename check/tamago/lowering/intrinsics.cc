#include "check/tamago/lowering/intrinsics.h"

#include "check/common/intrinsics.h"
#include "check/tamago/lowering/roles.h"

namespace ta::check::tamago {

using ir::BlockId;
using ir::ValueId;
using ir::Values;

ValueId intrinsic(Code& code, std::string_view name, const Values& arguments) {
  if (name == "is_effect" && arguments.size() == 1) {
    return code.builder.truth_of([&](BlockId yes, BlockId no) {
      for (const EntityId id : code.names.entities.ids()) {
        if (!code.context.is_effect(id)) continue;
        const BlockId next = code.builder.add_block();
        branch_on_shape(code, id, code.builder.box(arguments[0]), yes, next);
        code.builder.enter(next);
      }
      code.builder.jump(no);
    });
  }
  if (name == "is_test_run" && arguments.empty()) return code.builder.boolean(code.context.options.test);
  const bool is_known = name == "known";
  const auto result = lower_intrinsic(code.builder, trusting_conventions, is_known ? "member.get" : name, arguments);
  if (!result) throw BrokenPrelude{'@' + std::string(name)};
  return is_known ? code.builder.proven(*result) : *result;
}

void fail_about(Code& code, std::string_view message, ValueId culprit) {
  intrinsic(code, "fail_about", {code.builder.string(message), culprit, culprit});
  code.builder.emit(ir::Op::Unreachable);
}

void explain_failure(Code& code, ValueId exception, ValueId site) {
  code.builder.emit(ir::Op::CallPrimitive, {exception, site},
                    declare_primitive(code.context.module, "explain_failure"));
}

}  // namespace ta::check::tamago
