// A module as an IR stream.
#pragma once

#include "check/ir/module.h"
#include "lex/stream/reader.h"
#include "lex/stream/writer.h"

namespace ta::ir {

void write_module(Writer& writer, const Module& module);

// Throws StreamError unless the stream is IR and the module is well formed.
Module read_module(Reader& reader);

}  // namespace ta::ir
