// Words a failure, makes the language's exception of it, and reports one that nothing caught.
#include "rt/core/failure.h"

#include <algorithm>

#include "rt/core/dialect.h"
#include "rt/core/process.h"
#include "rt/core/program.h"
#include "rt/core/stack.h"
#include "rt/core/text.h"
#include "rt/core/trace.h"

namespace ta::rt {
namespace {

constexpr size_t longest_quotation = 40;
constexpr size_t longest_description = 400;

std::string with_article(std::string_view noun) {
  return (std::string_view("aeiouAEIOU").find(noun.front()) == std::string_view::npos ? "a " : "an ") +
         std::string(noun);
}

// The start of a text, on one line, cut between two characters.
std::string shortened(std::string_view text, size_t longest) {
  size_t length = std::min({text.size(), longest, text.find('\n')});
  while (length < text.size() && length > 0 && is_utf8_continuation(text[length])) --length;
  return std::string(text.substr(0, length)) + (length < text.size() ? "..." : "");
}

std::string quoted(std::string_view text, char quote) { return quote + shortened(text, longest_quotation) + quote; }

Value exception_for(FailureKind kind, std::string_view message, const Site* site) {
  const Program& program = running_program();
  const std::string class_name = program.dialect->exception_for != nullptr ? program.dialect->exception_for(kind) : "";
  const StackReserve reserve;
  if (program.make_classed_exception != nullptr)
    return program.make_classed_exception(box(make_string(class_name)), box(make_string(message)), site);
  const Value text = box(make_string((class_name.empty() ? "" : class_name + ": ").append(message)));
  return program.make_exception != nullptr ? program.make_exception(text, site) : text;
}

}  // namespace

std::string message_of(Value exception, const Site* site) {
  const auto explain = running_program().explain_exception;
  try {
    return show(explain != nullptr ? explain(exception, site) : exception);
  } catch (const Thrown&) {
    return show(exception);
  }
}

std::string show(Value value) {
  std::string text;
  running_program().dialect->show(text, value);
  return text;
}

std::string describe(Value value) {
  if (const auto quote = running_program().dialect->quote) return shortened(quote(value), longest_description);
  const Kind kind = kind_of(value);
  const std::string noun(running_program().dialect->noun(kind));
  switch (kind) {
    case Kind::Nil: return show(value);
    case Kind::Bool:
    case Kind::Integer:
    case Kind::Float: return "the " + noun + " " + shortened(show(value), longest_quotation);
    case Kind::Char: return "the " + noun + " " + quoted(show(value), '\'');
    case Kind::String: return "the " + noun + " " + quoted(view(unbox<String*>(value)), '"');
    default: return with_article(noun);
  }
}

std::string describe_kind(Value value) {
  return value == nil ? show(value) : with_article(running_program().dialect->noun(kind_of(value)));
}

void fail(const Site* site, FailureKind kind, std::string_view message) {
  raise(site, exception_for(kind, message, site));
}
void fail(const Site* site, FailureKind kind, const char* message) { fail(site, kind, std::string_view(message)); }
void fail(const Site* site, const char* message) { fail(site, FailureKind::Other, message); }

void fail(const Site* site, FailureKind kind, const char* message, Value culprit) {
  std::string text = message;
  if (const size_t hole = text.find("{}"); hole != std::string::npos) text.replace(hole, 2, describe(culprit));
  fail(site, kind, text);
}

void fail(const Site* site, const char* message, Value culprit) { fail(site, FailureKind::Other, message, culprit); }

void fail_about(const String* message, Value first, Value second, const Site* site) {
  std::string text;
  for (std::string_view rest = view(message); !rest.empty();) {
    const bool is_hole = rest.starts_with("{0}") || rest.starts_with("{1}");
    text += is_hole ? describe(rest[1] == '0' ? first : second) : std::string(1, rest[0]);
    rest.remove_prefix(is_hole ? 3 : 1);
  }
  fail(site, text);
}

void fail_index(const Site* site, int64_t index, Kind container, uint32_t length) {
  const std::string noun(running_program().dialect->noun(container));
  fail(site, FailureKind::Range,
       "index " + std::to_string(index) + " is out of range for " +
           (length == 0 ? "an empty " + noun : with_article(noun) + " of length " + std::to_string(length)));
}

void fail_fatally(const char* message) { end_with_error(nullptr, message); }

void report_uncaught(const Trace& trace) {
  const Site* site = trace.site;
  const std::string calls = list_calls(trace);
  end_with_error(site, message_of(trace.exception, site) + calls);
}

void report_uncaught(const Thrown& thrown) { report_uncaught(trace_of(thrown)); }

}  // namespace ta::rt
