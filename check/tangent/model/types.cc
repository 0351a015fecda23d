#include "check/tangent/model/types.h"

#include <algorithm>

#include "check/tangent/model/classes.h"
#include "check/tangent/model/spelling.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using Form = Type::Form;

bool has_part(const Type* type, const Part* part) {
  return std::find(type->parts.begin(), type->parts.end(), part) != type->parts.end();
}

bool inherits_all(const Type* sub, const Type* super) {
  return std::all_of(super->parts.begin(), super->parts.end(), [&](const Part* part) { return has_part(sub, part); });
}

// Subtyping where nothing can convert the value on its way. A `long` is held differently as an `any`.
bool varies(Checker& checker, const Type* sub, const Type* super) {
  return sub == super || (!sub->is(Form::Long) && !sub->is(Form::Void) && is_subtype(checker, sub, super));
}

bool inherits(Checker& checker, const Type* type, const Part* goose) {
  return std::any_of(type->parts.begin(), type->parts.end(), [&](const Part* part) {
    if (part->element != nullptr && goose->element != nullptr) return varies(checker, part->element, goose->element);
    return part == goose || (!part->common.empty() && inherits(checker, part->common[0], goose) &&
                             inherits(checker, part->common[1], goose));
  });
}

bool has_geese_of(Checker& checker, const Type* sub, const Type* super, const Type* shared_with = nullptr) {
  return std::all_of(super->parts.begin(), super->parts.end(), [&](const Part* part) {
    if (!part->common.empty()) return has_geese_of(checker, sub, part->common[0], part->common[1]);
    if (!part->is_goose || (shared_with != nullptr && !inherits(checker, shared_with, part))) return true;
    return inherits(checker, sub, part);
  });
}

Phrase* find_lacking_member(Checker& checker, const Type* sub, const Type* super) {
  for (Phrase* wanted : public_members(checker, super)) {
    const std::vector<Phrase*>& offered = members_named(checker, sub, wanted->pattern);
    if (std::none_of(offered.begin(), offered.end(), [&](Phrase* each) { return serves(checker, *each, *wanted); }))
      return wanted;
  }
  return nullptr;
}

// Nearly every pair of classes fails this, which needs no types.
bool has_patterns_of(const Type* sub, const Type* super) {
  const auto has = [&](const Phrase* wanted) {
    return wanted->is_private || std::any_of(sub->parts.begin(), sub->parts.end(), [&](const Part* part) {
             return std::any_of(part->members.begin(), part->members.end(),
                                [&](const Phrase* each) { return each->pattern == wanted->pattern; });
           });
  };
  return std::all_of(super->parts.begin(), super->parts.end(),
                     [&](const Part* part) { return std::all_of(part->members.rbegin(), part->members.rend(), has); });
}

// An intersection is abstract, but inherits what both of its operands do.
bool is_concrete_enough(Checker& checker, const Type* sub, const Type* super) {
  return !is_declared_abstract(sub) || is_declared_abstract(super) ||
         std::all_of(super->parts.begin(), super->parts.end(),
                     [&](const Part* part) { return inherits(checker, sub, part); });
}

// Recursive classes are compared on the assumption that the answer is yes. A yes that rests on an assumption which is
// still open is not remembered.
bool is_subclass(Checker& checker, const Type* sub, const Type* super) {
  if (super->parts.size() == 1 && super->parts[0]->is_goose && !inherits(checker, sub, super->parts[0])) return false;
  if (!has_patterns_of(sub, super)) return false;
  const std::pair question(sub, super);
  if (const auto known = checker.subtypes.find(question); known != checker.subtypes.end()) return known->second;
  if (inherits_all(sub, super) || checker.assumed_subtypes.contains(question)) return true;
  const bool is_outermost = checker.assumed_subtypes.empty();
  const std::set assumed_before = checker.assumed_subtypes;
  checker.assumed_subtypes.insert(question);
  constexpr size_t most_assumptions = 2000;
  const bool holds = checker.assumed_subtypes.size() < most_assumptions && is_concrete_enough(checker, sub, super) &&
                     has_geese_of(checker, sub, super) && find_lacking_member(checker, sub, super) == nullptr;
  if (!holds || is_outermost) {
    checker.subtypes[question] = holds;
    checker.assumed_subtypes = assumed_before;
  }
  return holds;
}

}  // namespace

bool is_subtype(Checker& checker, const Type* sub, const Type* super) {
  if (sub == super) return true;
  if (sub->is(Form::Catches)) return false;
  switch (super->form) {
    case Form::Exists: return !sub->is(Form::Declaration);
    case Form::Any: return (sub->form >= Form::Null && sub->form <= Form::Class) || sub->is_kind();
    case Form::String: return sub->is(Form::Null);
    case Form::Class: return sub->is(Form::Null) || (sub->is(Form::Class) && is_subclass(checker, sub, super));
    case Form::Prefix:
    case Form::Postfix:
      return sub->is(Form::Null) || (sub->form == super->form && varies(checker, super->first, sub->first) &&
                                     varies(checker, sub->second, super->second));
    case Form::Lazy: return sub->is(Form::Null) || (sub->is(Form::Lazy) && varies(checker, sub->first, super->first));
    case Form::Kind:
      return sub->is(Form::Null) ||
             (sub->is_kind() && (super == checker.any_kind || is_subtype(checker, sub->first, super->first)));
    default: return false;
  }
}

std::string why_not_subtype(Checker& checker, const Type* sub, const Type* super) {
  if (!sub->is(Form::Class) || !super->is(Form::Class)) return {};
  const std::string given = quote(name_of(sub));
  const std::string wanted = quote(name_of(super));
  if (!has_geese_of(checker, sub, super))
    return fmt::format("{} is a goose type, which {} does not inherit", wanted, given);
  if (Phrase* member = find_lacking_member(checker, sub, super))
    return fmt::format("{} lacks '{}'", given, printable(signature_of(checker, *member)));
  return fmt::format("{} is abstract, and {} is not", given, wanted);
}

bool is_equivalent(Checker& checker, const Type* left, const Type* right) {
  return left == right || (is_subtype(checker, left, right) && is_subtype(checker, right, left));
}

const Type* combine(Checker& checker, const Type* base, const Type* preferred) {
  if (!base->is(Form::Class) || !preferred->is(Form::Class))
    return is_subtype(checker, preferred, base) ? preferred : is_subtype(checker, base, preferred) ? base : nullptr;
  if (inherits_all(base, preferred)) return base;
  std::vector<Part*> parts = base->parts;
  std::erase_if(parts, [&](const Part* part) { return has_part(preferred, part); });
  parts.insert(parts.end(), preferred->parts.begin(), preferred->parts.end());
  return checker.class_of(parts);
}

const Type* intersect(Checker& checker, const Type* left, const Type* right) {
  if (is_subtype(checker, left, right)) return right;
  if (is_subtype(checker, right, left)) return left;
  if (left->is(Form::Void) || right->is(Form::Void)) return checker.void_type;
  if (!left->is(Form::Class) || !right->is(Form::Class)) {
    const Type* any = checker.type(Form::Any);
    return is_subtype(checker, left, any) && is_subtype(checker, right, any) ? any : checker.exists_type;
  }
  const Type*& known = checker.intersections[{left, right}];
  if (known != nullptr) return known;
  Part* part = checker.make_part();
  part->is_abstract = true;
  part->common = {left, right};
  known = part->self = checker.class_of({part});
  add_common_members(checker, *part);
  return known;
}

const Type* element_of(const Type* type) {
  for (const Part* part : type->parts) {
    if (part->element != nullptr) return part->element;
  }
  return nullptr;
}

const Part* enum_part(const Type* type) {
  const auto found = std::find_if(type->parts.begin(), type->parts.end(), [](Part* part) { return part->is_enum; });
  return found == type->parts.end() ? nullptr : *found;
}

}  // namespace ta::check::tangent
