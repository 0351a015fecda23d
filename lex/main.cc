// ta-lex: source files to a token stream.

#include "lex/depfile.h"
#include "lex/load.h"
#include "lex/stream/filter.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "lex/tokens/stream.h"

namespace ta::lex {
namespace {

struct Settings {
  std::optional<std::string> language;
  std::optional<std::string> source;
  std::vector<std::string> import_folders;
  std::optional<std::string> depfile;
  std::vector<std::string> targets;
};

Language language_of_operand(const std::string& file) {
  if (file == "-") throw UsageError("name a FILE, or give the language of standard input with -x");
  if (const std::optional<Language> language = language_of_file(file)) return *language;
  throw UsageError(fmt::format("cannot tell the language of '{}'; give it with -x, or end the name with one of: {}",
                               printable(file), list_languages(&LanguageInfo::extension)));
}

Language choose_language(const Settings& settings, const std::vector<std::string>& files) {
  if (settings.language) {
    if (const std::optional<Language> language = language_named(*settings.language)) return *language;
    throw UsageError(fmt::format("unknown language {}; the languages are: {}", quote(*settings.language),
                                 list_languages(&LanguageInfo::name)));
  }
  const Language language = language_of_operand(files.front());
  for (const std::string& file : files) {
    if (language_of_operand(file) != language) throw UsageError("the files of a program must be in one language");
  }
  return language;
}

std::vector<std::string> depfile_targets(const Settings& settings, const Filter& filter) {
  if (!settings.targets.empty()) return settings.targets;
  if (filter.output_path() != "-") return {filter.output_path()};
  const std::string& file = filter.files().front();
  return {(language_of_file(file) ? file.substr(0, file.rfind('.')) : file) + ".tokens"};
}

void run(const Settings& settings, Filter& filter) {
  Diagnostics diagnostics;
  const Language language = choose_language(settings, filter.files());
  if (settings.source && filter.files() != std::vector<std::string>{"-"})
    throw UsageError("option '-e' takes the place of FILE");
  const TokenizedProgram program =
      settings.source ? load_text(language, "-e", *settings.source, diagnostics, settings.import_folders)
                      : load_files(language, filter.files(), settings.import_folders, diagnostics);
  filter.report(diagnostics, program.sources);

  refuse_to_overwrite(program.sources, filter.output_path());
  if (settings.depfile) {
    refuse_to_overwrite(program.sources, *settings.depfile);
    write_file(*settings.depfile, make_depfile(depfile_targets(settings, filter), program.sources));
  }
  filter.write_stream([&](Writer& writer) { write_tokens(writer, program); }, [&] { return to_text(program); });
}

}  // namespace
}  // namespace ta::lex

int main(int argc, char** argv) {
  using namespace ta;
  lex::Settings settings;
  const Command command{
      "ta-lex",
      "[-x LANG] [-I DIR] [-MF FILE] [-MT TARGET] [-o OUT] [-e SOURCE | FILE...]",
      "Scan a program's source files, and those that they import, into a token stream for ta-parse.",
      {
          {"-x", "LANG", "the language, whatever the files' extension", store_in(settings.language)},
          {"-e", "SOURCE", "scan SOURCE, and not a FILE", store_in(settings.source)},
          {"-I", "DIR", "look for imports in DIR too", append_to(settings.import_folders)},
          {"-MF", "FILE", "write a make rule that names every source to FILE", store_in(settings.depfile)},
          {"-MT", "TARGET", "the target of that rule; by default OUT", append_to(settings.targets)},
      },
  };
  return run_filter({.command = command, .writes = StreamKind::Tokens, .takes_many_files = true}, argc, argv,
                    [&](Filter& filter) { lex::run(settings, filter); });
}
