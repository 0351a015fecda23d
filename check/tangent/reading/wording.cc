#include "check/tangent/reading/wording.h"

#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using Form = Reading::Form;

constexpr size_t longest_quotation = 100;

// Writes tokens as the source spaces them, with parentheses round each argument that is more than one.
class Bracketer {
 public:
  explicit Bracketer(const Reader& reader) : reader_(reader) {}

  std::string plain(Range range) {
    add_tokens(range);
    return std::move(text_);
  }

  std::string bracketed(const Reading& reading) {
    add(unconverted(reading));
    return std::move(text_);
  }

 private:
  void add_space(size_t position) {
    const bool follows_gap =
        position > 0 && reader_.tokens[position - 1].span.end < reader_.tokens[position].span.begin;
    if (follows_gap && !text_.empty() && text_.back() != '(' && text_.back() != ' ') text_ += ' ';
  }

  void add_tokens(Range range) {
    for (size_t i = range.begin; i < range.end; ++i) {
      const Token& token = reader_.tokens[i];
      if (token.word != reader_.checker.close) add_space(i);
      std::string_view source = text_of(reader_.checker.program.sources, token.span);
      const bool has_body = token.node && !reader_.checker.program[token.node].children.empty();
      const bool is_block = token.type == reader_.checker.block_type;
      text_ += has_body || is_block ? printable(source.substr(0, source.find('{'))) + "{...}" : printable(source);
    }
  }

  void add(const Reading& reading) {
    size_t position = reading.range.begin;
    for (const Reading* each : reading.arguments) {
      const Reading& argument = unconverted(*each);
      add_tokens({position, argument.range.begin});
      const bool needs_brackets =
          argument.range.end - argument.range.begin > 1 && argument.form != Form::Group && reading.form != Form::Group;
      add_space(argument.range.begin);
      if (needs_brackets) text_ += '(';
      add(argument);
      if (needs_brackets) text_ += ')';
      position = argument.range.end;
    }
    add_tokens({position, reading.range.end});
  }

  const Reader& reader_;
  std::string text_;
};

}  // namespace

std::string quoted(const std::string& text) { return "'" + shorten(text, longest_quotation) + "'"; }
std::string show(const Reader& reader, Range range) { return quoted(Bracketer(reader).plain(range)); }
std::string show(const Reader& reader, const Reading& reading) { return quoted(bracket(reader, reading)); }
std::string bracket(const Reader& reader, const Reading& reading) { return Bracketer(reader).bracketed(reading); }

void note_phrase(Diagnostic& diagnostic, Phrase& phrase, const std::string& text) {
  if (phrase.is_prelude || !phrase.span) {
    diagnostic.note(text);
  } else {
    diagnostic.note(phrase.span, text);
  }
}

}  // namespace ta::check::tangent
