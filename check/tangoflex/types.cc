#include "check/tangoflex/types.h"

#include <utility>

namespace ta::check::tangoflex {
namespace {

using enum ir::Type;

// A type is shown by its first name here.
constexpr std::pair<std::string_view, ir::Type> names[] = {
    {"int", I32},    {"int8", I8},    {"int16", I16},  {"int32", I32},      {"int64", I64}, {"uint8", U8},
    {"uint16", U16}, {"uint32", U32}, {"uint64", U64}, {"string", Pointer}, {"void", Void},
};

}  // namespace

std::optional<Type> type_named(std::string_view name) {
  for (const auto& [text, base] : names) {
    if (text == name) return Type{base};
  }
  return std::nullopt;
}

std::string spell(Type type) {
  std::string text;
  for (const auto& [name, base] : names) {
    if (base == type.base && text.empty()) text = name;
  }
  for (uint32_t i = 0; i < type.pointers; ++i) text += " ptr";
  return text;
}

int64_t least_of(ir::Type type) {
  return ir::wrap(static_cast<int64_t>(~static_cast<uint64_t>(greatest_of(type))), type);
}

int64_t greatest_of(ir::Type type) {
  return static_cast<int64_t>(UINT64_MAX >> (64 - info_of(type).width + (info_of(type).is_signed ? 1 : 0)));
}

}  // namespace ta::check::tangoflex
