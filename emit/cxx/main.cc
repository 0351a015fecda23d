// ta-emit: IR in, C++ out.
#include "check/ir/stream.h"
#include "emit/cxx/unit.h"
#include "lex/stream/filter.h"

int main(int argc, char** argv) {
  using namespace ta;
  const Command command{"ta-emit", "[-o OUT] [FILE]", "Writes an IR stream as C++ that links to the runtime."};
  return run_filter({.command = command}, argc, argv,
                    [](Filter& filter) { filter.write_text(emit::to_cxx(ir::read_module(filter.input()))); });
}
