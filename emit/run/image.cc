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

Image::Image(Module module, Diagnostics& diagnostics)
    : module_(with_locals_promoted(std::move(module))),
      strings_(module_.strings.size()),
      shapes_(module_.shapes.size()),
      primitives_(module_.primitives.size()),
      routines_(module_.functions.size()),
      globals_(rt::allocate<Word>((module_.globals.size() + 1) * sizeof(Word))),
      root_of_globals_(from_word<rt::Value>(to_word(globals_))) {
  make_globals();
  make_routines();
  bind_primitives(diagnostics);
}

const rt::String* Image::string(StringId id) {
  if (id == Strings::link) return &rt::link_key;
  if (!strings_[id]) {
    const std::string& text = module_.strings[id];
    const bool is_ascii = std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
    strings_[id] = rt::constant(text.c_str(), text.size(), is_ascii, module_.strings.is_private_key(id));
  }
  return &*strings_[id];
}

const rt::Shape* Image::shape(ShapeId id) {
  auto& [keys, shape] = shapes_[id];
  if (shape.origin != nullptr) return &shape;
  const ir::Shape& declared = module_.shapes[id];
  for (const StringId key : declared.keys) keys.push_back(string(key));
  shape = {.traits = static_cast<uint8_t>(declared.traits.bits()),
           .key_count = static_cast<uint32_t>(keys.size()),
           .keys = keys.data(),
           .name = declared.name ? string(declared.name) : nullptr,
           .origin = &shape};
  return &shape;
}

// Every call that is still one notes itself in a trace, so a site names only those that were inlined.
const rt::Site* Image::site(FunctionId function, Span span, InliningId inlining) {
  const auto [found, is_new] = sites_.try_emplace({function, span.source, span.begin, inlining});
  rt::Site& made = found->second;
  if (!is_new) return &made;
  const Position position = position_of(module_.sources, span);
  made = {module_.sources[span.source].name().c_str(), position.line, position.column,
          module_.functions[function].name.c_str()};
  if (inlining) {
    const Inlining& call = module_.inlinings[inlining];
    made.function = module_.strings[call.callee].c_str();
    if (call.site) made.caller = site(function, call.site, call.outer);
  }
  return &made;
}

void Image::make_globals() {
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
}

void Image::make_routines() {
  for (const FunctionId id : module_.functions.ids()) {
    const Function& function = module_.functions[id];
    Routine& routine = routines_[id];
    const auto count = static_cast<uint32_t>(std::max<size_t>(function.parameters().size(), 1) - 1);
    routine = {{function.name.empty() ? nullptr : function.name.c_str(), count - function.optional, count,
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
