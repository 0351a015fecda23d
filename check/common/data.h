// Large literals, as data.
//
// A table of thousands of entries would be as many instructions in one function, which takes the C++ compiler minutes.
// It becomes a text instead, in the notation of rt/core/data.h. The price is that inference knows nothing of what it
// holds, unless it is a vector with no other literal in it.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "check/ir/builder.h"
#include "parse/ast/ast.h"

namespace ta::check {

class Data {
 public:
  using Nodes = std::span<const ast::NodeId>;
  // Calls one of the methods below for a node that is a container, and says whether it has.
  using Describe = std::function<bool(Data&, const ast::Node&)>;
  using Lower = std::function<ir::ValueId(ast::NodeId)>;

  // None unless the node is a literal with many constants in it. `lower` gets its other parts, in their order.
  static ir::ValueId large_literal(ir::Builder& builder, const ast::Program& program, ast::NodeId literal,
                                   const Describe& describe, const Lower& lower);

  void vector(Nodes elements);
  void set(Nodes elements);
  void table(Nodes entries);                     // The children of each are a key and a value.
  void record(ir::ShapeId shape, Nodes fields);  // The child of each is the value for the key in its place.
  // Records of a value and the rest. All the chains of a literal share the first one's end.
  void chain(ir::ShapeId link, Nodes elements, const std::function<ir::ValueId()>& end);

 private:
  Data(ir::Builder& builder, const ast::Program& program, const Describe& describe)
      : builder_(builder), program_(program), describe_(describe) {}

  void item(char letter, std::string_view argument = {});
  void item(char letter, size_t number) { item(letter, std::to_string(number)); }
  void add(ast::NodeId id);
  void add(Nodes nodes);
  void add_entry(ast::NodeId key, Nodes value);
  std::optional<ir::Kind> add_scalar(const ast::Node& node);
  std::optional<ir::Kind> add_number(const ast::Node& node, bool is_negated);
  size_t model_of(ir::ShapeId shape);
  ir::ValueId emit_flat_vector(const Lower& lower);
  ir::ValueId emit(const Lower& lower);

  ir::Builder& builder_;
  const ast::Program& program_;
  const Describe& describe_;
  std::string text_;
  size_t scalars_ = 0;
  size_t containers_ = 0;  // Within the outermost.
  ir::Kinds scalar_kinds_;
  struct Computed {
    ast::NodeId node;
    size_t position;  // Among the scalars and the other computed parts.
  };
  std::vector<Computed> computed_;
  // A table copies a key as it takes it, but data takes its keys only once every part has been computed.
  bool has_computed_key_ = false;
  bool may_change_a_key_ = false;
  std::vector<std::function<ir::ValueId()>> models_;
  std::unordered_map<ir::ShapeId, size_t> model_indices_;
  std::optional<size_t> chain_end_;
};

}  // namespace ta::check
