// A program's tokens as a stream, and as text.
#pragma once

#include <string>

#include "lex/stream/reader.h"
#include "lex/stream/writer.h"
#include "lex/tokens/token.h"

namespace ta::lex {

void write_tokens(Writer& writer, const TokenizedProgram& program);

// Throws StreamError unless the stream holds tokens.
TokenizedProgram read_tokens(Reader& reader);

// The token's text on one printable line, in quotes if it is a string or a character.
std::string shown_text(const Token& token);

// A line for each source and for each token. The prelude's tokens are left out unless asked for.
std::string to_text(const TokenizedProgram& program, bool with_prelude = false);

}  // namespace ta::lex
