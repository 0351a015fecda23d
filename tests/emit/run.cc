// How ta-run shares slots, on graphs that no checker writes. Each program's answer is its exit status.

#include "emit/run/program.h"
#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

// %zero, %one, %nil and the vector %seven are defined, and ^exit ends the program with the length of its vector.
[[noreturn]] void run_blocks(const std::string& blocks) {
  const std::string start = R"(
    runtime tandem
    primitive exit_program(i64) -> void stops
    function @main -> void main {
    ^entry:
      %zero: i64 = integer 0
      %one: i64 = integer 1
      %nil: any = nil
      %seven: vector = vector.new %nil, %nil, %nil, %nil, %nil, %nil, %nil
  )";
  const std::string end = R"(
    ^exit(%answer: vector):
      %status: i64 = vector.length %answer
      call.primitive exit_program, %status
      return
    }
  )";
  run::run_module(verified_module(start + blocks + end), {}, stderr_style("ta-run"));
}

}  // namespace

Test(slots, outlast_a_branch_that_may_also_enter_a_loop, .exit_code = 7) {
  run_blocks(R"(
      jump ^outer(%seven, %zero)
    ^outer(%kept: vector, %turns: i64):
      %is_done: bool = less %zero, %turns
      branch %is_done, ^exit(%kept), ^middle(%zero)
    ^middle(%count: i64):
      %is_over: bool = less %zero, %count
      branch %is_over, ^outer(%seven, %one), ^inner(%count)
    ^inner(%before: i64):
      %after: i64 = add %before, %one
      %goes_on: bool = less %after, %one
      branch %goes_on, ^inner(%after), ^middle(%after)
  )");
}

Test(slots, outlast_loops_that_overlap, .exit_code = 7) {
  run_blocks(R"(
      jump ^first(%zero)
    ^first(%turns: i64):
      %is_done: bool = less %zero, %turns
      branch %is_done, ^exit(%seven), ^second(%zero)
    ^second(%count: i64):
      %is_over: bool = less %zero, %count
      branch %is_over, ^first(%count), ^last
    ^last:
      %a: vector = vector.new %nil
      %b: vector = vector.new %nil
      %c: vector = vector.new %nil
      %d: vector = vector.new %nil
      %e: vector = vector.new %nil
      %f: vector = vector.new %nil
      %never: bool = equal %zero, %one
      branch %never, ^rest(%a, %b, %c, %d, %e, %f), ^second(%one)
    ^rest(%g: vector, %h: vector, %i: vector, %j: vector, %k: vector, %l: vector):
      jump ^exit(%g)
  )");
}

Test(edges, rotate_their_arguments_when_run, .exit_code = 7) {
  run_blocks(R"(
      %empty: vector = vector.new
      jump ^loop(%empty, %empty, %seven, %empty, %zero)
    ^loop(%a: vector, %b: vector, %c: vector, %last_a: vector, %turns: i64):
      %next: i64 = add %turns, %one
      %two: i64 = integer 2
      %is_done: bool = less %two, %turns
      branch %is_done, ^exit(%last_a), ^loop(%b, %c, %a, %a, %next)
  )");
}
