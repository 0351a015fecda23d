#include "lex/stream/suggest.h"

#include <algorithm>
#include <vector>

#include "lex/stream/text.h"

namespace ta {
namespace {

// Inserting, deleting, replacing or swapping characters is one edit; the wrong case is half of one.
constexpr size_t edit = 2;
constexpr size_t wrong_case = 1;

// Distance takes quadratic time, and nobody types a longer name.
constexpr size_t longest_name = 200;

size_t replacement_cost(char from, char to) {
  if (from == to) return 0;
  return equal_ignoring_case({&from, 1}, {&to, 1}) ? wrong_case : edit;
}

// The optimal string alignment distance, keeping three rows of its matrix.
size_t distance(std::string_view from, std::string_view to) {
  std::vector<size_t> before_last(to.size() + 1);
  std::vector<size_t> last(to.size() + 1);
  std::vector<size_t> row(to.size() + 1);
  for (size_t j = 0; j <= to.size(); ++j) row[j] = j * edit;
  for (size_t i = 1; i <= from.size(); ++i) {
    before_last.swap(last);
    last.swap(row);
    row[0] = i * edit;
    for (size_t j = 1; j <= to.size(); ++j) {
      row[j] = std::min({last[j] + edit, row[j - 1] + edit, last[j - 1] + replacement_cost(from[i - 1], to[j - 1])});
      const bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
      if (swapped) row[j] = std::min(row[j], before_last[j - 2] + edit);
    }
  }
  return row.back();
}

}  // namespace

// One edit is allowed for every three characters, so that `x` is never taken for `y`.
Suggester::Suggester(std::string_view misspelt)
    : misspelt_(misspelt), cost_to_beat_(misspelt.size() / 3 * edit + wrong_case + 1) {}

void Suggester::consider(std::string_view candidate) {
  const size_t shorter = std::min(candidate.size(), misspelt_.size());
  const size_t longer = std::max(candidate.size(), misspelt_.size());
  if (candidate == misspelt_ || longer > longest_name || (longer - shorter) * edit >= cost_to_beat_) return;
  const size_t cost = equal_ignoring_case(candidate, misspelt_) ? wrong_case : distance(misspelt_, candidate);
  if (cost >= cost_to_beat_) return;
  cost_to_beat_ = cost;
  best_ = candidate;
}

}  // namespace ta
