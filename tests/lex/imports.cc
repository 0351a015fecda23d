// Finding a program's files, and telling make about them.

#include "lex/depfile.h"
#include "lex/load.h"
#include "tests/lex/support.h"

using namespace ta;
using namespace ta::test;

namespace {

// The diagnostics if there are any; otherwise a line for each file, with the numbers of those that it imports.
std::string load(const std::vector<std::string>& files, const std::vector<std::string>& folders = {}) {
  Diagnostics diagnostics;
  const lex::TokenizedProgram program = lex::load_files(Language::Tachyon, files, folders, diagnostics);
  if (diagnostics.has_errors()) return summarise(diagnostics, program.sources);
  std::string out;
  for (const SourceId id : program.sources.ids()) {
    if (program.sources[id].is_prelude()) continue;
    out.append(program.sources[id].name()).append(" ").append(name_of(program.sources[id].role()));
    for (const lex::Token& token : program.tokens[id]) {
      if (token.target) out += ' ' + std::to_string(token.target.index);
    }
    out += '\n';
  }
  return out;
}

}  // namespace

Test(imports, load_each_file_once) {
  const ScratchFolder folder;
  folder.write("main", R"(import "lib/a"; import "lib/../lib/a"; import "link"; import "second";)");
  folder.write("second", "");
  folder.write("lib/a", R"(import "b"; cppimport "c.cpp"; cimport "c.cpp";)");
  folder.write("lib/b", R"(import "a"; import "../main";)");
  folder.write("lib/c.cpp", "#include <not tachyon>");
  std::filesystem::create_symlink("lib/a", "link");
  expect_equal(load({"main", "second", "./main"}),
               "main input 3 3 3 2\nsecond input\nlib/a imported 4 5 5\nlib/b imported 3 1\nlib/c.cpp foreign\n");
}

Test(imports, are_sought_beside_the_importer_and_then_in_order) {
  const ScratchFolder folder;
  folder.write("src/main", R"(import "a"; import "b"; import "c";)");
  for (const char* name : {"src/a", "one/a", "one/b", "two/b", "two/c", "c"}) folder.write(name, "");
  expect_equal(load({"src/main"}, {"one", "two"}),
               "src/main input 2 3 4\nsrc/a imported\none/b imported\ntwo/c imported\n");
}

Test(imports, of_a_link_are_sought_last_beside_its_target) {
  const ScratchFolder folder;
  folder.write("src/main", R"(import "a"; import "b"; import "c";)");
  for (const char* name : {"bin/a", "src/a", "one/b", "src/b", "src/c"}) folder.write(name, "");
  std::filesystem::create_symlink("src/main", "middle");
  std::filesystem::create_symlink("../middle", "bin/tool");
  expect_equal(load({"bin/tool"}, {"one"}), "bin/tool input 2 3 4\nbin/a imported\none/b imported\nsrc/c imported\n");
}

Test(imports, have_names_that_do_not_grow_along_a_chain) {
  const ScratchFolder folder;
  for (int i = 0; i < 1000; ++i)
    folder.write("folder/" + std::to_string(i), "import \"../folder/" + std::to_string(i + 1) + "\";");
  folder.write("folder/1000", "");
  cr_expect(load({"folder/0"}).ends_with("\nfolder/1000 imported\n"));
}

Test(imports, that_fail_are_errors_at_the_import) {
  const ScratchFolder folder;
  folder.write("main", "import \"gone\";\nimport \"a\";\nimport \"/dev/zero\";\nimport \"bad\";");
  folder.write("a.tachyon", "");
  folder.write("bad", "\xFF\xFEx");
  expect_equal(load({"main"}, {"lib"}),
               "1:8 cannot find the file 'gone' to import\n  1:8 looked in '.', 'lib'; -I adds a folder\n"
               "2:8 cannot find the file 'a' to import\n  2:8 did you mean 'a.tachyon'?\n"
               "3:8 cannot find the file '/dev/zero' to import\n"
               "4:8 cannot read 'bad': it starts as UTF-16, but is cut short or damaged\n");
  expect_equal(message_thrown_by([] { load({"gone"}); }), "cannot read 'gone': No such file or directory");
}

Test(languages, are_known_by_extension_in_any_case) {
  cr_expect(language_of_file("a.b/PROG.Tachyon") == Language::Tachyon);
  cr_expect_not(language_of_file("a.tachyon/prog"));
}

Test(depfile, escapes_names_and_has_a_rule_for_each_import) {
  Sources sources;
  sources.add({"<prelude>", "", SourceRole::Prelude});
  sources.add({"my prog", "", SourceRole::Input});
  sources.add({"$a#b:c\\ d", "", SourceRole::Foreign});
  expect_equal(lex::make_depfile({"out 1", "two"}, sources), R"(out\ 1 two: \
  my\ prog \
  $$a\#b\:c\\\ d

$$a\#b\:c\\\ d:
)");
  expect_contains(message_thrown_by([&] { lex::make_depfile({"a\nb"}, sources); }), "cannot name the file 'a\\nb'");
}
