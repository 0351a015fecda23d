#include "check/tangent/lowering/layouts.h"

#include <algorithm>

#include "lex/stream/fmt.h"

namespace ta::check::tangent {

ValueId has_layout(Builder& builder, ValueId value, const Layout& layout) {
  if (const auto* shape = std::get_if<ir::ShapeId>(&layout.maker))
    return builder.emit(Op::ShapeIs, {builder.unbox(value, ir::Type::Record)}, *shape);
  return builder.emit(Op::ClosureIs, {builder.unbox(value, ir::Type::Closure)}, std::get<ir::FunctionId>(layout.maker));
}

std::vector<const Variable*> captures_of(const Type* type) {
  std::vector<const Variable*> captures;
  for (const Part* part : type->parts) {
    for (const Variable* each : part->captures) {
      if (std::find(captures.begin(), captures.end(), each) == captures.end()) captures.push_back(each);
    }
  }
  return captures;
}

ir::ShapeId Layouts::shape_of(const Type* type) {
  if (const auto found = shapes_.find(type); found != shapes_.end()) return found->second;
  const bool is_type_value = type->is(Type::Form::Constant);
  ir::Shape shape{.keys = {}, .name = module_.strings.intern(name_of(is_type_value ? type->first : type))};
  if (enum_part(type) != nullptr) {
    shape.keys = {module_.strings.intern("$name"), module_.strings.intern("$order")};
    shape.traits = {ir::Trait::Ordered};
  }
  for (const Variable* each : captures_of(is_type_value ? type->first : type)) shape.keys.push_back(key_of(each));
  if (!is_type_value) {
    for (Phrase* field : fields_of(checker_, type)) shape.keys.push_back(key_of(*field));
  }
  const ir::ShapeId id = module_.shapes.add(std::move(shape));
  all_.push_back({type, id});
  return shapes_[type] = id;
}

std::vector<Layout> Layouts::within(const Type* type) const {
  std::vector<Layout> found;
  for (const Layout& layout : all_) {
    if (is_subtype(checker_, layout.type, type)) found.push_back(layout);
  }
  return found;
}

// Public fields of one name and type have one key, in whatever class, since any of them may stand for another.
ir::StringId Layouts::key_of(Phrase& field) {
  if (const auto found = field_keys_.find(&field); found != field_keys_.end()) return found->second;
  std::vector<Phrase*>& others = keyed_fields_[field.pattern];
  for (Phrase* other : others) {
    if (!field.is_private && !other->is_private && is_equivalent(checker_, field.result, other->result))
      return field_keys_[&field] = field_keys_[other];
  }
  std::string name = spell(checker_, field.pattern->words);
  if (name.starts_with("_.")) name.erase(0, 2);
  if (!others.empty()) name += fmt::format("#{}", others.size());
  others.push_back(&field);
  return field_keys_[&field] = module_.strings.intern(name == "^" ? "_.^" : name);
}

ir::StringId Layouts::key_of(const Variable* captured) {
  const auto [found, is_new] = capture_keys_.try_emplace(captured);
  if (is_new) found->second = module_.strings.intern(fmt::format("${}#{}", captured->name, capture_keys_.size()));
  return found->second;
}

}  // namespace ta::check::tangent
