// Gives a parameter, result or global that only ever holds one kind of value the type of that kind.
#include "opt/analysis/inference.h"
#include "opt/edit/retype.h"
#include "opt/passes/passes.h"

namespace ta::opt {

using namespace ir;

bool unbox_values(Module& module) {
  const Facts facts(module);
  const auto narrowed = [](Type type, const Fact& fact) {
    return type == Type::Any ? unboxed_type(fact.kinds).value_or(type) : type;
  };
  return retype(
      module,
      {
          .parameter =
              [&](FunctionId id, ValueId value) {
                return narrowed(module.functions[id].type_of(value), facts.of(id, value));
              },
          .result = [&](FunctionId id) { return narrowed(module.functions[id].result, facts.result_of(id)); },
          .global = [&](GlobalId id) { return narrowed(module.globals[id].type, facts.of(id)); },
          .convert = [](Builder& builder, ValueId value,
                        Type type) { return type == Type::Any ? builder.box(value) : builder.unbox(value, type); },
      });
}

}  // namespace ta::opt
