#include "check/tandem/intrinsics.h"

#include "check/common/intrinsics.h"

namespace ta::check::tandem {
namespace {

// Those of rt/tandem/library.h.
std::span<const NamedPrimitive> own_primitives() {
  using enum ir::Type;
  using enum ir::Effect;
  using ir::Kind;
  static const std::vector<NamedPrimitive> table = {
      {"deep_equal", {"tandem::equal", {Any, Any}, Bool, {Reads, Inspects}}},
      {"order", {"tandem::order", {Any, Any, String}, I32, {Reads, Inspects, Fails}}},
      {"sort", {"tandem::sort", {Vector}, Void, {Inspects, Writes, Fails}}},
      {"to_string", {"tandem::to_string", {Any}, String, {Reads, Inspects}}},
      {"join", {"tandem::join", {Vector, String}, String, {Reads, Inspects}}},
      // With `Writes` it would be taken to reorder its vector; `Fails` alone keeps it, and keeps it in its place.
      {"print", {"tandem::print", {Vector, Bool}, Void, {Reads, Inspects, Fails}}},

      {"split_words", {"tandem::split_words", {String}, Vector, {Allocates}, {Kind::String}}},
      {"chomp", {"tandem::chomp", {String}, String}},
      {"leading_integer", {"tandem::leading_integer", {String}, Int}},
      {"leading_double", {"tandem::leading_double", {String}, F64}},
      {"next_line", {"tandem::next_line", {}, Any, {Writes, Fails}, {Kind::Nil, Kind::String}}},
      {"read_lines", {"file_lines", {String}, Vector, {Reads, Allocates, Fails}, {Kind::String}}},
      {"write_text", {"tandem::write_text", {String, Bool, String}, Void, {Writes, Fails}}},
      {"open_file", {"tandem::open_file", {String, Bool}, Handle, {Writes, Allocates, Fails}}},
      {"write_to", {"tandem::write_to", {Handle, String}, Void, {Writes, Fails}}},
      {"close_file", {"tandem::close_file", {Handle}, Void, {Writes, Fails}}},
      {"int.log", {"tandem::logarithm", {Int}, F64}},
      {"checked_gamma", {"tandem::gamma", {F64}, F64, {Fails}}},
      {"seed", {"tandem::seed", {Any}, Void, {Writes, Inspects}}},
  };
  return table;
}

}  // namespace

std::optional<ir::ValueId> lower_intrinsic(ir::Builder& builder, const Context& context, std::string_view name,
                                           std::span<const ir::ValueId> arguments) {
  if (name == "argv" && arguments.empty()) return builder.emit(ir::Op::GlobalGet, {}, context.arguments);
  if (name == "range.new" && arguments.size() == 2) {
    return builder.emit(ir::Op::RecordNew, {builder.box(arguments[0]), builder.box(arguments[1])}, context.range_shape);
  }
  return check::lower_intrinsic(builder, trusting_conventions(own_primitives()), name, arguments);
}

}  // namespace ta::check::tandem
