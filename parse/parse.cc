#include "parse/parse.h"

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "parse/ast/schema.h"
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

void parse_unit(const Syntax& syntax, const TokenList& tokens, ast::Program& program, Diagnostics& diagnostics) {
  try {
    // Brackets that are never closed make no nodes, so the builder would not notice them.
    if (const auto bracket = tokens.find_bracket_deeper_than(ast::max_depth)) throw TooDeep{tokens[*bracket].span};
    TreeBuilder tree(program, tokens, diagnostics);
    Session session(syntax, tokens, tree, diagnostics);
    syntax.parse(session);
  } catch (const TooDeep& too_deep) {
    diagnostics.error(too_deep.span, fmt::format("this is nested too deeply: the limit is {} levels", ast::max_depth))
        .note("each operator in a chain, and each 'else if', counts as a level");
  }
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

  for (const SourceId source : program.sources.ids()) {
    if (program.sources[source].role() == SourceRole::Foreign || diagnostics.overflowed()) continue;
    const Syntax syntax = syntax_of(program.sources[source].language());
    std::vector<lex::Token> tokens = syntax.filter(std::move(tokenized.tokens[source]), program.sources[source]);
    parse_unit(syntax, TokenList(program.sources, source, std::move(tokens)), program, diagnostics);
  }
  if (!diagnostics.has_errors()) check_against_schema(program);
  return program;
}

}  // namespace ta::parse
