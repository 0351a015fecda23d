// How TangoFlex writes. `print` shares C's stdout, which drops its buffer when a non-blocking descriptor is not ready.
// So for such a descriptor, whatever would have C write is written here instead, with the buffer before it.
#pragma once

#include "rt/tangoflex/libc.h"

namespace ta::rt::tangoflex {

TA_INLINE libc::Bytes bytes_of(const char* text) {
  size_t size = 0;
  while (text[size] != 0) ++size;
  return {text, size};
}
TA_INLINE libc::Bytes bytes_of(libc::Bytes bytes) { return bytes; }

struct Digits {
  char characters[sizeof "-18446744073709551615"];
  size_t first;
};

[[gnu::noinline, maybe_unused]] static Digits digits_of(uint64_t magnitude, bool negative = false) {
  Digits digits;
  digits.first = sizeof digits.characters;
  do {
    digits.characters[--digits.first] = static_cast<char>('0' + magnitude % 10);
    magnitude /= 10;
  } while (magnitude != 0);
  if (negative) digits.characters[--digits.first] = '-';
  return digits;
}

TA_INLINE libc::Bytes bytes_of(const Digits& digits) {
  return {digits.characters + digits.first, sizeof digits.characters - digits.first};
}

[[gnu::cold, gnu::noinline, maybe_unused]] static bool write_parts(int descriptor, libc::Bytes* parts, int count) {
  while (count > 0) {
    const ptrdiff_t written = libc::write(descriptor, parts, count);
    if (written < 0) {
      if (*libc::last_error() != libc::would_block && *libc::last_error() != libc::interrupted) return false;
      libc::Awaited awaited{descriptor, libc::writable, 0};
      libc::wait(&awaited, 1, nullptr, nullptr);
      continue;
    }
    auto left = static_cast<size_t>(written);
    for (; count > 0 && left >= parts->size; --count) left -= parts++->size;
    if (count > 0) *parts = {parts->first + left, parts->size - left};
  }
  return true;
}

template <typename... Parts>
TA_INLINE void write_error(const Parts&... parts) {
  libc::Bytes all[] = {bytes_of(parts)...};
  write_parts(2, all, sizeof...(parts));
}

// If stdout is non-blocking, writes its buffer and then the line, and says so. The caller holds its lock.
[[gnu::cold, gnu::noinline, maybe_unused]] static bool write_if_non_blocking(libc::Bytes line, libc::Bytes line_end) {
  libc::File* const file = libc::output;
  const int descriptor = libc::descriptor_of(file);
  const int flags = libc::control(descriptor, libc::get_flags);
  if (!libc::is_glibc || flags < 0 || (flags & libc::non_blocking) == 0) return false;
  libc::Bytes parts[] = {{file->first_unwritten, libc::unwritten_size(file)}, line, line_end};
  if (!write_parts(descriptor, parts, 3)) file->flags |= libc::has_failed_flag;
  // A stream gets its buffer from the first byte that it is given.
  if (libc::buffer_size(file) == 0) libc::put(' ', file);
  libc::discard_unwritten(file);
  return true;
}

// Comes before C flushes stdout.
[[gnu::cold, maybe_unused]] static void drain_output() {
  libc::lock(libc::output);
  if (libc::unwritten_size(libc::output) > 0) write_if_non_blocking({"", 0}, {"", 0});
  libc::unlock(libc::output);
}

[[gnu::noinline, maybe_unused]] static void print_line(libc::Bytes line) {
  static bool drains_at_exit;
  libc::File* const file = libc::output;
  libc::lock(file);
  if (!drains_at_exit) drains_at_exit = libc::at_exit(drain_output) == 0;
  const bool stays_in_buffer =
      libc::is_line_buffered(file) == 0 && libc::unwritten_size(file) + line.size + 1 < libc::buffer_size(file);
  if (stays_in_buffer || !write_if_non_blocking(line, {"\n", 1})) {
    libc::put(line.first, 1, line.size, file);
    libc::put('\n', file);
  }
  libc::unlock(file);
}

}  // namespace ta::rt::tangoflex
