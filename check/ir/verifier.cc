// The checks run in an order in which each can rely on those before it: first the indices in all functions, so
// that signatures can be looked up, then types, then dominance.
#include "check/ir/verifier.h"

#include <algorithm>
#include <stdexcept>
#include <unordered_set>

#include "check/ir/dominators.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::ir {
namespace {

using Form = TypeRule::Form;

struct Fault {
  std::string text;
};

void require(bool holds, std::string_view otherwise) {
  if (!holds) throw Fault{std::string(otherwise)};
}

bool is_identifier(std::string_view text) {
  return !text.empty() && !is_digit(text.front()) && std::all_of(text.begin(), text.end(), [](char c) {
    return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  });
}

bool is_qualified_identifier(std::string_view text) {
  for (size_t end = text.find("::"); end != std::string_view::npos; end = text.find("::")) {
    if (!is_identifier(text.substr(0, end))) return false;
    text.remove_prefix(end + 2);
  }
  return is_identifier(text);
}

// Of a value or a variable.
void check_type(const Module& module, Type type) {
  require(type != Type::Void, "a value or a variable is void");
  require(module.environment == Environment::Managed || (machine_types.has(type) && type != Type::Char),
          "a managed type is used in a module that is not managed");
}

class FunctionVerifier {
 public:
  FunctionVerifier(const Module& module, const Function& function) : module_(module), function_(function) {}

  void check_structure() {
    require(!function_.blocks.empty(), "it has no blocks");
    for (const Variable& local : function_.locals) check_type(module_, local.type);
    IdVector<ValueId, bool> defined(function_.values.size());
    const auto define = [&](ValueId value) {
      require(defined.contains(value) && !defined[value], "a value is defined twice, or is not declared");
      check_type(module_, type_of(value));
      defined[value] = true;
    };
    for (const Block& block : function_.blocks) {
      require(!block.instructions.empty(), "a block is empty");
      for (const ValueId parameter : block.parameters) define(parameter);
      for (const Instruction& instruction : block.instructions) {
        require(is_terminator(instruction.op) == (&instruction == &block.terminator()),
                "a block must have one terminator, at its end");
        if (instruction.result) define(instruction.result);
      }
      for_each_edge(block, [&](const Edge& edge) {
        require(function_.blocks.contains(edge.target), "an edge leads to no block");
        require(edge.target != Function::entry, "an edge leads to the entry block");
      });
    }
    for (const Block& block : function_.blocks) {
      for_each_use(block, [&](ValueId value) {
        require(defined.contains(value) && defined[value], "a value is used but never defined");
      });
    }
  }

  void check_types() {
    for (const Block& block : function_.blocks) {
      require(!block.handler || module_.environment == Environment::Managed, "only a managed module has handlers");
      for (const Instruction& instruction : block.instructions) {
        try {
          check_immediate(instruction);
          check_signature(instruction);
          check_particulars(instruction);
        } catch (Fault& fault) {
          fault.text = fmt::format("'{}' {}", info_of(instruction.op).name, fault.text);
          throw;
        }
      }
      for_each_edge(block, [&](const Edge& edge) {
        const Values& parameters = function_.blocks[edge.target].parameters;
        require(std::equal(edge.arguments.begin(), edge.arguments.end(), parameters.begin(), parameters.end(),
                           [&](ValueId left, ValueId right) { return type_of(left) == type_of(right); }),
                "an edge's arguments do not match its target's parameters");
      });
    }
  }

  void check_dominance() {
    const Dominators dominators(function_);
    IdVector<ValueId, bool> in_scope(function_.values.size());
    const auto use = [&](ValueId value) {
      if (!in_scope[value]) throw Fault{fmt::format("%{} is used where it may not be defined", value.index)};
    };
    const auto set_scope = [&](PointId point, bool entering) {
      const Block& block = function_.blocks[block_of(point)];
      if (!is_body(point)) {
        for (const ValueId parameter : block.parameters) in_scope[parameter] = entering;
        if (entering && block.handler)
          std::for_each(block.handler->arguments.begin(), block.handler->arguments.end(), use);
        return;
      }
      for (const Instruction& instruction : block.instructions) {
        if (entering) for_each_input(instruction, use);
        if (instruction.result) in_scope[instruction.result] = entering;
      }
    };
    dominators.walk([&](PointId point) { set_scope(point, true); }, [&](PointId point) { set_scope(point, false); });
  }

 private:
  Type type_of(ValueId value) const { return function_.type_of(value); }

  bool is_callable(FunctionId id) const {
    return module_.functions.contains(id) &&
           std::none_of(roles.begin(), roles.end(), [&](const Role& role) { return module_.*role.function == id; });
  }

  void check_immediate(const Instruction& instruction) const {
    const auto is_in_range = Overloaded{
        [](const auto&) { return true; },
        [](Kinds kinds) { return !kinds.empty(); },
        [](const Check& check) { return !check.kinds.empty(); },
        [&](const Capture& capture) {
          return is_callable(capture.function) && capture.index < module_.functions[capture.function].captures;
        },
        [&](FunctionId id) { return is_callable(id); },
        [&](GlobalId id) { return module_.globals.contains(id); },
        [&](LocalId id) { return function_.locals.contains(id); },
        [&](ShapeId id) { return module_.shapes.contains(id); },
        [&](PrimitiveId id) { return module_.primitives.contains(id); },
    };
    require(std::visit(is_in_range, instruction.immediate), "names something that it cannot");
  }

  void check_signature(const Instruction& instruction) const {
    const OpInfo& info = info_of(instruction.op);
    const Values& operands = instruction.operands;
    const Type result = instruction.result ? type_of(instruction.result) : Type::Void;
    require(instruction.edges.size() == edge_count(instruction.op), "has the wrong number of edges");

    if (info.operands[0].form == Form::Declared || info.result.form == Form::Declared) {
      const Signature signature = declared_signature(module_, function_, instruction);
      require(std::equal(operands.begin(), operands.end(), signature.parameters.begin(), signature.parameters.end(),
                         [&](ValueId operand, Type type) { return type_of(operand) == type; }),
              "has operands other than those declared");
      require(result == signature.result, "has a result other than that declared");
      return;
    }

    const auto obeys = [&](Type type, const TypeRule& rule) {
      return rule.form == Form::Same ? type == type_of(operands.front()) : rule.types.has(type);
    };
    const auto* rule = info.operands.begin();
    for (const ValueId operand : operands) {
      require(rule != info.operands.end() && rule->form != Form::Absent, "has too many operands");
      require(obeys(type_of(operand), *rule), "has an operand of the wrong type");
      if (rule->form != Form::Repeated) ++rule;
    }
    require(rule == info.operands.end() || rule->form == Form::Absent || rule->form == Form::Repeated,
            "has too few operands");
    require(obeys(result, info.result), "has a result of the wrong type");
  }

  // What the table of ops cannot say.
  void check_particulars(const Instruction& instruction) const {
    switch (instruction.op) {
      case Op::Integer:
        return require(instruction.get<int64_t>() == wrap(instruction.get<int64_t>(), type_of(instruction.result)),
                       "does not fit its type");
      case Op::Convert:
        require(type_of(instruction.result) != Type::Bool, "cannot give a bool");
        require(Types{type_of(instruction.result), type_of(instruction.operands[0])} != Types{Type::Pointer, Type::F64},
                "cannot go between a pointer and a double");
        return require(instruction.proven || type_of(instruction.operands[0]) != Type::F64,
                       "of a double is not proven");
      case Op::LocalAddress:
        return require(storable_types.has(function_.locals[instruction.get<LocalId>()].type), "needs a storable local");
      case Op::GlobalAddress:
        return require(storable_types.has(module_.globals[instruction.get<GlobalId>()].type),
                       "needs a storable global");
      case Op::ForeignGet:
      case Op::ForeignSet:
        return require(has_foreign_code(module_) && is_identifier(module_.strings[instruction.get<StringId>()]),
                       "needs a foreign source and an identifier");
      case Op::Add:
      case Op::Subtract:
      case Op::Multiply:
      case Op::Negate:
      case Op::Divide:
      case Op::Remainder:
      case Op::Modulo:
        return require(!instruction.proven || can_be_proven(instruction.op, type_of(instruction.result)),
                       "of unbounded integers cannot be proven");
      case Op::TableNew: return require(instruction.operands.size() % 2 == 0, "has a key without a value");
      case Op::RecordWith:
        return require(instruction.operands.size() == 1 + module_.shapes[instruction.get<ShapeId>()].keys.size(),
                       "needs a value for each key of its shape");
      case Op::RecordNew:
        return require(instruction.operands.size() <= module_.shapes[instruction.get<ShapeId>()].keys.size(),
                       "has more operands than its shape has keys");
      case Op::PrototypeGet:
      case Op::PrototypeSet: return require(instruction.get<Kinds>().size() == 1, "needs one kind");
      case Op::SlotHas:
      case Op::SlotGet:
      case Op::SlotSet: return require(module_.laid_out, "needs a module that is laid out");
      case Op::ClosureNew:
        require(instruction.operands.size() == module_.functions[instruction.get<FunctionId>()].captures,
                "has other operands than its function captures");
        [[fallthrough]];
      case Op::ClosureIs:
        return require(suits_closure(module_.functions[instruction.get<FunctionId>()]),
                       "names a function that a closure cannot have");
      default: return;
    }
  }

  static bool suits_closure(const Function& function) {
    const Values& parameters = function.parameters();
    return function.result == Type::Any && parameters.size() > function.optional &&
           function.type_of(parameters.front()) == Type::Closure &&
           std::all_of(parameters.begin() + 1, parameters.end(),
                       [&](ValueId parameter) { return function.type_of(parameter) == Type::Any; });
  }

  const Module& module_;
  const Function& function_;
};

void check_declarations(const Module& module) {
  require(is_identifier(module.runtime), "the runtime's name is no identifier");
  for (const Global& global : module.globals) {
    check_type(module, global.type);
    const auto suits = Overloaded{
        [](const auto&) { return false; },
        [](std::monostate) { return true; },
        [&](int64_t number) { return storable_types.has(global.type) && number == wrap(number, global.type); },
        [&](StringId) { return global.type == Type::Pointer; },
        [&](GlobalId id) {
          return global.type == Type::Pointer && module.globals.contains(id) &&
                 storable_types.has(module.globals[id].type);
        },
    };
    require(std::visit(suits, global.initial), "a global's initial value does not suit its type");
  }
  for (const Shape& shape : module.shapes) {
    require(std::unordered_set(shape.keys.begin(), shape.keys.end()).size() == shape.keys.size(),
            "a shape has a key twice");
  }
  for (const Primitive& primitive : module.primitives) {
    require((primitive.external ? is_identifier : is_qualified_identifier)(primitive.symbol),
            "a primitive's symbol is no name");
    require(!primitive.external || !primitive.effects.has(Effect::Fails), "a function of C's cannot throw");
    require(std::count(primitive.parameters.begin(), primitive.parameters.end(), Type::Void) == 0,
            "a primitive has a void parameter");
  }
}

void check_roles(const Module& module) {
  std::unordered_set<FunctionId> taken;
  for (const Role& role : roles) {
    const FunctionId id = module.*role.function;
    if (!id) continue;
    const std::string unfit = fmt::format("its '{}' is not a function fit for that", role.name);
    require(module.functions.contains(id) && taken.insert(id).second, unfit);
    const Function& function = module.functions[id];
    const Signature signature = declared_signature(module, function, {.op = Op::Call, .immediate = id});
    const Signature wanted = {std::vector(role.arity, Type::Any), role.arity > 0 ? Type::Any : Type::Void};
    require(signature.parameters == wanted.parameters && signature.result == wanted.result, unfit);
    require(function.borrows_site == (role.arity > 0), unfit);
    require(
        module.environment == Environment::Managed || (module.environment == Environment::Hosted && id == module.setup),
        unfit);
  }
  std::unordered_set<std::string_view> symbols;
  for (const auto& [symbol, id] : module.exports) {
    require(module.environment != Environment::Managed, "a managed module cannot export a function");
    require(is_identifier(symbol) && symbols.insert(symbol).second, "an export's symbol is no name, or is used twice");
    require(module.functions.contains(id) && !taken.contains(id) && !module.functions[id].borrows_site,
            "an export names a function that C cannot call");
  }
}

void check_each_function(const Module& module, void (FunctionVerifier::*check)()) {
  for (const FunctionId id : module.functions.ids()) {
    const Function& function = module.functions[id];
    try {
      (FunctionVerifier(module, function).*check)();
    } catch (Fault& fault) {
      fault.text = fmt::format("in function {} ({}), {}", id.index, quote(function.name), fault.text);
      throw;
    }
  }
}

}  // namespace

std::optional<std::string> find_fault(const Module& module) {
  try {
    check_declarations(module);
    check_each_function(module, &FunctionVerifier::check_structure);
    check_roles(module);
    check_each_function(module, &FunctionVerifier::check_types);
    check_each_function(module, &FunctionVerifier::check_dominance);
    return std::nullopt;
  } catch (const Fault& fault) {
    return fault.text;
  }
}

void assert_well_formed(const Module& module, std::string_view culprit) {
  if (const auto fault = find_fault(module)) throw std::logic_error(fmt::format("{} left bad IR: {}", culprit, *fault));
}

}  // namespace ta::ir
