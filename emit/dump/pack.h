// The way back from json.h: JSON values, on a line each or spread over several, as the records of a stream.
#pragma once

#include <memory>
#include <string>

#include "lex/stream/file.h"
#include "lex/stream/writer.h"

struct json_t;

namespace ta::dump {

class JsonStream {
 public:
  // Reads the header.
  explicit JsonStream(InputFile& file);

  StreamKind kind() const { return kind_; }

  // Reads the rest. Only the framing is checked; what the records say is for the next stage to judge.
  void copy_records(Writer& writer);

 private:
  using Json = std::shared_ptr<json_t>;

  // Null at the end of the text.
  Json next_object();
  void copy_value(json_t* value, Writer& writer, int depth) const;
  bool copy_tagged(json_t* object, Writer& writer) const;
  [[noreturn]] void fail(std::string_view problem, size_t lines_on = 0) const;

  std::string name_;
  std::string text_;
  size_t start_ = 0;  // Of the latest object.
  size_t end_ = 0;
  StreamKind kind_ = StreamKind::Tokens;
};

}  // namespace ta::dump
