#include "lex/stream/diagnostics.h"

#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <cstdio>

#include "lex/stream/environment.h"
#include "lex/stream/excerpt.h"
#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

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
    case Severity::Error: return {"error", "1;31"};
    case Severity::Warning: return {"warning", "1;35"};
    case Severity::Note: return {"note", "1;36"};
  }
  return {};
}

std::string paint(std::string_view text, std::string_view colour, DiagnosticStyle style) {
  return style.colour ? fmt::format("\033[{}m{}\033[0m", colour, text) : std::string(text);
}

std::string headline(std::string_view place, Severity severity, std::string_view text, DiagnosticStyle style) {
  const Label label = label_of(severity);
  return fmt::format("{} {} {}\n", paint(fmt::format("{}:", place), bold, style),
                     paint(fmt::format("{}:", label.text), label.colour, style), text);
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

std::string json_place(std::string_view file, Position position) {
  return fmt::format(R"("file":{},"line":{},"column":{},)", json_string(file), position.line, position.column);
}

std::string json_fields(const Message& message, const Sources& sources) {
  std::string fields;
  if (const Span caret = message.caret) {
    const Span span = message.span ? message.span : caret;
    const Position start = position_of(sources, span);
    const Position end = position_of(sources, {span.source, span.end, span.end});
    fields = json_place(sources[caret.source].name(), position_of(sources, caret)) +
             fmt::format(R"("start":[{},{}],"end":[{},{}],)", start.line, start.column, end.line, end.column);
  }
  return fields + R"("message":)" + json_string(message.text);
}

std::string json_line(DiagnosticStyle style, Severity severity, std::string_view fields, std::string_view notes) {
  return fmt::format(R"({{"tool":"{}","severity":"{}",{},"notes":[{}]}})"
                     "\n",
                     style.tool, label_of(severity).text, fields, notes);
}

std::string render(const Diagnostic& diagnostic, const Sources& sources, DiagnosticStyle style) {
  std::string notes;
  if (style.format == DiagnosticFormat::Text) {
    for (const Message& note : diagnostic.notes) notes += render(note, Severity::Note, sources, style);
    return render(diagnostic.message, diagnostic.severity, sources, style) + notes;
  }
  for (const Message& note : diagnostic.notes)
    notes += fmt::format("{}{{{}}}", notes.empty() ? "" : ",", json_fields(note, sources));
  return json_line(style, diagnostic.severity, json_fields(diagnostic.message, sources), notes);
}

// Takes ":NUMBER" off the end of `place`.
uint32_t take_number(std::string_view& place) {
  const size_t colon = place.rfind(':');
  uint32_t number = 0;
  std::from_chars(place.data() + (colon + 1), place.data() + place.size(), number);
  place = place.substr(0, colon);
  return number;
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

Diagnostic& Diagnostic::did_you_mean(std::string_view name, Span declared_at) {
  std::string text = fmt::format("did you mean {}?", quote(name));
  return declared_at ? note(declared_at, std::move(text)) : note(std::move(text));
}

Diagnostic& Diagnostics::add(Severity severity, Span span, std::string text) {
  // Code that is checked twice, as a generic's is, would say it all again.
  const bool is_repeat =
      severity != Severity::Note && std::any_of(kept_.begin(), kept_.end(), [&](const Diagnostic& each) {
        return each.message.caret == span && each.message.text == text;
      });
  const bool is_dropped = is_repeat || (severity == Severity::Error && ++errors_ > limit) ||
                          (severity == Severity::Warning && ++warnings_ > limit);
  Diagnostic& slot = is_dropped ? dropped_ : kept_.emplace_back();
  slot = {severity, {span, span, std::move(text)}, {}};
  return slot;
}

DiagnosticStyle stderr_style(std::string_view tool) {
  return {tool, isatty(STDERR_FILENO) == 1 && environment("NO_COLOR").empty() && environment("TERM") != "dumb"};
}

std::string render(const Diagnostics& diagnostics, const Sources& sources, DiagnosticStyle style) {
  std::vector<const Diagnostic*> sorted;
  for (const Diagnostic& diagnostic : diagnostics.all()) sorted.push_back(&diagnostic);
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const Diagnostic* a, const Diagnostic* b) { return a->message.caret < b->message.caret; });

  std::string out;
  for (const Diagnostic* diagnostic : sorted) out += render(*diagnostic, sources, style);
  if (!diagnostics.overflowed()) return out;
  const Message stopped{{}, {}, fmt::format("stopped after {} errors", Diagnostics::limit)};
  return out + render({Severity::Note, stopped, {}}, sources, style);
}

Option diagnostics_option(DiagnosticStyle& style) {
  return {"--diagnostics", "FORMAT", "write messages as text, in color, or as json with an object on each line",
          [&style](std::string_view name) {
            if (name != "text" && name != "color" && name != "json")
              throw UsageError(fmt::format("diagnostics can be text, color or json, but not {}", quote(name)));
            style.format = name == "json" ? DiagnosticFormat::Json : DiagnosticFormat::Text;
            style.colour |= name == "color";
          }};
}

std::string render_message(DiagnosticStyle style, Severity severity, std::string_view place, std::string_view text) {
  if (style.format == DiagnosticFormat::Text)
    return headline(place.empty() ? style.tool : place, severity, text, style);
  Position position{};
  position.column = take_number(place);
  position.line = take_number(place);
  const std::string fields = place.empty() ? "" : json_place(place, position);
  return json_line(style, severity, fields + R"("message":)" + json_string(text), "");
}

}  // namespace ta
