#include "emit/run/image.h"

#include <algorithm>

#include "check/ir/primitives.h"
#include "emit/run/primitives.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "opt/passes/passes.h"
#include "rt/core/record.h"

namespace ta::run {

using namespace ir;

namespace {

// A third of the steps would otherwise only move values to and from locals.
Module with_locals_promoted(Module module) {
  for (Function& function : module.functions) opt::promote_locals(module, function);
  return module;
}

}  // namespace

Image::Image(Module module, Linkage linkage, Commons& commons, Diagnostics& diagnostics)
    : module_(with_locals_promoted(std::move(module))),
      linkage_(std::move(linkage)),
      commons_(commons),
      strings_(module_.strings.size()),
      shapes_(module_.shapes.size()),
      primitives_(module_.primitives.size()),
      routines_(module_.functions.size()),
      own_globals_(module_.globals.size()) {
  make_globals();
  make_routines();
  bind_primitives(diagnostics);
}

void Image::forget_module() {
  module_ = {};
  linkage_ = {};
}

const rt::String* Image::string(StringId id) {
  if (id == Strings::link) return &rt::link_key;
  if (strings_[id] == nullptr) strings_[id] = commons_.string(module_.strings[id], module_.strings.is_private_key(id));
  return strings_[id];
}

const rt::Shape* Image::shape(ShapeId id) {
  if (shapes_[id] != nullptr) return shapes_[id];
  const Shape& declared = module_.shapes[id];
  std::vector<rt::Key> keys;
  keys.reserve(declared.keys.size());
  for (const StringId key : declared.keys) keys.push_back(string(key));
  const auto linked = linkage_.shapes.find(id);
  return shapes_[id] = commons_.shape(linked != linkage_.shapes.end() ? &linked->second : nullptr, std::move(keys),
                                      declared.name ? string(declared.name) : nullptr, declared.traits);
}

// Every call that is still one notes itself in a trace, so a site names only those that were inlined.
const rt::Site* Image::site(FunctionId function, Span span, InliningId inlining) {
  const Position position = position_of(module_.sources, span);
  rt::Site wanted{commons_.name(module_.sources[span.source].name()), position.line, position.column,
                  commons_.name(module_.functions[function].name)};
  if (inlining) {
    const Inlining& call = module_.inlinings[inlining];
    wanted.function = commons_.name(module_.strings[call.callee]);
    if (call.site) wanted.caller = site(function, call.site, call.outer);
  }
  return commons_.site(wanted);
}

void Image::make_globals() {
  for (const GlobalId id : module_.globals.ids()) globals_.add(own_globals_.data() + id.index);
  for (const GlobalId id : module_.globals.ids()) {
    const Global& variable = module_.globals[id];
    *global(id) = std::visit(Overloaded{
                                 [&](const auto&) { return variable.type == Type::Any ? to_word(rt::nil) : Word{}; },
                                 [](int64_t number) { return to_word(number); },
                                 [&](StringId text) { return to_word(string(text)->data); },
                                 [&](GlobalId other) { return to_word(global(other)); },
                             },
                             variable.initial);
  }
  for (const auto& [id, symbol] : linkage_.globals) globals_[id] = commons_.global(symbol, *global(id));
}

void Image::make_routines() {
  for (const FunctionId id : module_.functions.ids()) {
    const Function& function = module_.functions[id];
    Routine& routine = routines_[id];
    const auto count = static_cast<uint32_t>(std::max<size_t>(function.parameters().size(), 1) - 1);
    routine = {{function.name.empty() ? nullptr : commons_.name(function.name), count - function.optional, count,
                function.is_method}};
    routine.borrows_site = function.borrows_site;
    routine.closure_shape = {.kind = Kind::Closure,
                             .code = reinterpret_cast<rt::Code>(rt::SpreadCode{enter_closure}),
                             .signature = &routine,
                             .origin = &routine.closure_shape};
  }
}

void Image::bind_primitives(Diagnostics& diagnostics) {
  for (const Function& function : module_.functions) {
    for_each_instruction(function, [&](const Instruction& call) {
      if (call.op != Op::CallPrimitive) return;
      const ir::Primitive& declared = module_.primitives[call.get<PrimitiveId>()];
      Primitive& bound = primitives_[call.get<PrimitiveId>()];
      if (bound.runner != nullptr) return;
      bound.runner = run_extern;
      if (!declared.external && is_in_runtime(declared)) {
        bound.runner = find_primitive_runner(declared.symbol);
      } else if (!declared.external && commons_.extra_primitives.contains(declared.symbol)) {
        bound.runner = commons_.extra_primitives[declared.symbol];
      } else if (!declared.external) {
        diagnostics.error({},
                          fmt::format("the runtime has no primitive {} of the declared types", quote(declared.symbol)));
      } else if (!bind_extern(declared, bound.external)) {
        diagnostics.error(declared.external,
                          fmt::format("no library defines the extern function {}; name one that does with -l",
                                      quote(declared.symbol)));
      }
    });
  }
}

}  // namespace ta::run
