// Positions, carets and suggestions.

#include <array>

#include "lex/stream/suggest.h"
#include "lex/stream/text.h"
#include "tests/lex/support.h"

using namespace ta;
using namespace ta::test;

namespace {

struct OneSource {
  explicit OneSource(const std::string& text) { sources.add({"f.tachyon", text, SourceRole::Input}); }

  Span span_of(std::string_view part) const {
    const auto begin = static_cast<uint32_t>(sources[SourceId(0)].text().find(part));
    return {SourceId(0), begin, static_cast<uint32_t>(begin + part.size())};
  }
  std::string rendered(bool colour = false) const { return render(diagnostics, sources, {"tool", colour}); }

  Sources sources;
  Diagnostics diagnostics;
};

std::string error_at(const std::string& text, std::string_view part) {
  OneSource file(text);
  file.diagnostics.error(file.span_of(part), "bad");
  return file.rendered();
}

}  // namespace

Test(positions, count_characters_from_one) {
  const OneSource file("ab\n" + repeat("é", 500) + "x\n\ny");
  expect_equal(line_and_column(file.sources, file.span_of("a")), "1:1");
  expect_equal(line_and_column(file.sources, file.span_of("\n")), "1:3");
  expect_equal(line_and_column(file.sources, file.span_of("x")), "2:501");
  expect_equal(location_of(file.sources, file.span_of("y")), "f.tachyon:4:1");
}

Test(positions, include_the_end_of_the_text) {
  for (uint32_t size : {0, 63, 64, 65}) {
    cr_expect_eq(Source("f", std::string(size, 'a'), SourceRole::Input).position(size).column, size + 1);
  }
}

Test(diagnostics, underline_the_span) {
  expect_equal(error_at("one\nprint(totl);\n", "totl"), "f.tachyon:2:7: error: bad\n"
                                                        "    2 | print(totl);\n"
                                                        "      |       ^~~~\n");
}

Test(diagnostics, line_up_under_tabs_and_wide_characters) {
  expect_equal(error_at("a\t\"日本e\u0301\" + 語;", "語"), "f.tachyon:1:12: error: bad\n"
                                                           "    1 | a       \"日本e\u0301\" + 語;\n"
                                                           "      |                   ^~\n");
}

Test(diagnostics, do_not_pass_control_characters_to_the_terminal) {
  expect_contains(error_at("\033[2J\u202E x", "x"), "| \\x1B[2J\\u{202E} x\n      |                 ^\n");
}

Test(diagnostics, cut_a_long_line_round_the_caret) {
  expect_equal(error_at(repeat("é", 5000) + "x" + repeat("b", 5000), "x"),
               "f.tachyon:1:5001: error: bad\n    1 | ..." + repeat("é", 60) + "x" + repeat("b", 59) + "...\n      | " +
                   repeat(" ", 63) + "^\n");
}

Test(diagnostics, have_notes_and_a_caret_inside_the_underline) {
  OneSource file("var a;\nb + c\n");
  file.diagnostics.error(file.span_of("+"), "bad")
      .underline(file.span_of("b + c"))
      .note("why")
      .note(file.span_of("a;"), "here");
  expect_equal(file.rendered(), "f.tachyon:2:3: error: bad\n    2 | b + c\n      | ~~^~~\n"
                                "f.tachyon:2:3: note: why\n"
                                "f.tachyon:1:5: note: here\n    1 | var a;\n      |     ^~\n");
}

Test(diagnostics, come_in_source_order_and_then_those_with_no_place) {
  OneSource file("a b");
  file.diagnostics.error({}, "third");
  file.diagnostics.error(file.span_of("b"), "second");
  file.diagnostics.warning(file.span_of("a"), "first");
  const std::string text = file.rendered();
  cr_expect(text.starts_with("f.tachyon:1:1: warning: first"));
  cr_expect(text.ends_with("tool: error: third\n"));
}

Test(diagnostics, stop_at_twenty_errors) {
  OneSource file("a");
  for (int i = 0; i < 20; ++i) file.diagnostics.error(file.span_of("a"), std::to_string(i));
  cr_expect_not(file.diagnostics.overflowed());
  file.diagnostics.error(file.span_of("a"), "bad").note("dropped too");
  cr_expect_eq(file.diagnostics.all().size(), 20);
  cr_expect(file.rendered().ends_with("^\ntool: note: stopped after 20 errors\n"));
}

Test(diagnostics, are_coloured_on_request) {
  OneSource file("a");
  file.diagnostics.error(file.span_of("a"), "bad");
  expect_contains(file.rendered(true), "\033[1;31merror:\033[0m");
}

Test(suggestions, are_likely_slips_only) {
  const auto nearest = [](std::string_view name) {
    return suggest(name, std::array{"x", "total", "height", "weight", "Math", "PI"}).value_or("nothing");
  };
  expect_equal(nearest("totl"), "total");
  expect_equal(nearest("heigth"), "height");
  expect_equal(nearest("eight"), "height");
  expect_equal(nearest("math"), "Math");
  expect_equal(nearest("pi"), "PI");
  expect_equal(nearest("y"), "nothing");
  expect_equal(nearest("banana"), "nothing");
}

Test(text, is_shown_safely) {
  expect_equal(string_literal(std::string("a\"\\\n\0\xFF", 6) + "é"), R"("a\"\\\n\x00\xFFé")");
  expect_equal(quote("a" + repeat("é", 100)), "'a" + repeat("é", 39) + "...'");
}
