#include "check/ir/ops.h"

#include <unordered_map>

namespace ta::ir {
namespace {

using Form = TypeRule::Form;

constexpr TypeRule one_of(Types types) { return {Form::OneOf, types}; }

// The type rules that ops.def is written in.
constexpr TypeRule nothing = one_of({Type::Void});
constexpr TypeRule boolean = one_of({Type::Bool});
constexpr TypeRule byte = one_of({Type::Char});
constexpr TypeRule i64 = one_of({Type::I64});
constexpr TypeRule f64 = one_of({Type::F64});
constexpr TypeRule pointer = one_of({Type::Pointer});
constexpr TypeRule string = one_of({Type::String});
constexpr TypeRule vector = one_of({Type::Vector});
constexpr TypeRule closure = one_of({Type::Closure});
constexpr TypeRule record = one_of({Type::Record});
constexpr TypeRule cell = one_of({Type::Cell});
constexpr TypeRule table = one_of({Type::Table});
constexpr TypeRule unbounded = one_of({Type::Int});
constexpr TypeRule number = one_of({Type::I64, Type::F64});
constexpr TypeRule integral = one_of(integer_types | Types{Type::Int});
constexpr TypeRule machine = one_of(machine_types);
constexpr TypeRule any = one_of({Type::Any});
constexpr TypeRule integer = one_of(integer_types);
constexpr TypeRule storable = one_of(storable_types);
constexpr TypeRule whole = one_of(whole_types);
constexpr TypeRule scalar = one_of(scalar_types);
constexpr TypeRule boxable = one_of(boxable_types);
constexpr TypeRule value = one_of(value_types);
constexpr TypeRule anys{Form::Repeated, {Type::Any}};
constexpr TypeRule same{Form::Same};
constexpr TypeRule declared{Form::Declared};

// And its effects.
constexpr Effects pure{};
constexpr Effects reads{Effect::Reads};
constexpr Effects writes{Effect::Writes};
constexpr Effects makes{Effect::Allocates};
constexpr Effects fails{Effect::Fails};
constexpr Effects looks = reads | fails;
constexpr Effects clones = reads | makes;
constexpr Effects copies = looks | makes;
constexpr Effects alters = looks | writes;
constexpr Effects inspects{Effect::Inspects};
constexpr Effects calls = alters | makes;

constexpr OpInfo rows[] = {
#define LIST(...) \
  { __VA_ARGS__ }
#define OP(enumerator, name, immediate, operands, result, effects, cxx, proven_cxx) \
  {Op::enumerator, name, ImmediateKind::immediate, {LIST operands}, result, effects, cxx, proven_cxx},
#include "check/ir/ops.def"
#undef OP
#undef LIST
};

}  // namespace

std::span<const OpInfo> op_table() { return rows; }

const OpInfo& info_of(Op op) { return rows[static_cast<size_t>(op)]; }

const OpInfo* find_op(std::string_view name) {
  static const auto by_name = [] {
    std::unordered_map<std::string_view, const OpInfo*> index;
    for (const OpInfo& row : rows) index.emplace(row.name, &row);
    return index;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

}  // namespace ta::ir
