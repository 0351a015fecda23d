#include "check/tangent/lowering/emit.h"

#include <vector>

#include "check/tangent/lowering/exits.h"
#include "check/tangent/lowering/expand.h"

namespace ta::check::tangent {
namespace {

using Form = Code::Form;

// Emits the code of one function, and has another like it emit each closure.
class Emitter {
 public:
  Emitter(Output& output, const Expansion& expansion, Detours& detours, Builder& builder)
      : output_(output), expansion_(expansion), detours_(detours), builder_(builder) {}

  ValueId emit_outermost(std::span<const Input> inputs) {
    for (size_t i = 0; i < inputs.size(); ++i) {
      if (inputs[i].variable->is_assigned) {
        frame_.adopt_cell(expansion_.inputs[i], inputs[i].value);
      } else {
        frame_.initialise(expansion_.inputs[i], inputs[i].value);
      }
    }
    return emit(*expansion_.body);
  }

 private:
  ValueId emit(const Code& code) {
    const Exits::Body body = [&] { return emit(*code.operands[0]); };
    switch (code.form) {
      case Form::Operation: return emit_operation(output_, builder_, *code.expression, values_for(code));
      case Form::Zero: return zero_of(at(code), code.type);
      case Form::True: return at(code).boolean(true);
      case Form::Declare: frame_.initialise(code.variable, values_for(code)[0]); break;
      case Form::Assign: frame_.assign(code.variable, values_for(code)[0]); break;
      case Form::Read: at(code); return frame_.read(code.variable);
      case Form::Share: return builder_.box(frame_.cell_of(code.variable));
      case Form::Sequence: {
        ValueId last;
        for (const Code* each : code.operands) last = emit(*each);
        return last;
      }
      case Form::Choose: return choose(code);
      case Form::Close: return close(code);
      case Form::Apply: {
        const Values values = values_for(code);
        return apply(builder_, values[0], values.size() > 1 ? values[1] : ValueId(), code.type);
      }
      case Form::Try:
        exits_.guard(body, [&](ValueId exception, ValueId site) { handle(code, exception, site); });
        break;
      case Form::Catch: return body();
      case Form::Run: exits_.run(code, body); break;
      case Form::Start: exits_.mark_start(); break;
      case Form::Statement: return exits_.run_statement(*code.activation, body);
      case Form::Block: return exits_.run_block(code, body);
      case Form::HasExited: return exits_.has_exited(*code.activation);
      case Form::Leave:
        at(code);
        exits_.leave(*code.activation, code.exit);
        break;
      case Form::Detour: exits_.run_detour(code.variable, body); break;
      case Form::IsClear: return exits_.is_clear(code.variable);
      case Form::Resume: exits_.resume(code.variable); break;
    }
    return {};
  }

  Builder& at(const Code& code) {
    builder_.site = code.site;
    return builder_;
  }

  // Those of its operands, after which the builder is at its site.
  Values values_for(const Code& code) {
    Values values;
    for (const Code* each : code.operands) values.push_back(emit(*each));
    at(code);
    return values;
  }

  ValueId choose(const Code& choice) {
    const ValueId condition = emit(*choice.operands[0]);
    ir::Join join(builder_, representation_of(choice.type));
    builder_.divert_if(condition, [&] { join.arrive(emit(*choice.operands[1])); });
    join.arrive(emit(*choice.operands[2]));
    return join.enter();
  }

  ValueId close(const Code& code) {
    const Closure& closure = *code.closure;
    const ir::FunctionId function = output_.functions.reserve();
    output_.layouts.add_closure(code.type, function);
    Header header{closure.name, closure.span, {ir::Type::Closure}, ir::Type::Any, false};
    if (closure.parameter) header.parameters.push_back(ir::Type::Any);
    output_.functions.define(function, header, [&](Builder& builder, const Values& parameters) {
      Emitter inner(output_, expansion_, detours_, builder);
      inner.at(code);
      inner.frame_.unpack(closure.routine, function, parameters[0]);
      if (closure.parameter) inner.frame_.initialise(closure.parameter, parameters[1]);
      return coerce(builder, inner.emit(*code.operands[0]), ir::Type::Any);
    });
    at(code);
    return builder_.box(frame_.close_over(closure.routine, function));
  }

  void handle(const Code& attempt, ValueId exception, ValueId site) {
    const Type* anything = output_.checker.exists_type;
    const BlockId after = builder_.add_block();
    std::vector<Case> cases;
    bool catches_all = false;
    for (const Code* clause : std::span(attempt.operands).subspan(1)) {
      const auto take = [=, this] {
        frame_.initialise(clause->variable, recast(builder_, exception, anything, clause->type));
        emit(*clause);
        builder_.jump(after);
      };
      cases.push_back({{clause->type}, take});
      catches_all |= clause->type == anything;
    }
    if (!catches_all) cases.push_back({{anything}, [&] { builder_.emit(Op::ThrowAt, {exception, site}); }});
    output_.choices.choose(at(attempt), cases, {anything}, {exception});
    builder_.enter(after);
  }

  Output& output_;
  const Expansion& expansion_;
  Detours& detours_;
  Builder& builder_;
  GlobalsOfBindings no_globals_;  // Static variables are left to objects.h.
  Frame frame_{builder_, expansion_.bindings, no_globals_, coerce};
  Exits exits_{builder_, frame_, expansion_.bindings, detours_};
};

}  // namespace

ValueId emit_body(Output& output, Builder& builder, Phrase& phrase, std::span<const Input> inputs) {
  std::vector<const Variable*> variables;
  for (const Input& each : inputs) variables.push_back(each.variable);
  const Expansion expansion = expand_body(output.checker, phrase, variables, builder.function().name);
  Detours detours;
  return Emitter(output, expansion, detours, builder).emit_outermost(inputs);
}

}  // namespace ta::check::tangent
