#include "check/tangoflex/context.h"

#include "check/ir/primitives.h"

namespace ta::check::tangoflex {

Type Context::type_of(ast::NodeId id, bool is_result) {
  if (!id) return void_type;
  const ast::Node& node = source[id];
  if (node.kind == ast::Kind::PointerType) return type_of(node.children[0]).pointer_to();
  const std::optional<Type> type = type_named(node.text);
  if (!type) {
    diagnostics.error(node.span, fmt::format("no type is named {}", quote(node.text)));
  } else if (type->is_void() && !is_result) {
    diagnostics.error(node.span, "only a function's result can be 'void'")
        .note("a pointer to anything is a 'uint8 ptr'");
  } else {
    return *type;
  }
  return {};
}

Expression Context::runtime_call(std::string_view name, Span site, std::vector<Expression> arguments) {
  return {ir::Op::CallPrimitive, ir::Type::Void, site, declare_primitive(program.module, name), std::move(arguments)};
}

}  // namespace ta::check::tangoflex
