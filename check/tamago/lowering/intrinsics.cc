#include "check/tamago/lowering/intrinsics.h"

#include "check/common/intrinsics.h"
#include "check/tamago/lowering/roles.h"

namespace ta::check::tamago {

using ir::BlockId;
using ir::ValueId;
using ir::Values;

namespace {

// Those of rt/tamago/library.h.
std::span<const NamedPrimitive> own_primitives() {
  using enum ir::Type;
  using enum ir::Effect;
  using ir::Kind;
  static const std::vector<NamedPrimitive> table = {
      {"deep_equal", {"tamago::equal", {Any, Any}, Bool, {Reads, Inspects}}},
      {"role_key", {"tamago::role_key", {Any}, Any, {Reads, Inspects}}},
      {"symbol_name", {"tamago::symbol_name", {String}, String, {Allocates}}},
      {"with_label", {"tamago::with_label", {Any, String, Any}, Any, {Calls, Fails}, {Kind::Record}}},
      {"has_label", {"tamago::has_label", {Any, String}, Bool, {Reads, Inspects}}},
      {"get_label", {"tamago::get_label", {Any, String}, Any, {Calls, Fails}}},
      {"check_fields", {"tamago::check_fields", {Any, Any}, Void, {Inspects, Fails}}},
      {"fail_unequal", {"tamago::fail_unequal", {Any, Any}, Void, {Fails, Stops, Inspects}}},
      {"to_text", {"tamago::to_text", {Any}, String, {Reads, Inspects}}},
      {"to_integer", {"tamago::parse_decimal_integer", {String}, Any, {}, {Kind::Nil, Kind::Integer}}},
      {"join", {"tamago::join", {Any, String}, String, {Reads, Inspects}}},
      {"print", {"tamago::print", {Any}, Void, {Reads, Inspects, Fails}}},
      {"print_in_test", {"tamago::print_in_test", {Any}, Void, {Reads, Inspects, Fails}}},
      {"write_in_test", {"tamago::write_in_test", {String, String}, Bool, {Reads, Inspects, Fails}}},
  };
  return table;
}

}  // namespace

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
  const auto result =
      lower_intrinsic(code.builder, trusting_conventions(own_primitives()), is_known ? "member.get" : name, arguments);
  if (!result) throw BrokenPrelude{'@' + std::string(name)};
  return is_known ? code.builder.proven(*result) : *result;
}

void fail_about(Code& code, std::string_view message, ValueId culprit) {
  intrinsic(code, "fail_about", {code.builder.string(message), culprit, culprit});
  code.builder.emit(ir::Op::Unreachable);
}

void explain_failure(Code& code, ValueId exception, ValueId site) {
  using enum ir::Effect;
  const ir::Primitive explain{
      "tamago::explain_failure", {ir::Type::Any, ir::Type::Pointer}, ir::Type::Void, {Writes, Inspects}};
  code.builder.emit(ir::Op::CallPrimitive, {exception, site}, declare_primitive(code.context.module, explain));
}

}  // namespace ta::check::tamago
