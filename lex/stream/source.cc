#include "lex/stream/source.h"

#include <algorithm>
#include <cassert>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta {
namespace {

// A running count of characters is kept for each block, so finding a column never scans more than this.
constexpr uint32_t block_size = 64;

}  // namespace

std::string_view name_of(SourceRole role) {
  switch (role) {
    case SourceRole::Prelude: return "prelude";
    case SourceRole::Input: return "input";
    case SourceRole::Imported: return "imported";
    case SourceRole::Foreign: return "foreign";
  }
  return {};
}

Source::Source(std::string name, std::string text, SourceRole role, std::optional<Language> language)
    : name_(std::move(name)),
      text_(std::move(text)),
      role_(role),
      language_(role == SourceRole::Foreign ? std::nullopt : language),
      line_starts_{0},
      characters_before_block_{0} {
  uint32_t characters = 0;
  uint32_t offset = 0;
  for (const char byte : text_) {
    ++offset;
    if (!is_utf8_continuation(byte)) ++characters;
    if (byte == '\n') line_starts_.push_back(offset);
    if (offset % block_size == 0) characters_before_block_.push_back(characters);
  }
}

Language Source::language() const { return language_.value(); }

Position Source::position(uint32_t offset) const {
  const uint32_t line = line_index(offset);
  return {line + 1, characters_before(offset) - characters_before(line_starts_[line]) + 1};
}

std::string_view Source::line_at(uint32_t offset) const {
  const size_t line = line_index(offset);
  const size_t end = line + 1 < line_starts_.size() ? line_starts_[line + 1] - 1 : text_.size();
  return std::string_view(text_).substr(line_starts_[line], end - line_starts_[line]);
}

uint32_t Source::line_index(uint32_t offset) const {
  return std::upper_bound(line_starts_.begin(), line_starts_.end(), offset) - line_starts_.begin() - 1;
}

uint32_t Source::characters_before(uint32_t offset) const {
  const uint32_t block = offset / block_size;
  const auto end = text_.begin() + offset;
  return characters_before_block_[block] +
         std::count_if(end - offset % block_size, end, [](char byte) { return !is_utf8_continuation(byte); });
}

Language main_language(const Sources& sources) {
  const auto first = std::ranges::find_if(sources, &Source::has_language);
  assert(first != sources.end());
  return first->language();
}

std::string_view text_of(const Sources& sources, Span span) {
  return std::string_view(sources[span.source].text()).substr(span.begin, span.end - span.begin);
}

Position position_of(const Sources& sources, Span span) { return sources[span.source].position(span.begin); }

std::string line_and_column(const Sources& sources, Span span) {
  const Position position = position_of(sources, span);
  return fmt::format("{}:{}", position.line, position.column);
}

std::string location_of(const Sources& sources, Span span) {
  return fmt::format("{}:{}", printable(sources[span.source].name()), line_and_column(sources, span));
}

std::string describe_source(const Sources& sources, SourceId id) {
  return fmt::format("source {} {} ({})", id.index, string_literal(sources[id].name()), name_of(sources[id].role()));
}

}  // namespace ta
