// Each way in which a module can be ill formed.

#include "tests/check/support.h"

using namespace ta;
using namespace ta::test;

namespace {

std::string fault_of(const std::string& text) { return ir::find_fault(read_text(text)).value_or("no fault"); }

// Of a function with these lines for its body.
std::string fault_in(const std::string& body, const std::string& declarations = "") {
  return fault_of(declarations + "\nfunction @f -> void {\n^entry(%x: f64, %n: i32, %truth: bool, %value: any):\n" +
                  body + "\n}");
}

std::string fault_of_op(const std::string& line, const std::string& declarations = "") {
  return fault_in(line + "\nreturn", declarations);
}

}  // namespace

Test(verifier, names_the_function_and_the_op) {
  expect_equal(fault_of_op("%y = float.add %x, %x"), "no fault");
  expect_equal(fault_of_op("%y = float.add %x, %n"),
               "in function 0 ('f'), 'float.add' has an operand of the wrong type");
}

Test(verifier, wants_blocks_that_end_once) {
  expect_contains(fault_of("function @f -> void {\n}"), "it has no blocks");
  expect_contains(fault_in(""), "a block is empty");
  expect_contains(fault_in("%y = nil"), "one terminator");
  expect_contains(fault_in("return\nreturn"), "one terminator");
}

Test(verifier, wants_edges_that_fit) {
  expect_contains(fault_in("jump ^entry(%x, %n, %truth, %value)"), "leads to the entry block");
  expect_contains(fault_in("branch %truth, ^next\n^next:\nreturn"), "wrong number of edges");
  expect_contains(fault_in("jump ^next\n^next(%y: f64):\nreturn"), "do not match");
  expect_contains(fault_in("jump ^next(%n)\n^next(%y: f64):\nreturn"), "do not match");
}

Test(verifier, wants_the_types_of_the_table) {
  expect_contains(fault_of_op("%y = float.add %x"), "too few operands");
  expect_contains(fault_of_op("%y = float.abs %x, %x"), "too many operands");
  expect_contains(fault_of_op("%y: i32 = float.abs %x"), "result of the wrong type");
  expect_contains(fault_of_op("float.abs %x"), "result of the wrong type");
  expect_contains(fault_of_op("%y = less %x, %n"), "operand of the wrong type");
  expect_contains(fault_of_op("%y = vector.new %value, %x"), "operand of the wrong type");
}

Test(verifier, wants_the_declared_types) {
  expect_contains(fault_in("return %x"), "operands other than those declared");
  expect_contains(fault_of_op("call @f, %x"), "operands other than those declared");
  expect_contains(fault_of_op("%y: any = global.get @g", "global @g: f64"), "result other than that declared");
}

Test(verifier, knows_what_the_table_cannot_say) {
  expect_contains(fault_of_op("%y: u8 = integer 256"), "does not fit its type");
  expect_contains(fault_of_op("%y: i64 = convert %x"), "is not proven");
  expect_contains(fault_of_op("%y: bool = convert %n"), "cannot give a bool");
  expect_contains(fault_of_op("%y = foreign.get \"name\""), "needs a foreign source");
  expect_contains(fault_of_op("%y = prototype.get string|vector"), "needs one kind");
  expect_contains(fault_of_op("%y = global.address @g", "global @g: any"), "needs a storable global");
  expect_contains(fault_of_op("%y = closure.new @f"), "a closure cannot have");
  expect_contains(fault_of_op("%y = closure.new @f, %value"), "other operands than its function captures");
  expect_contains(fault_of_op("%y = record.new #0, %value", "shape #0()"), "more operands than its shape");
  expect_contains(fault_of_op("%r = record.new #0\n%y = slot.has \"a\" 0, %r", "shape #0(\"a\")"), "laid out");
}

Test(verifier, wants_one_definition_that_dominates) {
  expect_contains(fault_of_op("%y = nil\n%y = nil"), "defined twice");
  expect_contains(fault_of_op("%y = box %nowhere"), "never defined");
  expect_contains(fault_of_op("%y = float.abs %y"), "may not be defined");
  expect_contains(fault_in("branch %truth, ^then, ^after\n^then:\n%y = nil\njump ^after\n^after:\nthrow %y"),
                  "may not be defined");
}

Test(verifier, lets_a_handler_use_only_what_precedes_its_block) {
  const std::string guarded = "jump ^try(%value)\n^try(%before: any) handler ^catch:\n%within = nil\nthrow %value\n";
  expect_equal(fault_in(guarded + "^catch:\nthrow %before"), "no fault");
  expect_contains(fault_in(guarded + "^catch:\nthrow %within"), "may not be defined");
}

Test(verifier, wants_sound_declarations) {
  expect_contains(fault_of("runtime ../elsewhere"), "no identifier");
  expect_contains(fault_of("primitive a+b() -> void"), "symbol is no name");
  expect_contains(fault_of("primitive p(void) -> void"), "void parameter");
  expect_contains(fault_of("shape #0(\"a\", \"a\")"), "a key twice");
  expect_contains(fault_of("global @g: void"), "is void");
  expect_contains(fault_of("global @g: i8 = 128"), "does not suit its type");
  expect_contains(fault_of("runtime tangoflex hosted\nglobal @g: any"), "not managed");
}

Test(verifier, wants_functions_fit_for_their_roles) {
  expect_contains(fault_of("function @f -> void main {\n^0(%x: any):\nreturn\n}"), "its 'main' is not a function fit");
  expect_contains(fault_of("function @f -> void setup main {\n^0:\nreturn\n}"), "its 'main' is not a function fit");
  expect_contains(fault_of("function @f -> void main {\n^0:\ncall @f\nreturn\n}"), "names something that it cannot");
  expect_contains(fault_of("export f = @f\nfunction @f -> void {\n^0:\nreturn\n}"), "cannot export");
}
