// generate LANGUAGE SEED: writes a random program. generate passes SEED: writes a random order of ta-opt's passes.
#include <charconv>

#include "lex/stream/filter.h"
#include "lex/stream/language.h"
#include "opt/pipeline.h"
#include "tests/fuzz/generate/generators.h"

namespace ta::test {
namespace {

// In the order of `Language`.
constexpr std::array generators{generate_tachyon, generate_tangoflex, generate_tandem, generate_tamago,
                                generate_tangent};

std::string generate_passes(Dice& dice) {
  std::string list = "prune";
  for (int count = dice.between(5, 40); count > 0; --count) list.append(",").append(dice.pick(opt::all_passes()).name);
  return list + "\n";
}

std::string generate(std::span<char* const> arguments) {
  uint64_t seed = 0;
  const std::string_view digits = arguments.size() == 2 ? arguments[1] : "";
  if (std::from_chars(digits.begin(), digits.end(), seed).ec != std::errc())
    throw UsageError("expected a language or 'passes', and a seed");
  Dice dice(seed);
  if (std::string_view(arguments[0]) == "passes") return generate_passes(dice);
  const std::optional<Language> language = language_named(arguments[0]);
  if (!language) throw UsageError("there is no such language");
  return generators.at(static_cast<size_t>(*language))(dice);
}

}  // namespace
}  // namespace ta::test

int main(int argc, char** argv) {
  return ta::run_tool(ta::stderr_style("generate"), [&] {
    ta::write_file("-", ta::test::generate(std::span(argv, argc).subspan(1)));
    return ta::exit_success;
  });
}
