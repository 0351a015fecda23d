// ta-check: a tree in, IR out.
#include "check/check.h"
#include "check/ir/stream.h"
#include "check/ir/text.h"
#include "lex/stream/filter.h"
#include "parse/ast/stream.h"

int main(int argc, char** argv) {
  using namespace ta;
  check::Options options;
  enum class Product : uint8_t { Ir, Explanation, References };
  Product product = Product::Ir;
  const Command command{
      "ta-check",
      "[--object] [--freestanding] [--explain] [--references] [--test] [-o OUT] [FILE]",
      "Checks the names and types of an AST stream, and writes its IR.",
      {{"--object", "", "let C call the program's functions, and ask for no 'main'", set_to(options.object, true)},
       {"--freestanding", "", "the same, and use no library",
        [&](std::string_view) { options.object = options.freestanding = true; }},
       {"--explain", "", "write how each Tangent statement was read, in place of the IR",
        set_to(product, Product::Explanation)},
       {"--references", "", "write what each name refers to, in place of the IR", set_to(product, Product::References)},
       {"--test", "", "make a program that runs the tests", set_to(options.test, true)}}};
  return run_filter({.command = command, .writes = StreamKind::Ir}, argc, argv, [&](Filter& filter) {
    Diagnostics diagnostics;
    if (product != Product::Ir) {
      const ast::Program program = ast::read_program(filter.input());
      filter.write_text(product == Product::Explanation
                            ? check::explain_program(program, diagnostics)
                            : to_text(check::find_references(program, diagnostics, options), program.sources));
      return filter.report(diagnostics, program.sources);
    }
    const ir::Module module = check::check_program(ast::read_program(filter.input()), diagnostics, options);
    filter.report(diagnostics, module.sources);
    filter.write_stream([&](Writer& writer) { ir::write_module(writer, module); }, [&] { return ir::to_text(module); });
  });
}
