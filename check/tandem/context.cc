#include "check/tandem/context.h"

#include "check/ir/builder.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"
#include "parse/tandem/foreign_words.h"

namespace ta::check::tandem {

using ast::Kind;
using ast::Node;
using ast::NodeId;

std::string Arity::describe() const {
  const std::string most = fmt::format("{} argument{}", parameters, parameters == 1 ? "" : "s");
  return parameters == 0 ? "no arguments" : optional == 0 ? most : "at most " + most;
}

Context::Context(const ast::Program& source, Diagnostics& reported, Recorder& recorder, Increment* latest)
    : program(source),
      diagnostics(reported),
      increment(latest),
      nodes(source, reported, recorder, latest),
      functions(nodes.ids().count),
      callees(nodes.ids().count) {
  module.runtime = name_of(Language::Tandem);
  range_shape = module.shapes.add({{module.strings.intern("first"), module.strings.intern("last")}});
  arguments = module.globals.add({{ir::Type::Any, module.strings.intern("ARGV")}});
  if (increment == nullptr) return;
  increment->linkage.globals[arguments] = {"@argv"};
  open_loops = increment->add_shared_global(module, ir::Type::Any, {"@open_loops"});
}

Arity Context::arity_of(BodyId node) const {
  Arity arity;
  for (const NodeId parameter : program[program[nodes[node].declaration].children[0]].children) {
    ++arity.parameters;
    arity.optional += program[parameter].text.starts_with('@') ? 1 : 0;
    arity.is_variadic = program[parameter].text == "@rest" && arity.parameters == 1;
  }
  return arity;
}

ir::FunctionId Context::function_of(BodyId node, BodyId caller) {
  if (caller) callees[caller].push_back(node);
  if (functions[node]) return functions[node];
  const Node& declaration = program[nodes[node].declaration];
  const bool in_prelude = nodes.is_in_prelude(node);
  ir::Function function{.name = declaration.text,
                        .site = in_prelude ? Span{} : declaration.anchor,
                        .result = ir::Type::Any,
                        .borrows_site = in_prelude};
  ir::Builder builder(module, function);
  builder.add_block();
  for (size_t i = 0; i < arity_of(node).parameters; ++i) builder.add_parameter(ir::Function::entry, ir::Type::Any);
  due.push_back(node);
  return functions[node] = module.functions.add(std::move(function));
}

void Context::report_unknown_names() {
  IdVector<BodyId, bool> can_run(callees.size());
  for (std::vector<BodyId> pending = nodes.files(); !pending.empty();) {
    const BodyId body = pending.back();
    pending.pop_back();
    if (can_run[body]) continue;
    can_run[body] = true;
    pending.insert(pending.end(), callees[body].begin(), callees[body].end());
  }
  size_t explained = 0;
  for (const UnknownName& unknown : unknown_names) {
    if (!can_run[unknown.body] && has_run(unknown.body)) continue;
    const Node& name = program[unknown.name];
    const std::string text = fmt::format("no variable or node is named {}", quote(name.text));
    Diagnostic& diagnostic = can_run[unknown.body]
                                 ? diagnostics.error(name.anchor, text)
                                 : diagnostics.warning(name.anchor, text + ", but nothing calls this node");
    if (++explained <= 2 * Diagnostics::limit) explain(unknown, diagnostic);
  }
}

namespace {

// Where the text of a body, outside the nodes within it, first gives the name a value.
Span first_assignment(const ast::Program& program, NodeId id, std::string_view name) {
  for (const NodeId child : program[id].children) {
    if (!child || program[child].kind == Kind::Function) continue;
    const Node& node = program[child];
    const bool binds = node.kind == Kind::VariableName || node.kind == Kind::Parameter || node.kind == Kind::ForEach;
    if (binds && node.text == name) return node.anchor;
    if (const Span found = first_assignment(program, child, name)) return found;
  }
  return {};
}

void list_assigned(const ast::Program& program, NodeId id, std::vector<std::string_view>& names) {
  if (program[id].kind == Kind::VariableName) names.emplace_back(program[id].text);
  for (const NodeId child : program[id].children) {
    if (child && program[child].kind != Kind::Function) list_assigned(program, child, names);
  }
}

}  // namespace

void Context::explain(const UnknownName& unknown, Diagnostic& diagnostic) const {
  const std::string hidden = "a node cannot see this variable; pass it as an argument";
  const std::string& name = program[unknown.name].text;
  for (BodyId body = unknown.body; body; body = nodes[body].parent) {
    if (const Span assigned = first_assignment(program, nodes[body].declaration, name)) {
      diagnostic.note(assigned, body == unknown.body ? "it becomes a variable only after this assignment" : hidden);
      return;
    }
  }
  std::vector<std::string_view> names = unknown.variables;
  for (const BodyId file : nodes.ids()) {
    if (!nodes[file].is_entry) continue;
    if (const Span assigned = first_assignment(program, nodes[file].declaration, name);
        assigned && nodes[unknown.body].parent)
      return void(diagnostic.note(assigned, hidden));
    if (nodes[unknown.body].is_entry && has_run(file)) list_assigned(program, nodes[file].declaration, names);
  }
  if (const BodyId elsewhere = nodes.find_anywhere(name)) {
    const Body& node = nodes[elsewhere];
    const bool is_nested = static_cast<bool>(nodes[node.parent].parent);
    diagnostic.note(program[node.declaration].anchor,
                    node.is_private ? "this node is private"
                    : is_nested     ? fmt::format("to reach this node, write '{}.{}'",
                                                  program[nodes[node.parent].declaration].text, name)
                                    : "to use this node, import its file here; imports are not passed on");
  } else if (const auto advice = parse::find_advice(parse::tandem::foreign_words, name)) {
    diagnostic.note(std::string(*advice));
  } else {
    for (const std::string_view node : nodes.visible_from(unknown.body)) names.push_back(node);
    const auto meant = suggest(name, names);
    if (meant) diagnostic.did_you_mean(*meant, first_assignment(program, nodes[unknown.body].declaration, *meant));
  }
}

}  // namespace ta::check::tandem
