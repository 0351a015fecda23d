#include "lex/stream/writer.h"

#include <msgpack.h>

#include "lex/stream/text.h"

namespace ta {
namespace {

constexpr size_t batch_size = size_t{64} << 10;

// A msgpack-c packer that appends to a string. It converts to what that library's functions take.
class Packer {
 public:
  explicit Packer(std::string& out) { msgpack_packer_init(&packer_, &out, append); }
  operator msgpack_packer*() { return &packer_; }

 private:
  static int append(void* out, const char* bytes, size_t size) {
    static_cast<std::string*>(out)->append(bytes, size);
    return 0;
  }

  msgpack_packer packer_{};
};

}  // namespace

Writer::Writer(StreamKind kind, ByteSink sink) : sink_(std::move(sink)) {
  field("ta", stream_version).field("kind", info_of(kind).name);
}

Writer& Writer::field(std::string_view name) {
  ++field_count_;
  msgpack_pack_str(Packer(fields_), name.size());
  fields_ += name;
  return *this;
}

Writer& Writer::list(size_t size) {
  msgpack_pack_array(Packer(fields_), size);
  return *this;
}

Writer& Writer::map(size_t size) {
  msgpack_pack_map(Packer(fields_), size);
  return *this;
}

Writer& Writer::nil() {
  msgpack_pack_nil(Packer(fields_));
  return *this;
}

Writer& Writer::value(double number) {
  msgpack_pack_double(Packer(fields_), number);
  return *this;
}

Writer& Writer::value(std::string_view bytes) {
  (is_utf8(bytes) ? msgpack_pack_str : msgpack_pack_bin)(Packer(fields_), bytes.size());
  fields_ += bytes;
  return *this;
}

Writer& Writer::value(Span span) { return span ? list(3).value(span.source).value(span.begin).value(span.end) : nil(); }

Writer& Writer::boolean(bool truth) {
  (truth ? msgpack_pack_true : msgpack_pack_false)(Packer(fields_));
  return *this;
}

Writer& Writer::signed_integer(int64_t number) {
  msgpack_pack_int64(Packer(fields_), number);
  return *this;
}

Writer& Writer::unsigned_integer(uint64_t number) {
  msgpack_pack_uint64(Packer(fields_), number);
  return *this;
}

Writer& Writer::start_map() {
  msgpack_pack_map(Packer(finished_), field_count_);
  finished_ += fields_;
  fields_.clear();
  field_count_ = 0;
  if (finished_.size() >= batch_size) {
    sink_(finished_);
    finished_.clear();
  }
  return *this;
}

void Writer::end(std::string_view outcome) {
  start_map().field("end", outcome).start_map();
  sink_(finished_);
  finished_.clear();
}

std::string write_to_string(StreamKind kind, const std::function<void(Writer&)>& write_records) {
  std::string stream;
  Writer writer(kind, [&](std::string_view bytes) { stream += bytes; });
  write_records(writer);
  writer.finish();
  return stream;
}

}  // namespace ta
