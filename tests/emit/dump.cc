// ta-dump's JSON and pictures.

#include <cmath>

#include "emit/dump/dot.h"
#include "emit/dump/json.h"
#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string json_of_stream(const std::string& bytes) {
  Reader reader(bytes);
  return dump::to_json(reader);
}

template <typename T>
void expect_json(const T& value, const std::string& wanted) {
  expect_equal(
      json_of_stream(write_to_string(StreamKind::Ir, [&](Writer& writer) { writer.record("r").field("v", value); })),
      "{\"ta\":1,\"kind\":\"ir\"}\n{\"record\":\"r\",\"v\":" + wanted + "}\n{\"end\":\"ok\"}\n");
}

}  // namespace

Test(json, writes_plain_values_plainly) {
  expect_json(true, "true");
  expect_json(0.1, "0.1");
  expect_json(ir::ValueId::none(), "null");
  expect_json(std::vector{1, -2}, "[1,-2]");
  expect_json("é \"\\\n\x01", R"("é \"\\\n\u0001")");
}

Test(json, tags_what_a_double_or_a_string_would_lose) {
  expect_json(int64_t{9007199254740991}, "9007199254740991");
  expect_json(int64_t{-9007199254740992}, R"({"$int":"-9007199254740992"})");
  expect_json(UINT64_MAX, R"({"$int":"18446744073709551615"})");
  expect_json(1.0, R"({"$float":"1"})");
  expect_json(-0.0, R"({"$float":"-0"})");
  expect_json(std::nan(""), R"({"$float":"nan"})");
  expect_json("a\xFF", R"({"$bytes":"61ff"})");
}

Test(json, is_not_made_of_half_a_stream) {
  const std::string bytes = bytes_of(Checked("").module);
  expect_contains(message_thrown_by<StreamError>([&] { json_of_stream(bytes.substr(0, bytes.size() / 2)); }),
                  "<memory>: ");
}

Test(dot, labels_the_edges_of_a_function) {
  const std::string dot = dump::to_dot(verified_module(R"(
    function @f -> void {
    ^0(%0: bool):
      branch %0, ^1, ^2
    ^1 handler ^2:
      fail "<&\""
    ^2:
      return
    })"),
                                       false);
  expect_contains(dot, "block0_0 -> block0_1 [label=true];");
  expect_contains(dot, "block0_0 -> block0_2 [label=false];");
  expect_contains(dot, "block0_1 -> block0_2 [style=dashed, label=throws];");
  expect_contains(dot, R"("  fail \"<&amp;\\\"\"\l")");
}

Test(dot, shows_the_prelude_only_if_asked) {
  const Checked checked("def mine() {}");
  expect_contains(dump::to_dot(checked.module, false), "@mine");
  expect_lacks(dump::to_dot(checked.module, false), "@sqrt");
  expect_contains(dump::to_dot(checked.module, true), "@sqrt");
  const Parsed parsed("a + 1;");
  expect_contains(dump::to_dot(parsed.program, false), R"(label="binary add\n1:3")");
  expect_lacks(dump::to_dot(parsed.program, false), "sqrt");
  expect_contains(dump::to_dot(parsed.program, true), "sqrt");
}
