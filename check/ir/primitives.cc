#include "check/ir/primitives.h"

#include <algorithm>
#include <stdexcept>
#include <type_traits>

#include "rt/core/primitives.h"

namespace ta::ir {
namespace {

struct Row {
  std::string_view scope;
  std::string_view name;
  Primitive primitive;
};

// Any other type does not compile. A site is passed as no operand, and has the type void.
template <typename T>
constexpr Type type_of_cxx = [] {
  using Object = std::remove_const_t<std::remove_pointer_t<T>>;
  if constexpr (std::is_void_v<T> || std::is_same_v<T, const rt::Site*>) return Type::Void;
  if constexpr (std::is_same_v<T, bool>) return Type::Bool;
  if constexpr (std::is_same_v<T, int32_t>) return Type::I32;
  if constexpr (std::is_same_v<T, int64_t>) return Type::I64;
  if constexpr (std::is_same_v<T, uint64_t>) return Type::U64;
  if constexpr (std::is_same_v<T, double>) return Type::F64;
  if constexpr (std::is_same_v<T, rt::Pointer>) return Type::Pointer;
  if constexpr (std::is_same_v<T, rt::Integer>) return Type::Int;
  if constexpr (std::is_same_v<T, rt::Value>) return Type::Any;
  if constexpr (std::is_same_v<Object, rt::String>) return Type::String;
  if constexpr (std::is_same_v<Object, rt::Vector>) return Type::Vector;
  if constexpr (std::is_same_v<Object, rt::Table>) return Type::Table;
  if constexpr (std::is_same_v<Object, rt::Handle>) return Type::Handle;
}();

template <typename Function>
struct CxxSignature;

template <typename Result, typename... Parameters>
struct CxxSignature<Result(Parameters...)> {
  static constexpr bool takes_site = (std::is_same_v<Parameters, const rt::Site*> || ...);

  static Primitive declare(std::string_view qualified_name, Effects effects, Kinds gives) {
    Primitive primitive{.symbol = std::string(qualified_name.substr(std::string_view("rt::").size())),
                        .parameters = {type_of_cxx<Parameters>...},
                        .result = type_of_cxx<Result>,
                        .effects = effects,
                        .gives = gives};
    if (takes_site) primitive.parameters.pop_back();
    return primitive;
  }
};

#define LIST(...) __VA_ARGS__

// The rows' types are named as the runtime names them.
using namespace rt;

std::vector<Row> make_rows() {
  using enum Effect;
  std::vector<Row> rows;
#define PRIMITIVE(scope, name, sort, result, function, parameters, effects, gives)                      \
  {                                                                                                     \
    using Cxx = CxxSignature<result parameters>;                                                        \
    using enum Kind;                                                                                    \
    static_assert(Cxx::takes_site == Effects{LIST effects}.has(Fails), name ": a site is for failing"); \
    rows.push_back({#scope, name, Cxx::declare(#scope "::" #function, {LIST effects}, {LIST gives})});  \
  }
#include "rt/primitives.def"
  return rows;
}

const std::vector<Row>& rows() {
  static const std::vector<Row> all = make_rows();
  return all;
}

}  // namespace

const Primitive* find_primitive(std::string_view runtime, std::string_view name) {
  const Primitive* shared = nullptr;
  for (const Row& row : rows()) {
    if (row.name != name) continue;
    if (row.scope == "rt::" + std::string(runtime)) return &row.primitive;
    if (row.scope == "rt" || row.scope == "rt::math") shared = &row.primitive;
  }
  return shared;
}

PrimitiveId declare_primitive(Module& module, const Primitive& primitive) {
  for (const PrimitiveId id : module.primitives.ids()) {
    if (module.primitives[id].symbol == primitive.symbol && !module.primitives[id].external) return id;
  }
  return module.primitives.add(primitive);
}

PrimitiveId declare_primitive(Module& module, std::string_view name) {
  const Primitive* primitive = find_primitive(module.runtime, name);
  if (primitive == nullptr) throw std::logic_error("the runtime has no primitive " + std::string(name));
  return declare_primitive(module, *primitive);
}

bool is_in_runtime(const Primitive& declared) {
  return std::any_of(rows().begin(), rows().end(), [&](const Row& row) {
    const Primitive& real = row.primitive;
    return real.symbol == declared.symbol && real.parameters == declared.parameters && real.result == declared.result &&
           real.effects.has(Effect::Fails) == declared.effects.has(Effect::Fails) &&
           real.effects.has(Effect::Stops) == declared.effects.has(Effect::Stops);
  });
}

}  // namespace ta::ir
