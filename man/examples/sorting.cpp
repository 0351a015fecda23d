// The C++ half of sorting.tachyon. The Tachyon API is already declared.
#include <algorithm>
#include <stdexcept>

// sorted(vector, before): a copy in the order that before(a, b) gives, with ties as they were.
TachyonVal sorted = TachyonVal::make_func([](const std::vector<TachyonVal>& arguments) {
  const TachyonVal& source = arguments.at(0);
  const TachyonVal& before = arguments.at(1);
  const TachyonVector* vector = source.tag == TachyonVal::OBJECT ? source.o->as_vector() : nullptr;
  if (vector == nullptr) throw std::invalid_argument("only a vector can be sorted");

  std::vector<TachyonVal> elements;
  for (std::size_t i = 0; i < vector->size(); ++i) elements.push_back(vector->at(i));
  std::stable_sort(elements.begin(), elements.end(), [&](const auto& a, const auto& b) { return before({a, b}).b; });
  return TachyonVal::make_vec(elements);
});
