// Cheney's algorithm: a container is first copied flat, and the copies are then scanned in turn, so that nothing
// recurses. While that goes on, an original's head points to its copy in place of its shape. No language that copies
// has threads, and the collector does not read shapes.
#include "rt/core/copy.h"

#include <algorithm>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

#include "rt/core/table.h"
#include "rt/core/vector.h"

namespace ta::rt {
namespace {

Vector* flat_copy(Vector* vector) {
  const uint32_t length = vector->elements->length;
  Vector* copy = allocate_vector(length);
  copy->elements->length = length;
  std::copy_n(items(vector->elements), length, items(copy->elements));
  return copy;
}

class Copier {
 public:
  explicit Copier(std::vector<Object*>& originals) : originals_(originals) {}

  Value copy(Value root) {
    // The originals keep their copies alive, and this keeps them.
    volatile const Value original = root;
    forward(root);
    for (size_t scanned = 0; scanned < originals_.size(); ++scanned) scan(copy_of(originals_[scanned]));
    for (Object*& each : originals_) {
      Object* copy = copy_of(each);
      std::exchange(each, copy)->shape = copy->shape;
    }
    // Only now can a key be hashed, which may have been one of the originals.
    volatile const Value kept = root;
    for (Object* copy : originals_) {
      if (copy->shape != &vector_shape) build_index(static_cast<Table*>(copy));
    }
    originals_.clear();
    static_cast<void>(original);
    return kept;
  }

 private:
  static Object* copy_of(const Object* original) {
    return reinterpret_cast<Object*>(const_cast<Shape*>(original->shape));
  }

  static bool is_container_shape(const Shape* shape) {
    return shape == &vector_shape || shape == &table_shape || shape == &set_shape;
  }

  void forward(Value& place) {
    if (!is_object(place)) return;
    auto* object = unbox<Object*>(place);
    if (is_container_shape(object->shape)) {
      Object* copy = object->shape == &vector_shape ? static_cast<Object*>(flat_copy(static_cast<Vector*>(object)))
                                                    : copy_entries(static_cast<Table*>(object));
      object->shape = reinterpret_cast<const Shape*>(copy);
      originals_.push_back(object);
    } else if (!is_container_shape(first_word(object->shape))) {
      return;
    }
    place = box(copy_of(object));
  }

  // The first word of a copy is its shape. That of a shape is no address.
  static const Shape* first_word(const Shape* shape) {
    const Shape* word = nullptr;
    std::memcpy(&word, shape, sizeof(uintptr_t));
    return word;
  }

  void scan(Object* copy) {
    if (copy->shape == &vector_shape) {
      Elements* elements = static_cast<Vector*>(copy)->elements;
      for (Value& item : std::span(items(elements), elements->length)) forward(item);
    } else {
      // Keys are the table's own copies and never change, so the two tables can share them.
      auto* table = static_cast<Table*>(copy);
      for (Entry& entry : std::span(table->entries, table->used)) forward(entry.value);
    }
  }

  std::vector<Object*>& originals_;
};

}  // namespace

Value deep_copy(Value container) {
  thread_local std::vector<Object*> originals;
  return Copier(originals).copy(container);
}

}  // namespace ta::rt
