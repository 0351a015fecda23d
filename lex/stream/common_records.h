// The records that more than one kind of stream has. They come before any record that depends on them.
#pragma once

#include "lex/stream/language.h"
#include "lex/stream/reader.h"
#include "lex/stream/source.h"
#include "lex/stream/writer.h"

namespace ta {

void write_sources(Writer& writer, const Sources& sources);

// If `record` is a source, adds it and returns true.
bool read_source(const Record& record, Sources& sources);

// Token and AST streams open with their language.
void write_language(Writer& writer, Language language);
Language read_language(Reader& reader);

}  // namespace ta
