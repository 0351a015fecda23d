#include "lex/stream/diagnostics.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "lex/stream/excerpt.h"

namespace ta {
namespace {

constexpr std::string_view bold = "1";
constexpr std::string_view green = "1;32";

struct Label {
  std::string_view text;
  std::string_view colour;
};

Label label_of(Severity severity) {
  switch (severity) {
    case Severity::Error: return {"error:", "1;31"};
    case Severity::Warning: return {"warning:", "1;35"};
    case Severity::Note: return {"note:", "1;36"};
  }
  return {};
}

std::string paint(std::string_view text, std::string_view colour, DiagnosticStyle style) {
  return style.colour ? fmt::format("\033[{}m{}\033[0m", colour, text) : std::string(text);
}

std::string headline(std::string_view place, Severity severity, std::string_view text, DiagnosticStyle style) {
  const Label label = label_of(severity);
  return fmt::format("{} {} {}\n", paint(fmt::format("{}:", place), bold, style),
                     paint(label.text, label.colour, style), text);
}

std::string render(const Message& message, Severity severity, const Sources& sources, DiagnosticStyle style) {
  if (!message.caret) return headline(style.tool, severity, message.text, style);
  std::string out = headline(location_of(sources, message.caret), severity, message.text, style);
  if (!message.span) return out;

  const Excerpt excerpt = make_excerpt(sources[message.caret.source], message.span, message.caret.begin);
  const std::string number = fmt::format("{:5}", position_of(sources, message.caret).line);
  return out + fmt::format("{} | {}\n{:{}} | {:{}}{}\n", number, excerpt.line, "", number.size(), "", excerpt.indent,
                           paint(excerpt.marks, green, style));
}

}  // namespace

Diagnostic& Diagnostic::underline(Span whole) {
  message.span = whole;
  return *this;
}

Diagnostic& Diagnostic::note(Span span, std::string text) {
  notes.push_back({span, span, std::move(text)});
  return *this;
}

Diagnostic& Diagnostic::note(std::string text) {
  notes.push_back({Span{}, message.caret, std::move(text)});
  return *this;
}

Diagnostic& Diagnostics::add(Severity severity, Span span, std::string text) {
  const bool too_many =
      (severity == Severity::Error && ++errors_ > limit) || (severity == Severity::Warning && ++warnings_ > limit);
  Diagnostic& slot = too_many ? dropped_ : kept_.emplace_back();
  slot = {severity, {span, span, std::move(text)}, {}};
  return slot;
}

DiagnosticStyle stderr_style(std::string_view tool) {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value != nullptr ? value : "");
  };
  return {tool, isatty(STDERR_FILENO) == 1 && variable("NO_COLOR").empty() && variable("TERM") != "dumb"};
}

std::string render(const Diagnostics& diagnostics, const Sources& sources, DiagnosticStyle style) {
  std::vector<const Diagnostic*> sorted;
  for (const Diagnostic& diagnostic : diagnostics.all()) sorted.push_back(&diagnostic);
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const Diagnostic* a, const Diagnostic* b) { return a->message.caret < b->message.caret; });

  std::string out;
  for (const Diagnostic* diagnostic : sorted) {
    out += render(diagnostic->message, diagnostic->severity, sources, style);
    for (const Message& note : diagnostic->notes) out += render(note, Severity::Note, sources, style);
  }
  if (diagnostics.overflowed()) {
    out += headline(style.tool, Severity::Note, fmt::format("stopped after {} errors", Diagnostics::limit), style);
  }
  return out;
}

void print_error(std::string_view tool, std::string_view text) {
  std::fputs(headline(tool, Severity::Error, text, stderr_style(tool)).c_str(), stderr);
}

}  // namespace ta
