// The framing of streams: what is written is read back, and what is damaged is refused.

#include "lex/tokens/stream.h"

#include <cmath>
#include <vector>

#include "lex/load.h"
#include "lex/stream/common_records.h"
#include "tests/lex/support.h"

using namespace ta;
using namespace ta::test;
using namespace std::string_literals;

namespace {

const std::string header = "\x82\xA2ta\x01\xA4kind\xA2ir";

std::string refusal_of(const std::string& bytes) {
  return message_thrown_by<StreamError>([&] {
    Reader reader(bytes);
    while (reader.next() != nullptr) continue;
  });
}

template <typename T, typename Read>
std::string refusal_of_field(const T& value, Read read) {
  const std::string bytes =
      write_to_string(StreamKind::Ir, [&](Writer& writer) { writer.record("r").field("f", value); });
  Reader reader(bytes);
  return message_thrown_by<StreamError>([&] { read((*reader.next())["f"]); });
}

std::string small_token_stream() {
  lex::TokenizedProgram program;
  const SourceId source = program.sources.add({"f", "a \"b\"", SourceRole::Input, Language::Tachyon});
  program.tokens.add(
      {{lex::TokenKind::Name, {source, 0, 1}, "a"}, {lex::TokenKind::String, {source, 2, 5}, "b", source}});
  return write_to_string(StreamKind::Tokens, [&](Writer& writer) { write_tokens(writer, program); });
}

std::string token_text_of(const std::string& bytes) {
  Reader reader(bytes);
  return to_text(lex::read_tokens(reader), true);
}

}  // namespace

Test(stream, is_plain_messagepack) {
  expect_equal(write_to_string(StreamKind::Ir, [](Writer& writer) { writer.record("r").field("n", 1); }),
               header + "\x82\xA6record\xA1r\xA1n\x01\x81\xA3"
                        "end\xA2ok");
}

Test(stream, keeps_every_kind_of_value) {
  const std::string odd_bytes = "a\0\xFF"s;
  const std::string bytes = write_to_string(StreamKind::Ir, [&](Writer& writer) {
    writer.record("values").field("least", INT64_MIN).field("most", UINT64_MAX).field("zero", -0.0).field("nan", NAN);
    writer.field("bytes", odd_bytes).field("long", repeat("x", 200'000)).field("yes", true).field("none", SourceId());
    writer.field("nested", std::vector<std::vector<int>>{{}, {1, -300}});
    for (int i = 0; i < 20; ++i) writer.field(std::to_string(i), i);
  });
  Reader reader(bytes);
  const Record& record = *reader.next();
  cr_expect(record.is("values"));
  cr_expect_eq(record["least"].integer<int64_t>(), INT64_MIN);
  cr_expect_eq(record["most"].integer<uint64_t>(), UINT64_MAX);
  cr_expect(std::signbit(record["zero"].number()));
  cr_expect(std::isnan(record["nan"].number()));
  expect_equal(record["bytes"].text(), odd_bytes);
  cr_expect_eq(record["long"].text().size(), 200'000);
  cr_expect(record["yes"].flag());
  cr_expect_not(record["absent"].flag());
  cr_expect_not(record["none"].optional_id<SourceId>());
  cr_expect_eq(record["nested"].list()[1].list()[1].integer<int>(), -300);
  cr_expect_eq(record["19"].integer<int>(), 19);
  cr_expect_null(reader.next());
}

Test(stream, may_arrive_a_byte_at_a_time) {
  const std::string bytes = small_token_stream();
  size_t sent = 0;
  Reader reader("pipe", [&](std::span<char> buffer) {
    const size_t size = bytes.copy(buffer.data(), 1, sent);
    sent += size;
    return size;
  });
  expect_equal(to_text(lex::read_tokens(reader)), token_text_of(bytes));
}

Test(stream, fields_are_checked) {
  expect_equal(refusal_of_field("x", [](Field field) { field.integer<int>(); }),
               "<memory>: bad stream: record 2: field 'f' is not an integer");
  expect_contains(refusal_of_field(256, [](Field field) { field.integer<uint8_t>(); }), "out of range");
  expect_contains(refusal_of_field(-129, [](Field field) { field.integer<int8_t>(); }), "out of range");
  expect_contains(refusal_of_field(-1, [](Field field) { field.integer<uint32_t>(); }), "negative");
  expect_contains(refusal_of_field(3, [](Field field) { field.id<SourceId>(3); }), "does not exist");
  expect_contains(refusal_of_field(std::vector{1}, [](Field field) { field.list()[1]; }), "too few items");

  Sources sources;
  sources.add({"f", "abc", SourceRole::Input});
  for (const std::vector<int>& span : {std::vector{0, 2, 1}, {0, 0, 4}}) {
    expect_contains(refusal_of_field(span, [&](Field field) { field.span(sources); }), "not within its source");
  }
}

Test(stream, that_is_none_is_refused) {
  expect_contains(refusal_of(""), "the input is empty");
  expect_contains(refusal_of("var x = 1;"), "not a Ta stream");
  expect_contains(refusal_of("\x81\xA1x\x01"), "not a Ta stream");
  expect_contains(refusal_of("\x82\xA2ta\x02\xA4kind\xA2ir"), "format version 2");
  expect_contains(refusal_of("\x82\xA2ta\x01\xA4kind\xA2zz"), "unknown value 'zz'");
  expect_contains(refusal_of(header + "\x01"), "not a map");
  expect_contains(refusal_of(header + "\xC1"), "not well-formed");
  expect_contains(refusal_of(header + repeat("\x91", 1000) + "\x01"), "nested too deeply");
  expect_contains(refusal_of(small_token_stream() + "x"), "follows its end");
}

Test(stream, claims_of_size_are_not_believed) {
  expect_contains(refusal_of(header + "\x81\xA1x\xDD\xFF\xFF\xFF\xFF"), "too large");
  expect_contains(refusal_of(header + "\x81\xA1x\xDB\xFF\xFF\xFF\xFF"), "too large");
  expect_contains(refusal_of(header + "\x81\xA1x\xDD\x00\x80\x00\x00"s), "truncated");
}

Test(stream, of_the_wrong_kind_is_refused) {
  expect_contains(message_thrown_by([] { token_text_of(write_to_string(StreamKind::Ast, [](Writer&) {})); }),
                  "expected a token stream, as ta-lex writes, but this is an AST stream");
}

Test(stream, every_truncation_is_refused) {
  const std::string bytes = small_token_stream();
  for (size_t size = 1; size < bytes.size(); ++size) expect_contains(refusal_of(bytes.substr(0, size)), "truncated");
}

Test(stream, from_a_failed_stage_fails_silently) {
  std::string bytes;
  Writer(StreamKind::Tokens, [&](std::string_view part) { bytes += part; }).record("half").fail();
  Reader reader(bytes);
  cr_expect(reader.next()->is("half"));
  cr_expect_throw(reader.next(), SilentFailure);
}

Test(token_stream, reads_as_text) {
  expect_equal(token_text_of(small_token_stream()), "source 0 \"f\" (input)\n"
                                                    "  1:1      name      a\n"
                                                    "  1:3      string    \"b\" -> source 0\n");
}

Test(token_stream, survives_a_round_trip) {
  Diagnostics diagnostics;
  const auto program = lex::load_text(Language::Tachyon, "caf\xE9.tachyon", "var s = \"a\0é\";"s, diagnostics);
  const std::string bytes = write_to_string(StreamKind::Tokens, [&](Writer& writer) { write_tokens(writer, program); });
  expect_equal(token_text_of(bytes), to_text(program, true));
}

Test(token_stream, may_have_records_and_fields_from_a_later_release) {
  expect_equal(
      token_text_of(write_to_string(
          StreamKind::Tokens,
          [](Writer& writer) {
            write_language(writer, Language::Tachyon);
            writer.record("novelty").field("kind", 7);
            writer.record("source").field("colour", "red").field("text", "").field("role", "input").field("name", "f");
          })),
      "source 0 \"f\" (input)\n");
}
