// What the files of Tamago's library share: telling the sorts of record apart.
#pragma once

#include <span>

#include "rt/core/elements.h"
#include "rt/core/text.h"
#include "rt/tamago/library.h"

namespace ta::rt::tamago {

inline std::span<const Key> keys_of(Value record) { return {shape_of(record)->keys, shape_of(record)->key_count}; }
inline Value slot(Value record, size_t index) { return slots(unbox<Record*>(record))[index]; }

inline bool is_pair(Value value) { return has_trait(value, Trait::Pair); }
inline bool is_opaque(Value value) { return has_trait(value, Trait::Opaque); }

}  // namespace ta::rt::tamago
