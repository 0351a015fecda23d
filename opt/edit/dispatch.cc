#include "opt/edit/dispatch.h"

#include "opt/edit/rewriter.h"

namespace ta::opt {
namespace {

using namespace ir;

// The case that is left when every test has failed: the one whose own tests would cost the most.
size_t default_case(const std::vector<Case>& cases) {
  const auto cost = [](const Case& each) { return std::pair(each.shapes.size(), (each.kinds & object_kinds).size()); };
  const auto costliest = std::max_element(
      cases.begin(), cases.end(), [&](const Case& left, const Case& right) { return cost(left) < cost(right); });
  return static_cast<size_t>(costliest - cases.begin());
}

}  // namespace

void Case::add(const Heap& heap, Alternative alternative) {
  alternatives.push_back(alternative);
  if (alternative.kind != Kind::Record) {
    kinds |= {alternative.kind};
    return;
  }
  const ShapeId shape = heap[alternative.object].shape;
  if (std::find(shapes.begin(), shapes.end(), shape) == shapes.end()) shapes.push_back(shape);
}

bool Case::overlaps(const Case& other) const {
  return kinds.meets(other.kinds) ||
         std::find_first_of(shapes.begin(), shapes.end(), other.shapes.begin(), other.shapes.end()) != shapes.end();
}

std::optional<size_t> count_tests(const std::vector<Case>& cases) {
  size_t count = 0;
  for (size_t i = 0; i < cases.size(); ++i) {
    // A record whose shape is not known yet may come to have one that is tested for.
    const std::vector<ShapeId>& shapes = cases[i].shapes;
    if (cases.size() > 1 && std::find(shapes.begin(), shapes.end(), ShapeId::none()) != shapes.end())
      return std::nullopt;
    for (size_t j = 0; j < i; ++j) {
      if (cases[i].overlaps(cases[j])) return std::nullopt;
    }
    count += cases[i].shapes.size() + (cases[i].kinds.empty() ? 0 : 1);
  }
  return cases.empty() ? 0 : count - std::max<size_t>(1, cases[default_case(cases)].shapes.size());
}

void dispatch(Builder& builder, ValueId value, const std::vector<Case>& cases,
              const std::function<void(size_t)>& build) {
  if (cases.empty()) {
    builder.emit(Op::Unreachable);
    return;
  }
  if (cases.size() == 1) return build(0);

  const size_t last = default_case(cases);
  std::vector<BlockId> blocks;
  bool tests_shapes = false;
  for (size_t i = 0; i < cases.size(); ++i) {
    blocks.push_back(builder.add_block());
    tests_shapes = tests_shapes || (i != last && !cases[i].shapes.empty());
  }
  // Only a record may be left when shapes are tested.
  for (size_t i = 0; i < cases.size(); ++i) {
    if (cases[i].kinds.empty() || (i == last && !tests_shapes)) continue;
    builder.divert_if(builder.emit(Op::Is, {value}, cases[i].kinds), [&] { builder.jump(blocks[i]); });
  }
  for (size_t i = 0; i < cases.size(); ++i) {
    if (i == last) continue;
    for (const ShapeId shape : cases[i].shapes) {
      const ValueId matches = builder.emit(Op::ShapeIs, {builder.unbox(value, Type::Record)}, shape);
      builder.divert_if(matches, [&] { builder.jump(blocks[i]); });
    }
  }
  builder.jump(blocks[last]);
  for (size_t i = 0; i < cases.size(); ++i) {
    builder.enter(blocks[i]);
    build(i);
  }
}

}  // namespace ta::opt
