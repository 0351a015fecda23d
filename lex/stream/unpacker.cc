#include "lex/stream/unpacker.h"

#include <array>
#include <cstdint>
#include <new>

namespace ta {
namespace {

constexpr size_t read_size = size_t{64} << 10;
constexpr size_t largest_object = size_t{256} << 20;
constexpr size_t largest_stream = size_t{2} << 30;
constexpr uint64_t most_values_in_object = uint64_t{16} << 20;

// What follows the first byte of a MessagePack value.
struct Layout {
  uint8_t count_size = 0;        // The bytes of a big-endian count.
  uint8_t count = 0;             // The count, where the first byte holds it.
  uint8_t fixed_size = 0;        // Further bytes, whatever the count.
  uint8_t values_per_count = 0;  // 1 for an array, 2 for a map, 0 where the count is of bytes.
};

constexpr Layout layout_of(uint8_t first) {
  const auto doubling = [&](uint8_t base, uint8_t size) { return static_cast<uint8_t>(size << (first - base)); };
  const auto low_bits = [&](uint8_t mask) { return static_cast<uint8_t>(first & mask); };
  if (first <= 0x7F) return {};                                                        // positive fixint
  if (first <= 0x8F) return {.count = low_bits(0x0F), .values_per_count = 2};          // fixmap
  if (first <= 0x9F) return {.count = low_bits(0x0F), .values_per_count = 1};          // fixarray
  if (first <= 0xBF) return {.count = low_bits(0x1F)};                                 // fixstr
  if (first <= 0xC3) return {};                                                        // nil, bool
  if (first <= 0xC6) return {.count_size = doubling(0xC4, 1)};                         // bin
  if (first <= 0xC9) return {.count_size = doubling(0xC7, 1), .fixed_size = 1};        // ext
  if (first <= 0xCB) return {.fixed_size = doubling(0xCA, 4)};                         // float
  if (first <= 0xCF) return {.fixed_size = doubling(0xCC, 1)};                         // uint
  if (first <= 0xD3) return {.fixed_size = doubling(0xD0, 1)};                         // int
  if (first <= 0xD8) return {.count = doubling(0xD4, 1), .fixed_size = 1};             // fixext
  if (first <= 0xDB) return {.count_size = doubling(0xD9, 1)};                         // str
  if (first <= 0xDD) return {.count_size = doubling(0xDC, 2), .values_per_count = 1};  // array
  if (first <= 0xDF) return {.count_size = doubling(0xDE, 2), .values_per_count = 2};  // map
  return {};                                                                           // negative fixint
}

constexpr auto layouts = [] {
  std::array<Layout, 256> table;
  for (size_t first = 0; first < table.size(); ++first) table[first] = layout_of(first);
  return table;
}();

}  // namespace

Unpacker::Unpacker(ByteSource source) : source_(std::move(source)) {
  if (!msgpack_zone_init(&zone_, MSGPACK_ZONE_CHUNK_SIZE)) throw std::bad_alloc();
}

Unpacker::~Unpacker() { msgpack_zone_destroy(&zone_); }

bool Unpacker::at_map() { return fill(1) && layouts[static_cast<uint8_t>(buffer_[start_])].values_per_count == 2; }

Unpacker::Result Unpacker::next() {
  size_t size = 0;
  if (const Result result = measure(size); result != Result::Object) return result;
  total_ += size;
  if (total_ > largest_stream) return Result::TooLarge;

  msgpack_zone_clear(&zone_);
  const msgpack_unpack_return result = msgpack_unpack(buffer_.data() + start_, size, nullptr, &zone_, &object_);
  start_ += size;
  return result == MSGPACK_UNPACK_SUCCESS ? Result::Object : Result::Malformed;
}

// Reads until `size` unread bytes are in the buffer, which grows only as fast as they really arrive.
bool Unpacker::fill(size_t size) {
  while (buffer_.size() - start_ < size) {
    buffer_.erase(0, start_);
    start_ = 0;
    const size_t held = buffer_.size();
    buffer_.resize(held + read_size);
    buffer_.resize(held + source_(std::span(buffer_).subspan(held)));
    if (buffer_.size() == held) return false;
  }
  return true;
}

Unpacker::Result Unpacker::measure(size_t& size) {
  const auto next_byte = [&] { return static_cast<uint8_t>(buffer_[start_ + size++]); };
  for (uint64_t seen = 0, values = 1; seen < values; ++seen) {
    if (!fill(size + 1)) return Result::Truncated;
    const Layout layout = layouts[next_byte()];
    if (layout.count_size > 0 && !fill(size + layout.count_size)) return Result::Truncated;
    uint64_t count = layout.count;
    for (int i = 0; i < layout.count_size; ++i) count = count << 8 | next_byte();

    values += count * layout.values_per_count;
    size += layout.fixed_size + (layout.values_per_count == 0 ? count : 0);
    if (size > largest_object || values > most_values_in_object) return Result::TooLarge;
  }
  return fill(size) ? Result::Object : Result::Truncated;
}

}  // namespace ta
