#include "check/tangent/model/classes.h"

#include <algorithm>

#include "check/tangent/model/phrases.h"
#include "check/tangent/model/types.h"

namespace ta::check::tangent {
namespace {

using Form = Phrase::Form;

bool is_field(const Phrase& member) { return member.form != Form::Method; }

// Of two members with one signature, whether the later takes the place of the earlier.
bool overrides(const Checker& checker, const Phrase& later, const Phrase& earlier) {
  if (later.is_abstract) return false;
  return !is_field(earlier) || (is_field(later) && initialiser_of(checker, later));
}

// Whether the test holds of each pair of parameters but `this`.
template <typename Test>
bool all_parameters(const Phrase& left, const Phrase& right, Test test) {
  for (size_t i = 0; i < left.parameters.size(); ++i) {
    const bool are_receivers = left.receiver == i && right.receiver == i;
    if (!are_receivers && !test(left.parameters[i].type, right.parameters[i].type)) return false;
  }
  return true;
}

}  // namespace

void add_common_members(Checker& checker, Part& part) {
  std::map<const Phrase*, Phrase*> copies;
  for (Phrase* member : public_members(checker, part.common[0])) {
    const std::vector<Phrase*>& others = members_named(checker, part.common[1], member->pattern);
    if (std::none_of(others.begin(), others.end(),
                     [&](Phrase* each) { return same_signature(checker, *each, *member); }))
      continue;
    Phrase* copy = copies[member] = checker.make(*member);
    copy->is_abstract = true;
    copy->copies.clear();
    part.members.push_back(copy);
  }
  for (Phrase* member : part.members) member->partner = copies[member->partner];
}

const Type* self_of(Checker& checker, Part& part) {
  if (part.definition != nullptr) resolve(checker, *part.definition);
  return part.self;
}

const std::vector<Phrase*>& members_named(Checker& checker, const Type* type, const Pattern* pattern) {
  const auto [entry, is_new] = checker.members.try_emplace({type, pattern});
  if (!is_new) return entry->second;
  // Comparing signatures can lead back here, and then finds them all.
  for (const Part* part : type->parts) {
    for (Phrase* member : part->members) {
      if (member->pattern == pattern && !member->is_private) entry->second.push_back(member);
    }
  }
  if (entry->second.size() < 2) return entry->second;

  std::vector<Phrase*> kept;
  for (Phrase* member : entry->second) {
    const auto same = std::find_if(kept.begin(), kept.end(), [&](Phrase* each) {
      return each->receiver == member->receiver && same_signature(checker, *each, *member);
    });
    if (same == kept.end()) {
      kept.push_back(member);
    } else if ((*same)->is_abstract || overrides(checker, *member, **same)) {
      *same = member;
    }
  }
  const std::vector<Phrase*> distinct = kept;
  std::erase_if(kept, [&](Phrase* member) {
    return member->is_abstract && std::any_of(distinct.begin(), distinct.end(), [&](Phrase* other) {
             return other != member && serves(checker, *other, *member);
           });
  });
  return entry->second = std::move(kept);
}

std::vector<Phrase*> public_members(Checker& checker, const Type* type) {
  std::vector<Phrase*> all;
  std::set<const Pattern*> seen;
  for (const Part* part : type->parts) {
    for (const Phrase* member : part->members) {
      if (member->is_private || !seen.insert(member->pattern).second) continue;
      const std::vector<Phrase*>& named = members_named(checker, type, member->pattern);
      all.insert(all.end(), named.begin(), named.end());
    }
  }
  return all;
}

std::vector<Phrase*> fields_of(Checker& checker, const Type* type) {
  std::vector<Phrase*> fields = public_members(checker, type);
  for (const Part* part : type->parts) {
    for (Phrase* member : part->members) {
      if (member->is_private) fields.push_back(member);
    }
  }
  std::erase_if(fields, [&](Phrase* each) {
    return each->form != Form::Getter || each->is_abstract || !resolve(checker, *each);
  });
  return fields;
}

bool same_parameters(Checker& checker, Phrase& left, Phrase& right) {
  const Phrase* first = model_of(checker, left);
  const Phrase* second = model_of(checker, right);
  return first != nullptr && second != nullptr && first->parameters.size() == second->parameters.size() &&
         all_parameters(*first, *second, [&](const Type* a, const Type* b) { return is_equivalent(checker, a, b); });
}

bool same_signature(Checker& checker, Phrase& left, Phrase& right) {
  return same_parameters(checker, left, right) &&
         is_equivalent(checker, model_of(checker, left)->result, model_of(checker, right)->result);
}

bool serves(Checker& checker, Phrase& offered, Phrase& wanted) {
  if (&offered == &wanted) return true;
  const Phrase* given = model_of(checker, offered);
  const Phrase* asked = model_of(checker, wanted);
  if (given == nullptr || asked == nullptr || given->receiver != asked->receiver) return false;
  return all_parameters(*asked, *given, [&](const Type* a, const Type* b) { return is_subtype(checker, a, b); }) &&
         is_subtype(checker, given->result, asked->result);
}

Phrase* find_implementation(Checker& checker, const Type* type, Phrase& member) {
  if (member.is_private) {
    const bool has_part = std::find(type->parts.begin(), type->parts.end(), member.part) != type->parts.end();
    return has_part && !member.is_abstract ? &member : nullptr;
  }
  // A narrower result does not keep a method from overriding.
  const auto rank = [&](Phrase& each) {
    return std::tuple(same_parameters(checker, each, member),
                      std::find(type->parts.begin(), type->parts.end(), each.part),
                      same_signature(checker, each, member));
  };
  Phrase* best = nullptr;
  for (Phrase* each : members_named(checker, type, member.pattern)) {
    for (const Type* bound : member.bound) {
      if (each != nullptr)
        each = resolve(checker, *each) && each->open ? specialise(checker, *each, bound, member.span) : nullptr;
    }
    if (each == nullptr || each->is_abstract || !resolve(checker, *each) || each->open) continue;
    if (!serves(checker, *each, member)) continue;
    if (best == nullptr || rank(*each) > rank(*best)) best = each;
  }
  return best;
}

bool refines(Checker& checker, Phrase& special, Phrase& general) {
  if (special.form == Form::Variable || special.form == Form::TypeName || special.form == Form::Builtin) return false;
  if (&special == &general || special.is_abstract || !resolve(checker, special) || special.open) return false;
  if (special.parameters.size() != general.parameters.size() || !general.bound.empty()) return false;
  bool is_narrower = false;
  const auto fits = [&](const Type* narrow, const Type* wide) {
    if (!is_subtype(checker, narrow, wide)) return false;
    is_narrower |= !is_subtype(checker, wide, narrow);
    return true;
  };
  return all_parameters(special, general, fits) && is_narrower && is_subtype(checker, special.result, general.result);
}

bool is_declared_abstract(const Type* type) {
  return std::all_of(type->parts.begin(), type->parts.end(), [](const Part* part) { return part->is_abstract; });
}

bool is_instantiable(Checker& checker, const Type* type) {
  if (is_declared_abstract(type)) return false;
  const std::vector<Phrase*> members = public_members(checker, type);
  return std::none_of(members.begin(), members.end(), [](const Phrase* member) { return member->is_abstract; });
}

std::optional<std::pair<Phrase*, Phrase*>> find_conflict(Checker& checker, const Type* type) {
  for (Phrase* field : public_members(checker, type)) {
    if (field->form != Form::Getter || !resolve(checker, *field)) continue;
    for (Phrase* other : members_named(checker, type, field->pattern)) {
      if (other != field && other->form == Form::Getter && resolve(checker, *other) &&
          is_subtype(checker, field->result, other->result))
        return std::pair(field, other);
    }
  }
  return std::nullopt;
}

ast::NodeId initialiser_of(const Checker& checker, const Phrase& field) {
  return checker.program[field.node].children[2];
}

}  // namespace ta::check::tangent
