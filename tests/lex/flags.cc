// Sets of enumerators, of one word and of several.

#include "lex/stream/flags.h"

#include <criterion/criterion.h>

#include <vector>

namespace {

enum class Step : uint8_t { First = 0, EndOfWord = 31, NextWord = 32, Last = 255 };
using enum Step;
using Narrow = ta::Flags<Step>;
using Wide = ta::Flags<Step, 256>;

template <typename Set>
bool lists(Set set, const std::vector<Step>& expected) {
  std::vector<Step> members;
  for (const Step member : set) members.push_back(member);
  return members == expected && set.size() == static_cast<int>(expected.size());
}

}  // namespace

Test(flags, list_their_members_in_order) {
  cr_expect(lists(Narrow{EndOfWord, First}, {First, EndOfWord}));
  cr_expect(lists(Wide{Last, NextWord, EndOfWord}, {EndOfWord, NextWord, Last}));
  cr_expect(lists(Wide{}, {}));
}

Test(flags, combine_across_words) {
  const Wide ends = {First, Last};
  const Wide high = {NextWord, Last};
  cr_expect(lists(ends | high, {First, NextWord, Last}));
  cr_expect(lists(ends & high, {Last}));
  cr_expect(lists(ends - high, {First}));
  cr_expect(ends.meets(high) && !ends.within(high) && !ends.has(NextWord));
}
