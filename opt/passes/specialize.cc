// Puts inference to use on single instructions: a value that can be only one thing becomes a constant, a check that
// cannot fail is proven, and a general op becomes the particular one that its operands call for.
#include "opt/analysis/inference.h"
#include "opt/edit/dispatch.h"
#include "opt/edit/rewriter.h"
#include "opt/passes/passes.h"

namespace ta::opt {
namespace {

using namespace ir;
using Verdict = Rewriter::Verdict;

class Specializer {
 public:
  Specializer(Module& module, Facts& facts, FunctionId id)
      : facts_(facts), id_(id), rewriter_(module, module.functions[id]) {}

  bool run() {
    const auto at_start = [&](BlockId block) {
      for (const ValueId parameter : Values(rewriter_.function().blocks[block].parameters)) make_constant(parameter);
    };
    return rewriter_.run([&](Instruction& instruction) { return visit(instruction); }, at_start);
  }

 private:
  const Fact& fact(ValueId value) const { return facts_.of(id_, value); }

  Verdict visit(Instruction& instruction) {
    // A boxed constant is as constant as it can be.
    if (is_constant(instruction.op) || instruction.op == Op::Box) return Verdict::Keep;
    const bool becomes_constant = instruction.result && make_constant(instruction.result);
    if (!instruction.proven && is_proven(instruction)) {
      instruction.proven = true;
      return Verdict::Changed;
    }
    if (becomes_constant) return Verdict::Keep;
    if (instruction.op == Op::AnyEqual) return equality(instruction);
    if (instruction.op == Op::RecordWith) return extension(instruction);
    if (instruction.op == Op::Is) return cheapen_test(instruction);
    if (instruction.op == Op::Copy && !fact(instruction.operands[0]).kinds.meets(container_kinds)) {
      return rewriter_.replace(instruction, instruction.operands[0]);
    }
    if (instruction.op == Op::MemberGet && !instruction.proven) return check_receiver(instruction);
    return Verdict::Keep;
  }

  bool make_constant(ValueId value) {
    const Fact& known = fact(value);
    const Type type = rewriter_.type_of(value);
    const std::optional<Type> scalar = type == Type::Any ? unboxed_type(known.kinds) : type;
    const std::optional<double> number = known.range.constant();
    ValueId constant;
    if (known.is(Kind::Nil)) {
      constant = rewriter_.nil();
    } else if (number && scalar) {
      constant = *scalar == Type::F64 ? rewriter_.floating(*number)
                                      : rewriter_.integer(static_cast<int64_t>(*number), *scalar);
    } else {
      return false;
    }
    rewriter_.substitution.replace(value, type == Type::Any ? rewriter_.box(constant) : constant);
    return true;
  }

  // ops.def says what that means for each op.
  bool is_proven(const Instruction& instruction) {
    if (instruction.operands.empty()) return false;
    const Fact& left = fact(instruction.operands.front());
    const Fact& right = fact(instruction.operands.back());
    const Type type = rewriter_.type_of(instruction.operands[0]);
    switch (instruction.op) {
      case Op::Require: return left.kinds.within(instruction.get<Check>().kinds);
      case Op::Whole: return !left.range.fraction && left.range.within(-0x1p62, 0x1p62);
      case Op::Truncate: return left.range.within(-0x1p63, 0x1p62);
      case Op::Convert: return rewriter_.type_of(instruction.result) == Type::F64 && left.range.within(-0x1p53, 0x1p53);
      case Op::Add:
      case Op::Subtract:
      case Op::Multiply:
      case Op::Negate: return never_wraps(instruction.op, type, left.range, right.range);
      case Op::Divide:
      case Op::Modulo:
      case Op::Remainder: return type != Type::Int && left.range.low >= 0 && right.range.low >= 0;
      case Op::IntOf: return type == Type::I64 && left.range.is_small();
      case Op::Saturate: return left.range.is_small();
      case Op::MemberGet: return !facts_.heap.look_up(left, instruction.get<StringId>()).may_miss;
      case Op::MemberSet: return left.kinds.within({Kind::Record, Kind::Vector, Kind::Closure});
      case Op::VectorPush: return never_holds_objects(left);
      default: return false;
    }
  }

  bool never_holds_objects(const Fact& vector) const {
    const Heap& heap = facts_.heap;
    const auto objects = heap.objects(vector);
    return !vector.untracked && std::none_of(objects.begin(), objects.end(), [&](ObjectId id) {
      const Fact& element = heap.peek(heap[id].contents[AllValues]);
      return element.kinds.meets(object_kinds) || (element.kinds.has(Kind::Integer) && !element.range.is_immediate());
    });
  }

  // Where the base's shape is known, so is the result's, and it can be made as a literal is.
  Verdict extension(const Instruction& instruction) {
    constexpr size_t most_tests = 12;
    Module& module = rewriter_.module();
    const std::vector<StringId> changed = module.shapes[instruction.get<ShapeId>()].keys;
    const auto keys_after = [&](ShapeId shape) {
      std::vector<StringId> keys = module.shapes[shape].keys;
      std::copy_if(changed.begin(), changed.end(), std::back_inserter(keys), [&](StringId key) {
        return std::find(module.shapes[shape].keys.begin(), module.shapes[shape].keys.end(), key) ==
               module.shapes[shape].keys.end();
      });
      return keys;
    };
    const ValueId base = instruction.operands[0];
    Partition<ShapeId> partition;
    for (const Alternative& each : facts_.heap.alternatives(fact(base))) {
      const ShapeId shape = each.object ? facts_.heap[each.object].shape : ShapeId::none();
      const bool is_plain = shape && facts_.heap[each.object].initial_keys == module.shapes[shape].keys &&
                            (!module.shapes[shape].name || keys_after(shape) == module.shapes[shape].keys);
      partition.add(facts_.heap, each, is_plain ? shape : ShapeId::none());
    }
    const std::optional<size_t> tests = count_tests(partition.cases);
    if (module.laid_out || fact(base).untracked || !tests || *tests > most_tests ||
        partition.plans == std::vector{ShapeId::none()})
      return Verdict::Keep;

    Join join(rewriter_, Type::Record);
    dispatch(rewriter_, base, partition.cases, [&](size_t index) {
      const ShapeId shape = partition.plans[index];
      if (!shape) return join.arrive(rewriter_.emit(Op::RecordWith, instruction.operands, instruction.immediate));
      const std::vector<StringId> keys = keys_after(shape);
      Values members;
      for (const StringId key : keys) {
        const auto given = static_cast<size_t>(std::find(changed.begin(), changed.end(), key) - changed.begin());
        members.push_back(given < changed.size() ? instruction.operands[1 + given]
                                                 : rewriter_.proven(rewriter_.emit(Op::MemberGet, {base}, key)));
      }
      join.arrive(rewriter_.emit(Op::RecordNew, std::move(members),
                                 keys == module.shapes[shape].keys ? shape : module.shapes.add({keys})));
    });
    return rewriter_.replace(instruction, join.enter());
  }

  // Telling an object's kind takes a load, and an integer's two tests; so where the value can only otherwise be of
  // simpler kinds, those are tested for instead.
  Verdict cheapen_test(Instruction& instruction) {
    const Kinds possible = fact(instruction.operands[0]).kinds;
    const Kinds wanted = possible & instruction.get<Kinds>();
    const Kinds others = possible - wanted;
    if (wanted.empty() || others.empty()) return Verdict::Keep;
    const auto cost = [](Kinds kinds) {
      return kinds.size() + 2 * (kinds & (object_kinds | Kinds{Kind::Integer})).size() + (kinds.has(Kind::Nil) ? 0 : 1);
    };
    if (cost(others) < cost(wanted)) {
      return rewriter_.replace(instruction,
                               rewriter_.emit(Op::Not, {rewriter_.emit(Op::Is, instruction.operands, others)}));
    }
    if (wanted == instruction.get<Kinds>()) return Verdict::Keep;
    instruction.immediate = wanted;
    return Verdict::Changed;
  }

  Verdict equality(const Instruction& instruction) {
    const ValueId left = instruction.operands[0];
    const ValueId right = instruction.operands[1];
    const std::optional<Type> type = unboxed_type(fact(left).kinds | fact(right).kinds);
    if (type && (*type == Type::String || scalar_types.has(*type))) {
      const Op op = *type == Type::String ? Op::StringEqual : Op::Equal;
      return rewriter_.replace(instruction,
                               rewriter_.emit(op, {rewriter_.unbox(left, *type), rewriter_.unbox(right, *type)}));
    }
    const Kinds shared = fact(left).kinds & fact(right).kinds;
    const Range both = intersect(fact(left).range, fact(right).range);
    const bool zeros_may_differ = both.holds(0) && (fact(left).range.negative_zero || fact(right).range.negative_zero);
    if (shared.meets({Kind::String, Kind::Integer}) || (shared.has(Kind::Float) && (both.nan || zeros_may_differ)))
      return Verdict::Keep;
    return rewriter_.replace(instruction, rewriter_.emit(Op::Identical, {left, right}));
  }

  // Where a member can be missed only because the receiver is no object, that is tested apart. The lookup is then
  // free to go if nothing needs its result, and what follows knows that it has an object.
  Verdict check_receiver(Instruction& instruction) {
    const ValueId receiver = instruction.operands[0];
    const Kinds others = fact(receiver).kinds - object_kinds;
    const Fact objects = facts_.heap.only(fact(receiver), object_kinds);
    if (objects.never() || facts_.heap.look_up(objects, instruction.get<StringId>()).may_miss) return Verdict::Keep;
    rewriter_.divert_if(rewriter_.emit(Op::Is, {receiver}, others),
                        [&] { rewriter_.emit(Op::MemberMissing, {receiver}, instruction.immediate); });
    instruction.proven = true;
    return Verdict::Changed;
  }

  Facts& facts_;
  FunctionId id_;
  Rewriter rewriter_;
};

}  // namespace

bool specialize(Module& module) {
  Facts facts(module);
  bool changed = false;
  for (const FunctionId id : module.functions.ids()) changed |= Specializer(module, facts, id).run();
  return changed;
}

}  // namespace ta::opt
