// The class of exception that Tangent throws for each kind of failure.
#pragma once

#include "rt/core/kind.h"

namespace ta::rt::tangent {

constexpr const char* exception_for(FailureKind kind) {
  switch (kind) {
    case FailureKind::Ambiguity: return "AmbiguousInvocationException";
    case FailureKind::Argument: return "ArgumentException";
    case FailureKind::Division: return "DivideByZeroException";
    case FailureKind::File: return "IOException";
    case FailureKind::Format: return "FormatException";
    case FailureKind::Key: return "KeyNotFoundException";
    case FailureKind::Null: return "NullReferenceException";
    case FailureKind::Range: return "ArgumentOutOfRangeException";
    case FailureKind::Stack: return "StackOverflowException";
    case FailureKind::Other: break;
  }
  return "InvalidOperationException";
}

}  // namespace ta::rt::tangent
