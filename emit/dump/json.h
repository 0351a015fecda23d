// Any stream as JSON Lines: a line for the header, for each record and for the end.
//
// What JSON, or a tool that keeps its numbers as doubles, would lose is written as an object with one key:
// {"$int": "9007199254740993"}, {"$float": "1"}, {"$float": "nan"}, {"$bytes": "ff00"}.
#pragma once

#include <string>

#include "lex/stream/reader.h"

namespace ta::dump {

std::string to_json(Reader& reader);

// The stream of a stage that has failed.
std::string failure_as_json(StreamKind kind);

}  // namespace ta::dump
