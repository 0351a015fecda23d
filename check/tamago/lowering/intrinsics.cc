#include "check/tamago/lowering/intrinsics.h"

#include "check/common/intrinsics.h"
#include "check/tamago/lowering/roles.h"

namespace ta::check::tamago {

using ir::ValueId;
using ir::Values;

ValueId intrinsic(Code& code, std::string_view name, const Values& arguments) {
  if (name == "is_effect" && arguments.size() == 1) {
    const ValueId value = code.builder.box(arguments[0]);
    if (!code.context.effect_test) return is_declared_effect(code, value);
    return code.builder.emit(ir::Op::CallValue,
                             {code.builder.emit(ir::Op::GlobalGet, {}, code.context.effect_test), value});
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
