// Source files and places in them. Sources travel in every stream, so any stage can quote a line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/id.h"
#include "lex/stream/language.h"

namespace ta {

class Source;
using SourceId = Id<Source>;

// The bytes [begin, end) of a source's text. A default Span is nowhere, and tests false.
struct Span {
  SourceId source;
  uint32_t begin = 0;
  uint32_t end = 0;

  explicit operator bool() const { return static_cast<bool>(source); }
  friend auto operator<=>(const Span&, const Span&) = default;  // NOLINT(modernize-use-nullptr)
};

// From the start of `first` to the end of `last`, which are in one source.
constexpr Span join(Span first, Span last) { return {first.source, first.begin, last.end}; }

// Both count from 1, columns in characters.
struct Position {
  uint32_t line;
  uint32_t column;
};

// Why a file is part of the program.
enum class SourceRole : uint8_t {
  Prelude,   // The language's own library.
  Input,     // Named on the command line, whether or not it is imported too.
  Imported,  // Reached only through imports.
  Foreign,   // C++ that the program brings along. It has no tokens and no tree.
};

std::string_view name_of(SourceRole role);

class Source {
 public:
  // `text` is UTF-8 whose lines end in \n. `name` is any bytes.
  Source(std::string name, std::string text, SourceRole role, std::optional<Language> language = {});

  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }
  SourceRole role() const { return role_; }
  bool is_prelude() const { return role_ == SourceRole::Prelude; }

  // Every source with tokens or a tree has a language. A foreign one has none, and an IR stream does not keep them.
  bool has_language() const { return language_.has_value(); }
  Language language() const;

  // Takes logarithmic time, however long the line is.
  Position position(uint32_t offset) const;

  // The line that holds `offset`, without its line end, as a view into `text()`.
  std::string_view line_at(uint32_t offset) const;

 private:
  uint32_t line_index(uint32_t offset) const;
  uint32_t characters_before(uint32_t offset) const;

  std::string name_;
  std::string text_;
  SourceRole role_;
  std::optional<Language> language_;
  std::vector<uint32_t> line_starts_;
  std::vector<uint32_t> characters_before_block_;
};

using Sources = IdVector<SourceId, Source>;

// The language in which a program starts: that of the first source that has one. Some source must.
Language main_language(const Sources& sources);

// These take a span that is somewhere.
std::string_view text_of(const Sources& sources, Span span);
Position position_of(const Sources& sources, Span span);
std::string line_and_column(const Sources& sources, Span span);  // LINE:COLUMN
std::string location_of(const Sources& sources, Span span);      // FILE:LINE:COLUMN

// How the text form of a stream introduces a source.
std::string describe_source(const Sources& sources, SourceId id);

}  // namespace ta
