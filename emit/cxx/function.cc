// A block is a labelled compound statement, inside a `try` if it has a handler, and an instruction is a statement.
// A nameless value that stays within its block is a `const` there; any other is declared at the top, where a debugger
// always sees it and no `goto` skips it. Constants stand where they are used.
//
// Unoptimized C++ leaves each value in the frame, where the collector would find it for as long as the function runs.
// So in a module that has not been optimized, a function that may run for long clears them after their last use.
#include "emit/cxx/function.h"

#include <algorithm>

#include "check/ir/dominators.h"
#include "lex/stream/fmt.h"
#include "opt/analysis/liveness.h"

namespace ta::emit {
namespace {

using namespace ir;

class FunctionEmitter {
 public:
  FunctionEmitter(const Module& module, FunctionId id, const opt::CallGraph& calls, const Callers& callers,
                  Symbols& symbols)
      : module_(module),
        id_(id),
        function_(module.functions[id]),
        calls_(calls),
        callers_(callers),
        symbols_(symbols),
        dominators_(function_),
        values_(function_.values.size()),
        blocks_(function_.blocks.size()) {}

  std::string emit() {
    survey_values();
    survey_stack_checks();
    survey_lifetimes();
    for (const Variable& local : function_.locals) locals_.add(identifiers_.fresh("l", name_of(local)));

    const std::vector<BlockId>& order = dominators_.order();
    for (size_t i = 0; i < order.size(); ++i)
      emit_block(order[i], i + 1 < order.size() ? order[i + 1] : BlockId::none());

    std::string text = line_directive(module_.sources, function_.site);
    text += symbols_.prototype(id_, parameter_names()) + " {\n" + declarations();
    for (const BlockId block : order) {
      if (blocks_[block].is_target)
        text += fmt::format("{}b{}:", line_directive(module_.sources, blocks_[block].site), block.index);
      text += blocks_[block].text;
    }
    return text + line_directive(module_.sources, last_site_) + "}\n";
  }

 private:
  struct ValueInfo {
    const Instruction* constant = nullptr;
    BlockId block;
    bool is_used = false;
    bool is_shared = false;  // Between blocks.
    bool is_cleared = false;
  };

  struct BlockInfo {
    std::string text;
    Span site;
    bool is_target = false;
    bool has_checked_stack = false;  // On every path to its start.
  };

  std::string_view name_of(const Variable& variable) const {
    return variable.name ? std::string_view(module_.strings[variable.name]) : "";
  }

  void survey_values() {
    for (const BlockId id : dominators_.order()) {
      const Block& block = function_.blocks[id];
      for (const ValueId parameter : block.parameters) values_[parameter].is_shared = id != Function::entry;
      for (const Instruction& instruction : block.instructions) {
        if (!instruction.result) continue;
        ValueInfo& info = values_[instruction.result];
        info = {is_constant(instruction.op) ? &instruction : nullptr, id};
        info.is_shared = info.constant == nullptr && function_.values[instruction.result].name;
      }
      const auto use = [&](ValueId value) {
        ValueInfo& info = values_[value];
        info.is_used = true;
        info.is_shared = info.is_shared || (info.block && info.block != id && info.constant == nullptr);
      };
      if (block.handler) std::for_each(block.handler->arguments.begin(), block.handler->arguments.end(), use);
      for (const Instruction& instruction : block.instructions) {
        // A witness has no part in the C++.
        instruction.op == Op::Refine ? use(instruction.operands[0]) : for_each_input(instruction, use);
      }
    }
  }

  bool is_guarded(const Instruction& call) const {
    return module_.environment == Environment::Managed && calls_.may_recur(id_, call);
  }

  // A frame does not grow, so one check serves all the calls that it dominates.
  void survey_stack_checks() {
    for (const BlockId id : dominators_.order()) {
      const PointId parent = dominators_.parent(head_of(id));
      if (!parent) continue;
      const std::vector<Instruction>& above = function_.blocks[block_of(parent)].instructions;
      blocks_[id].has_checked_stack =
          blocks_[block_of(parent)].has_checked_stack ||
          (is_body(parent) &&
           std::any_of(above.begin(), above.end(), [&](const Instruction& each) { return is_guarded(each); }));
    }
  }

  void survey_lifetimes() {
    if (module_.laid_out || !opt::may_run_long(module_, function_, dominators_)) return;
    const IdVector<ValueId, bool> possible = opt::find_possible_objects(function_);
    for (const ValueId id : function_.values.ids()) values_[id].is_cleared = possible[id] && !function_.values[id].name;
    liveness_.emplace(function_, [&](ValueId id) { return values_[id].is_cleared; });
  }

  std::vector<std::string> parameter_names() {
    std::vector<std::string> names;
    for (const ValueId parameter : function_.parameters())
      names.push_back(values_[parameter].is_used ? value(parameter) : "");
    if (uses_borrowed_site_) names.emplace_back("site");
    return names;
  }

  std::string declarations() {
    std::string text;
    for (const LocalId id : function_.locals.ids()) {
      const Type type = function_.locals[id].type;
      text += fmt::format("#line {}\n", line_of(function_.site));
      text += fmt::format("  [[maybe_unused]] {} {}{{{}}};\n", info_of(type).cxx, locals_[id],
                          type == Type::Any ? "rt::nil" : "");
    }
    for (const ValueId id : function_.values.ids()) {
      if (!values_[id].is_shared) continue;
      text += fmt::format("  {}{} {};\n", values_[id].is_used ? "" : "[[maybe_unused]] ", type_of(id), value(id));
    }
    if (catches_) text += "  [[maybe_unused]] rt::Value caught;\n  [[maybe_unused]] const rt::Site* caught_at;\n";
    return text;
  }

  // Statements

  void emit_block(BlockId id, BlockId next) {
    const Block& block = function_.blocks[id];
    out_ = &blocks_[id].text;
    *out_ = block.handler ? "  try {\n" : "  {\n";
    blocks_[id].site = block.instructions.front().site ? block.instructions.front().site : site_;
    next_line_ = 0;
    bool has_checked_stack = blocks_[id].has_checked_stack;
    deaths_ = liveness_ ? liveness_->deaths_in(id) : opt::Liveness::Deaths();
    for (size_t i = 0; i < block.instructions.size(); ++i) {
      const Instruction& instruction = block.instructions[i];
      if (instruction.site) site_ = instruction.site;
      if (site_.source == function_.site.source) last_site_ = std::max(last_site_, site_);
      const bool may_recur = is_guarded(instruction);
      if (may_recur && !std::exchange(has_checked_stack, true))
        statement(fmt::format("rt::check_stack({});", site(instruction)));
      emit_instruction(instruction, next);
      if (may_recur) statement("rt::keep_frame();");
      if (const std::string cleared = clearing(deaths_.after, i); !cleared.empty())
        out_->insert(out_->size() - 1, " " + cleared.substr(0, cleared.size() - 1));
    }
    if (block.handler) {
      catches_ = true;
      statement("} catch (const rt::Thrown& thrown) {", 2);
      statement("caught = thrown.root.value(); caught_at = thrown.site; " +
                follow(*block.handler, BlockId::none(), ""));
    }
    *out_ += "  }\n";
  }

  void emit_instruction(const Instruction& instruction, BlockId next) {
    if (is_constant(instruction.op)) return;
    if (instruction.op == Op::Jump) return statement(follow(instruction.edges[0], next, clearing(deaths_.along, 0)));
    if (instruction.op == Op::Branch) return emit_branch(instruction, next);
    const std::string text = expression(instruction);
    const ValueId result = instruction.result;
    std::string declaration;
    std::string action = text + ";";
    if (result && !values_[result].is_used && !values_[result].is_shared) {
      action = fmt::format("static_cast<void>({});", text);
    } else if (result) {
      action = fmt::format("{} = {}", value(result), action);
      if (!values_[result].is_shared) declaration = type_of(result);
    }
    if (!callers_.needs_marker(instruction))
      return statement(declaration.empty() ? action
                                           : declaration + (values_[result].is_cleared ? " " : " const ") + action);
    if (!declaration.empty()) declaration += fmt::format(" {}; ", value(result));
    statement(fmt::format("{}TA_MARK_CALL({}, {})", declaration, site_index(instruction), action));
  }

  void emit_branch(const Instruction& branch, BlockId next) {
    const bool inverted = branch.edges[0].target == next;
    const size_t taken = inverted ? 1 : 0;
    const std::string jump = follow(branch.edges[taken], BlockId::none(), clearing(deaths_.along, taken));
    statement(fmt::format("if ({}{}) {}", inverted ? "!" : "", value(branch.operands[0]),
                          jump.starts_with("goto") ? jump : "{ " + jump + " }"));
    statement(follow(branch.edges[1 - taken], next, clearing(deaths_.along, 1 - taken)));
  }

  std::string clearing(const std::vector<Values>& deaths, size_t index) {
    std::string text;
    for (const ValueId dead : liveness_ ? deaths[index] : Values()) text += value(dead) + " = {}; ";
    return text;
  }

  // Assigns the target's parameters all at once, and goes there unless it is `next`.
  std::string follow(const Edge& edge, BlockId next, const std::string& clearings) {
    const Values& parameters = function_.blocks[edge.target].parameters;
    std::string saves;
    std::string assignments;
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (edge.arguments[i] == parameters[i]) continue;
      std::string source = value(edge.arguments[i]);
      const auto assigned = parameters.begin() + static_cast<ptrdiff_t>(i);
      if (!values_[edge.arguments[i]].block && std::find(parameters.begin(), assigned, edge.arguments[i]) != assigned) {
        saves += fmt::format("{} const old{} = {}; ", type_of(parameters[i]), i, source);
        source = fmt::format("old{}", i);
      }
      assignments += fmt::format("{} = {}; ", value(parameters[i]), source);
    }
    std::string text = saves + assignments + clearings;
    if (edge.target == next) return text.substr(0, text.size() - 1);
    blocks_[edge.target].is_target = true;
    return text + fmt::format("goto b{};", edge.target.index);
  }

  uint32_t line_of(Span span) const { return span ? position_of(module_.sources, span).line : 0; }

  // Keeps the C++ compiler's idea of the current line on the source's.
  void statement(std::string_view text, size_t indent = 4) {
    if (text.empty()) return;
    const uint32_t line = line_of(site_);
    if (next_line_ == 0 || site_.source != line_source_) {
      *out_ += line_directive(module_.sources, site_);
    } else if (line != next_line_) {
      *out_ += fmt::format("#line {}\n", line);
    }
    line_source_ = site_.source;
    next_line_ = line + 1;
    out_->append(indent, ' ').append(text).append("\n");
  }

  // Expressions

  std::string_view type_of(ValueId id) const { return info_of(function_.type_of(id)).cxx; }

  std::string value(ValueId id) {
    const Instruction* constant = values_[id].constant;
    if (constant == nullptr) {
      const Variable& variable = function_.values[id];
      return variable.name ? Identifiers().fresh(fmt::format("v{}", id.index), name_of(variable))
                           : fmt::format("v{}", id.index);
    }
    switch (constant->op) {
      case Op::Integer: return integer_literal(constant->get<int64_t>(), function_.type_of(id));
      case Op::Float: return float_literal(constant->get<double>());
      case Op::String: return symbols_.string(constant->get<StringId>());
      case Op::Bytes: return symbols_.bytes(constant->get<StringId>());
      default: return "rt::nil";
    }
  }

  size_t site_index(const Instruction& instruction) {
    return instruction.site ? symbols_.site(id_, instruction.site, instruction.inlining)
                            : symbols_.site(id_, function_.site, InliningId::none());
  }

  std::string site(const Instruction& instruction) {
    if (!instruction.site && function_.borrows_site) {
      uses_borrowed_site_ = true;
      return "site";
    }
    return instruction.site || function_.site ? fmt::format("&sites[{}]", site_index(instruction)) : "nullptr";
  }

  std::string operand_list(const Instruction& instruction, bool with_site = false) {
    std::string list;
    for (const ValueId operand : instruction.operands) list += (list.empty() ? "" : ", ") + value(operand);
    return with_site ? list + (list.empty() ? "" : ", ") + site(instruction) : list;
  }

  std::string expression(const Instruction& instruction) {
    switch (instruction.op) {
      case Op::Call: {
        const FunctionId callee = instruction.get<FunctionId>();
        return symbols_.function(callee) + "(" + operand_list(instruction, module_.functions[callee].borrows_site) +
               ")";
      }
      case Op::CallPrimitive: {
        const Primitive& primitive = module_.primitives[instruction.get<PrimitiveId>()];
        return symbols_.primitive(instruction.get<PrimitiveId>()) + "(" +
               operand_list(instruction, primitive.effects.has(Effect::Fails)) + ")";
      }
      case Op::ForeignGet:
      case Op::ForeignSet: return symbols_.foreign_accessor(instruction) + "(" + operand_list(instruction) + ")";
      case Op::CatchSite:
      case Op::Catch: catches_ = true; break;
      default: break;
    }
    const OpInfo& info = info_of(instruction.op);
    const std::string_view pattern = instruction.proven && !info.proven_cxx.empty() ? info.proven_cxx : info.cxx;
    std::string text;
    for (size_t i = 0; i < pattern.size(); ++i) {
      pattern[i] == '$' ? text += placeholder(pattern[++i], instruction) : text += pattern[i];
    }
    return text;
  }

  // ops.def lists the letters.
  std::string placeholder(char letter, const Instruction& instruction) {
    switch (letter) {
      case '*': return operand_list(instruction);
      case ',': return instruction.operands.empty() ? "" : ", " + operand_list(instruction);
      case 'i': return first_part(instruction);
      case 'j': return second_part(instruction.immediate);
      case 't': return std::string(type_of(instruction.result));
      case 's': return site(instruction);
      case 'c': return symbols_.cache();
      default: return value(instruction.operands[static_cast<size_t>(letter - '0')]);
    }
  }

  static std::string kind_list(Kinds kinds) {
    std::string list;
    for (const Kind kind : kinds) list += fmt::format("{}{}", list.empty() ? "" : ", ", info_of(kind).cxx);
    return list;
  }

  std::string first_part(const Instruction& instruction) {
    const bool is_key = info_of(instruction.op).immediate == ImmediateKind::Key;
    return std::visit(
        Overloaded{
            [](const auto&) { return std::string(); },
            [&](StringId id) { return is_key ? symbols_.string(id) : string_literal(module_.strings[id]); },
            [](Kinds kinds) { return kind_list(kinds); },
            [](const Check& check) { return kind_list(check.kinds); },
            [](const Complaint& complaint) { return std::string(info_of(complaint.kind).cxx); },
            [&](GlobalId id) { return symbols_.global(id); },
            [&](LocalId id) { return locals_[id]; },
            [&](ShapeId id) { return symbols_.shape(id); },
        },
        instruction.immediate);
  }

  // A shape's second part is its number of slots, and a function's is the shape of its closures.
  std::string second_part(const Immediate& immediate) {
    return std::visit(
        Overloaded{
            [](const auto&) { return std::string(); },
            [&](const Check& check) { return string_literal(module_.strings[check.message]); },
            [&](const Complaint& complaint) { return string_literal(module_.strings[complaint.message]); },
            [](const Slot& slot) { return std::to_string(slot.index); },
            [](const Capture& capture) { return std::to_string(capture.index); },
            [&](FunctionId id) { return symbols_.closure_shape(id); },
            [&](ShapeId id) { return std::to_string(module_.shapes[id].keys.size()); },
        },
        immediate);
  }

  const Module& module_;
  FunctionId id_;
  const Function& function_;
  const opt::CallGraph& calls_;
  const Callers& callers_;
  Symbols& symbols_;
  Dominators dominators_;
  Identifiers identifiers_;
  IdVector<ValueId, ValueInfo> values_;
  IdVector<BlockId, BlockInfo> blocks_;
  IdVector<LocalId, std::string> locals_;
  std::optional<opt::Liveness> liveness_;
  bool uses_borrowed_site_ = false;
  bool catches_ = false;

  std::string* out_ = nullptr;
  opt::Liveness::Deaths deaths_;
  Span site_ = function_.site;
  Span last_site_ = function_.site;
  SourceId line_source_;
  uint32_t next_line_ = 0;  // 0 if unknown.
};

}  // namespace

std::string define_function(const Module& module, FunctionId id, const opt::CallGraph& calls, const Callers& callers,
                            Symbols& symbols) {
  return FunctionEmitter(module, id, calls, callers, symbols).emit();
}

}  // namespace ta::emit
