// The table of languages. Each stage that treats them differently switches on `Language`, so a new row here makes
// the C++ compiler point out every place that has to follow.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ta {

enum class Language : uint8_t { Tachyon, TangoFlex, Tandem, Tamago, Tangent };

struct LanguageInfo {
  Language language;
  std::string_view name;       // After -x, and in streams.
  std::string_view extension;  // With its dot.
  std::string_view title;      // In messages.
};

// In the order of `Language`.
inline constexpr std::array languages = {
    LanguageInfo{Language::Tachyon, "tachyon", ".tachyon", "Tachyon"},
    LanguageInfo{Language::TangoFlex, "tangoflex", ".tflex", "TangoFlex"},
    LanguageInfo{Language::Tandem, "tandem", ".td", "Tandem"},
    LanguageInfo{Language::Tamago, "tamago", ".tamago", "Tamago"},
    LanguageInfo{Language::Tangent, "tangent", ".tan", "Tangent"},
};

constexpr const LanguageInfo& info_of(Language language) { return languages[static_cast<size_t>(language)]; }
constexpr std::string_view name_of(Language language) { return info_of(language).name; }

// Both ignore case.
std::optional<Language> language_named(std::string_view name);
std::optional<Language> language_of_file(std::string_view path);

// One column of the table as a list for a message.
std::string list_languages(std::string_view LanguageInfo::*column);

}  // namespace ta
