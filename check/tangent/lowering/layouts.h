// An instance is a record of its class's shape, with a member for each field and for each variable that the class
// captures. A type as a value is a record too, of a shape of its own, with the captures that its instances will get.
// A method as a value is a closure, whose function tells its type.
#pragma once

#include <deque>
#include <map>
#include <variant>
#include <vector>

#include "check/tangent/lowering/values.h"

namespace ta::check::tangent {

// A type that has instances, and what they are known by. Those of a Constant type are that type as a value.
struct Layout {
  const Type* type;
  std::variant<ir::ShapeId, ir::FunctionId> maker;
};

// The value is a record or a closure, as the layout's are.
ValueId has_layout(Builder& builder, ValueId value, const Layout& layout);

// The variables round a class that its instances carry. One that can be assigned is carried as its cell.
std::vector<const Variable*> captures_of(const Type* type);

class Layouts {
 public:
  Layouts(Checker& checker, ir::Module& module) : checker_(checker), module_(module) {}

  // After either of these the type has instances.
  ir::ShapeId shape_of(const Type* type);
  void add_closure(const Type* type, ir::FunctionId function) { all_.push_back({type, function}); }

  bool has_shape(const Type* type) const { return shapes_.contains(type); }

  // Those that are known so far, in the order in which they came.
  const std::deque<Layout>& all() const { return all_; }
  std::vector<Layout> within(const Type* type) const;

  ir::StringId key_of(Phrase& field);
  ir::StringId key_of(const Variable* captured);

 private:
  Checker& checker_;
  ir::Module& module_;
  std::deque<Layout> all_;
  std::map<const Type*, ir::ShapeId> shapes_;
  std::map<const Phrase*, ir::StringId> field_keys_;
  std::map<const Pattern*, std::vector<Phrase*>> keyed_fields_;
  std::map<const Variable*, ir::StringId> capture_keys_;
};

}  // namespace ta::check::tangent
