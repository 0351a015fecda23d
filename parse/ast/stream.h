// A program's tree as an AST stream.
#pragma once

#include "lex/stream/reader.h"
#include "lex/stream/writer.h"
#include "parse/ast/ast.h"

namespace ta::ast {

void write_program(Writer& writer, const Program& program);

// Throws StreamError unless the stream is an AST and the tree is all that ast.h promises.
Program read_program(Reader& reader);

}  // namespace ta::ast
