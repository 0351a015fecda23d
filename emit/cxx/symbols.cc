#include "emit/cxx/symbols.h"

#include <algorithm>
#include <utility>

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

Code Symbols::record(const std::function<std::string()>& write) {
  std::vector<SymbolId> outer = std::exchange(mentions_, {});
  Code code{write(), std::exchange(mentions_, std::move(outer))};
  std::sort(code.mentions.begin(), code.mentions.end());
  code.mentions.erase(std::unique(code.mentions.begin(), code.mentions.end()), code.mentions.end());
  return code;
}

std::string Symbols::mention(SymbolId id) {
  mentions_.push_back(id);
  return table_[id].name;
}

SymbolId Symbols::add_constant(const std::string& name, Section section, const std::function<std::string()>& write) {
  return table_.add({.name = name, .section = section, .definition = record(write)});
}

SymbolId Symbols::add_variable(std::string_view type, const std::string& name, std::string_view initializer) {
  return table_.add({name,
                     Section::Data,
                     fmt::format("extern {} {};\n", type, name),
                     {fmt::format("{} {}{};\n", type, name, initializer)}});
}

std::string Symbols::sites() {
  if (!site_table_) site_table_ = table_.add({"sites", Section::Sites, "extern const rt::Site sites[];\n"});
  return mention(site_table_);
}

size_t Symbols::site(FunctionId function, Span span, InliningId inlining) {
  sites();
  return site_row(function, span, inlining);
}

size_t Symbols::site_row(FunctionId function, Span span, InliningId inlining) {
  const std::tuple key{function, span.source, span.begin, inlining};
  if (const auto found = sites_.find(key); found != sites_.end()) return found->second;

  std::string caller = "nullptr";
  if (inlining && module_.inlinings[inlining].site) {
    const Inlining& call = module_.inlinings[inlining];
    caller = fmt::format("&sites[{}]", site_row(function, call.site, call.outer));
  } else if (const Callers::Call call = callers_.only_call_of(function); call.caller) {
    caller = fmt::format("&sites[{}]", site_row(call.caller, call.instruction->site, call.instruction->inlining));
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
  SymbolId& symbol = strings_[id];
  if (!symbol) {
    const std::string& text = module_.strings[id];
    const bool is_ascii = std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; });
    symbol = add_variable("rt::String", identifiers_.fresh("s", std::string_view(text).substr(0, 20)),
                          fmt::format(" = rt::constant({}, {}, {}{})", string_literal(text), text.size(), is_ascii,
                                      module_.strings.is_private_key(id) ? ", true" : ""));
  }
  return "(&" + mention(symbol) + ")";
}

std::string Symbols::bytes(StringId id) {
  SymbolId& symbol = bytes_[id];
  if (!symbol) {
    const std::string name = identifiers_.fresh("b", std::string_view(module_.strings[id]).substr(0, 20));
    symbol = add_constant(name, Section::Data, [&] {
      return fmt::format("const unsigned char {}[] = {};\n", name, string_literal(module_.strings[id]));
    });
  }
  return fmt::format("const_cast<rt::Pointer>({})", mention(symbol));
}

std::string Symbols::primitive(PrimitiveId id) {
  const Primitive& primitive = module_.primitives[id];
  if (!primitive.external) return "rt::" + primitive.symbol;
  if (std::find(named_externals_.begin(), named_externals_.end(), id) == named_externals_.end())
    named_externals_.push_back(id);
  return "c_" + primitive.symbol;
}

std::string Symbols::string_list() {
  std::string list;
  for (const auto& [id, symbol] : strings_) list += "&" + mention(symbol) + ", ";
  return list;
}

std::string Symbols::cache() {
  if (!cache_table_) cache_table_ = table_.add({"caches", Section::Data, "extern rt::MemberCache caches[];\n"});
  return fmt::format("{}[{}]", mention(cache_table_), cache_count_++);
}

std::string Symbols::global(GlobalId id) {
  SymbolId& symbol = globals_[id];
  if (!symbol) {
    const Global& global = module_.globals[id];
    const std::string_view type = info_of(global.type).cxx;
    const std::string name = identifiers_.fresh("g", global.name ? module_.strings[global.name] : "");
    // Globals may point to each other, or to themselves, so it is declared before its value is looked at.
    const bool points =
        std::holds_alternative<GlobalId>(global.initial) || std::holds_alternative<StringId>(global.initial);
    symbol = table_.add({name, points ? Section::Pointers : Section::Data, fmt::format("extern {} {};\n", type, name)});
    Code definition = record([&] { return fmt::format("{} {}{};\n", type, name, initial_value(global)); });
    table_[symbol].definition = std::move(definition);
  }
  return mention(symbol);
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

std::string Symbols::function(FunctionId id) {
  SymbolId& symbol = functions_[id];
  if (!symbol) {
    symbol = table_.add(
        {.name = identifiers_.fresh("f", module_.functions[id].name), .section = Section::Functions, .function = id});
    table_[symbol].declaration = prototype(id, {}) + ";\n";
  }
  return mention(symbol);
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
  return fmt::format("{} {}({})", info_of(callee.result).cxx, table_[functions_[id]].name, list);
}

void Symbols::define_functions(const std::function<std::string(FunctionId)>& write) {
  for (size_t i = 0; i < table_.size(); ++i) {
    const FunctionId id = table_[SymbolId(i)].function;
    if (!id) continue;
    Code definition = record([&] { return write(id); });
    table_[SymbolId(i)].definition = std::move(definition);
  }
}

std::string Symbols::key_list(ShapeId id) {
  const std::string name = fmt::format("keys{}", id.index);
  return mention(add_constant(name, Section::Shapes, [&] {
    std::string list;
    for (const StringId key : module_.shapes[id].keys) list += (list.empty() ? "" : ", ") + string(key);
    return fmt::format("const rt::Key {}[] = {{{}}};\n", name, list);
  }));
}

std::string Symbols::shape(ShapeId id) {
  if (shapes_[id]) return mention(shapes_[id]);
  const Shape& shape = module_.shapes[id];
  const std::string name = fmt::format("shape{}", id.index);
  shapes_[id] = add_constant(name, Section::Shapes, [&] {
    std::string fields;
    for (const Trait trait : shape.traits) fields.append(fields.empty() ? "" : ", ").append(info_of(trait).cxx);
    if (!fields.empty()) fields = fmt::format(".traits = rt::trait_bits({}), ", fields);
    if (!shape.keys.empty()) fields += fmt::format(".key_count = {}, .keys = {}, ", shape.keys.size(), key_list(id));
    if (shape.name) fields += fmt::format(".name = {}, ", string(shape.name));
    return fmt::format("const rt::Shape {0}{{{1}.origin = &{0}}};\n", name, fields);
  });
  return mention(shapes_[id]);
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
  const std::string name = "spread_" + function(id);
  return mention(add_constant(name, Section::Shapes, [&] {
    return fmt::format(
        "rt::Value {}(rt::Closure* closure, const rt::Value*{}, uint32_t{}, const rt::Site*{}) {{\n  return "
        "{}({}{});\n}}\n",
        name, count > 0 ? " arguments" : "", callee.optional > 0 ? " count" : "", callee.borrows_site ? " site" : "",
        function(id), arguments, callee.borrows_site ? ", site" : "");
  }));
}

std::string Symbols::signature(FunctionId id) {
  const Function& callee = module_.functions[id];
  const size_t count = callee.parameters().size() - 1;
  const std::string name = "signature_" + function(id);
  return mention(add_constant(name, Section::Shapes, [&] {
    return fmt::format("const rt::Signature {}{{{}, {}, {}, {}}};\n", name,
                       callee.name.empty() ? "nullptr" : string_literal(callee.name), count - callee.optional, count,
                       callee.is_method);
  }));
}

std::string Symbols::closure_shape(FunctionId id) {
  if (closure_shapes_[id]) return mention(closure_shapes_[id]);
  const Function& callee = module_.functions[id];
  const size_t count = callee.parameters().size() - 1;
  const bool spreads = callee.borrows_site || callee.optional > 0 || count > rt::most_register_arguments;
  const std::string name = "shape_" + function(id);
  closure_shapes_[id] = add_constant(name, Section::Shapes, [&] {
    const std::string entry = spreads ? spread_entry(id) : function(id);
    return fmt::format("const rt::Shape {0}{{.kind = rt::Kind::Closure, {1}.code = reinterpret_cast<rt::Code>({2}),\n"
                       "    .signature = &{3}, .origin = &{0}}};\n",
                       name, spreads ? "" : fmt::format(".arity = {}, ", count), entry, signature(id));
  });
  return mention(closure_shapes_[id]);
}

std::string Symbols::foreign_accessor(const Instruction& access) {
  SymbolId& symbol = foreign_accessors_[{access.op, access.get<StringId>()}];
  if (symbol) return mention(symbol);
  const std::string& global = module_.strings[access.get<StringId>()];
  const bool reads = access.op == Op::ForeignGet;
  const std::string name = identifiers_.fresh(reads ? "get" : "set", global);
  const std::string head = reads ? fmt::format("rt::Value {}()", name) : fmt::format("void {}(rt::Value value)", name);
  // If C++ has no such global, its compiler says so at the line that uses it.
  std::string text = access.site ? line_directive(module_.sources, access.site) : "";
  text += reads ? fmt::format("{} {{ return rt::{}::read_foreign(::{}); }}\n", head, module_.runtime, global)
                : fmt::format("{} {{ rt::{}::write_foreign(::{}, value); }}\n", head, module_.runtime, global);
  symbol = table_.add({name, Section::Accessors, head + ";\n", {text}});
  return mention(symbol);
}

SymbolTable Symbols::take_table() {
  // A marked call mentions the sites, but its macro need not use them.
  if (site_table_)
    table_[site_table_].definition.text = "[[maybe_unused]] const rt::Site sites[] = {\n" + site_rows_ + "};\n";
  if (cache_table_) table_[cache_table_].definition.text = fmt::format("rt::MemberCache caches[{}];\n", cache_count_);
  return std::move(table_);
}

}  // namespace ta::emit
