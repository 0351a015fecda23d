// ta-parse: a token stream to an AST stream.

#include "lex/stream/filter.h"
#include "lex/tokens/stream.h"
#include "parse/ast/stream.h"
#include "parse/ast/text.h"
#include "parse/parse.h"

int main(int argc, char** argv) {
  using namespace ta;
  const Command command{"ta-parse", "[-o OUT] [FILE]",
                        "Parse a token stream from ta-lex into a syntax tree for ta-check."};
  return run_filter({.command = command, .writes = StreamKind::Ast}, argc, argv, [](Filter& filter) {
    Diagnostics diagnostics;
    const ast::Program program = parse::parse_program(lex::read_tokens(filter.input()), diagnostics);
    filter.report(diagnostics, program.sources);
    filter.write_stream([&](Writer& writer) { write_program(writer, program); }, [&] { return to_text(program); });
  });
}
