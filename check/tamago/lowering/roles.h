// Whether a value has a role, and which implementation of an interface it has.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "check/tamago/lowering/code.h"

namespace ta::check::tamago {

// How near a role is to the values that have it. Of two implementations, the nearer is chosen.
constexpr int exact_distance = 0;
constexpr int union_distance = 1;
constexpr int interface_distance = 4;

// None unless the role is the same for the whole run.
std::optional<int> fixed_distance(const Code& code, ast::NodeId role);

// Whether the interface and all its implementations are at top level, with roles that are known now.
bool is_settled(const Code& code, EntityId interface);
size_t arity_of(const ast::Program& program, const Entity& interface);

void branch_on_role(Code& code, ast::NodeId role, ir::ValueId value, ir::BlockId if_true, ir::BlockId if_false);
void branch_on_shape(Code& code, EntityId tag, ir::ValueId value, ir::BlockId if_true, ir::BlockId if_false);
// The shape is enough for a tag at top level. For any other it asks for `tag_value` too.
void branch_on_tag(Code& code, EntityId tag, ir::ValueId value, const std::function<ir::ValueId()>& tag_value,
                   ir::BlockId if_true, ir::BlockId if_false);

// `chosen` must end its block. It goes on where no implementation has those roles at those places.
void choose_implementation(Code& code, EntityId interface, const std::vector<size_t>& places, const ir::Values& values,
                           const std::function<void(ast::NodeId)>& chosen);

// A bool: whether the value has the tag of any effect that the program has so far.
ir::ValueId is_declared_effect(Code& code, ir::ValueId value);

}  // namespace ta::check::tamago
