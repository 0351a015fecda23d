// Modules for the tests of the later stages: from Tachyon, from the text form, and through a stream.
#pragma once

#include "check/check.h"
#include "check/ir/stream.h"
#include "check/ir/text.h"
#include "check/ir/verifier.h"
#include "tests/check/text_reader.h"
#include "tests/parse/support.h"

namespace ta::test {

struct Checked {
  explicit Checked(std::string_view text, const std::string& name = "f.tachyon") {
    ast::Program program =
        parse::parse_program(lex::load_text(Language::Tachyon, name, text, diagnostics), diagnostics);
    cr_assert(!diagnostics.has_errors(), "%s", summarise(diagnostics, program.sources).c_str());
    module = check::check_program(std::move(program), diagnostics);
  }

  std::string messages() const { return summarise(diagnostics, module.sources); }

  Diagnostics diagnostics;
  ir::Module module;
};

inline ir::Module verified_module(std::string_view text) {
  ir::Module module;
  expect_equal(message_thrown_by([&] { module = read_text(text); }), "nothing was thrown");
  const std::string fault = ir::find_fault(module).value_or("");
  cr_assert(fault.empty(), "%s", fault.c_str());
  return module;
}

inline std::string bytes_of(const ir::Module& module) {
  return write_to_string(StreamKind::Ir, [&](Writer& writer) { write_module(writer, module); });
}

inline ir::Module module_in(const std::string& bytes) {
  Reader reader(bytes);
  return ir::read_module(reader);
}

}  // namespace ta::test
