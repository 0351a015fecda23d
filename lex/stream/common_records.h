// The records that more than one kind of stream has. They come before any record that depends on them.
#pragma once

#include <optional>

#include "lex/stream/reader.h"
#include "lex/stream/source.h"
#include "lex/stream/writer.h"

namespace ta {

// Token and AST streams open with a language, which is that of each source that names no other.
void write_language(Writer& writer, Language language);
Language read_language(Reader& reader);

// `usual` is the language that the stream opened with. Without one, its sources have no languages.
void write_sources(Writer& writer, const Sources& sources, std::optional<Language> usual = {});

// If `record` is a source, adds it and returns true.
bool read_source(const Record& record, Sources& sources, std::optional<Language> usual = {});

// Fails unless the sources have a `main_language`.
void expect_some_language(const Reader& reader, const Sources& sources);

}  // namespace ta
