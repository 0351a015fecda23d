// Blocks are laid out so that only a loop's edge leads back. An edge becomes moves and a jump; those of a branch's
// other edge, and of a handler's, go after the last block.
#include "emit/run/translate.h"

#include <algorithm>
#include <map>

#include "check/ir/dominators.h"
#include "emit/run/slots.h"
#include "emit/run/spelled.h"
#include "opt/analysis/call_graph.h"
#include "rt/core/integer.h"

namespace ta::run {
namespace {

using namespace ir;

// A place among the steps, which a block's id is too.
using Label = Id<struct LabelTag>;

Runner spelled_runner(const Function& function, const Instruction& instruction) {
  const OpInfo& info = info_of(instruction.op);
  Variant variant{instruction.op, instruction.proven && !info.proven_cxx.empty(), {}};
  if (instruction.result) variant.types[0] = function.type_of(instruction.result);
  for (size_t i = 0; i < instruction.operands.size() && !takes_list(info); ++i)
    variant.types[i + 1] = function.type_of(instruction.operands[i]);
  const auto* check = std::get_if<Check>(&instruction.immediate);
  const auto* kinds = check != nullptr ? &check->kinds : std::get_if<Kinds>(&instruction.immediate);
  if (kinds != nullptr && kinds->size() == 1) variant.kind = static_cast<uint8_t>(*kinds->begin());
  const auto row = std::lower_bound(spelled_runners.begin(), spelled_runners.end(), variant,
                                    [](const Spelled& each, const Variant& wanted) { return each.variant < wanted; });
  if (row == spelled_runners.end() || row->variant != variant)
    throw std::logic_error("'" + std::string(info.name) + "' has no runner for its types");
  return row->runner;
}

class Translator {
 public:
  Translator(Image& image, FunctionId id, const opt::CallGraph& calls)
      : image_(image),
        id_(id),
        function_(image.module().functions[id]),
        routine_(image.routine(id)),
        calls_(calls),
        dominators_(function_),
        depths_(loop_depths(function_, dominators_)),
        slots_(function_, dominators_.order()),
        unused_(slots_.add()),
        places_(function_.blocks.size(), unplaced) {}

  void translate() {
    for (const LocalId local : function_.locals.ids())
      add({.run = run_constant,
           .result = slots_[local],
           .immediate = {function_.locals[local].type == Type::Any ? to_word(rt::nil) : Word{}}});
    const std::vector<BlockId>& order = dominators_.order();
    for (size_t i = 0; i < order.size(); ++i)
      translate_block(order[i], i + 1 < order.size() ? order[i + 1] : BlockId::none());
    for (const Detour& detour : detours_) {
      place(detour.label);
      follow(*detour.edge, detour.stale, BlockId::none());
    }
    link();
  }

 private:
  static constexpr size_t unplaced = SIZE_MAX;

  // What a step points to, while the arrays still grow.
  struct Links {
    Label target;
    Label handler;
    size_t list = 0;
  };

  struct Detour {
    Label label;
    const Edge* edge;
    std::vector<Slot> stale;
  };

  void add(Step step, std::span<const Slot> list = {}, Label target = {}) {
    step.count = static_cast<uint32_t>(list.size());
    routine_.steps.push_back(step);
    links_.push_back({target, handler_, routine_.lists.size()});
    routine_.lists.insert(routine_.lists.end(), list.begin(), list.end());
  }

  void place(Label label) { places_[label] = routine_.steps.size(); }

  void link() {
    routine_.slot_count = slots_.count();
    for (size_t i = 0; i < links_.size(); ++i) {
      Step& step = routine_.steps[i];
      step.list = routine_.lists.data() + links_[i].list;
      if (links_[i].target) step.immediate.target = &routine_.steps[places_[links_[i].target]];
      if (links_[i].handler) step.handler = &routine_.steps[places_[links_[i].handler]];
    }
  }

  // Control

  void translate_block(BlockId id, BlockId next) {
    const Block& block = function_.blocks[id];
    place(Label(id.index));
    handler_ = block.handler ? label_for(*block.handler, {}) : Label::none();
    for (const Instruction& instruction : block.instructions) {
      if (depths_[id] == 0 && may_take_long(instruction)) clear(slots_.take_stale());
      slots_.advance();
      instruction.edges.empty() ? translate(instruction) : leave(id, instruction, next);
    }
  }

  // The collector would find a dead object in the frame for as long as a loop or such a call runs.
  bool may_take_long(const Instruction& call) const {
    if (call.op != Op::Call) return call.op == Op::CallValue;
    return !image_.routine(call.get<FunctionId>()).borrows_site && !calls_.may_recur(id_, call);
  }

  void clear(const std::vector<Slot>& stale) {
    if (!stale.empty()) add({.run = run_clear}, stale);
  }

  void leave(BlockId id, const Instruction& terminator, BlockId next) {
    const std::vector<Edge>& edges = terminator.edges;
    // Along an edge that leads back, a slot may be free and yet be read again.
    const auto leads_on = [&](const Edge& edge) { return places_[Label(edge.target.index)] == unplaced; };
    const bool enters_loop = std::any_of(edges.begin(), edges.end(), [&](const Edge& edge) {
      return depths_[edge.target] > depths_[id] && leads_on(edge);
    });
    const std::vector<Slot> stale = enters_loop ? slots_.take_stale() : std::vector<Slot>();
    const auto stale_along = [&](const Edge& edge) { return leads_on(edge) ? stale : std::vector<Slot>(); };
    const bool falls_if_true = edges[0].target == next;
    if (terminator.op == Op::Branch) {
      const Edge& taken = edges[falls_if_true ? 1 : 0];
      add({.run = falls_if_true ? run_branch_unless : run_branch_if, .operands = {slots_[terminator.operands[0]]}}, {},
          label_for(taken, stale_along(taken)));
    }
    const Edge& other = falls_if_true ? edges.front() : edges.back();
    follow(other, stale_along(other), next);
  }

  Label label_for(const Edge& edge, const std::vector<Slot>& stale) {
    const Label target(edge.target.index);
    if (edge.arguments.empty() && stale.empty() && places_[target] == unplaced) return target;
    return detours_.emplace_back(Detour{places_.add(unplaced), &edge, stale}).label;
  }

  void follow(const Edge& edge, const std::vector<Slot>& stale, BlockId next) {
    pass_arguments(edge);
    clear(stale);
    if (edge.target != next) add({.run = run_jump}, {}, Label(edge.target.index));
  }

  // All at once: a slot is written only when no move is left that reads it. What then remains is cycles.
  void pass_arguments(const Edge& edge) {
    const Values& parameters = function_.blocks[edge.target].parameters;
    std::map<Slot, Slot> sources;
    std::map<Slot, size_t> readers;
    for (size_t i = 0; i < parameters.size(); ++i)
      ++readers[sources[slots_[parameters[i]]] = slots_[edge.arguments[i]]];
    for (const ValueId parameter : parameters) {
      for (Slot to = slots_[parameter]; sources.contains(to) && readers[to] == 0;) {
        const Slot from = sources.extract(to).mapped();
        move(to, from);
        --readers[to = from];
      }
    }
    while (!sources.empty()) {
      const Slot first = sources.begin()->first;
      for (Slot to = first, from = 0; (from = sources.extract(to).mapped()) != first; to = from)
        add({.run = run_swap, .result = to, .operands = {from}});
    }
  }

  void move(Slot to, Slot from) {
    if (to != from) add({.run = run_move, .result = to, .operands = {from}});
  }

  // Instructions

  void translate(const Instruction& instruction) {
    operands_.clear();
    for (const ValueId operand : instruction.operands) operands_.push_back(slots_[operand]);
    Step step{.result = instruction.result ? slots_[instruction.result] : unused_, .operands = {unused_}};
    std::copy_n(operands_.begin(), std::min(operands_.size(), step.operands.size()), step.operands.begin());
    if (can_fail(image_.module(), instruction)) step.site = site(instruction);
    if (instruction.op == Op::Call || instruction.op == Op::CallValue) step.number = instruction.site ? 1 : 0;
    set_immediate(step, instruction);

    if (image_.module().environment == Environment::Managed && calls_.may_recur(id_, instruction))
      add({.run = run_check_stack, .site = step.site});
    switch (instruction.op) {
      case Op::Unlikely: return;
      case Op::Refine: return move(step.result, operands_[0]);
      case Op::LocalGet: return move(step.result, step.number);
      case Op::LocalSet: return move(step.number, operands_[0]);
      case Op::Return: step.run = run_return; break;
      case Op::Call: step.run = run_call; break;
      case Op::CallPrimitive: step.run = image_.runner(instruction.get<PrimitiveId>()); break;
      case Op::CallValue: add({.run = run_call_closure}); [[fallthrough]];
      default: step.run = is_constant(instruction.op) ? run_constant : spelled_runner(function_, instruction);
    }
    add(step, operands_);
  }

  const rt::Site* site(const Instruction& instruction) {
    if (instruction.site) return image_.site(id_, instruction.site, instruction.inlining);
    return function_.borrows_site || !function_.site ? nullptr : image_.site(id_, function_.site, InliningId::none());
  }

  // write_steps.cc reads them from the same members.
  void set_immediate(Step& step, const Instruction& instruction) {
    Step::Immediate& immediate = step.immediate;
    const auto set_text = [&](StringId text, auto number) {
      immediate.text = image_.string(text);
      step.number = static_cast<uint32_t>(number);
    };
    std::visit(Overloaded{
                   [&](std::monostate) { immediate.constant = to_word(rt::nil); },
                   [&](int64_t number) {
                     const bool is_unbounded = function_.type_of(instruction.result) == Type::Int;
                     immediate.constant = is_unbounded ? to_word(rt::small(number)) : to_word(number);
                   },
                   [&](double number) { immediate.constant = to_word(number); },
                   [&](StringId text) {
                     set_text(text, 0);
                     if (instruction.op == Op::String) immediate.constant = to_word(immediate.text);
                     if (instruction.op == Op::Bytes) immediate.constant = to_word(immediate.text->data);
                   },
                   [&](Kinds kinds) { step.number = static_cast<uint32_t>(kinds.bits()); },
                   [&](const Check& check) { set_text(check.message, check.kinds.bits()); },
                   [&](const Complaint& complaint) { set_text(complaint.message, complaint.kind); },
                   [&](const ir::Slot& slot) { step.number = slot.index; },
                   [&](const Capture& capture) { step.number = capture.index; },
                   [&](FunctionId id) {
                     immediate.routine = &image_.routine(id);
                     if (instruction.op != Op::Call) immediate.shape = &image_.routine(id).closure_shape;
                   },
                   [&](GlobalId id) { immediate.global = image_.global(id); },
                   [&](LocalId id) { step.number = slots_[id]; },
                   [&](ShapeId id) { immediate.shape = image_.shape(id); },
                   [&](PrimitiveId id) { immediate.external = image_.external(id); },
               },
               instruction.immediate);
  }

  Image& image_;
  FunctionId id_;
  const Function& function_;
  Routine& routine_;
  const opt::CallGraph& calls_;
  Dominators dominators_;
  IdVector<BlockId, uint32_t> depths_;
  Slots slots_;
  Slot unused_;  // For a result or an operand that there is not.
  std::vector<Slot> operands_;
  IdVector<Label, size_t> places_;
  std::vector<Links> links_;
  std::vector<Detour> detours_;
  Label handler_;
};

}  // namespace

void translate(Image& image) {
  const opt::CallGraph calls(image.module(), opt::CallGraph::Calls::All);
  for (const FunctionId id : image.module().functions.ids()) Translator(image, id, calls).translate();
}

}  // namespace ta::run
