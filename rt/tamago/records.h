// What the files of Tamago's library share: telling the sorts of record apart.
#pragma once

#include <span>

#include "rt/core/elements.h"
#include "rt/core/text.h"
#include "rt/tamago/library.h"

namespace ta::rt::tamago {

inline std::span<const Key> keys_of(Value record) { return {shape_of(record)->keys, shape_of(record)->key_count}; }
inline Value slot(Value record, size_t index) { return slots(unbox<Record*>(record))[index]; }

inline bool starts_with_key(Value value, std::string_view key) {
  return is<Kind::Record>(value) && !keys_of(value).empty() && view(keys_of(value)[0]) == key;
}

inline bool is_pair(Value value) { return starts_with_key(value, "@head"); }
inline bool is_opaque(Value value) { return starts_with_key(value, "@name"); }

// Neither the prelude's own nor a symbol.
inline bool is_shown(Key key) { return key->data[0] != '@' && key->data[0] != '<'; }

}  // namespace ta::rt::tamago
