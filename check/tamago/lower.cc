// A program makes the values of its top-level definitions, runs its files, and then calls `main:` or runs its tests.
#include "check/tamago/lower.h"

#include "check/tamago/lowering/blocks.h"
#include "check/tamago/lowering/body.h"
#include "check/tamago/lowering/definitions.h"
#include "check/tamago/lowering/entries.h"
#include "check/tamago/lowering/handlers.h"
#include "check/tamago/lowering/intrinsics.h"
#include "lex/stream/fmt.h"

namespace ta::check::tamago {

using ast::NodeId;
using ir::Op;
using ir::ValueId;

namespace {

// In TAP a '#' would start a directive.
std::string description_of(std::string_view title) {
  std::string text;
  for (const char c : title) {
    if (c == '#' || c == '\\') text += '\\';
    text += c == '\n' || c == '\r' ? ' ' : c;
  }
  return text;
}

void report_tests(Code& code, std::span<const NodeId> tests) {
  const ir::LocalId status = code.builder.add_local(ir::Type::I64, "status");
  for (size_t i = 0; i < tests.size(); ++i) {
    const std::string line = fmt::format("ok {} - {}", i + 1, description_of(code.program[tests[i]].text));
    ir::Join join(code.at(code.program[tests[i]]), ir::Type::Void);
    attempt(
        code,
        [&] {
          run_test(code, tests[i]);
          intrinsic(code, "print", {code.builder.string(line)});
          join.arrive();
        },
        [&](ValueId thrown, ValueId site) {
          code.call("@after-failure", {});
          intrinsic(code, "print", {code.builder.string("not " + line)});
          explain_failure(code, thrown, site);
          code.builder.emit(Op::LocalSet, {code.builder.integer(1)}, status);
          join.arrive();
        });
    join.enter();
  }
  intrinsic(code, "exit", {code.builder.emit(Op::IntOf, {code.builder.emit(Op::LocalGet, {}, status)})});
}

void run_program(Code& code) {
  std::vector<NodeId> tests;
  EntityId start;
  for (const SourceId source : code.program.sources.ids()) {
    if (code.program.sources[source].role() != SourceRole::Input) continue;
    for (const NodeId item : code.program[code.program.units[source]].children) {
      const ast::Kind kind = code.program[item].kind;
      if (kind == ast::Kind::Function && code.program[item].text == "main: _" && !start)
        start = code.names.nodes[item].entity;
      const bool may_test = kind == ast::Kind::Function || kind == ast::Kind::Lazy || kind == ast::Kind::Test;
      if (may_test && code.names.nodes[item].routine) tests.push_back(item);
    }
  }

  if (code.context.options.test) intrinsic(code, "print", {code.builder.string(fmt::format("1..{}", tests.size()))});
  for (const SourceId source : code.names.order) sequence(code, code.program.units[source]);
  if (code.context.options.test) {
    report_tests(code, tests);
  } else if (start) {
    code.at(code.program[code.names[start].declaration]);
    code.call("@show-outcome", {code.apply(start, {code.call("@arguments-given", {})})});
  }
  code.builder.emit(Op::Return);
}

void make_wanted_values(Code& code) {
  // Lowering a function may want more values, and making a value may want more functions.
  for (size_t made = 0; lower_due(code.context) || made < code.context.wanted_values.size();) {
    for (; made < code.context.wanted_values.size(); ++made) {
      const EntityId entity = code.context.wanted_values[made];
      code.initialise(entity, make_value(code, entity));
    }
  }
  code.builder.emit(Op::Return);
}

}  // namespace

ir::Module lower(const ast::Program& program, const Names& names, const Options& options, Increment* increment) {
  Context context(program, names, options, increment);
  if (increment != nullptr) want_new_values(context);
  // Lowering this one lowers all the others, since only they can tell which values are wanted.
  context.module.setup = context.add_function({.name = "definitions"}, false, 0, make_wanted_values);
  context.module.main =
      context.add_function({.name = "main"}, false, 0, increment != nullptr ? run_increment : run_program);
  lower_due(context);
  if (increment != nullptr) link_globals(context);
  return std::move(context.module);
}

}  // namespace ta::check::tamago
