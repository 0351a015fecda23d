// All of the program's own nodes are lowered, since that is what finds their errors; of the prelude's, only those
// that something calls. The files' main code runs in one function, each file after those that it imports.
#include "check/tandem/lower.h"

#include "check/ir/primitives.h"
#include "check/tandem/body.h"
#include "check/tandem/references.h"

namespace ta::check::tandem {
namespace {

using ir::Op;

// The function is built apart, since the module's table grows as it names others.
void lower_node(Context& context, BodyId node) {
  ir::Function function = context.module.functions[context.functions[node]];
  ir::Builder builder(context.module, function);
  builder.enter(ir::Function::entry);
  builder.emit(Op::Return, {BodyLowering(context, builder, node).lower()});
  context.module.functions[context.functions[node]] = std::move(function);
}

ir::Function lower_main_code(Context& context) {
  ir::Function function{.name = "main code"};
  ir::Builder builder(context.module, function);
  builder.enter(builder.add_block());
  const ir::ValueId words = builder.emit(Op::CallPrimitive, {}, declare_primitive(context.module, "arguments"));
  builder.emit(Op::GlobalSet, {builder.box(words)}, context.arguments);
  for (const BodyId file : context.nodes.files()) BodyLowering(context, builder, file).lower();
  builder.emit(Op::Return);
  return function;
}

}  // namespace

ir::Module lower(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder) {
  Context context(program, diagnostics, recorder);
  record_references(program, context.nodes, recorder);
  ir::Function main = lower_main_code(context);
  context.module.main = context.module.functions.add(std::move(main));
  for (const BodyId body : context.nodes.ids()) {
    if (context.nodes[body].parent && !context.nodes.is_in_prelude(body)) context.function_of(body, BodyId::none());
  }
  for (size_t i = 0; i < context.due.size(); ++i) lower_node(context, context.due[i]);
  context.report_unknown_names();
  return std::move(context.module);
}

}  // namespace ta::check::tandem
