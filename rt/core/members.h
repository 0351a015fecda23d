// Listing an object's members, which no program can do.
#pragma once

#include <vector>

#include "rt/core/value.h"

namespace ta::rt {

struct Member {
  Key key;
  Value value;
};

// Those that have slots, in their order, and then those that were added, by name. The object keeps them alive.
std::vector<Member> own_members(Value object);

}  // namespace ta::rt
