#include "lex/stream/language.h"

#include "lex/stream/text.h"

namespace ta {
namespace {

std::optional<Language> find_language(std::string_view LanguageInfo::*column, std::string_view wanted) {
  for (const LanguageInfo& row : languages) {
    if (equal_ignoring_case(row.*column, wanted)) return row.language;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Language> language_named(std::string_view name) { return find_language(&LanguageInfo::name, name); }

std::optional<Language> language_of_file(std::string_view path) {
  const size_t dot = path.rfind('.');
  if (dot == std::string_view::npos) return std::nullopt;
  return find_language(&LanguageInfo::extension, path.substr(dot));
}

std::string list_languages(std::string_view LanguageInfo::*column) {
  std::string list;
  for (const LanguageInfo& row : languages) list.append(list.empty() ? "" : ", ").append(row.*column);
  return list;
}

}  // namespace ta
