// Errors and warnings about a program. A stage collects them and goes on; they are shown together at its end.
//
//   diagnostics.error(use, fmt::format("nothing is named {}", quote(name))).did_you_mean(other);
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lex/stream/options.h"
#include "lex/stream/source.h"

namespace ta {

enum class Severity : uint8_t { Error, Warning, Note };

// A message whose span is nowhere is shown under the tool's name, with no source line.
struct Message {
  Span span;   // Underlined.
  Span caret;  // The position that is reported. It is usually `span`, or an operator inside it.
  std::string text;
};

struct Diagnostic {
  Severity severity = Severity::Error;
  Message message;
  std::vector<Message> notes;

  // Underlines all of `whole`, leaving the caret where it is.
  Diagnostic& underline(Span whole);
  Diagnostic& note(Span span, std::string text);
  // A note about the same place, whose source line is not shown again.
  Diagnostic& note(std::string text);
  // A note that suggests a name, at its declaration if that is known.
  Diagnostic& did_you_mean(std::string_view name, Span declared_at = {});
};

class Diagnostics {
 public:
  // No more than this many errors, and as many warnings, are kept.
  static constexpr size_t limit = 20;

  // The reference is good until the next diagnostic is added.
  Diagnostic& error(Span span, std::string text) { return add(Severity::Error, span, std::move(text)); }
  Diagnostic& warning(Span span, std::string text) { return add(Severity::Warning, span, std::move(text)); }
  Diagnostic& remark(Span span, std::string text) { return add(Severity::Note, span, std::move(text)); }

  bool has_errors() const { return errors_ > 0; }
  // Errors are being dropped: there is no point in looking for more, or in wording them well.
  bool overflowed() const { return errors_ > limit; }
  const std::vector<Diagnostic>& all() const { return kept_; }

 private:
  Diagnostic& add(Severity severity, Span span, std::string text);

  std::vector<Diagnostic> kept_;
  Diagnostic dropped_;
  size_t errors_ = 0;
  size_t warnings_ = 0;
};

enum class DiagnosticFormat : uint8_t { Text, Json };

struct DiagnosticStyle {
  std::string_view tool;
  bool colour = false;
  DiagnosticFormat format = DiagnosticFormat::Text;
};

// Colour if stderr is a terminal that has it, unless NO_COLOR is set.
DiagnosticStyle stderr_style(std::string_view tool);

// --diagnostics, which every tool has. `style` must outlive the result.
Option diagnostics_option(DiagnosticStyle& style);

// All the diagnostics in source order: as text, each with its source line and caret; or each as a line of JSON.
std::string render(const Diagnostics& diagnostics, const Sources& sources, DiagnosticStyle style);

// A message that has no source line. `place` is FILE:LINE:COLUMN, or empty for the tool itself.
std::string render_message(DiagnosticStyle style, Severity severity, std::string_view place, std::string_view text);

}  // namespace ta
