#include "opt/edit/compact.h"

#include <type_traits>
#include <utility>

namespace ta::opt {
namespace {

using namespace ir;

// Moves each item of a table to a new one when it is first asked for.
template <typename Key, typename Item>
class Renumbering {
 public:
  explicit Renumbering(IdVector<Key, Item>& table)
      : table_(table), old_(std::exchange(table, {})), new_ids_(old_.size()) {}

  void update(Key& id) {
    if (!id) return;
    if (!new_ids_[id]) {
      if constexpr (std::is_same_v<Item, Inlining>) update(old_[id].outer);
      new_ids_[id] = table_.add(std::move(old_[id]));
    }
    id = new_ids_[id];
  }

 private:
  IdVector<Key, Item>& table_;
  IdVector<Key, Item> old_;
  IdVector<Key, Key> new_ids_;
};

void compact_values(Function& function) {
  Renumbering values(function.values);
  for (Block& block : function.blocks) {
    for (ValueId& parameter : block.parameters) values.update(parameter);
    for (Instruction& instruction : block.instructions) values.update(instruction.result);
  }
  for (Block& block : function.blocks) for_each_use(block, [&](ValueId& value) { values.update(value); });
}

}  // namespace

bool compact(Module& module) {
  const size_t count = module.functions.size();
  const size_t global_count = module.globals.size();
  Renumbering functions(module.functions);
  Renumbering globals(module.globals);
  Renumbering shapes(module.shapes);
  Renumbering primitives(module.primitives);
  Renumbering inlinings(module.inlinings);
  // So that one can be walked while others arrive.
  module.functions.reserve(count);
  module.globals.reserve(global_count);

  for_each_entry_point(module, [&](FunctionId& id) { functions.update(id); });
  const auto update = Overloaded{
      [](auto&) {},
      [&](Capture& capture) { functions.update(capture.function); },
      [&](FunctionId& id) { functions.update(id); },
      [&](GlobalId& id) { globals.update(id); },
      [&](ShapeId& id) { shapes.update(id); },
      [&](PrimitiveId& id) { primitives.update(id); },
  };
  for (FunctionId id(0); module.functions.contains(id); ++id.index) {
    compact_values(module.functions[id]);
    for_each_instruction(module.functions[id], [&](Instruction& instruction) {
      std::visit(update, instruction.immediate);
      if (!can_fail(module, instruction)) instruction.inlining = InliningId::none();
      inlinings.update(instruction.inlining);
    });
  }
  for (GlobalId id(0); module.globals.contains(id); ++id.index) std::visit(update, module.globals[id].initial);
  return module.functions.size() < count;
}

}  // namespace ta::opt
