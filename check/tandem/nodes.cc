#include "check/tandem/nodes.h"

#include "check/common/imports.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check::tandem {

using ast::Kind;
using ast::Node;
using ast::NodeId;

Nodes::Nodes(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, const Increment* increment)
    : program_(program), diagnostics_(diagnostics), recorder_(recorder), of_source_(program.sources.size()) {
  for (const SourceId source : program.sources.ids()) {
    if (!program.units[source]) continue;
    of_source_[source] = bodies_.add({program.units[source], BodyId::none()});
    collect(program.units[source], of_source_[source]);
    if (program.sources[source].is_prelude()) prelude_ = of_source_[source];
  }
  for (const SourceId source : order_by_imports(program)) {
    if (program.sources[source].is_prelude()) continue;
    for (const NodeId item : program[program.units[source]].children) {
      if (is_import(program[item])) import_into(of_source_[source], program[item]);
    }
    if (!has_run(increment, source)) files_.push_back(of_source_[source]);
    Body& file = bodies_[of_source_[source]];
    file.is_entry = is_entry(increment, program.sources[source]);
    if (!file.is_entry) continue;
    for (const auto& [name, node] : file.imports) of_entries_[name] = node;
    for (const auto& [name, node] : file.nodes) of_entries_[name] = node;
  }
}

bool Nodes::is_in_prelude(BodyId id) const { return program_.in_prelude(program_[bodies_[id].declaration].span); }

void Nodes::collect(NodeId id, BodyId owner) {
  for (const NodeId child : program_[id].children) {
    if (child) program_[child].kind == Kind::Function ? declare(child, owner) : collect(child, owner);
  }
}

void Nodes::declare(NodeId id, BodyId owner) {
  const Node& node = program_[id];
  const NodeId access = node.children[2];
  const bool says_private = access && program_[access].kind == Kind::Private;
  if (access && !says_private && bodies_[owner].is_private) {
    diagnostics_.error(program_[access].span,
                       fmt::format("{} cannot be public, since it is inside a private node", quote(node.text)));
  }
  const BodyId body = bodies_.add({id, owner, says_private || bodies_[owner].is_private});
  if (const auto [earlier, is_new] = bodies_[owner].nodes.try_emplace(node.text, body); !is_new) {
    diagnostics_.error(node.anchor, fmt::format("two nodes in one body are named {}", quote(node.text)))
        .note(program_[bodies_[earlier->second].declaration].anchor, "the first is here");
  }
  collect(id, body);
}

void Nodes::import_into(BodyId file, const Node& import) {
  const BodyId from = of_source_[import.target];
  if (import.kind == Kind::Import) {
    for (const auto& [name, node] : bodies_[from].nodes) {
      if (!bodies_[node].is_private) bodies_[file].imports[name] = node;
    }
  }
  for (const NodeId path : import.children) {
    if (const BodyId node = imported_by_path(program_[path], from, file))
      bodies_[file].imports[program_[path].text] = node;
  }
}

BodyId Nodes::imported_by_path(const Node& path, BodyId file, BodyId importer) const {
  const BodyId owner = path.kind == Kind::Member ? imported_by_path(program_[path.children[0]], file, importer) : file;
  if (!owner) return owner;
  const BodyId node = find_in(owner, path.text);
  if (node) {
    recorder_.use(path, program_[bodies_[node].declaration]);
    check_access(node, importer, path.anchor);
    return node;
  }
  const Node& holder = program_[bodies_[owner].declaration];
  const std::string& name = owner == file ? program_.sources[holder.span.source].name() : holder.text;
  Diagnostic& error =
      diagnostics_.error(path.anchor, fmt::format("{} has no node named {}", quote(name), quote(path.text)));
  Suggester suggester(path.text);
  for (const auto& [other, id] : bodies_[owner].nodes) suggester.consider(other);
  if (suggester.best()) error.did_you_mean(*suggester.best());
  return node;
}

BodyId Nodes::find_in(BodyId owner, std::string_view name) const {
  if (!owner) return owner;
  const auto found = bodies_[owner].nodes.find(name);
  return found == bodies_[owner].nodes.end() ? BodyId::none() : found->second;
}

BodyId Nodes::find(std::string_view name, BodyId from) const {
  for (; from; from = bodies_[from].parent) {
    if (const auto latest = of_entries_.find(name); bodies_[from].is_entry && latest != of_entries_.end())
      return latest->second;
    if (const BodyId own = find_in(from, name)) return own;
    if (const auto imported = bodies_[from].imports.find(name); imported != bodies_[from].imports.end())
      return imported->second;
  }
  return find_in_prelude(name);
}

// The scanner keeps the dots in a prelude's `@Outer.inner`.
BodyId Nodes::named_by(NodeId expression, BodyId from) const {
  const Node& name = program_[expression];
  if (name.kind == Kind::Member) return find_in(named_by(name.children[0], from), name.text);
  if (name.kind != Kind::Name) return BodyId::none();
  const std::string_view text = name.text;
  const size_t dot = text.find('.');
  return dot == std::string_view::npos ? find(text, from)
                                       : find_in(find(text.substr(0, dot), from), text.substr(dot + 1));
}

void Nodes::check_access(BodyId node, BodyId from, Span use) const {
  if (!bodies_[node].is_private) return;
  for (; from; from = bodies_[from].parent) {
    if (from == bodies_[node].parent) return;
  }
  const Node& declaration = program_[bodies_[node].declaration];
  diagnostics_.error(use, fmt::format("{} is private to the body that declares it", quote(declaration.text)))
      .note(declaration.anchor,
            declaration.children[2] ? "it is declared here" : "it is declared here, inside a private node");
}

std::vector<std::string_view> Nodes::visible_from(BodyId from) const {
  std::vector<std::string_view> names;
  const auto add = [&](const std::map<std::string_view, BodyId>& nodes) {
    for (const auto& [name, node] : nodes) {
      if (!name.starts_with('@')) names.push_back(name);
    }
  };
  for (; from; from = bodies_[from].parent) {
    add(bodies_[from].nodes);
    add(bodies_[from].is_entry ? of_entries_ : bodies_[from].imports);
  }
  if (prelude_) add(bodies_[prelude_].nodes);
  return names;
}

BodyId Nodes::find_anywhere(std::string_view name) const {
  for (const BodyId id : bodies_.ids()) {
    if (bodies_[id].parent && !is_in_prelude(id) && program_[bodies_[id].declaration].text == name) return id;
  }
  return BodyId::none();
}

}  // namespace ta::check::tandem
