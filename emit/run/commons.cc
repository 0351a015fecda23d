#include "emit/run/commons.h"

#include <algorithm>

namespace ta::run {

const rt::String* Commons::string(const std::string& text, bool is_private) {
  const auto [found, is_new] = strings_.try_emplace(text);
  if (is_new) {
    const bool is_ascii = std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
    found->second = rt::constant(found->first.c_str(), text.size(), is_ascii, is_private);
  }
  return &found->second;
}

const rt::Site* Commons::site(const rt::Site& wanted) {
  return &sites_.try_emplace({wanted.file, wanted.line, wanted.column, wanted.function, wanted.caller}, wanted)
              .first->second;
}

const rt::Shape* Commons::shape(const ir::Symbol* symbol, std::vector<rt::Key> keys, const rt::String* name,
                                ir::Traits traits) {
  if (symbol != nullptr && shapes_by_symbol_.contains(*symbol)) return shapes_by_symbol_[*symbol];
  Shape& made = shapes_.emplace_back();
  made.keys = std::move(keys);
  made.shape = {.traits = static_cast<uint8_t>(traits.bits()),
                .key_count = static_cast<uint32_t>(made.keys.size()),
                .keys = made.keys.data(),
                .name = name,
                .origin = &made.shape};
  if (symbol != nullptr) shapes_by_symbol_[*symbol] = &made.shape;
  return &made.shape;
}

Word* Commons::global(const ir::Symbol& symbol, Word initial) {
  const auto [found, is_new] = globals_.try_emplace(symbol, 1);
  if (is_new) *found->second.data() = initial;
  return found->second.data();
}

}  // namespace ta::run
