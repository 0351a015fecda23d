// An `int`, a `long`, a `double` and a `bool` are machine values, and all else is an `any`. Where the IR wants an `any`
// but the type is still known, as in a field, a number is simply boxed. As a value of the type `any` a `long` is put in
// a cell too, which tells it from an `int`.
#pragma once

#include <string_view>

#include "check/ir/builder.h"
#include "check/tangent/model/model.h"

namespace ta::check::tangent {

using ir::BlockId;
using ir::Builder;
using ir::Op;
using ir::ValueId;
using ir::Values;

ir::Type representation_of(const Type* type);

// None for `void`.
ValueId zero_of(Builder& builder, const Type* type);

// Between a machine type and a wider one or `any`, where the Tangent type does not change or only widens.
ValueId coerce(Builder& builder, ValueId value, ir::Type type);

// Either way between a type and a supertype, or to a wider number.
ValueId recast(Builder& builder, ValueId value, const Type* from, const Type* to);

inline ValueId has_kind(Builder& builder, ValueId value, ir::Kind kind) {
  return builder.emit(Op::Is, {value}, ir::Kinds{kind});
}

// Fails if it is null.
void require_object(Builder& builder, ValueId value);

// Calls a method that is a value. The argument may be none.
ValueId apply(Builder& builder, ValueId method, ValueId argument, const Type* result);

// Or an op of the IR, named as in the prelude.
ValueId call_primitive(Builder& builder, std::string_view name, const Values& arguments);

}  // namespace ta::check::tangent
