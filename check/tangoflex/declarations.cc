// All functions and globals are declared first, since each is visible everywhere. Then come the bodies, the setup
// function that runs the initialisers which are not constants, and the `main` that C's start-up code calls.
#include "check/tangoflex/declarations.h"

#include <unordered_set>

#include "check/ir/builder.h"
#include "check/tangoflex/statements.h"

namespace ta::check::tangoflex {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::Op;

std::optional<ir::Immediate> static_value(const Expression& value) {
  if (value.op == Op::Bytes || value.op == Op::GlobalAddress) return value.immediate;
  const std::optional<int64_t> number = constant_value(value);
  return number ? std::optional<ir::Immediate>(*number) : std::nullopt;
}

class ProgramChecker {
 public:
  ProgramChecker(const ast::Program& source, const Options& options, Diagnostics& diagnostics, Recorder& recorder)
      : options_(options),
        context_{source, diagnostics, {source, recorder}},
        module_(context_.program.module),
        expressions_(context_) {
    module_.runtime = name_of(Language::TangoFlex);
    module_.environment = options.freestanding ? ir::Environment::Freestanding : ir::Environment::Hosted;
  }

  Program check() {
    context_.scopes.open();
    context_.scopes.declare_built_in("print", BuiltInPrint{});
    context_.scopes.open();
    std::vector<std::pair<const Node*, Meaning>> declared;
    for (const NodeId unit : context_.source.units) {
      if (!unit) continue;
      for (const NodeId id : node(unit).children) declared.emplace_back(&node(id), declare(node(id)));
    }
    for (const auto& [declaration, meaning] : declared) {
      if (declaration->kind == Kind::Function) define(*declaration, std::get<Callable>(meaning));
      if (declaration->kind == Kind::Variable) initialise(*declaration, std::get<Variable>(meaning));
    }
    if (!setup_.empty()) {
      // Without `main`, the process is another program's.
      if (has_main_) setup_.insert(setup_.begin(), {Statement::Kind::Evaluate, {}, context_.runtime_call("start", {})});
      module_.setup = add_function("globals", {}, {}, void_type, std::move(setup_));
    }
    if (!options_.object && !has_main_) report_no_main();
    return std::move(context_.program);
  }

 private:
  const Node& node(NodeId id) const { return context_.source[id]; }

  ir::FunctionId add_function(std::string name, Span site, const std::vector<Type>& parameters, Type result,
                              Statements body = {}) {
    ir::Function function{.name = std::move(name), .site = site, .result = result.machine()};
    ir::Builder builder(module_, function);
    builder.add_block();
    for (const Type type : parameters) builder.add_parameter(ir::Function::entry, type.machine());
    context_.program.bodies.add(std::move(body));
    return module_.functions.add(std::move(function));
  }

  Meaning declare(const Node& declaration) {
    Meaning meaning;
    if (declaration.kind == Kind::Variable) {
      const Type type = context_.type_of(declaration.children[0]);
      meaning = Variable{type, module_.globals.add({{type.machine(), module_.strings.intern(declaration.text)}})};
    } else {
      meaning = declare_function(declaration);
    }
    context_.scopes.declare_once(declaration, meaning, context_.diagnostics);
    return meaning;
  }

  Callable declare_function(const Node& declaration) {
    std::vector<Type> parameters;
    for (const NodeId parameter : node(declaration.children[0]).children)
      parameters.push_back(context_.type_of(node(parameter).children[0]));
    const Type result = context_.type_of(declaration.children[1], true);
    if (declaration.kind == Kind::Function)
      return {parameters, result, add_function(declaration.text, declaration.anchor, parameters, result)};

    context_.scopes.open();
    for (const NodeId parameter : node(declaration.children[0]).children)
      context_.scopes.declare_once(node(parameter), Variable{}, context_.diagnostics);
    context_.scopes.close();
    ir::Primitive external{.symbol = declaration.text,
                           .result = result.machine(),
                           .effects = {ir::Effect::Reads, ir::Effect::Writes},
                           .external = declaration.anchor};
    for (const Type type : parameters) external.parameters.push_back(type.machine());
    return {parameters, result, module_.primitives.add(std::move(external))};
  }

  void define(const Node& declaration, const Callable& callable) {
    const auto id = std::get<ir::FunctionId>(callable.code);
    context_.program.bodies[id] = check_body(context_, expressions_, declaration, callable);
    if (declaration.text == "main" && !options_.freestanding) {
      has_main_ = true;
      module_.exports.push_back({"main", add_entry(declaration, callable)});
    } else if (options_.object) {
      module_.exports.push_back({declaration.text, id});
    }
  }

  // C's `main`, which calls the program's.
  ir::FunctionId add_entry(const Node& declaration, const Callable& main) {
    const Type count = int_type;
    const Type words = string_type.pointer_to();
    const std::vector<Type>& taken = main.parameters;
    if (main.result != int_type ||
        !(taken.empty() || taken == std::vector{count, words} || taken == std::vector{words, count})) {
      context_.diagnostics
          .error(declaration.anchor, "'main' must return 'int', and take no parameters or both 'argv' and 'argc'")
          .note("write 'func main() : int' or 'func main(argv : string ptr, argc : int32) : int'");
    }
    const Span site = declaration.anchor;
    const ir::LocalId status(2);
    Expression call{Op::Call, int_type.base, Span{}, std::get<ir::FunctionId>(main.code)};
    for (const Type type : taken)
      call.operands.push_back(read(ir::LocalId(type == count ? 0 : 1), type.machine(), site));
    Statements body;
    body.push_back({Statement::Kind::Evaluate, site, context_.runtime_call("start", site)});
    body.push_back(assignment(status, std::move(call)));
    body.push_back({Statement::Kind::Evaluate, site, context_.runtime_call("finish_output", site)});
    body.push_back({Statement::Kind::Return, site, read(status, int_type.base, site)});
    const ir::FunctionId entry = add_function("entry", site, {count, words}, int_type, std::move(body));
    for (const Type type : {count, words, int_type}) module_.functions[entry].locals.add({type.machine()});
    return entry;
  }

  void report_no_main() {
    const SourceId first(0);
    context_.diagnostics
        .error(context_.source.sources.empty() ? Span{} : Span{first, 0, 0}, "the program has no function named 'main'")
        .note("to make an object file for other code to call, use 'tacc -c' or 'ta-check --object'");
  }

  // A global is zero until its turn comes. It can start with its constant unless an earlier initialiser might look.
  void initialise(const Node& declaration, const Variable& variable) {
    const auto global = std::get<ir::GlobalId>(variable.place);
    Expression value =
        expressions_.of_type(declaration.children[1], variable.type, "the initial value of " + quote(declaration.text));
    const bool may_have_been_seen = !setup_.empty() && (has_run_functions_ || mentioned_.contains(global));
    note_what_it_sees(value);
    if (const auto fixed = static_value(value); fixed && !may_have_been_seen) {
      module_.globals[global].initial = *fixed;
    } else if (options_.freestanding) {
      context_.diagnostics
          .error(node(declaration.children[1]).span,
                 fmt::format("the initial value of {} must be a constant in a freestanding program",
                             quote(declaration.text)))
          .note("nothing runs before its functions are called, so assign the value in one of those");
    } else {
      Expression store = operation(Op::GlobalSet, variable.type.machine(), declaration.anchor, std::move(value));
      store.immediate = global;
      setup_.push_back({Statement::Kind::Evaluate, declaration.anchor, std::move(store)});
    }
  }

  void note_what_it_sees(const Expression& value) {
    if (const auto* global = std::get_if<ir::GlobalId>(&value.immediate)) mentioned_.insert(*global);
    // C can call back only into an object file.
    has_run_functions_ |= value.op == Op::Call || (value.op == Op::CallPrimitive && options_.object);
    for (const Expression& operand : value.operands) note_what_it_sees(operand);
  }

  const Options& options_;
  Context context_;
  ir::Module& module_;
  ExpressionChecker expressions_;
  bool has_main_ = false;

  Statements setup_;
  std::unordered_set<ir::GlobalId> mentioned_;
  bool has_run_functions_ = false;
};

}  // namespace

Program check_declarations(const ast::Program& source, const Options& options, Diagnostics& diagnostics,
                           Recorder& recorder) {
  return ProgramChecker(source, options, diagnostics, recorder).check();
}

}  // namespace ta::check::tangoflex
