#include "emit/dump/pack.h"

#include <jansson.h>

#include <algorithm>
#include <charconv>
#include <climits>
#include <optional>

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::dump {
namespace {

constexpr size_t most_mebibytes = 1024;
constexpr int deepest_nesting = 30;  // msgpack-c could not read much more.

// Empty unless it is a string.
std::string_view text_of(const json_t* value) {
  return json_is_string(value) ? std::string_view(json_string_value(value), json_string_length(value)) : "";
}

template <typename Visit>
void for_each_member(json_t* object, Visit visit) {
  for (auto* each = json_object_iter(object); each != nullptr; each = json_object_iter_next(object, each))
    visit(std::string_view(json_object_iter_key(each)), json_object_iter_value(each));
}

template <typename Number>
std::optional<Number> parse(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::optional<std::string> from_hexadecimal(std::string_view digits) {
  std::string bytes;
  for (; digits.size() >= 2 && digit_value(digits[0]) < 16 && digit_value(digits[1]) < 16; digits.remove_prefix(2))
    bytes += static_cast<char>(digit_value(digits[0]) << 4 | digit_value(digits[1]));
  return digits.empty() ? std::optional(bytes) : std::nullopt;
}

}  // namespace

JsonStream::JsonStream(InputFile& file) : name_(file.name()), text_(file.read_all(most_mebibytes)) {
  if (text_.starts_with("\xEF\xBB\xBF")) end_ = 3;
  const Json header = next_object();
  const json_t* version = json_object_get(header.get(), "ta");
  if (!json_is_integer(version)) fail(R"(expected a header such as {"ta":1,"kind":"ast"})");
  if (json_integer_value(version) != stream_version)
    fail(fmt::format("this release packs format version {}, and not {}", stream_version, json_integer_value(version)));
  const std::string_view kind = text_of(json_object_get(header.get(), "kind"));
  const auto* row = std::find_if(stream_kinds.begin(), stream_kinds.end(),
                                 [&](const StreamKindInfo& each) { return each.name == kind; });
  if (row == stream_kinds.end()) fail("the header's kind is not tokens, ast or ir");
  kind_ = row->kind;
}

void JsonStream::copy_records(Writer& writer) {
  while (const Json object = next_object()) {
    if (const json_t* type = json_object_get(object.get(), "record"); json_is_string(type)) {
      writer.record(text_of(type));
      for_each_member(object.get(), [&](std::string_view key, json_t* value) {
        if (key != "record") copy_value(value, writer.field(key), 1);
      });
      continue;
    }
    const std::string_view outcome = text_of(json_object_get(object.get(), "end"));
    if (outcome == "failed") throw SilentFailure();
    if (outcome != "ok") fail(R"(expected an object with a "record", or {"end":"ok"})");
    if (next_object()) fail("something follows the end");
    return;
  }
  fail(R"(the last line, {"end":"ok"}, is missing)");
}

JsonStream::Json JsonStream::next_object() {
  start_ = std::min(text_.find_first_not_of(" \t\r\n", end_), text_.size());
  if (start_ == text_.size()) return nullptr;
  json_error_t error{};
  Json object(json_loadb(&text_[start_], std::min<size_t>(text_.size() - start_, INT_MAX),
                         JSON_DISABLE_EOF_CHECK | JSON_ALLOW_NUL | JSON_DECODE_ANY, &error),
              json_decref);
  if (!object) fail(fmt::format("this is not JSON: {}", printable(error.text)), std::max(error.line, 1) - 1);
  if (!json_is_object(object.get())) fail("expected an object");
  end_ = start_ + static_cast<size_t>(error.position);
  return object;
}

void JsonStream::copy_value(json_t* value, Writer& writer, int depth) const {
  if (depth > deepest_nesting) fail("this is nested too deeply for a stream");
  switch (json_typeof(value)) {
    case JSON_NULL: writer.nil(); break;
    case JSON_TRUE:
    case JSON_FALSE: writer.value(json_is_true(value)); break;
    case JSON_INTEGER: writer.value(json_integer_value(value)); break;
    case JSON_REAL: writer.value(json_real_value(value)); break;
    case JSON_STRING: writer.value(text_of(value)); break;
    case JSON_ARRAY:
      writer.list(json_array_size(value));
      for (size_t i = 0; i < json_array_size(value); ++i) copy_value(json_array_get(value, i), writer, depth + 1);
      break;
    case JSON_OBJECT:
      if (copy_tagged(value, writer)) break;
      writer.map(json_object_size(value));
      for_each_member(value,
                      [&](std::string_view key, json_t* member) { copy_value(member, writer.value(key), depth + 1); });
  }
}

bool JsonStream::copy_tagged(json_t* object, Writer& writer) const {
  if (json_object_size(object) != 1) return false;
  const std::string_view tag = json_object_iter_key(json_object_iter(object));
  const json_t* member = json_object_iter_value(json_object_iter(object));
  const std::string_view text = text_of(member);
  const auto write = [&](const auto& content) {
    if (!json_is_string(member)) fail(fmt::format("\"{}\" needs a string", tag));
    if (!content) fail(fmt::format("{} is no value for \"{}\"", quote(text), tag));
    writer.value(*content);
    return true;
  };
  if (tag == "$int") return text.starts_with('-') ? write(parse<int64_t>(text)) : write(parse<uint64_t>(text));
  if (tag == "$float") return write(parse<double>(text));
  return tag == "$bytes" && write(from_hexadecimal(text));
}

void JsonStream::fail(std::string_view problem, size_t lines_on) const {
  const std::string_view before = std::string_view(text_).substr(0, start_);
  const auto line = static_cast<size_t>(std::count(before.begin(), before.end(), '\n')) + 1 + lines_on;
  throw StreamError(fmt::format("{}:{}: {}", printable(name_), line, problem));
}

}  // namespace ta::dump
