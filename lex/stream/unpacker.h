// Cuts bytes that nobody vouches for into MessagePack objects. msgpack-c allocates for whatever count an array or a
// map claims, so it is shown an object only once all of that object's bytes have arrived.
#pragma once

#include <msgpack.h>

#include <cstddef>
#include <string>

#include "lex/stream/reader.h"

namespace ta {

class Unpacker {
 public:
  explicit Unpacker(ByteSource source);
  Unpacker(const Unpacker&) = delete;
  Unpacker& operator=(const Unpacker&) = delete;
  ~Unpacker();

  enum class Result { Object, Truncated, Malformed, TooLarge };

  bool at_end() { return !fill(1); }
  // Whether the next byte starts a map. Asking first spares us reading much of what is no stream at all.
  bool at_map();

  Result next();
  // Valid until the next call of any other member.
  const msgpack_object& object() const { return object_; }

 private:
  bool fill(size_t size);
  Result measure(size_t& size);

  ByteSource source_;
  std::string buffer_;
  size_t start_ = 0;  // Of the unread bytes in the buffer.
  size_t total_ = 0;  // Of all objects so far.
  msgpack_zone zone_{};
  msgpack_object object_{};
};

}  // namespace ta
