#include "emit/run/repl/evaluator.h"

#include "emit/run/repl/polls.h"
#include "emit/run/translate.h"
#include "rt/core/dialect.h"
#include "rt/core/io.h"
#include "rt/core/streams.h"
#include "rt/core/vector.h"
#include "rt/tachyon/inspect.h"

namespace ta::repl {
namespace {

// Without the brackets.
std::string show_in_list(rt::Value value) {
  rt::Vector* list = rt::make_vector();
  rt::push(list, value);
  const std::string text = rt::show(rt::box(list));
  return text.substr(1, text.size() - 2);
}

bool makes_closures(const ir::Module& module) {
  bool found = false;
  for (const ir::Function& function : module.functions)
    for_each_instruction(function,
                         [&](const ir::Instruction& each) { found = found || each.op == ir::Op::ClosureNew; });
  return found;
}

}  // namespace

Inspect inspector_for(Language language) {
  switch (language) {
    case Language::Tachyon: return rt::tachyon::inspect;
    case Language::Tandem:
    case Language::Tamago: return show_in_list;
    case Language::TangoFlex:
    case Language::Tangent: break;
  }
  return nullptr;
}

void Evaluator::run(ir::Module module, check::Increment increment) {
  add_polls(module, commons_);
  const bool must_last = makes_closures(module);
  const std::array roles{module.setup, module.main};
  Diagnostics none;
  auto owned = std::make_unique<run::Image>(std::move(module), std::move(increment.linkage), commons_, none);
  if (none.has_errors()) throw std::logic_error(none.all().front().message.text);
  run::Image& image = *owned;
  run::translate(image);
  image.forget_module();
  if (must_last) kept_.push_back(std::move(owned));

  for (const ir::FunctionId role : roles) {
    if (role) run::call_routine(image.routine(role), {}, nullptr);
  }
  const rt::Value result = increment.result ? run::from_word<rt::Value>(*image.global(increment.result)) : rt::nil;
  if (result == rt::nil) return;
  const rt::Root held(result);
  *image.global(increment.result) = {};
  const std::string text = inspect_(result);
  rt::finish_output_line();
  rt::write_output(text, true, nullptr);
}

}  // namespace ta::repl
