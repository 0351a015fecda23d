#include "emit/run/program.h"

#include <algorithm>

#include "emit/run/translate.h"
#include "lex/stream/filter.h"
#include "lex/stream/text.h"
#include "rt/core/collector.h"
#include "rt/core/dialect.h"
#include "rt/core/process.h"
#include "rt/core/text.h"
#include "rt/tachyon/library.h"
#include "rt/tamago/library.h"
#include "rt/tandem/library.h"
#include "rt/tangent/library.h"

namespace ta::run {
namespace {

using ir::Module;

// It is never destroyed, as threads may still be running when the process ends.
Image* running = nullptr;

// Without the managed runtime the only value is the message of a failure.
constexpr rt::Dialect hosted_dialect{
    .show = [](std::string& text, rt::Value message) { text += view(rt::unbox<rt::String*>(message)); },
    .noun = nullptr};

const rt::Dialect& dialect_of(const Module& module) {
  constexpr std::pair<std::string_view, const rt::Dialect*> dialects[] = {
      {"tachyon", &rt::tachyon::dialect},
      {"tamago", &rt::tamago::dialect},
      {"tandem", &rt::tandem::dialect},
      {"tangent", &rt::tangent::dialect},
  };
  if (module.environment != ir::Environment::Managed) return hosted_dialect;
  for (const auto& [runtime, dialect] : dialects) {
    if (runtime == module.runtime) return *dialect;
  }
  throw Failure("there is no runtime named " + quote(module.runtime));
}

ir::FunctionId exported_main(const Module& module) {
  const auto main = std::find_if(module.exports.begin(), module.exports.end(),
                                 [](const ir::Export& each) { return each.symbol == "main"; });
  if (main == module.exports.end() || module.functions[main->function].parameters().size() > 2)
    throw Failure("there is no 'main', which a program needs to be run");
  return main->function;
}

void call_exported_main() {
  const Routine& main = running->routine(exported_main(running->module()));
  const std::array arguments = {to_word(rt::arguments().size()), to_word(rt::arguments().data())};
  const size_t count = running->module().functions[exported_main(running->module())].parameters().size();
  rt::exit_program(from_word<int32_t>(call_routine(main, std::span(arguments).first(count), nullptr)));
}

template <ir::FunctionId Module::*role, typename... Values>
auto converter() -> rt::Value (*)(Values..., const rt::Site*) {
  if (!(running->module().*role)) return nullptr;
  return [](Values... values, const rt::Site* site) {
    return from_word<rt::Value>(
        call_routine(running->routine(running->module().*role), std::array{to_word(values)...}, site));
  };
}

}  // namespace

// With no foreign code to come between them, `setup` too can run where a failure is reported.
void run_roles(Image& image) {
  for (const ir::FunctionId function : {image.module().setup, image.module().main}) {
    if (function) call_routine(image.routine(function), {}, nullptr);
  }
}

void run_module(Module module, std::span<char*> arguments, const DiagnosticStyle& style) {
  if (has_foreign_code(module)) throw Failure("a program that imports C++ must be compiled, as 'tacc run' does");
  if (module.environment != ir::Environment::Managed) exported_main(module);
  static Commons& commons = *new Commons;
  host_module(std::move(module), {}, commons, arguments, style, [](Image& image) {
    run_roles(image);
    if (image.module().environment != ir::Environment::Managed) call_exported_main();
  });
}

void host_module(Module module, ir::Linkage linkage, Commons& commons, std::span<char*> arguments,
                 const DiagnosticStyle& style, std::function<void(Image&)> body) {
  static const std::function<void(Image&)> kept_body = std::move(body);
  static rt::Program program{
      .dialect = &dialect_of(module), .main = [] { kept_body(*running); }, .frames_per_call = native_frames_per_call};
  rt::start_program(program);

  Diagnostics diagnostics;
  running = new Image(std::move(module), std::move(linkage), commons, diagnostics);
  report(diagnostics, running->module().sources, style);
  translate(*running);
  program.make_exception = converter<&Module::make_exception, rt::Value>();
  program.make_classed_exception = converter<&Module::make_classed_exception, rt::Value, rt::Value>();
  program.explain_exception = converter<&Module::explain_exception, rt::Value>();
  rt::run_program(program, static_cast<int>(arguments.size()), arguments.data());
}

}  // namespace ta::run
