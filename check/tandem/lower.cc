// All of the program's own nodes are lowered, since that is what finds their errors; of the prelude's, only those
// that something calls. The files' main code runs in one function, each file after those that it imports.
// In the REPL the nodes of earlier entries are as the prelude's: each entry has its own of those that it calls, which
// therefore call the latest.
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
  if (!has_run(context.increment, SourceId(0))) {
    const ir::ValueId words = builder.emit(Op::CallPrimitive, {}, declare_primitive(context.module, "arguments"));
    builder.emit(Op::GlobalSet, {builder.box(words)}, context.arguments);
  }
  if (context.open_loops) {
    const ir::FunctionId finish = context.function_of(context.nodes.find_in_prelude("@finish_loops"), BodyId::none());
    const ir::ValueId left_open = builder.emit(Op::GlobalGet, {}, context.open_loops);
    builder.emit(Op::GlobalSet, {builder.emit(Op::Call, {left_open}, finish)}, context.open_loops);
  }
  for (const BodyId file : context.nodes.files()) {
    const ir::ValueId value = BodyLowering(context, builder, file).lower();
    const SourceId source = context.program[context.nodes[file].declaration].span.source;
    if (context.increment != nullptr && source == context.increment->entry)
      context.increment->give_result(builder, value);
  }
  builder.emit(Op::Return);
  return function;
}

}  // namespace

ir::Module lower(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, Increment* increment) {
  Context context(program, diagnostics, recorder, increment);
  record_references(program, context.nodes, recorder);
  ir::Function main = lower_main_code(context);
  context.module.main = context.module.functions.add(std::move(main));
  for (const BodyId body : context.nodes.ids()) {
    if (context.nodes[body].parent && !context.nodes.is_in_prelude(body) && !context.has_run(body))
      context.function_of(body, BodyId::none());
  }
  for (size_t i = 0; i < context.due.size(); ++i) lower_node(context, context.due[i]);
  context.report_unknown_names();
  return std::move(context.module);
}

}  // namespace ta::check::tandem
