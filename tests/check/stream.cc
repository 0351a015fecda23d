// The IR as text and in streams: what is written is read back, and nothing is read that a later stage could trip over.

#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

// Every sort of declaration and immediate that a managed module has.
constexpr std::string_view managed = R"(runtime tachyon laid_out
global @total: any
global @total.2: f64
shape #0("^", "a; \"b\"\n\xFF\u{202E}é")
primitive tachyon::input(i64, any) -> any of nil|string reads writes fails

function @method -> any borrows_site captures 1 optional 1 {
^0(%0 self: closure, %1: any):
  %2: any = capture.get @method 0, %0
  %3: any = proven require char|float "not {}", %2
  return %3
}

function @main -> void main {
  local $0 count: i64
^0:
  %0: i64 = integer -9223372036854775808
  local.set $0, %0
  %1: f64 = float -0
  global.set @total.2, %1
  %2: f64 = float -inf
  %3: record = record.new #0
  %4: bool = slot.has "^" 0, %3
  %5: any = nil
  branch %4, ^1, ^2(%5)
^1 handler ^2(%5):
  %6: closure = closure.new @method, %5
  %7: any = call.primitive tachyon::input, %0, %5
  unreachable
^2(%8: any):
  %9: bool = is nil, %8
  return
}
)";

constexpr std::string_view unmanaged = R"(runtime tangoflex freestanding
global @seven: i32 = -7
global @text: pointer = "text"
global @itself: pointer = @itself
export entry = @first
extern puts(pointer) -> i32 reads writes

function @first -> void {
^0:
  return
}
)";

std::string refusal_of(const std::function<void(Writer&)>& write_records) {
  return message_thrown_by<StreamError>([&] {
    module_in(write_to_string(StreamKind::Ir, [&](Writer& writer) {
      writer.record("module").field("runtime", "tachyon");
      write_records(writer);
    }));
  });
}

// Of a function of one block and one value, whose first instruction has these fields.
std::string refusal_of_op(std::string_view op, const std::function<void(Writer&)>& write_fields) {
  return refusal_of([&](Writer& writer) {
    writer.record("function").field("name", "f").field("result", "void").field("values").list(1).value("any");
    write_fields(writer.record("block").record("op").field("op", op).field("result", 0));
    writer.record("op").field("op", "return");
  });
}

}  // namespace

Test(ir_text, survives_a_round_trip_through_a_stream) {
  for (const std::string_view text : {managed, unmanaged})
    expect_equal(to_text(module_in(bytes_of(verified_module(text)))), text);
}

Test(ir_text, may_be_written_with_words) {
  expect_contains(to_text(verified_module("function @f -> f64 {\n^entry(%x: f64): ; a comment\njump ^last\n"
                                          "^last:\n%7 = float.abs %x\nreturn %7\n}")),
                  "^0(%8 x: f64):\n  jump ^1\n^1:\n  %7: f64 = float.abs %8\n");
}

Test(ir_text, that_is_mistyped_is_refused) {
  const auto refusal = [](const std::string& line) {
    return message_thrown_by([&] { read_text("function @f -> void {\n^0:\n" + line + "\n}"); });
  };
  expect_equal(refusal("retrun"), "line 3: 'retrun' is not known here");
  expect_equal(refusal("jump ^1"), "line 3: '^1' is not declared");
  expect_equal(refusal("fail \"open"), "line 3: a string is not closed");
  expect_equal(refusal("^1: return"), "line 3: did not expect 'return'");
}

Test(ir_stream, keeps_positions) {
  const Checked checked("def f(a) {\n  return a + 1;\n}");
  const std::string text = to_text(module_in(bytes_of(checked.module)));
  expect_contains(text, "; f.tachyon:2:12");
  expect_equal(text, to_text(checked.module));
}

Test(ir_stream, may_have_records_and_fields_of_a_later_release) {
  expect_equal(refusal_of([](Writer& writer) { writer.record("novelty"); }), "nothing was thrown");
  expect_equal(refusal_of_op("nil", [](Writer& writer) { writer.field("novelty", 1); }), "nothing was thrown");
}

Test(ir_stream, must_have_its_records_in_order) {
  expect_contains(refusal_of([](Writer& writer) { writer.record("block"); }), "before any function");
  expect_contains(refusal_of([](Writer& writer) {
                    writer.record("function").field("name", "f").field("result", "void");
                    writer.record("op").field("op", "return");
                  }),
                  "before any block");
}

Test(ir_stream, must_name_what_exists) {
  expect_contains(refusal_of([](Writer& writer) { writer.record("global").field("type", "i128"); }), "'i128'");
  expect_contains(refusal_of_op("teleport", [](Writer&) {}), "'teleport'");
  expect_contains(refusal_of_op("global.get", [](Writer&) {}), "'global' is missing");
  expect_contains(refusal_of_op("global.get", [](Writer& writer) { writer.field("global", 0); }), "names something");
  expect_contains(refusal_of_op("link.get", [](Writer& writer) { writer.field("operands").list(1).value(9); }),
                  "never defined");
  expect_contains(refusal_of_op("nil",
                                [](Writer& writer) {
                                  writer.field("site", Span{SourceId(3), 0, 1});
                                }),
                  "'site'");
}

Test(ir_stream, with_a_changed_byte_is_refused_or_valid) {
  for (const std::string_view original : {managed, unmanaged}) {
    const std::string bytes = bytes_of(verified_module(original));
    for (size_t i = 0; i < bytes.size(); ++i) {
      for (const int change : {0x01, 0x02, 0x10, 0x80}) {
        std::string damaged = bytes;
        damaged[i] = static_cast<char>(damaged[i] ^ change);
        std::string text;
        const std::string message = message_thrown_by<StreamError>([&] { text = to_text(module_in(damaged)); });
        if (!message.starts_with("<memory>: ") && !text.starts_with("runtime ")) cr_expect_fail("byte %zu", i);
      }
    }
  }
}
