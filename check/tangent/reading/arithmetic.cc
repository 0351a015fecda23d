// By induction: if a stretch's values are scalars, and each phrase that could lie in it gives a scalar when its
// arguments are scalars, so does every reading of every part.
#include "check/tangent/reading/arithmetic.h"

#include <algorithm>

namespace ta::check::tangent {
namespace {

constexpr size_t shortest_worthwhile = 40;

bool is_scalar(const Type* type) {
  return type->is(Type::Form::Bool) || type->is(Type::Form::Int) || type->is(Type::Form::Long) ||
         type->is(Type::Form::Double);
}

// Members are left out of account, since a scalar has none.
bool keeps_to_scalars(Checker& checker, const Shape& shape) {
  return std::all_of(shape.overloads.begin(), shape.overloads.end(), [&](const Overload& overload) {
    Phrase& phrase = *overload.phrase;
    if (phrase.form == Phrase::Form::Builtin || !resolve(checker, phrase) || phrase.open) return false;
    return is_scalar(phrase.result) ||
           std::any_of(phrase.parameters.begin(), phrase.parameters.end(),
                       [&](const Parameter& each) { return each.type->is(Type::Form::String); });
  });
}

}  // namespace

Arithmetic::Arithmetic(Checker& checker, std::span<const Token> tokens, Vocabulary& vocabulary) : ends_(tokens.size()) {
  if (tokens.size() < shortest_worthwhile) return;
  std::vector<bool> breaks(tokens.size());
  for (size_t i = 0; i < tokens.size(); ++i) breaks[i] = !tokens[i].word && !is_scalar(tokens[i].type);
  // Any other phrase is kept out by ending the stretches at its rarest word.
  for (const Shape& shape : vocabulary.shapes()) {
    if (keeps_to_scalars(checker, shape)) continue;
    std::span<const size_t> rarest;
    for (const Word word : shape.words) {
      if (word && (rarest.empty() || vocabulary.positions(word).size() < rarest.size()))
        rarest = vocabulary.positions(word);
    }
    for (const size_t position : rarest) breaks[position] = true;
  }
  for (size_t i = tokens.size(), end = i; i-- > 0;) {
    if (breaks[i]) end = i;
    ends_[i] = end > i ? end : 0;
  }
}

}  // namespace ta::check::tangent
