#include "check/common/references.h"

#include <map>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check {
namespace {

std::string_view name_of(Declaration::Sort sort) {
  using enum Declaration::Sort;
  switch (sort) {
    case Variable: return "variable";
    case Parameter: return "parameter";
    case Function: return "function";
    case Method: return "method";
    case Field: return "field";
    case Type: return "type";
    case Case: return "case";
    case Interface: return "interface";
    case Namespace: return "namespace";
  }
  return {};
}

}  // namespace

std::string to_text(const References& references, const Sources& sources) {
  std::multimap<Span, std::string> lines;
  const auto is_shown = [&](Span span) { return !sources[span.source].is_prelude(); };
  const auto add_use = [&](Span span, const Declaration& declaration) {
    lines.emplace(
        span, fmt::format("{} -> {}", printable(text_of(sources, span)), location_of(sources, declaration.words[0])));
  };
  for (const Declaration& each : references.declarations) {
    if (!is_shown(each.whole)) continue;
    const Span end{each.whole.source, each.whole.end, each.whole.end};
    lines.emplace(each.words[0], fmt::format("{} {} ({}-{})", name_of(each.sort), printable(each.name),
                                             line_and_column(sources, each.whole), line_and_column(sources, end)));
    for (size_t i = 1; i < each.words.size(); ++i) add_use(each.words[i], each);
  }
  for (const Reference& use : references.uses) {
    if (is_shown(use.span)) add_use(use.span, references.declarations[use.declaration]);
  }
  std::string text;
  for (const auto& [span, line] : lines) text += fmt::format("{}: {}\n", location_of(sources, span), line);
  return text;
}

}  // namespace ta::check
