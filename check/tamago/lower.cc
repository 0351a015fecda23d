// A program makes the values of its top-level definitions, runs its files, and then calls `main:` or runs its tests.
#include "check/tamago/lower.h"

#include "check/tamago/body.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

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

}  // namespace

void BodyLowering::main() {
  std::vector<NodeId> tests;
  EntityId start;
  for (const SourceId source : program_.sources.ids()) {
    if (program_.sources[source].role() != SourceRole::Input) continue;
    for (const NodeId item : program_[program_.units[source]].children) {
      const ast::Kind kind = program_[item].kind;
      if (kind == ast::Kind::Function && program_[item].text == "main: _" && !start) start = names_.nodes[item].entity;
      const bool may_test = kind == ast::Kind::Function || kind == ast::Kind::Lazy || kind == ast::Kind::Test;
      if (may_test && names_.nodes[item].routine) tests.push_back(item);
    }
  }

  if (context_.options.test) intrinsic("print", {builder_.string(fmt::format("1..{}", tests.size()))});
  for (const SourceId source : names_.order) sequence(program_.units[source]);
  if (context_.options.test) {
    report_tests(tests);
  } else if (start) {
    at(program_[names_[start].declaration]);
    call("@show-outcome", {apply(start, {call("@arguments-given", {})})});
  }
  builder_.emit(Op::Return);
}

void BodyLowering::report_tests(std::span<const NodeId> tests) {
  const ir::LocalId status = builder_.add_local(ir::Type::I64, "status");
  for (size_t i = 0; i < tests.size(); ++i) {
    const std::string line = fmt::format("ok {} - {}", i + 1, description_of(program_[tests[i]].text));
    ir::Join join(at(program_[tests[i]]), ir::Type::Void);
    attempt(
        [&] {
          run_test(tests[i]);
          intrinsic("print", {builder_.string(line)});
          join.arrive();
        },
        [&](ValueId thrown, ValueId site) {
          call("@after-failure", {});
          intrinsic("print", {builder_.string("not " + line)});
          explain_failure(thrown, site);
          builder_.emit(Op::LocalSet, {builder_.integer(1)}, status);
          join.arrive();
        });
    join.enter();
  }
  intrinsic("exit", {builder_.emit(Op::IntOf, {builder_.emit(Op::LocalGet, {}, status)})});
}

void BodyLowering::run_test(NodeId id) {
  call("@outcome", {builder_.emit(Op::CallValue, {builder_.box(closure(names_.nodes[id].routine))})});
}

ir::Module lower(const ast::Program& program, const Names& names, const Options& options) {
  Context context(program, names, options);
  // Lowering this one lowers all the others, since only they can tell which values are wanted.
  context.module.setup =
      context.add_function({.name = "definitions"}, false, 0, [](BodyLowering& body) { body.make_wanted_values(); });
  context.module.main = context.add_function({.name = "main"}, false, 0, [](BodyLowering& body) { body.main(); });
  context.lower_due();
  return std::move(context.module);
}

}  // namespace ta::check::tamago
