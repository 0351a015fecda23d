// ta-emit: IR in, C++ out.
#include <filesystem>

#include "check/ir/stream.h"
#include "emit/cxx/unit.h"
#include "lex/stream/count.h"
#include "lex/stream/filter.h"
#include "lex/stream/fmt.h"

namespace ta::emit {
namespace {

// The first unit says how many there are, so it is written last.
void write_units(Filter& filter, size_t unit_size) {
  if (OutputFile::is_written_in_place(filter.output_path())) throw UsageError("--split needs -o, with a regular file");
  const std::vector<std::string> units = to_cxx_units(ir::read_module(filter.input()), unit_size);
  for (size_t i = 1; i < units.size(); ++i) {
    std::filesystem::path path = filter.output_path();
    write_file(path.replace_extension(fmt::format(".{}{}", i, path.extension().native())), units[i]);
  }
  filter.write_text(units.front());
}

}  // namespace
}  // namespace ta::emit

int main(int argc, char** argv) {
  using namespace ta;
  bool splits = false;
  size_t unit_size = emit::usual_unit_size;
  const Command command{
      "ta-emit",
      "[--split] [--unit-size=N] [-o OUT] [FILE]",
      "Writes an IR stream as C++ that links to the runtime.",
      {
          {"--split", "", "write a large program as several files: NAME.cc, NAME.1.cc and so on", set_to(splits, true)},
          {"--unit-size", "N", "give each of those about N instructions",
           [&](std::string_view value) { unit_size = read_count("--unit-size", value); }},
      }};
  return run_filter({.command = command}, argc, argv, [&](Filter& filter) {
    splits ? emit::write_units(filter, unit_size) : filter.write_text(emit::to_cxx(ir::read_module(filter.input())));
  });
}
