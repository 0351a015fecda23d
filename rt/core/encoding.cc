#include "rt/core/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

#include "rt/core/dialect.h"
#include "rt/core/process.h"
#include "rt/core/program.h"
#include "rt/core/text.h"

namespace ta::rt {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// Only by its form, which is enough to tell it from a code page.
bool is_utf8(std::string_view bytes) {
  for (size_t at = 0; at < bytes.size();) {
    const auto lead = static_cast<uint8_t>(bytes[at++]);
    if (lead < 0x80) continue;
    const auto wanted = static_cast<size_t>(std::countl_one(lead) - 1);
    const std::string_view rest = bytes.substr(at, wanted);
    if (wanted == 0 || wanted > 3 || rest.size() < wanted || !std::all_of(rest.begin(), rest.end(), is_continuation))
      return false;
    at += wanted;
  }
  return true;
}

// None if the bytes are not in that encoding.
std::optional<std::string> converted(const char* encoding, std::string& bytes) {
  constexpr size_t most_growth = 3;
  std::string text(most_growth * bytes.size(), '\0');
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<intptr_t>(converter) == -1) return std::nullopt;
  char* from = bytes.data();
  char* to = text.data();
  size_t unread = bytes.size();
  size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  text.resize(text.size() - room);
  return unread == 0 ? std::optional(std::move(text)) : std::nullopt;
}

}  // namespace

bool Decoder::is_utf16(std::string_view next_bytes) const {
  return is_at_start_ && (next_bytes.starts_with("\xFF\xFE") || next_bytes.starts_with("\xFE\xFF"));
}

std::string Decoder::decode(std::string bytes, const Site* site) {
  const bool needs_text = !running_program().dialect->has_byte_strings;
  if (is_utf16(bytes)) {
    if (auto text = converted("UTF-16", bytes)) return std::move(*text);
    if (needs_text) fail(site, "cannot read " + name_ + ": it starts as UTF-16, but is cut short or damaged");
  }
  if (std::exchange(is_at_start_, false) && bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  if (!needs_text || is_utf8(bytes)) return bytes;
  std::optional<std::string> text = converted("WINDOWS-1252", bytes);
  if (!std::exchange(has_warned_, true))
    warn(site, name_ + " is not UTF-8" + (text ? ", so it is read as Windows-1252" : ""));
  return text ? std::move(*text) : std::move(bytes);
}

}  // namespace ta::rt
