// The intrinsics of Tamago's prelude.
#include "check/common/intrinsics.h"

#include "check/tamago/body.h"

namespace ta::check::tamago {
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

ir::ValueId BodyLowering::intrinsic(std::string_view name, const Values& arguments) {
  if (name == "is_effect" && arguments.size() == 1) {
    return builder_.truth_of([&](BlockId yes, BlockId no) {
      for (const EntityId id : names_.entities.ids()) {
        if (!context_.is_effect(id)) continue;
        const BlockId next = builder_.add_block();
        branch_on_shape(id, builder_.box(arguments[0]), yes, next);
        builder_.enter(next);
      }
      builder_.jump(no);
    });
  }
  if (name == "is_test_run" && arguments.empty()) return builder_.boolean(context_.options.test);
  const bool is_known = name == "known";
  const auto result =
      lower_intrinsic(builder_, trusting_conventions(own_primitives()), is_known ? "member.get" : name, arguments);
  if (!result) throw BrokenPrelude{'@' + std::string(name)};
  return is_known ? builder_.proven(*result) : *result;
}

void BodyLowering::fail_about(std::string_view message, ValueId culprit) {
  intrinsic("fail_about", {builder_.string(message), culprit, culprit});
  builder_.emit(ir::Op::Unreachable);
}

void BodyLowering::explain_failure(ValueId exception, ValueId site) {
  using enum ir::Effect;
  const ir::Primitive explain{
      "tamago::explain_failure", {ir::Type::Any, ir::Type::Pointer}, ir::Type::Void, {Writes, Inspects}};
  builder_.emit(ir::Op::CallPrimitive, {exception, site}, declare_primitive(context_.module, explain));
}

}  // namespace ta::check::tamago
