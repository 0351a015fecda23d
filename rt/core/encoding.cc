#include "rt/core/encoding.h"

#include <utility>

#include "rt/core/dialect.h"
#include "rt/core/process.h"
#include "rt/core/program.h"
#include "rt/core/utf8.h"

namespace ta::rt {

bool Decoder::is_utf16(std::string_view next_bytes) const { return is_at_start_ && has_utf16_mark(next_bytes); }

std::string Decoder::decode(std::string bytes, const Site* site) {
  const bool needs_text = !running_program().dialect->has_byte_strings;
  if (is_utf16(bytes)) {
    if (auto text = from_utf16(bytes)) return std::move(*text);
    if (needs_text)
      fail(site, FailureKind::File, "cannot read " + name_ + ": it starts as UTF-16, but is cut short or damaged");
  }
  if (std::exchange(is_at_start_, false) && bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  if (!needs_text || is_utf8(bytes)) return bytes;
  if (!std::exchange(has_warned_, true)) warn(site, name_ + " is not UTF-8, so it is read as Windows-1252");
  return from_windows_1252(bytes);
}

}  // namespace ta::rt
