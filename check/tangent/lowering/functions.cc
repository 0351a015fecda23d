#include "check/tangent/lowering/functions.h"

#include <utility>

namespace ta::check::tangent {

void Functions::define(ir::FunctionId id, const Header& header, const Build& build) {
  ir::Function function{
      .name = header.name, .site = header.span, .result = header.result, .borrows_site = header.borrows_site};
  Builder builder(module_, function);
  builder.enter(builder.add_block());
  Values parameters;
  for (const ir::Type type : header.parameters) parameters.push_back(builder.add_parameter(ir::Function::entry, type));
  const ValueId result = build(builder, parameters);
  if (builder.is_open()) {
    const bool has_result = header.result != ir::Type::Void;
    builder.emit_as(ir::Type::Void, has_result && !result ? Op::Unreachable : Op::Return,
                    has_result && result ? Values{result} : Values{});
  }
  module_.functions[id] = std::move(function);
}

ir::FunctionId Functions::define_later(Header header, Build build) {
  return queue_.emplace_back(Job{reserve(), std::move(header), std::move(build)}).id;
}

void Functions::build_queued() {
  for (; !queue_.empty(); queue_.pop_front()) define(queue_.front().id, queue_.front().header, queue_.front().build);
}

}  // namespace ta::check::tangent
