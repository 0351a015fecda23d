#include "parse/ast/spelling.h"

#include <algorithm>

#include "lex/stream/text.h"
#include "parse/ast/ast.h"

namespace ta::ast {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

bool skip(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

bool skip_digits(std::string_view& text) {
  const size_t count = std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
  text.remove_prefix(count);
  return count > 0;
}

bool is_infix_shape(std::string_view text) {
  static constexpr std::string_view shapes[] = {"_ + _",  "_ - _", "_ * _",  "_ / _",   "_ ** _",  "_ ++ _",  "_ < _",
                                                "_ <= _", "_ > _", "_ >= _", "_ === _", "_ =/= _", "_ and _", "_ or _"};
  return std::find(std::begin(shapes), std::end(shapes), text) != std::end(shapes);
}

}  // namespace

bool is_identifier(std::string_view text, Language language, bool in_prelude) {
  const bool primitive = in_prelude && skip(text, "@");
  const bool tamago = language == Language::Tamago;
  // Which characters beyond ASCII are letters is for the scanner to say.
  const auto is_name_letter = [&](char c) {
    return is_letter(c) || (language == Language::Tangent && (c & 0x80) != 0);
  };
  const auto fits = [&](char c) {
    if (c == '_') return primitive || !tamago;
    return is_name_letter(c) || is_digit(c) || (c == '-' && tamago) || (c == '.' && primitive);
  };
  return !text.empty() && (is_name_letter(text[0]) || text[0] == '_') && std::all_of(text.begin(), text.end(), fits) &&
         is_utf8(text);
}

bool is_symbol(std::string_view text) {
  if (text.empty() || !is_utf8(text)) return false;
  const Character first = first_character(text);
  return text == "~>" ||
         (first.size == text.size() && !is_unprintable(first.code) && !is_letter(text[0]) && !is_digit(text[0]));
}

bool is_decimal(std::string_view text, Language language) {
  if (language == Language::Tamago) skip(text, "-");
  const bool has_whole_part = skip_digits(text);
  if (skip(text, ".") ? !skip_digits(text) : !has_whole_part) return false;
  if (!skip(text, "e") && !skip(text, "E")) return text.empty();
  if (!skip(text, "+")) skip(text, "-");
  return skip_digits(text) && text.empty();
}

bool is_integer(std::string_view text, Language language) {
  if (language == Language::Tamago) skip(text, "-");
  if (language == Language::Tamago || language == Language::Tangent) return skip_digits(text) && text.empty();
  const IntegerDigits integer = split_integer(text);
  const auto fits = [&](char c) { return c == '_' ? language == Language::TangoFlex : digit_value(c) < integer.base; };
  return !integer.digits.empty() && integer.digits[0] != '_' &&
         std::all_of(integer.digits.begin(), integer.digits.end(), fits);
}

std::optional<size_t> count_places(std::string_view text, bool in_prelude) {
  if (text == "not _") return 1;
  if (is_infix_shape(text)) return 2;
  size_t places = skip(text, "_ ") ? 1 : 0;
  if (places == 1 && is_identifier(text, Language::Tamago, in_prelude)) return 1;
  do {
    const std::string_view word = text.substr(0, text.find(':'));
    text.remove_prefix(word.size());
    if (!is_identifier(word, Language::Tamago, in_prelude) || !skip(text, ": _")) return std::nullopt;
    ++places;
  } while (skip(text, " "));
  return text.empty() ? std::optional(places) : std::nullopt;
}

}  // namespace ta::ast
