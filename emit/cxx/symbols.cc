#include "emit/cxx/symbols.h"

#include <algorithm>

#include "lex/stream/fmt.h"
#include "rt/core/closure.h"

namespace ta::emit {

using namespace ir;

std::string line_directive(const Sources& sources, Span span) {
  if (!span) return "#line 0 \"<prelude>\"\n";
  return fmt::format("#line {} {}\n", position_of(sources, span).line, string_literal(sources[span.source].name()));
}

Symbols::Symbols(const Module& module, const Callers& callers)
    : module_(module),
      callers_(callers),
      globals_(module.globals.size()),
      functions_(module.functions.size()),
      closure_shapes_(module.functions.size()),
      shapes_(module.shapes.size()) {}

size_t Symbols::site(FunctionId function, Span span, InliningId inlining) {
  const std::tuple key{function, span.source, span.begin, inlining};
  if (const auto found = sites_.find(key); found != sites_.end()) return found->second;

  std::string caller = "nullptr";
  if (inlining && module_.inlinings[inlining].site) {
    const Inlining& call = module_.inlinings[inlining];
    caller = fmt::format("&sites[{}]", site(function, call.site, call.outer));
  } else if (const Callers::Call call = callers_.only_call_of(function); call.caller) {
    caller = fmt::format("&sites[{}]", site(call.caller, call.instruction->site, call.instruction->inlining));
  }
  const std::string& name =
      inlining ? module_.strings[module_.inlinings[inlining].callee] : module_.functions[function].name;
  const Position position = position_of(module_.sources, span);
  site_rows_ += fmt::format("    {{{}, {}, {}, {}, {}}},\n", string_literal(module_.sources[span.source].name()),
                            position.line, position.column, string_literal(name), caller);
  return sites_.emplace(key, sites_.size()).first->second;
}

std::string Symbols::string(StringId id) {
  if (id == Strings::link) return "(&rt::link_key)";
  std::string& name = strings_[id];
  if (name.empty()) {
    const std::string& text = module_.strings[id];
    name = identifiers_.fresh("s", std::string_view(text).substr(0, 20));
    const bool is_ascii = std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
    data_ += fmt::format("rt::String {} = rt::constant({}, {}, {}{});\n", name, string_literal(text), text.size(),
                         is_ascii, module_.strings.is_private_key(id) ? ", true" : "");
  }
  return "(&" + name + ")";
}

std::string Symbols::bytes(StringId id) {
  std::string& name = bytes_[id];
  if (name.empty()) {
    name = identifiers_.fresh("b", std::string_view(module_.strings[id]).substr(0, 20));
    data_ += fmt::format("const unsigned char {}[] = {};\n", name, string_literal(module_.strings[id]));
  }
  return fmt::format("const_cast<rt::Pointer>({})", name);
}

std::string Symbols::primitive(PrimitiveId id) {
  const Primitive& primitive = module_.primitives[id];
  if (!primitive.external) return "rt::" + primitive.symbol;
  if (std::find(named_externals_.begin(), named_externals_.end(), id) == named_externals_.end())
    named_externals_.push_back(id);
  return "c_" + primitive.symbol;
}

std::string Symbols::string_list() const {
  std::string list;
  for (const auto& [id, name] : strings_) list += "&" + name + ", ";
  return list;
}

std::string Symbols::cache() { return fmt::format("caches[{}]", cache_count_++); }

const std::string& Symbols::global(GlobalId id) {
  std::string& name = globals_[id];
  if (name.empty()) {
    const Global& global = module_.globals[id];
    name = identifiers_.fresh("g", global.name ? module_.strings[global.name] : "");
    const std::string declaration = fmt::format("{} {}", info_of(global.type).cxx, name);
    if (std::holds_alternative<GlobalId>(global.initial)) {
      // Globals may point to each other, or to themselves.
      data_ += "extern " + declaration + ";\n";
      const std::string value = initial_value(global);
      initialised_globals_ += declaration + value + ";\n";
    } else {
      const std::string value = initial_value(global);
      data_ += declaration + value + ";\n";
    }
  }
  return name;
}

std::string Symbols::initial_value(const Global& variable) {
  return std::visit(Overloaded{
                        [&](const auto&) { return std::string(variable.type == Type::Any ? " = rt::nil" : ""); },
                        [&](int64_t number) { return " = " + integer_literal(number, variable.type); },
                        [&](StringId text) { return " = " + bytes(text); },
                        [&](GlobalId id) { return fmt::format(" = reinterpret_cast<rt::Pointer>(&{})", global(id)); },
                    },
                    variable.initial);
}

const std::string& Symbols::function(FunctionId id) {
  std::string& name = functions_[id];
  if (name.empty()) {
    name = identifiers_.fresh("f", module_.functions[id].name);
    named_functions_.push_back(id);
    prototypes_ += prototype(id, {}) + ";\n";
  }
  return name;
}

std::string Symbols::prototype(FunctionId id, const std::vector<std::string>& parameter_names) {
  const Function& callee = module_.functions[id];
  std::vector<std::string_view> types;
  for (const ValueId parameter : callee.parameters()) types.push_back(info_of(callee.type_of(parameter)).cxx);
  if (callee.borrows_site) types.emplace_back("const rt::Site*");
  std::string list;
  for (size_t i = 0; i < types.size(); ++i) {
    list += fmt::format("{}{}", i > 0 ? ", " : "", types[i]);
    if (i < parameter_names.size() && !parameter_names[i].empty()) list += " " + parameter_names[i];
  }
  return fmt::format("{} {}({})", info_of(callee.result).cxx, function(id), list);
}

const std::string& Symbols::shape(ShapeId id) {
  std::string& name = shapes_[id];
  if (!name.empty()) return name;
  name = fmt::format("shape{}", id.index);
  const std::vector<StringId>& keys = module_.shapes[id].keys;
  std::string fields;
  if (const Traits traits = module_.shapes[id].traits; !traits.empty()) {
    for (const Trait trait : traits) fields.append(fields.empty() ? "" : ", ").append(info_of(trait).cxx);
    fields = fmt::format(".traits = rt::trait_bits({}), ", fields);
  }
  if (!keys.empty()) {
    std::string list;
    for (const StringId key : keys) list += (list.empty() ? "" : ", ") + string(key);
    shape_definitions_ += fmt::format("const rt::Key keys{}[] = {{{}}};\n", id.index, list);
    fields += fmt::format(".key_count = {}, .keys = keys{}, ", keys.size(), id.index);
  }
  if (const StringId shown = module_.shapes[id].name) fields += fmt::format(".name = {}, ", string(shown));
  shape_definitions_ += fmt::format("const rt::Shape {0}{{{1}.origin = &{0}}};\n", name, fields);
  return name;
}

// An entry that takes the arguments as an array, and the position of the call.
std::string Symbols::spread_entry(FunctionId id) {
  const Function& callee = module_.functions[id];
  const size_t count = callee.parameters().size() - 1;
  std::string arguments = "closure";
  for (size_t i = 0; i < count; ++i) {
    arguments += i < count - callee.optional ? fmt::format(", arguments[{}]", i)
                                             : fmt::format(", count > {0} ? arguments[{0}] : rt::nil", i);
  }
  std::string name = "spread_" + function(id);
  shape_definitions_ +=
      fmt::format("rt::Value {}(rt::Closure* closure, const rt::Value*{}, uint32_t{}, const rt::Site*{}) {{\n  return "
                  "{}({}{});\n}}\n",
                  name, count > 0 ? " arguments" : "", callee.optional > 0 ? " count" : "",
                  callee.borrows_site ? " site" : "", function(id), arguments, callee.borrows_site ? ", site" : "");
  return name;
}

const std::string& Symbols::closure_shape(FunctionId id) {
  std::string& name = closure_shapes_[id];
  if (!name.empty()) return name;
  name = "shape_" + function(id);
  const Function& callee = module_.functions[id];
  const size_t count = callee.parameters().size() - 1;
  const bool spreads = callee.borrows_site || callee.optional > 0 || count > rt::most_register_arguments;
  const std::string entry = spreads ? spread_entry(id) : function(id);
  shape_definitions_ +=
      fmt::format("const rt::Signature signature_{0}{{{1}, {2}, {3}, {7}}};\n"
                  "const rt::Shape {4}{{.kind = rt::Kind::Closure, {5}.code = reinterpret_cast<rt::Code>({6}),\n"
                  "    .signature = &signature_{0}, .origin = &{4}}};\n",
                  function(id), callee.name.empty() ? "nullptr" : string_literal(callee.name), count - callee.optional,
                  count, name, spreads ? "" : fmt::format(".arity = {}, ", count), entry, callee.is_method);
  return name;
}

std::string Symbols::foreign_accessor(const Instruction& access) {
  std::string& name = foreign_accessors_[{access.op, access.get<StringId>()}];
  if (!name.empty()) return name;
  const std::string& global = module_.strings[access.get<StringId>()];
  const bool reads = access.op == Op::ForeignGet;
  name = identifiers_.fresh(reads ? "get" : "set", global);
  const std::string head = reads ? fmt::format("rt::Value {}()", name) : fmt::format("void {}(rt::Value value)", name);
  prototypes_ += head + ";\n";
  // If C++ has no such global, its compiler says so at the line that uses it.
  if (access.site) foreign_definitions_ += line_directive(module_.sources, access.site);
  foreign_definitions_ +=
      reads ? fmt::format("{} {{ return rt::{}::read_foreign(::{}); }}\n", head, module_.runtime, global)
            : fmt::format("{} {{ rt::{}::write_foreign(::{}, value); }}\n", head, module_.runtime, global);
  return name;
}

std::string Symbols::declarations() const {
  std::string text;
  if (!site_rows_.empty()) text += "const rt::Site sites[] = {\n" + site_rows_ + "};\n\n";
  if (cache_count_ > 0) text += fmt::format("rt::MemberCache caches[{}];\n", cache_count_);
  for (const std::string* section : {&data_, &initialised_globals_, &prototypes_, &shape_definitions_}) {
    if (!section->empty()) text += *section + "\n";
  }
  return text;
}

}  // namespace ta::emit
