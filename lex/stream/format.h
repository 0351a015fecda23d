// What the writer and the reader of a stream agree on; ta-stream(5) has the whole format.
//
// A stream is a header, records and an end. All are MessagePack maps with strings for keys:
//
//   {"ta": 1, "kind": "ast"}
//   {"record": "node", "kind": "name", "span": [1, 10, 15], "text": "total"}
//   {"end": "ok"}                                                                  or "failed"
//
// A reader skips the records and fields that it does not know, and takes an absent field for nil.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace ta {

constexpr uint32_t stream_version = 1;

enum class StreamKind : uint8_t { Tokens, Ast, Ir };

struct StreamKindInfo {
  StreamKind kind;
  std::string_view name;
  std::string_view description;
  std::string_view written_by;
};

// In the order of `StreamKind`.
inline constexpr std::array stream_kinds = {
    StreamKindInfo{StreamKind::Tokens, "tokens", "a token stream", "ta-lex"},
    StreamKindInfo{StreamKind::Ast, "ast", "an AST stream", "ta-parse"},
    StreamKindInfo{StreamKind::Ir, "ir", "an IR stream", "ta-check"},
};

constexpr const StreamKindInfo& info_of(StreamKind kind) { return stream_kinds[static_cast<size_t>(kind)]; }

}  // namespace ta
