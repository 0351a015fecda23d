// The IR: a whole program in typed SSA form, with block parameters in place of phi nodes. ta-ir(5) describes it for
// people who write a stage of their own; ops.def has the ops, and verifier.h what makes a module well formed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

#include "check/ir/ops.h"
#include "check/ir/short_list.h"
#include "check/ir/type.h"
#include "lex/stream/id.h"
#include "lex/stream/source.h"

namespace ta::ir {

using ValueId = Id<struct ValueTag>;
using BlockId = Id<struct Block>;
using LocalId = Id<struct LocalTag>;
using GlobalId = Id<struct GlobalTag>;
using FunctionId = Id<struct Function>;
using StringId = Id<struct StringTag>;
using ShapeId = Id<struct Shape>;
using PrimitiveId = Id<struct Primitive>;
using InliningId = Id<struct Inlining>;

using Values = ShortList<ValueId>;

// Each text once, so that two ids are equal when their texts are.
class Strings {
 public:
  // The key of the member through which an object links to another.
  static constexpr StringId link{0};

  Strings() { intern("^"); }

  StringId intern(std::string_view text);
  const std::string& operator[](StringId id) const { return texts_[id]; }
  size_t size() const { return texts_.size(); }

  // Whether it is, as a key, one that only a prelude can write. Back ends mark these, and the runtime hides them.
  bool is_private_key(StringId id) const { return texts_[id].starts_with('@'); }

 private:
  IdVector<StringId, std::string> texts_;
  std::unordered_map<std::string, StringId> ids_;
};

struct Check {
  Kinds kinds;
  StringId message;
  bool operator==(const Check&) const = default;
};

struct Complaint {
  FailureKind kind;
  StringId message;
  bool operator==(const Complaint&) const = default;
};

struct Slot {
  StringId key;
  uint32_t index;
  bool operator==(const Slot&) const = default;
};

struct Capture {
  FunctionId function;
  uint32_t index;
  bool operator==(const Capture&) const = default;
};

using Immediate = std::variant<std::monostate, int64_t, double, StringId, Kinds, Check, Complaint, Slot, Capture,
                               FunctionId, GlobalId, LocalId, ShapeId, PrimitiveId>;

struct Edge {
  BlockId target;
  Values arguments = {};
  bool operator==(const Edge&) const = default;
};

struct Instruction {
  Op op;
  bool proven = false;  // See ops.def.
  ValueId result = {};
  Span site = {};  // Where it fails. Nowhere means where its function was called: see `Function::borrows_site`.
  InliningId inlining = {};  // If it can fail, and was another function's.
  Immediate immediate = {};
  Values operands = {};
  std::vector<Edge> edges = {};

  template <typename T>
  const T& get() const {
    return std::get<T>(immediate);
  }
};

struct Block {
  Values parameters = {};
  std::vector<Instruction> instructions = {};  // The last, and only that, is a terminator.
  // Taken when an instruction throws. For dominance it leaves from the block's start, so neither its arguments nor
  // the handler can use what the block's instructions define.
  std::optional<Edge> handler = {};

  Instruction& terminator() { return instructions.back(); }
  const Instruction& terminator() const { return instructions.back(); }
};

// A value, a local or a global. The name is for people, and may be empty or repeated.
struct Variable {
  Type type;
  StringId name = {};
};

struct Global : Variable {
  // What it starts as, if not nil or zero: an integer, or the address of some bytes or of a global.
  Immediate initial = {};
};

struct Function {
  static constexpr BlockId entry{0};  // Its parameters are the function's, and no edge leads to it.

  std::string name = {};
  Span site = {};
  Type result = Type::Void;
  // It is told where it is called from, and reports its failures there, as a prelude's functions do.
  bool borrows_site = false;
  // For the function of a closure: how many values that captures, and how many last arguments default to nil.
  uint32_t captures = 0;
  uint32_t optional = 0;
  bool is_method = false;  // Its first argument is usually an object that callers do not think of as one.

  IdVector<ValueId, Variable> values = {};
  IdVector<LocalId, Variable> locals = {};
  IdVector<BlockId, Block> blocks = {};

  const Values& parameters() const { return blocks[entry].parameters; }
  Type type_of(ValueId value) const { return values[value].type; }
};

// A call that has been replaced by its callee's body, kept so that a failure can still list it.
struct Inlining {
  StringId callee;        // Its name.
  Span site;              // Nowhere means where the function that it is now in was called.
  InliningId outer = {};  // That of the call itself. It comes earlier in the table.
};

// The slots of the records that one literal makes.
struct Shape {
  std::vector<StringId> keys;
  StringId name = {};  // For the runtime to show. `record.with` adds no key to a record whose shape has one.
  Traits traits = {};
};

// A function of the runtime library, or of C's. Unless it `Calls`, it keeps no object and changes none; but one that
// both `Inspects` and `Writes` may put a vector's elements in another order.
struct Primitive {
  // Within the namespace ta::rt, and then its last argument is the source position if it can fail; or the linker's.
  std::string symbol;
  std::vector<Type> parameters = {};
  Type result = Type::Void;
  Effects effects = {};
  // What a result of type `any` can be, or else the elements of a vector that it makes; anything, if this is empty.
  Kinds gives = {};
  Span external = {};  // Where the program declares it, if it is C's.
};

// A function that C can call, by this name.
struct Export {
  std::string symbol;
  FunctionId function;
};

// What a program can count on when it runs.
enum class Environment : uint8_t {
  Managed,       // The collector, exceptions and a guarded stack.
  Hosted,        // The C library. Only machine types exist, and a failure ends the process.
  Freestanding,  // Nothing: a failure is a trap.
};

struct EnvironmentInfo {
  Environment environment;
  std::string_view name;
};

// In the order of `Environment`.
inline constexpr std::array environments{
    EnvironmentInfo{Environment::Managed, "managed"},
    EnvironmentInfo{Environment::Hosted, "hosted"},
    EnvironmentInfo{Environment::Freestanding, "freestanding"},
};

constexpr const EnvironmentInfo& info_of(Environment which) { return environments[static_cast<size_t>(which)]; }

struct Module {
  Sources sources;
  std::string runtime;  // The folder of rt/ that has the language's library.
  Environment environment = Environment::Managed;
  Strings strings;
  IdVector<GlobalId, Global> globals;
  IdVector<ShapeId, Shape> shapes;
  IdVector<PrimitiveId, Primitive> primitives;
  IdVector<InliningId, Inlining> inlinings;
  IdVector<FunctionId, Function> functions;

  // The functions that the runtime calls, and that no instruction does. rt/core/program.h says what they are for.
  FunctionId setup;
  FunctionId main;
  FunctionId make_exception;
  FunctionId make_classed_exception;
  FunctionId explain_exception;
  // Only a module that is not managed has these. Of the functions above it may have `setup`, which runs first.
  std::vector<Export> exports;

  // Instructions count on the positions of keys in shapes.
  bool laid_out = false;
};

// The roles in which the runtime calls a function.
struct Role {
  std::string_view name;
  FunctionId Module::*function;
  size_t arity;  // With any, it borrows its site, and takes and gives `any`; otherwise it gives nothing.
};

inline constexpr std::array roles{
    Role{"setup", &Module::setup, 0},
    Role{"main", &Module::main, 0},
    Role{"make_exception", &Module::make_exception, 1},
    Role{"make_classed_exception", &Module::make_classed_exception, 2},
    Role{"explain_exception", &Module::explain_exception, 1},
};

// Visits the id of each function that is called from outside the module, which may be const or not.
template <typename AnyModule, typename Visit>
void for_each_entry_point(AnyModule& module, Visit visit) {
  for (const Role& role : roles) {
    if (module.*role.function) visit(module.*role.function);
  }
  for (auto& each : module.exports) visit(each.function);
}

struct Signature {
  std::vector<Type> parameters;
  Type result = Type::Void;
};

// The types of an instruction whose op has `declared` rules.
Signature declared_signature(const Module& module, const Function& function, const Instruction& instruction);

Effects effects_of(const Module& module, const Instruction& instruction);

inline bool can_fail(const Module& module, const Instruction& instruction) {
  return effects_of(module, instruction).has(Effect::Fails);
}

// Whether the instruction matters even if its result is not used.
inline bool has_side_effects(const Module& module, const Instruction& instruction) {
  return effects_of(module, instruction)
      .meets({Effect::Writes, Effect::Fails, Effect::Calls, Effect::Spawns, Effect::Stops});
}

// Whether the program has foreign sources, whose code may do anything with the objects that it can reach.
bool has_foreign_code(const Module& module);

// Whether it calls a primitive that has the effect.
bool has_effect(const Module& module, Effect effect);

// Whether the program may have more than one thread.
bool is_concurrent(const Module& module);

// These take a const or a mutable function, block or instruction.

template <typename AnyFunction, typename Visit>
void for_each_instruction(AnyFunction& function, Visit visit) {
  for (auto& block : function.blocks) {
    for (auto& instruction : block.instructions) visit(instruction);
  }
}

// The handler's edge comes last.
template <typename AnyBlock, typename Visit>
void for_each_edge(AnyBlock& block, Visit visit) {
  for (auto& edge : block.terminator().edges) visit(edge);
  if (block.handler) visit(*block.handler);
}

// An instruction's operands, and the arguments of its edges.
template <typename AnyInstruction, typename Visit>
void for_each_input(AnyInstruction& instruction, Visit visit) {
  for (auto& operand : instruction.operands) visit(operand);
  for (auto& edge : instruction.edges) {
    for (auto& argument : edge.arguments) visit(argument);
  }
}

// Every use of a value in a block.
template <typename AnyBlock, typename Visit>
void for_each_use(AnyBlock& block, Visit visit) {
  if (block.handler) {
    for (auto& argument : block.handler->arguments) visit(argument);
  }
  for (auto& instruction : block.instructions) for_each_input(instruction, visit);
}

// For std::visit.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace ta::ir
