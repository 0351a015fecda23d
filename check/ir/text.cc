#include "check/ir/text.h"

#include <algorithm>
#include <cctype>
#include <unordered_map>

#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::ir {
namespace {

constexpr size_t comment_column = 72;

template <typename Items, typename Spell>
std::string join(const Items& items, std::string_view separator, Spell spell) {
  std::string text;
  for (const auto& item : items) {
    if (!text.empty()) text += separator;
    text += spell(item);
  }
  return text;
}

template <typename Members>
std::string names(const Members& members, std::string_view separator) {
  return join(members, separator, [](auto member) { return info_of(member).name; });
}

// A name as one word.
std::string word(std::string_view name) {
  std::string text(name.empty() ? "_" : name);
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return text;
}

// Tells apart the functions and globals that have one name.
class Namer {
 public:
  std::string operator()(std::string_view name) {
    const std::string base = word(name);
    const int count = ++counts_[base];
    return count == 1 ? "@" + base : fmt::format("@{}.{}", base, count);
  }

 private:
  std::unordered_map<std::string, int> counts_;
};

std::string value_name(ValueId value) { return fmt::format("%{}", value.index); }

std::string edge_text(const Edge& edge) {
  if (edge.arguments.empty()) return fmt::format("^{}", edge.target.index);
  return fmt::format("^{}({})", edge.target.index, join(edge.arguments, ", ", value_name));
}

}  // namespace

Printer::Printer(const Module& module) : module_(module) {
  Namer function_namer;
  for (const Function& function : module.functions) function_names_.add(function_namer(function.name));
  Namer global_namer;
  for (const Variable& global : module.globals) {
    global_names_.add(global_namer(global.name ? module.strings[global.name] : ""));
  }
}

std::string Printer::module() const {
  std::string text = declarations();
  for (const FunctionId id : module_.functions.ids()) text += "\n" + function(id);
  return text;
}

std::string Printer::declarations() const {
  std::string text = "runtime " + module_.runtime;
  if (module_.environment != Environment::Managed) text += fmt::format(" {}", info_of(module_.environment).name);
  text += module_.laid_out ? " laid_out\n" : "\n";
  for (const GlobalId id : module_.globals.ids()) {
    const std::string initial = immediate(module_.globals[id].initial);
    text += fmt::format("global {}: {}{}{}\n", global_names_[id], info_of(module_.globals[id].type).name,
                        initial.empty() ? "" : " = ", initial);
  }
  for (const Export& each : module_.exports) text += fmt::format("export {} = {}\n", each.symbol, name(each.function));
  for (const ShapeId id : module_.shapes.ids()) {
    const auto quoted = [&](StringId key) { return string_literal(module_.strings[key]); };
    const Shape& shape = module_.shapes[id];
    text += fmt::format("shape #{}({}){}{}\n", id.index, join(shape.keys, ", ", quoted),
                        shape.name ? " named " + quoted(shape.name) : "",
                        shape.traits.empty() ? "" : " " + names(shape.traits, " "));
  }
  for (const Primitive& primitive : module_.primitives) {
    text += fmt::format("{} {}({}) -> {}", primitive.external ? "extern" : "primitive", primitive.symbol,
                        names(primitive.parameters, ", "), info_of(primitive.result).name);
    if (!primitive.gives.empty()) text += " of " + names(primitive.gives, "|");
    text += (primitive.effects.empty() ? "" : " ") + names(primitive.effects, " ") + "\n";
  }
  return text;
}

std::string Printer::function(FunctionId id) const {
  const Function& function = module_.functions[id];
  std::string text = fmt::format("function {} -> {}", name(id), info_of(function.result).name);
  for (const Role& role : roles) {
    if (module_.*role.function == id) text += fmt::format(" {}", role.name);
  }
  if (function.borrows_site) text += " borrows_site";
  if (function.is_method) text += " method";
  if (function.captures > 0) text += fmt::format(" captures {}", function.captures);
  if (function.optional > 0) text += fmt::format(" optional {}", function.optional);
  text += " {\n";
  for (const LocalId local : function.locals.ids()) {
    text += fmt::format("  local ${}{}\n", local.index, variable(function.locals[local]));
  }
  Span last_site;
  for (const BlockId block : function.blocks.ids()) {
    text += label(function, block) + "\n";
    for (const Instruction& each : function.blocks[block].instructions) {
      std::string line = "  " + instruction(function, each);
      if (each.site && each.site != last_site) {
        line = fmt::format("{:{}} ; {}", line, comment_column, printable(location_of(module_.sources, each.site)));
        last_site = each.site;
      }
      text += line + "\n";
    }
  }
  return text + "}\n";
}

std::string Printer::variable(const Variable& variable) const {
  return fmt::format("{}: {}", variable.name ? " " + word(module_.strings[variable.name]) : "",
                     info_of(variable.type).name);
}

std::string Printer::label(const Function& function, BlockId id) const {
  const Block& block = function.blocks[id];
  std::string text = fmt::format("^{}", id.index);
  const auto declare = [&](ValueId value) { return value_name(value) + variable(function.values[value]); };
  if (!block.parameters.empty()) text += "(" + join(block.parameters, ", ", declare) + ")";
  if (block.handler) text += " handler " + edge_text(*block.handler);
  return text + ":";
}

std::string Printer::immediate(const Immediate& immediate) const {
  const auto quoted = [&](StringId text) { return string_literal(module_.strings[text]); };
  return std::visit(
      Overloaded{
          [](std::monostate) { return std::string(); },
          [](int64_t number) { return fmt::format("{}", number); },
          [](double number) { return fmt::format("{}", number); },
          [&](StringId text) { return quoted(text); },
          [](Kinds kinds) { return names(kinds, "|"); },
          [&](const Check& check) { return names(check.kinds, "|") + " " + quoted(check.message); },
          [&](const Complaint& complaint) {
            const std::string message = quoted(complaint.message);
            return complaint.kind == FailureKind::Other ? message
                                                        : fmt::format("{} {}", info_of(complaint.kind).name, message);
          },
          [&](const Slot& slot) { return fmt::format("{} {}", quoted(slot.key), slot.index); },
          [&](const Capture& capture) { return fmt::format("{} {}", name(capture.function), capture.index); },
          [&](FunctionId id) { return name(id); },
          [&](GlobalId id) { return global_names_[id]; },
          [](LocalId id) { return fmt::format("${}", id.index); },
          [](ShapeId id) { return fmt::format("#{}", id.index); },
          [&](PrimitiveId id) { return module_.primitives[id].symbol; },
      },
      immediate);
}

std::string Printer::instruction(const Function& function, const Instruction& instruction) const {
  std::string text;
  if (instruction.result) text = value_name(instruction.result) + variable(function.values[instruction.result]) + " = ";
  text += fmt::format("{}{}", instruction.proven ? "proven " : "", info_of(instruction.op).name);

  std::vector<std::string> parts;
  if (info_of(instruction.op).immediate != ImmediateKind::None) parts.push_back(immediate(instruction.immediate));
  for (const ValueId operand : instruction.operands) parts.push_back(value_name(operand));
  for (const Edge& edge : instruction.edges) parts.push_back(edge_text(edge));
  return parts.empty() ? text : text + " " + join(parts, ", ", [](const std::string& part) { return part; });
}

}  // namespace ta::ir
