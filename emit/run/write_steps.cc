// Run during the build: writes the runners of spelled.h on standard output, one for each op at each of its types.
//
// A runner's body is the op's spelling. What ta-emit puts there as a constant is read from the step, and so an
// immediate that is a template's argument becomes the function's first. placeholders.h has the overloads for that.
#include <algorithm>
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

#include "emit/run/spelled.h"
#include "lex/stream/fmt.h"

namespace ta::run {
namespace {

using namespace ir;
using Form = TypeRule::Form;

bool has_kinds(const OpInfo& info) {
  return info.immediate == ImmediateKind::Kinds || info.immediate == ImmediateKind::Check;
}

Types choices(const TypeRule& rule) {
  if (rule.form == Form::Declared) return value_types;
  return rule.form == Form::OneOf ? rule.types : Types{Type::Void};
}

std::vector<Variant> variants_of(const OpInfo& info) {
  std::vector<Variant> all = {{info.op, false, {}}};
  const auto multiply = [&](const auto& values, auto assign) {
    for (const Variant& before : std::exchange(all, {})) {
      for (const auto value : values) assign(all.emplace_back(before), value);
    }
  };
  const auto choose = [&](size_t place, const TypeRule& rule) {
    multiply(choices(rule),
             [&](Variant& each, Type type) { each.types[place] = rule.form == Form::Same ? each.types[1] : type; });
  };
  for (size_t i = 0; i < info.operands.size() && !takes_list(info); ++i) choose(i + 1, info.operands[i]);
  choose(0, info.result);
  if (!info.proven_cxx.empty())
    multiply(std::array{false, true}, [](Variant& each, bool proven) { each.proven = proven; });
  if (has_kinds(info)) {
    std::vector<uint8_t> kinds;
    for (uint8_t kind = 0; kind <= rt::kind_count; ++kind) kinds.push_back(kind);
    multiply(kinds, [](Variant& each, uint8_t kind) { each.kind = kind; });
  }
  std::erase_if(all, [](const Variant& each) { return each.proven && !can_be_proven(each.op, each.types[0]); });
  return all;
}

std::string first_part(const Variant& variant) {
  if (variant.kind < rt::kind_count) return std::string(kind_table[variant.kind].cxx);
  const Type declared = variant.op == Op::GlobalGet ? variant.types[0] : variant.types[1];
  switch (info_of(variant.op).immediate) {
    case ImmediateKind::String: return "Text{step->immediate.text}";
    case ImmediateKind::Key: return "step->immediate.text";
    case ImmediateKind::Kinds:
    case ImmediateKind::Check: return "KindBits{step->number}";
    case ImmediateKind::Complaint: return "static_cast<rt::FailureKind>(step->number)";
    case ImmediateKind::Shape: return "*step->immediate.shape";
    case ImmediateKind::Local: return "frame[step->number]";
    case ImmediateKind::Global:
      return fmt::format("*reinterpret_cast<{}*>(step->immediate.global)",
                         declared == Type::Void ? "Word" : info_of(declared).cxx);
    default: return "no_first_part";
  }
}

std::string second_part(const Variant& variant) {
  switch (info_of(variant.op).immediate) {
    case ImmediateKind::Check:
    case ImmediateKind::Complaint: return "step->immediate.text->data";
    case ImmediateKind::Slot:
    case ImmediateKind::Capture: return "step->number";
    case ImmediateKind::Function: return "*step->immediate.shape";
    case ImmediateKind::Shape: return "step->immediate.shape->key_count";
    default: return "no_second_part";
  }
}

// ops.def lists the letters.
std::string placeholder(char letter, const Variant& variant) {
  switch (letter) {
    case '*': return "List{step, frame}";
    case ',': return ", List{step, frame}";
    case 'i': return first_part(variant);
    case 'j': return second_part(variant);
    case 't': return std::string(info_of(variant.types[0]).cxx);
    case 's': return "site_of(step, frame)";
    case 'c': return "cache_of(step)";
    default:
      return fmt::format("from_word<{}>(frame[step->operands[{}]])", info_of(variant.types.at(letter - '0' + 1)).cxx,
                         letter);
  }
}

std::string expression(const Variant& variant) {
  const OpInfo& info = info_of(variant.op);
  std::string text;
  for (std::string_view rest = variant.proven ? info.proven_cxx : info.cxx; !rest.empty();) {
    if (variant.kind == rt::kind_count && (rest.starts_with("<$i>(") || rest.starts_with("<$j>("))) {
      text += "(" + placeholder(rest[2], variant) + ", ";
      rest.remove_prefix(std::string_view("<$i>(").size());
    } else {
      text += rest[0] == '$' ? placeholder(rest[1], variant) : std::string(1, rest[0]);
      rest.remove_prefix(rest[0] == '$' ? 2 : 1);
    }
  }
  return text;
}

std::string body(const Variant& variant) {
  std::string text = info_of(variant.op).effects.has(Effect::Fails) ? "  frame.current = step;\n" : "";
  text += "  [[maybe_unused]] const auto &caught = frame.caught;\n  [[maybe_unused]] const auto &caught_at = "
          "frame.caught_at;\n";
  if (const Type result = variant.types[0]; result != Type::Void)
    return text + fmt::format("  frame[step->result] = to_word<{}>({});\n", info_of(result).cxx, expression(variant));
  return text + fmt::format("  {};\n", expression(variant));
}

}  // namespace
}  // namespace ta::run

int main() {
  using namespace ta::run;
  std::vector<Variant> variants;
  for (const OpInfo& info : op_table()) {
    if (is_translated_by_hand(info.op)) continue;
    if (info.cxx.empty()) fmt::print("#error \"ta-run cannot run '{}', which has no spelling\"\n", info.name);
    for (const Variant& each : variants_of(info)) variants.push_back(each);
  }
  std::sort(variants.begin(), variants.end());

  fmt::print("#include \"emit/run/placeholders.h\"\n#include \"emit/run/spelled.h\"\n\nnamespace ta::run {{\nnamespace "
             "{{\n\n");
  std::string rows;
  for (size_t i = 0; i < variants.size(); ++i) {
    const Variant& each = variants[i];
    fmt::print(
        "// {}\nconst Step* run{}(const Step* step, Frame& frame) {{\n{}  return go_on(step + 1, frame);\n}}\n\n",
        info_of(each.op).name, i, body(each));
    std::string types;
    for (const Type type : each.types) types += fmt::format("ir::Type{{{}}}, ", static_cast<int>(type));
    rows += fmt::format("    {{{{ir::Op{{{}}}, {}, {{{}}}, {}}}, run{}}},\n", static_cast<int>(each.op), each.proven,
                        types, each.kind, i);
  }
  fmt::print("constexpr Spelled rows[] = {{\n{}}};\n\n}}\n\nconstinit const std::span<const Spelled> spelled_runners = "
             "rows;\n\n}}\n",
             rows);
  return std::fflush(stdout) == 0 ? 0 : 1;
}
