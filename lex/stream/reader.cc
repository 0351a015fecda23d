#include "lex/stream/reader.h"

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "lex/stream/unpacker.h"

namespace ta {
namespace {

bool holds(const msgpack_object* object, msgpack_object_type type) { return object != nullptr && object->type == type; }

ByteSource source_of(std::string_view bytes) {
  return [bytes](std::span<char> buffer) mutable {
    const size_t size = bytes.copy(buffer.data(), buffer.size());
    bytes.remove_prefix(size);
    return size;
  };
}

}  // namespace

bool Field::is_nil() const { return object_ == nullptr || object_->type == MSGPACK_OBJECT_NIL; }

bool Field::boolean() const {
  if (!holds(object_, MSGPACK_OBJECT_BOOLEAN)) fail_as_not("true or false");
  return object_->via.boolean;
}

double Field::number() const {
  if (holds(object_, MSGPACK_OBJECT_FLOAT64) || holds(object_, MSGPACK_OBJECT_FLOAT32)) return object_->via.f64;
  if (holds(object_, MSGPACK_OBJECT_POSITIVE_INTEGER)) return static_cast<double>(object_->via.u64);
  if (holds(object_, MSGPACK_OBJECT_NEGATIVE_INTEGER)) return static_cast<double>(object_->via.i64);
  fail_as_not("a number");
}

std::string_view Field::text() const {
  if (holds(object_, MSGPACK_OBJECT_STR)) return {object_->via.str.ptr, object_->via.str.size};
  if (holds(object_, MSGPACK_OBJECT_BIN)) return {object_->via.bin.ptr, object_->via.bin.size};
  fail_as_not("a string");
}

FieldList Field::list() const {
  if (is_nil()) return {*this, 0};
  if (!holds(object_, MSGPACK_OBJECT_ARRAY)) fail_as_not("a list");
  return {*this, object_->via.array.size};
}

Span Field::span(const Sources& sources) const {
  if (!holds(object_, MSGPACK_OBJECT_ARRAY) || object_->via.array.size != 3) fail_as_not("a span");
  const FieldList parts = list();
  const Span span{parts[0].id<SourceId>(sources.size()), parts[1].integer<uint32_t>(), parts[2].integer<uint32_t>()};
  if (span.begin > span.end || span.end > sources[span.source].text().size()) fail("is not within its source");
  return span;
}

int64_t Field::signed_integer(int64_t least, int64_t most) const {
  if (!holds(object_, MSGPACK_OBJECT_NEGATIVE_INTEGER)) return static_cast<int64_t>(index(most));
  if (object_->via.i64 < least) fail("is out of range");
  return object_->via.i64;
}

uint64_t Field::index(uint64_t most) const {
  if (holds(object_, MSGPACK_OBJECT_NEGATIVE_INTEGER)) fail("is negative");
  if (!holds(object_, MSGPACK_OBJECT_POSITIVE_INTEGER)) fail_as_not("an integer");
  if (object_->via.u64 > most) fail("is out of range");
  return object_->via.u64;
}

void Field::fail(std::string_view problem) const { reader_->fail(fmt::format("field '{}' {}", name_, problem)); }

void Field::fail_as_unknown() const { fail(fmt::format("has the unknown value {}", quote(text()))); }

void Field::fail_as_not(std::string_view wanted) const {
  fail(object_ == nullptr ? "is missing" : fmt::format("is not {}", wanted));
}

void Field::fail_as_dangling(uint64_t position) const {
  fail(fmt::format("refers to number {}, which does not exist", position));
}

Field FieldList::operator[](size_t index) const {
  if (index >= size_) field_.fail("has too few items");
  return {*field_.reader_, field_.name_, &field_.object_->via.array.ptr[index]};
}

Field Record::operator[](std::string_view name) const {
  for (const msgpack_object_kv& entry : std::span(map_->via.map.ptr, map_->via.map.size)) {
    if (entry.key.type == MSGPACK_OBJECT_STR &&
        name == std::string_view(entry.key.via.str.ptr, entry.key.via.str.size)) {
      return {*reader_, name, &entry.val};
    }
  }
  return {*reader_, name, nullptr};
}

void Record::fail(std::string_view problem) const { reader_->fail(problem); }

Reader::Reader(std::string name, ByteSource source)
    : name_(std::move(name)), unpacker_(std::make_unique<Unpacker>(std::move(source))) {
  read_header();
}

Reader::Reader(std::string_view bytes) : Reader("<memory>", source_of(bytes)) {}

Reader::~Reader() = default;

void Reader::expect(StreamKind wanted) {
  if (kind_ == wanted) return;
  next();  // If the writer failed, its message is the one that matters.
  const StreamKindInfo& info = info_of(wanted);
  refuse(fmt::format("expected {}, as {} writes, but this is {}", info.description, info.written_by,
                     info_of(kind_).description));
}

const Record* Reader::next() {
  if (ended_) return nullptr;
  read_map();
  const Field type = record_["record"];
  if (type.is_nil() && !record_["end"].is_nil()) {
    read_end();
    return nullptr;
  }
  record_.type_ = type.text();
  return &record_;
}

void Reader::fail(std::string_view problem) const {
  if (ended_) refuse(fmt::format("bad stream: {}", problem));
  refuse(fmt::format("bad stream: record {}: {}", maps_read_, problem));
}

void Reader::read_header() {
  if (unpacker_->at_end()) refuse("expected a stream, but the input is empty");
  const bool is_map = unpacker_->at_map();
  if (is_map) read_map();
  if (!is_map || record_["ta"].is_nil()) refuse("this is not a Ta stream; source text goes through ta-lex first");

  const auto version = record_["ta"].integer<uint64_t>();
  if (version > stream_version) {
    refuse(fmt::format("the stream has format version {}, newer than the {} that this release reads", version,
                       stream_version));
  }
  if (version == 0) record_["ta"].fail("is not a format version");
  kind_ = record_["kind"].row_of(stream_kinds).kind;
}

void Reader::read_map() {
  ++maps_read_;
  switch (unpacker_->next()) {
    case Unpacker::Result::Object: break;
    case Unpacker::Result::Truncated: refuse("the stream is truncated");
    case Unpacker::Result::Malformed: fail("it is not well-formed MessagePack, or is nested too deeply");
    case Unpacker::Result::TooLarge: fail("it is too large");
  }
  record_.map_ = &unpacker_->object();
  if (record_.map_->type != MSGPACK_OBJECT_MAP) fail("it is not a map");
}

void Reader::read_end() {
  const Field outcome = record_["end"];
  if (outcome.text() == "failed") throw SilentFailure();
  if (outcome.text() != "ok") outcome.fail_as_unknown();
  ended_ = true;
  if (!unpacker_->at_end()) fail("something follows its end");
}

void Reader::refuse(std::string_view problem) const {
  throw StreamError(fmt::format("{}: {}", printable(name_), problem));
}

}  // namespace ta
