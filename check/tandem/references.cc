// A variable has no declaration but its first mention in its body's text. Lowering cannot tell which that is, since it
// takes code in the order of its blocks, and only the code that is needed; so this is a walk of its own.
#include "check/tandem/references.h"

#include "check/common/imports.h"

namespace ta::check::tandem {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;

class BodyWalk {
 public:
  BodyWalk(const ast::Program& program, const Nodes& nodes, Recorder& recorder, BodyId body)
      : program_(program), nodes_(nodes), recorder_(recorder), body_(body) {}

  void children(const Node& node) {
    for (const NodeId child : node.children) {
      if (child) walk(child);
    }
  }

 private:
  void walk(NodeId id) {
    const Node& node = program_[id];
    if (is_import(node)) return;
    switch (node.kind) {
      case Kind::Function: return recorder_.declare(node);
      case Kind::Parameter:
      case Kind::ForEach:
      case Kind::VariableName: variable(node); break;
      case Kind::Name:
      case Kind::Member: name(id); break;
      case Kind::CompoundAssign:
        if (const Node& target = program_[node.children[0]]; target.kind == Kind::Name) variable(target);
        break;
      default: break;
    }
    children(node);
  }

  void variable(const Node& name) {
    const auto [first, is_new] = variables_.try_emplace(name.text, &name);
    is_new ? recorder_.declare(name) : recorder_.use(name, *first->second);
  }

  void name(NodeId id) {
    const Node& name = program_[id];
    BodyId named = nodes_.named_by(id, body_);
    if (!named && name.kind == Kind::Member) named = nodes_.find_in(nodes_.attributes(), name.text);
    if (named) recorder_.use(name, program_[nodes_[named].declaration]);
  }

  const ast::Program& program_;
  const Nodes& nodes_;
  Recorder& recorder_;
  BodyId body_;
  std::map<std::string_view, const Node*> variables_;
};

}  // namespace

void record_references(const ast::Program& program, const Nodes& nodes, Recorder& recorder) {
  if (!recorder.is_wanted()) return;
  for (const BodyId body : nodes.ids())
    BodyWalk(program, nodes, recorder, body).children(program[nodes[body].declaration]);
}

}  // namespace ta::check::tandem
