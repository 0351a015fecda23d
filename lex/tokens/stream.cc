#include "lex/tokens/stream.h"

#include "lex/stream/common_records.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::lex {
namespace {

void read_token(const Record& record, TokenizedProgram& program) {
  const Field span = record["span"];
  Token token{.kind = record["kind"].row_of(token_kinds).kind,
              .span = span.span(program.sources),
              .text = record["text"].string(),
              .target = record["target"].optional_id<SourceId>(program.sources.size())};
  if (program.sources[token.span.source].role() == SourceRole::Foreign) span.fail("is in a foreign source");
  std::vector<Token>& tokens = program.tokens[token.span.source];
  if (!tokens.empty() && token.span.begin < tokens.back().span.begin) span.fail("starts before the last token's");
  tokens.push_back(std::move(token));
}

}  // namespace

void write_tokens(Writer& writer, const TokenizedProgram& program) {
  const Language language = main_language(program.sources);
  write_language(writer, language);
  write_sources(writer, program.sources, language);
  for (const std::vector<Token>& tokens : program.tokens) {
    for (const Token& token : tokens) {
      writer.record("token").field("kind", name_of(token.kind)).field("text", token.text);
      writer.field_if(static_cast<bool>(token.target), "target", token.target).field("span", token.span);
    }
  }
}

TokenizedProgram read_tokens(Reader& reader) {
  reader.expect(StreamKind::Tokens);
  TokenizedProgram program;
  const Language language = read_language(reader);
  while (const Record* record = reader.next()) {
    if (record->is("token")) {
      read_token(*record, program);
    } else if (read_source(*record, program.sources, language)) {
      program.tokens.add({});
    }
  }
  expect_some_language(reader, program.sources);
  return program;
}

std::string shown_text(const Token& token) {
  const bool is_literal = token.kind == TokenKind::String || token.kind == TokenKind::Character;
  return is_literal ? string_literal(token.text) : printable(token.text);
}

std::string to_text(const TokenizedProgram& program, bool with_prelude) {
  std::string out;
  for (const SourceId id : program.sources.ids()) {
    out += describe_source(program.sources, id) + '\n';
    if (program.sources[id].is_prelude() && !with_prelude) continue;
    for (const Token& token : program.tokens[id]) {
      out += fmt::format("  {:8} {:9} {}", line_and_column(program.sources, token.span), name_of(token.kind),
                         shown_text(token));
      out += token.target ? fmt::format(" -> source {}\n", token.target.index) : "\n";
    }
  }
  return out;
}

}  // namespace ta::lex
