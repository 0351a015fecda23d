#include "check/tangent/lowering/lowering.h"

#include <string_view>

#include "check/tangent/lowering/emit.h"

namespace ta::check::tangent {
namespace {

// A method of the prelude that the runtime calls with one value.
ir::FunctionId define_role(Output& output, const std::string& name, std::string_view spelling, size_t arity) {
  const ir::FunctionId method = output.methods.function_for(prelude_phrase(output.checker, spelling));
  const auto call = [method](Builder& builder, const Values& parameters) {
    return emit_call(builder, method, parameters, ir::Type::Any);
  };
  return output.functions.define_later({name, {}, std::vector(arity, ir::Type::Any), ir::Type::Any, true}, call);
}

}  // namespace

ir::Module lower_program(Checker& checker, Phrase& entrypoint) {
  Output output(checker, [&output](Builder& builder, Phrase& phrase, std::span<const Input> inputs) {
    return emit_body(output, builder, phrase, inputs);
  });
  ir::Module& module = output.module;
  module.runtime = ta::name_of(Language::Tangent);
  output.methods.function_for(entrypoint);
  // The prelude in a stream of the first release takes a failure's class from the start of its message.
  if (find_prelude_phrase(checker, "@exception for _") != nullptr) {
    module.make_exception = define_role(output, "make_exception", "@exception for _", 1);
  } else {
    module.make_classed_exception = define_role(output, "make_exception", "@exception _ for _", 2);
  }
  module.explain_exception = define_role(output, "explain_exception", "@explanation of _", 1);
  try {
    output.choices.complete();
  } catch (const LateError&) {
    return {};
  }
  module.main = output.functions.reserve();
  output.functions.define(module.main, {"main", {}, {}, ir::Type::Void, false}, [&](Builder& builder, const Values&) {
    for (const ir::FunctionId each : output.objects.eager_initialisers()) emit_call(builder, each, {}, ir::Type::Void);
    return output.methods.call(builder, entrypoint, {});
  });
  return std::move(module);
}

}  // namespace ta::check::tangent
