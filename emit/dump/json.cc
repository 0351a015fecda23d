#include "emit/dump/json.h"

#include <msgpack.h>

#include <cmath>
#include <span>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::dump {
namespace {

constexpr int64_t largest_exact_integer = (int64_t{1} << 53) - 1;

template <typename T>
void append_tagged(std::string& out, std::string_view tag, const T& content) {
  out += fmt::format(R"({{"${}":"{}"}})", tag, content);
}

void append_text(std::string& out, std::string_view bytes) {
  if (is_utf8(bytes)) {
    out += json_string(bytes);
    return;
  }
  std::string hexadecimal;
  for (const char byte : bytes) hexadecimal += fmt::format("{:02x}", static_cast<unsigned char>(byte));
  append_tagged(out, "bytes", hexadecimal);
}

template <typename T>
void append_number(std::string& out, T number, bool survives_as_it_is, std::string_view tag) {
  if (!survives_as_it_is) return append_tagged(out, tag, number);
  out += fmt::format("{}", number);
}

// msgpack-c limits the nesting, and so this recursion.
void append_value(std::string& out, const msgpack_object& object, const Record& record) {
  const msgpack_object_union& via = object.via;
  switch (object.type) {
    case MSGPACK_OBJECT_NIL: out += "null"; break;
    case MSGPACK_OBJECT_BOOLEAN: out += via.boolean ? "true" : "false"; break;
    case MSGPACK_OBJECT_POSITIVE_INTEGER: append_number(out, via.u64, via.u64 <= largest_exact_integer, "int"); break;
    case MSGPACK_OBJECT_NEGATIVE_INTEGER: append_number(out, via.i64, via.i64 >= -largest_exact_integer, "int"); break;
    case MSGPACK_OBJECT_FLOAT32:
    case MSGPACK_OBJECT_FLOAT64:
      // A whole number would come back as an integer.
      append_number(out, via.f64, std::isfinite(via.f64) && via.f64 != std::trunc(via.f64), "float");
      break;
    case MSGPACK_OBJECT_STR: append_text(out, {via.str.ptr, via.str.size}); break;
    case MSGPACK_OBJECT_BIN: append_text(out, {via.bin.ptr, via.bin.size}); break;
    case MSGPACK_OBJECT_ARRAY:
      out += '[';
      for (const msgpack_object& item : std::span(via.array.ptr, via.array.size)) {
        if (&item != via.array.ptr) out += ',';
        append_value(out, item, record);
      }
      out += ']';
      break;
    case MSGPACK_OBJECT_MAP:
      out += '{';
      for (const msgpack_object_kv& entry : std::span(via.map.ptr, via.map.size)) {
        const msgpack_object& key = entry.key;
        if (key.type != MSGPACK_OBJECT_STR || !is_utf8({key.via.str.ptr, key.via.str.size})) {
          record.fail("it has a key that is not a UTF-8 string");
        }
        if (&entry != via.map.ptr) out += ',';
        append_value(out, key, record);
        out += ':';
        append_value(out, entry.val, record);
      }
      out += '}';
      break;
    case MSGPACK_OBJECT_EXT: record.fail("it has a MessagePack extension, which streams do not use");
  }
}

std::string header_of(StreamKind kind) {
  return fmt::format("{{\"ta\":{},\"kind\":\"{}\"}}\n", stream_version, info_of(kind).name);
}

}  // namespace

std::string failure_as_json(StreamKind kind) { return header_of(kind) + "{\"end\":\"failed\"}\n"; }

std::string to_json(Reader& reader) {
  std::string out = header_of(reader.kind());
  while (const Record* record = reader.next()) {
    append_value(out, record->object(), *record);
    out += '\n';
  }
  return out + "{\"end\":\"ok\"}\n";
}

}  // namespace ta::dump
