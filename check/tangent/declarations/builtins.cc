// The phrases that the compiler itself supplies. reading/builtins.cc gives them their types.
#include <string_view>

#include "check/tangent/declarations/declarations.h"

namespace ta::check::tangent {
namespace {

using Form = Phrase::Form;
using State = Phrase::State;

struct BuiltinRow {
  std::string_view spelling;
  Builtin builtin;
};

constexpr BuiltinRow builtin_table[] = {
    {"null", Builtin::Null},
    {"true", Builtin::True},
    {"false", Builtin::False},
    {"_ = _", Builtin::Assign},
    {"_ + = _", Builtin::Update},
    {"_ - = _", Builtin::Update},
    {"_ * = _", Builtin::Update},
    {"_ / = _", Builtin::Update},
    {"_ = _", Builtin::Equal},
    {"_ = = _", Builtin::Equal},
    {"_ ! = _", Builtin::Unequal},
    {"default _", Builtin::Default},
    {"return", Builtin::Return},
    {"return _", Builtin::Return},
    {"yield _", Builtin::Yield},
    {"repeat", Builtin::Repeat},
    {"try _ _", Builtin::Try},
    {"try _ finally _", Builtin::Try},
    {"try _ _ finally _", Builtin::Try},
    {"catch _ _", Builtin::Catch},
    {"_ catch _ _", Builtin::Catch},
    {"kind of _", Builtin::KindOf},
    {"vardecl _", Builtin::DeclarationOf},
    {"declared type of _", Builtin::DeclaredType},
    {"@element of _", Builtin::ElementOf},
    {"@result of _", Builtin::ResultOf},
    {"_ with _", Builtin::With},
    {"_ intersect _", Builtin::Intersect},
    {"_ - > _", Builtin::PrefixArrow},
    {"_ < - > _", Builtin::PostfixArrow},
    {"_ < - _", Builtin::LeftArrow},
    {"~> _", Builtin::LazyArrow},
};

}  // namespace

void declare_builtins(Checker& checker) {
  for (const auto& [spelling, builtin] : builtin_table) {
    file(checker.builtins.phrases, checker.make(Phrase{.form = Form::Builtin,
                                                       .pattern = checker.pattern(spelling),
                                                       .builtin = builtin,
                                                       .is_prelude = true,
                                                       .state = State::Resolved}));
  }
  using enum Type::Form;
  for (const Type::Form form : {Void, Exists, Any, Null, Bool, Int, Long, Double, String})
    declare_type_name(checker, checker.builtins, checker.pattern(name_of(checker.type(form))), checker.type(form));
  declare_type_name(checker, checker.builtins, checker.pattern("vardecl"),
                    checker.type(Declaration, checker.exists_type));
}

}  // namespace ta::check::tangent
