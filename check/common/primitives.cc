#include "check/common/primitives.h"

namespace ta::check {
namespace {

using enum ir::Type;
using enum ir::Effect;

std::span<const NamedPrimitive> core_primitives() {
  static const std::vector<NamedPrimitive> table = {
      {"sin", {"math::sin", {F64}, F64}},
      {"cos", {"math::cos", {F64}, F64}},
      {"tan", {"math::tan", {F64}, F64}},
      {"asin", {"math::asin", {F64}, F64}},
      {"acos", {"math::acos", {F64}, F64}},
      {"atan", {"math::atan", {F64}, F64}},
      {"atan2", {"math::atan2", {F64, F64}, F64}},
      {"sinh", {"math::sinh", {F64}, F64}},
      {"cosh", {"math::cosh", {F64}, F64}},
      {"tanh", {"math::tanh", {F64}, F64}},
      {"gamma", {"math::gamma", {F64}, F64}},
      {"exp", {"math::exp", {F64}, F64}},
      {"log", {"math::log", {F64}, F64}},
      {"pow", {"math::pow", {F64, F64}, F64}},
      {"random", {"random_fraction", {}, F64, {Writes}}},

      {"fail_about", {"fail_about", {String, Any, Any}, Void, {Fails, Stops, Inspects}}},
      {"exit", {"exit_program", {I64}, Void, {Stops}}},
      {"arguments", {"program_arguments", {}, Vector, {Allocates}, {ir::Kind::String}}},

      {"input_line", {"input_line", {}, Any, {Writes, Fails}, {ir::Kind::Nil, ir::Kind::String}}},
      {"file.read", {"file_text", {String}, String, {Reads, Fails}}},
      {"file.write", {"replace_file", {String, String}, Void, {Writes, Fails}}},

      {"int.power", {"power", {Int, Int}, Int, {Fails}}},
      {"int.check_shift", {"check_shift", {Int, Int}, Void, {Fails}}},
      {"int.ratio", {"ratio", {Int, Int}, F64}},
      {"int.compare_exactly", {"compare_exactly", {Int, F64}, F64}},
      {"int.parse", {"parse_integer", {String, I64}, Int}},
      {"int.random_below", {"random_below", {Int}, Int, {Writes}}},

      {"string.concatenate", {"concatenate", {String, String}, String, {Fails}}},
      {"string.slice", {"substring", {String, I64, I64}, String, {Fails}}},
      {"string.find", {"find", {String, String}, I32}},

      {"string.compare", {"compare_strings", {String, String}, I32}},
      {"string.split", {"split", {String, String}, Vector, {Allocates, Fails}, {ir::Kind::String}}},
      {"string.repeat", {"repeat", {String, I64}, String, {Fails}}},
      {"string.count", {"character_count", {String}, I32}},
      {"string.offset", {"character_offset", {String, I64}, I32}},
      {"string.character", {"character_from", {String, I64}, String}},
      {"string.characters", {"characters", {String}, Vector, {Allocates}, {ir::Kind::String}}},
      {"string.reverse", {"reversed", {String}, String}},
      {"string.upper", {"upper_case", {String}, String}},
      {"string.lower", {"lower_case", {String}, String}},
      {"string.trim", {"trimmed", {String}, String}},

      {"table.position", {"position_of_entry", {Table, I64}, I64, {Reads}}},

      {"thread.new", {"make_thread", {Any}, Handle, {Allocates, Calls}}},
      {"thread.start", {"start_thread", {Handle}, Void, {Writes, Fails, Spawns}}},
      {"thread.join", {"join_thread", {Handle}, Void, {Writes, Fails}}},
      {"mutex.new", {"make_mutex", {}, Handle, {Allocates}}},
      {"mutex.lock", {"lock_mutex", {Handle}, Void, {Writes, Fails}}},
      {"mutex.unlock", {"unlock_mutex", {Handle}, Void, {Writes, Fails}}},
  };
  return table;
}

}  // namespace

const ir::Primitive* find_primitive(std::string_view name, std::span<const NamedPrimitive> own) {
  for (const auto table : {own, core_primitives()}) {
    for (const NamedPrimitive& row : table) {
      if (row.name == name) return &row.primitive;
    }
  }
  return nullptr;
}

ir::PrimitiveId declare_primitive(ir::Module& module, const ir::Primitive& primitive) {
  for (const ir::PrimitiveId id : module.primitives.ids()) {
    if (module.primitives[id].symbol == primitive.symbol) return id;
  }
  return module.primitives.add(primitive);
}

}  // namespace ta::check
