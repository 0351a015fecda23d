#include "check/tangent/lowering/methods.h"

#include <vector>

#include "check/tangent/checking/checking.h"

namespace ta::check::tangent {

Header header_of(const Checker& checker, const Phrase& method) {
  Header header{title_of(checker, *method.pattern),
                method.is_prelude ? Span() : method.span,
                {},
                representation_of(method.result),
                method.is_prelude};
  for (const Parameter& parameter : method.parameters) {
    if (parameter.role != Parameter::Role::Kind) header.parameters.push_back(representation_of(parameter.type));
  }
  return header;
}

ir::FunctionId Methods::function_for(Phrase& method) {
  ir::FunctionId& function = known_[&method];
  if (function) return function;
  return function = functions_.define_later(header_of(checker_, method),
                                            [this, &method](Builder& builder, const Values& parameters) {
                                              return build(builder, method, parameters);
                                            });
}

ValueId Methods::build(Builder& builder, Phrase& method, const Values& parameters) {
  builder.site = builder.function().site;
  std::vector<Input> inputs;
  auto next = parameters.begin();
  for (const Variable* variable : routine_of(checker_, method).parameters) {
    if (variable == nullptr) continue;
    const ValueId value = *next++;
    inputs.push_back({variable, value});
    if (variable != method.scope->self) continue;
    for (const Variable* captured : method.part->captures)
      inputs.push_back({captured, builder.emit(Op::MemberGet, {value}, layouts_.key_of(captured))});
  }
  return emit_body_(builder, method, inputs);
}

}  // namespace ta::check::tangent
