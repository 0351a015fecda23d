// A word that means something in other languages and is a plain name in the one at hand.
#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace ta::parse {

struct ForeignWord {
  std::string_view word;
  std::string_view advice;
};

constexpr std::optional<std::string_view> find_advice(std::span<const ForeignWord> words, std::string_view word) {
  for (const ForeignWord& row : words) {
    if (row.word == word) return row.advice;
  }
  return std::nullopt;
}

}  // namespace ta::parse
