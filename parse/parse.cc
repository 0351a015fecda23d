#include "parse/parse.h"

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "parse/ast/schema.h"
#include "parse/line_ends.h"
#include "parse/session.h"
#include "parse/tachyon/syntax.h"
#include "parse/tamago/syntax.h"
#include "parse/tandem/syntax.h"
#include "parse/tangent/syntax.h"
#include "parse/tangoflex/syntax.h"

namespace ta::parse {
namespace {

Syntax syntax_of(Language language) {
  switch (language) {
    case Language::Tachyon: return tachyon::syntax();
    case Language::TangoFlex: return tangoflex::syntax();
    case Language::Tandem: return tandem::syntax();
    case Language::Tamago: return tamago::syntax();
    case Language::Tangent: return tangent::syntax();
  }
  return {};
}

Verdict parse_unit(const Syntax& syntax, const TokenList& tokens, ast::Program& program, Diagnostics& diagnostics) {
  try {
    // Brackets that are never closed make no nodes, so the builder would not notice them.
    if (const auto bracket = tokens.find_bracket_deeper_than(ast::max_depth)) throw TooDeep{tokens[*bracket].span};
    TreeBuilder tree(program, tokens, diagnostics);
    Session session(syntax, tokens, tree, diagnostics);
    syntax.parse(session);
    return session.verdict();
  } catch (const TooDeep& too_deep) {
    diagnostics.error(too_deep.span, fmt::format("this is nested too deeply: the limit is {} levels", ast::max_depth))
        .note("each operator in a chain, and each 'else if', counts as a level");
    return Verdict::Mistaken;
  }
}

void parse_file(ast::Program& program, SourceId id, std::vector<lex::Token> tokens, Diagnostics& diagnostics) {
  const Source& source = program.sources[id];
  if (source.role() == SourceRole::Foreign || diagnostics.overflowed()) return;
  const Syntax syntax = syntax_of(source.language());
  parse_unit(syntax, TokenList(program.sources, id, syntax.filter(std::move(tokens), source)), program, diagnostics);
}

Verdict parse_entry(ast::Program& program, SourceId id, std::vector<lex::Token> tokens, Diagnostics& diagnostics) {
  const Source& source = program.sources[id];
  const Syntax syntax = syntax_of(source.language());
  const size_t earlier_nodes = program.nodes.size();
  const auto attempt = [&](Diagnostics& reported) {
    program.nodes.resize(earlier_nodes);
    program.units[id] = ast::NodeId::none();
    std::vector<lex::Token> settled =
        syntax.filter_entry != nullptr ? syntax.filter_entry(tokens, source, program) : syntax.filter(tokens, source);
    return parse_unit(syntax, TokenList(program.sources, id, std::move(settled)), program, reported);
  };

  Diagnostics with_semicolon = diagnostics;
  const Verdict verdict = attempt(diagnostics);
  if (verdict != Verdict::RanOut || syntax.terminator != Terminator::Semicolon) return verdict;
  tokens.push_back(semicolon_after(tokens.back()));
  if (attempt(with_semicolon) != Verdict::Parsed) return verdict;
  diagnostics = std::move(with_semicolon);
  return Verdict::Parsed;
}

// The grammar gives every node its shape, but texts and targets come straight from the stream.
void check_against_schema(const ast::Program& program) {
  for (const ast::Node& node : program.nodes) {
    if (const auto violation = find_violation(program, node, shape_of(program, node))) {
      throw StreamError(
          fmt::format("bad stream: the token at {}: {}", location_of(program.sources, node.anchor), *violation));
    }
  }
}

}  // namespace

ast::Program parse_program(lex::TokenizedProgram tokenized, Diagnostics& diagnostics) {
  ast::Program program;
  program.sources = std::move(tokenized.sources);
  program.units.resize(program.sources.size());

  for (const SourceId source : program.sources.ids())
    parse_file(program, source, std::move(tokenized.tokens[source]), diagnostics);
  if (!diagnostics.has_errors()) check_against_schema(program);
  return program;
}

bool parse_more(ast::Program& program, IdVector<SourceId, std::vector<lex::Token>>& tokens, SourceId entry,
                Diagnostics& diagnostics) {
  while (program.units.size() < program.sources.size()) {
    const SourceId source = program.units.add(ast::NodeId::none());
    if (source != entry) {
      parse_file(program, source, std::move(tokens[source]), diagnostics);
    } else if (parse_entry(program, source, std::move(tokens[source]), diagnostics) == Verdict::RanOut) {
      return false;
    }
  }
  return true;
}

}  // namespace ta::parse
