// What phrases are laid over. Parentheses are words; a literal, a block, a class, an anonymous method or a variable
// declaration expression is one token that has a type.
#pragma once

#include "check/tangent/model/model.h"

namespace ta::check::tangent {

struct Token {
  Word word = {};  // None for a token that has a type.
  Span span = {};
  const Type* type = nullptr;
  // Its tree. That of a block or an anonymous method lacks its body until the statement has been read.
  Expression* value = nullptr;
  ast::NodeId node = {};
  Scope* scope = nullptr;  // In which that body is checked.
};

inline Token token_of(Expression* value) { return {.span = value->span, .type = value->type, .value = value}; }

}  // namespace ta::check::tangent
