#include "emit/dump/dot.h"

#include "check/ir/text.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "lex/tokens/stream.h"
#include "parse/ast/schema.h"
#include "parse/ast/text.h"

namespace ta::dump {
namespace {

constexpr size_t longest_label_line = 100;

// Graphviz gives a meaning to backslashes and to HTML entities even inside quotes.
std::string escape(std::string_view text) {
  std::string out;
  for (const char c : shorten(printable(text), longest_label_line)) {
    if (c == '"' || c == '\\') out += '\\';
    out += c;
    if (c == '&') out += "amp;";
  }
  return out;
}

std::string graph(std::string_view name, std::string_view body) {
  return fmt::format(R"(digraph {} {{
graph [fontname=monospace, labeljust=l, color=gray];
node [fontname=monospace, shape=box];
edge [fontname=monospace, fontsize=10];
{}}}
)",
                     name, body);
}

std::string cluster(uint32_t number, std::string_view title, std::string_view body) {
  return fmt::format("subgraph cluster_{} {{\n  label=\"{}\";\n{}}}\n", number, escape(title), body);
}

// A cluster for each source that has something to show, with what `draw` makes of it.
template <typename Draw>
std::string draw_sources(const Sources& sources, bool with_prelude, Draw draw) {
  std::string out;
  for (const SourceId id : sources.ids()) {
    const Source& source = sources[id];
    if (source.role() == SourceRole::Foreign || (source.is_prelude() && !with_prelude)) continue;
    out += cluster(id.index, source.name(), draw(id));
  }
  return out;
}

std::string draw_tokens(const lex::TokenizedProgram& program, SourceId source) {
  const std::vector<lex::Token>& tokens = program.tokens[source];
  const auto line_of = [&](size_t i) { return position_of(program.sources, tokens[i].span).line; };
  std::string out;
  std::string previous_row;
  for (size_t i = 0; i < tokens.size();) {
    const uint32_t line = line_of(i);
    const std::string row = fmt::format("line{}_{}", source.index, line);
    std::string chain = row;
    out += fmt::format("  {} [shape=plain, group=lines, label={}];\n", row, line);
    for (; i < tokens.size() && line_of(i) == line; ++i) {
      const std::string node = fmt::format("token{}_{}", source.index, i);
      out += fmt::format("  {} [label=\"{}\\n{}\"];\n", node, escape(shown_text(tokens[i])), name_of(tokens[i].kind));
      chain += " -> " + node;
    }
    out += fmt::format("  {{ rank=same; {}; }}\n", chain);
    if (!previous_row.empty()) out += fmt::format("  {} -> {} [style=invis];\n", previous_row, row);
    previous_row = row;
  }
  return out;
}

void draw_tree(std::string& out, const ast::Program& program, ast::NodeId id) {
  const ast::Node& node = program[id];
  out += fmt::format("  node{} [ordering=out, label=\"{}\\n{}\"];\n", id.index, escape(describe(program, node)),
                     line_and_column(program.sources, node.anchor));
  for (size_t i = 0; i < node.children.size(); ++i) {
    if (!node.children[i]) continue;
    draw_tree(out, program, node.children[i]);
    out += fmt::format("  node{} -> node{} [label=\"{}\"];\n", id.index, node.children[i].index,
                       child_label(program, node, i));
  }
}

std::string draw_function(const ir::Printer& printer, ir::FunctionId id, const ir::Function& function) {
  const auto node_of = [&](ir::BlockId block) { return fmt::format("block{}_{}", id.index, block.index); };
  std::string out;
  for (const ir::BlockId block_id : function.blocks.ids()) {
    const ir::Block& block = function.blocks[block_id];
    // A string a line, since Graphviz limits the size of one.
    out += fmt::format("  {} [label=\"{}\\l\"", node_of(block_id), escape(printer.label(function, block_id)));
    for (const ir::Instruction& instruction : block.instructions) {
      out += fmt::format("\n    + \"  {}\\l\"", escape(printer.instruction(function, instruction)));
    }
    out += "];\n";

    const std::vector<ir::Edge>& edges = block.terminator().edges;
    const bool is_branch = block.terminator().op == ir::Op::Branch;
    for (size_t i = 0; i < edges.size(); ++i) {
      const std::string_view label = !is_branch ? "" : i == 0 ? " [label=true]" : " [label=false]";
      out += fmt::format("  {} -> {}{};\n", node_of(block_id), node_of(edges[i].target), label);
    }
    if (block.handler) {
      out +=
          fmt::format("  {} -> {} [style=dashed, label=throws];\n", node_of(block_id), node_of(block.handler->target));
    }
  }
  return out;
}

}  // namespace

std::string to_dot(const lex::TokenizedProgram& program, bool with_prelude) {
  return graph("tokens",
               draw_sources(program.sources, with_prelude, [&](SourceId id) { return draw_tokens(program, id); }));
}

std::string to_dot(const ast::Program& program, bool with_prelude) {
  return graph("ast", draw_sources(program.sources, with_prelude, [&](SourceId id) {
                 std::string out;
                 draw_tree(out, program, program.units[id]);
                 return out;
               }));
}

std::string to_dot(const ir::Module& module, bool with_prelude) {
  const ir::Printer printer(module);
  std::string out;
  for (const ir::FunctionId id : module.functions.ids()) {
    const ir::Function& function = module.functions[id];
    const bool is_of_prelude = function.borrows_site || id == module.setup;
    if (is_of_prelude && !with_prelude) continue;
    out += cluster(id.index, printer.name(id), draw_function(printer, id, function));
  }
  return graph("ir", out);
}

}  // namespace ta::dump
