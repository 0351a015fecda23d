// Trees in streams: what is written is read back, and nothing is read that a checker could trip over.

#include "parse/ast/stream.h"

#include "parse/ast/text.h"
#include "tests/parse/support.h"

using namespace ta;
using namespace ta::test;
using ast::Kind;
using ast::NodeId;

namespace {

std::string bytes_of(const ast::Program& program) {
  return write_to_string(StreamKind::Ast, [&](Writer& writer) { write_program(writer, program); });
}

ast::Program read(const std::string& bytes) {
  Reader reader(bytes);
  return ast::read_program(reader);
}

constexpr Span all{SourceId(0), 0, 1};

// The program whose nodes are `nodes`, in one source.
ast::Program program_of(const std::vector<ast::Node>& nodes) {
  ast::Program program;
  program.sources.add({"f", "x", SourceRole::Input, Language::Tachyon});
  for (ast::Node node : nodes) {
    node.span = node.anchor = all;
    program.nodes.add(std::move(node));
  }
  return program;
}

ast::Node parent(Kind kind, const std::vector<uint32_t>& children) {
  ast::Node node{.kind = kind};
  for (const uint32_t child : children) node.children.emplace_back(child);
  return node;
}

std::string refusal_of(const std::vector<ast::Node>& nodes) {
  return message_thrown_by<StreamError>([&] { read(bytes_of(program_of(nodes))); });
}

}  // namespace

Test(ast_stream, survives_a_round_trip) {
  const Parsed parsed("def f(a) { if (a < 1e3) { return; } return {k: ['c', \"s\", -a.b()]}; }");
  const std::string bytes = bytes_of(parsed.program);
  const ast::Program copy = read(bytes);
  expect_equal(to_text(copy, true), to_text(parsed.program, true));
  expect_equal(bytes_of(copy), bytes);
}

Test(ast_stream, reads_as_text) {
  expect_equal(to_text(Parsed("if (a < 1) {\n  f(\"s\");\n}").program), "source 0 \"<tachyon prelude>\" (prelude)\n"
                                                                        "source 1 \"f.tachyon\" (input)\n"
                                                                        "  1:1      if\n"
                                                                        "  1:7        condition: binary less\n"
                                                                        "  1:5          left: name a\n"
                                                                        "  1:9          right: number 1\n"
                                                                        "  1:12       then: block\n"
                                                                        "  2:3          expression-statement\n"
                                                                        "  2:3            call\n"
                                                                        "  2:3              callee: name f\n"
                                                                        "  2:5              argument: string \"s\"\n");
}

Test(ast_stream, must_be_a_tree) {
  expect_contains(refusal_of({parent(Kind::Block, {0})}), "refers to number 0, which does not exist");
  expect_contains(refusal_of({{Kind::Block}, parent(Kind::Unit, {0, 0})}), "node 0 is a child twice");
  expect_contains(refusal_of({{Kind::Block}, {Kind::Unit}}), "node 0 has no parent");
  expect_contains(refusal_of({{Kind::Unit}, {Kind::Unit}}), "has a unit already");
  expect_contains(refusal_of({}), "source 'f' has no unit");
}

Test(ast_stream, must_not_be_too_deep) {
  std::vector<ast::Node> nodes = {{Kind::Block}};
  while (nodes.size() < ast::max_depth - 1)
    nodes.push_back(parent(Kind::Block, {static_cast<uint32_t>(nodes.size() - 1)}));
  const auto with_unit = [](std::vector<ast::Node> blocks) {
    blocks.push_back(parent(Kind::Unit, {static_cast<uint32_t>(blocks.size() - 1)}));
    return blocks;
  };
  expect_equal(refusal_of(with_unit(nodes)), "nothing was thrown");
  nodes.push_back(parent(Kind::Block, {ast::max_depth - 2}));
  expect_contains(refusal_of(with_unit(nodes)), "levels deep");
}

Test(ast_stream, must_have_the_children_of_the_schema) {
  expect_contains(refusal_of({{Kind::Nil}, parent(Kind::While, {0})}), "'while' lacks its body");
  expect_contains(refusal_of({parent(Kind::Block, {NodeId::no_index})}), "lacks its statement");
  expect_contains(refusal_of({{Kind::Nil}, parent(Kind::Nil, {0})}), "too many children");
  expect_contains(refusal_of({{Kind::Nil}, parent(Kind::Block, {0})}),
                  "cannot have one of kind 'nil' as its statement");
  expect_contains(refusal_of({{Kind::Nil}, {Kind::Nil}, parent(Kind::Assign, {0, 1})}), "as its target");
}

Test(ast_stream, must_have_the_payloads_of_the_schema) {
  for (const char* text : {"", "1a", "a b", "@get"})
    expect_contains(refusal_of({{.kind = Kind::Name, .text = text}}), "cannot have the text");
  for (const char* text : {"", "1.", "1e", "-1", "0x1", "inf"})
    expect_contains(refusal_of({{.kind = Kind::Number, .text = text}}), "cannot have the text");
  expect_contains(refusal_of({{.kind = Kind::Character, .text = "ab"}}), "cannot have the text");
  expect_contains(refusal_of({{.kind = Kind::Unary, .op = ast::Operator::Add}}), "cannot have the operator 'add'");
  expect_contains(refusal_of({{.kind = Kind::ForeignImport, .target = SourceId(0)}}), "cannot have that target");
  expect_contains(refusal_of({{Kind::Import}}), "'target' is missing");
}

Test(ast_stream, with_a_changed_byte_is_refused_or_valid) {
  const std::string bytes =
      bytes_of(program_of({{.kind = Kind::Name, .text = "x"},
                           {.kind = Kind::Unary, .op = ast::Operator::Not, .children = {NodeId(0)}},
                           parent(Kind::Return, {1}),
                           parent(Kind::Unit, {2})}));
  for (size_t i = 0; i < bytes.size(); ++i) {
    for (const int change : {0x01, 0x02, 0x10, 0x40, 0x80, 0xFF}) {
      std::string damaged = bytes;
      damaged[i] = static_cast<char>(damaged[i] ^ change);
      std::string text;
      const std::string message = message_thrown_by<StreamError>([&] { text = to_text(read(damaged)); });
      cr_expect(message.starts_with("<memory>: ") || text.starts_with("source 0"), "byte %zu", i);
    }
  }
}

Test(ast_stream, is_not_made_from_tokens_that_no_scanner_makes) {
  Diagnostics diagnostics;
  lex::TokenizedProgram tokens = lex::load_text(Language::Tachyon, "f.tachyon", "a;", diagnostics);
  tokens.tokens[SourceId(1)][0].text = "not a name";
  expect_contains(message_thrown_by<StreamError>([&] { parse::parse_program(tokens, diagnostics); }), "f.tachyon:1:1");
}

Test(numbers, have_the_nearest_double) {
  cr_expect_eq(ast::decimal_value({.text = "010.5e-1"}), 1.05);
  cr_expect_gt(ast::decimal_value({.text = "1e999"}), 1e308);
}
