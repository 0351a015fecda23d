#include "parse/ast/stream.h"

#include <algorithm>

#include "lex/stream/common_records.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"
#include "parse/ast/schema.h"

namespace ta::ast {
namespace {

// Children come before their parents, which rules out cycles and lets each node be checked as it arrives.
class TreeReader {
 public:
  explicit TreeReader(Reader& reader) : reader_(reader) {}

  Program read() {
    reader_.expect(StreamKind::Ast);
    const Language language = read_language(reader_);
    while (const Record* record = reader_.next()) {
      if (read_source(*record, program_.sources, language)) {
        program_.units.add(NodeId::none());
      } else if (record->is("node")) {
        add(read_node(*record));
      }
    }
    check_whole();
    return std::move(program_);
  }

 private:
  struct Links {
    uint32_t height = 1;
    bool has_parent = false;
  };

  Node read_node(const Record& record) const {
    const Span span = record["span"].span(program_.sources);
    const Source& source = program_.sources[span.source];
    if (source.role() == SourceRole::Foreign) reader_.fail("a node cannot be in a foreign source");
    const Shape* shape = find_shape(source.language(), record["kind"].text());
    if (shape == nullptr) record["kind"].fail_as_unknown();
    if (record["id"].id<NodeId>() != program_.nodes.next_id()) record["id"].fail("is out of sequence");

    Node node{.kind = shape->kind, .span = span};
    node.anchor = record["anchor"].is_nil() ? node.span : record["anchor"].span(program_.sources);
    for (const Field word : record["words"].list()) node.words.push_back(word.span(program_.sources));
    if (shape->has_text()) node.text = record["text"].text();
    if (shape->payload == Payload::Operator) node.op = record["op"].row_of(operators()).op;
    if (shape->payload == Payload::Path || shape->payload == Payload::ForeignPath) {
      node.target = record["target"].id<SourceId>(program_.sources.size());
    }
    const FieldList children = record["children"].list();
    node.children.reserve(children.size());
    for (const Field child : children) node.children.push_back(child.optional_id<NodeId>(program_.nodes.size()));

    if (const auto violation = find_violation(program_, node, *shape)) record.fail(*violation);
    return node;
  }

  void add(Node node) {
    const SourceId source = node.span.source;
    if (node.anchor.source != source) reader_.fail("the node's anchor is in another source");
    for (const Span word : node.words) {
      if (word.source != source) reader_.fail("the node has a word in another source");
    }

    Links links;
    for (const NodeId child : node.children) {
      if (!child) continue;
      if (program_[child].span.source != source) reader_.fail("the node has a child in another source");
      if (links_[child].has_parent) reader_.fail(fmt::format("node {} is a child twice", child.index));
      links_[child].has_parent = true;
      links.height = std::max(links.height, links_[child].height + 1);
    }
    if (links.height > max_depth) reader_.fail(fmt::format("the tree is more than {} levels deep", max_depth));

    if (node.kind == Kind::Unit) {
      if (program_.units[source]) reader_.fail("the source has a unit already");
      program_.units[source] = program_.nodes.next_id();
    }
    links_.add(links);
    program_.nodes.add(std::move(node));
  }

  void check_whole() const {
    expect_some_language(reader_, program_.sources);
    for (const SourceId id : program_.sources.ids()) {
      const Source& source = program_.sources[id];
      if (source.role() != SourceRole::Foreign && !program_.units[id]) {
        reader_.fail(fmt::format("source {} has no unit", quote(source.name())));
      }
    }
    for (const NodeId id : program_.nodes.ids()) {
      if (!links_[id].has_parent && program_[id].kind != Kind::Unit) {
        reader_.fail(fmt::format("node {} has no parent", id.index));
      }
    }
  }

  Reader& reader_;
  Program program_;
  IdVector<NodeId, Links> links_;
};

}  // namespace

void write_program(Writer& writer, const Program& program) {
  const Language language = main_language(program.sources);
  write_language(writer, language);
  write_sources(writer, program.sources, language);
  for (const NodeId id : program.nodes.ids()) {
    const Node& node = program[id];
    const Shape& shape = shape_of(program, node);
    writer.record("node").field("id", id).field("kind", shape.name);
    if (node.op != Operator::None) writer.field("op", name_of(node.op));
    writer.field_if(shape.has_text(), "text", node.text)
        .field_if(static_cast<bool>(node.target), "target", node.target)
        .field_if(!node.children.empty(), "children", node.children)
        .field("span", node.span)
        .field_if(node.anchor != node.span, "anchor", node.anchor)
        .field_if(!node.words.empty(), "words", node.words);
  }
}

Program read_program(Reader& reader) { return TreeReader(reader).read(); }

}  // namespace ta::ast
