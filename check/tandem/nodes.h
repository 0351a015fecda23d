// The nodes that a Tandem program declares, and which of them a name means. They are known before any code is read,
// since a node is visible throughout the body that declares it.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "check/common/increment.h"
#include "check/common/recorder.h"
#include "lex/stream/diagnostics.h"
#include "parse/ast/ast.h"

namespace ta::check::tandem {

using BodyId = Id<struct Body>;

// A node, or a file's main code.
struct Body {
  ast::NodeId declaration;  // A Function or a Unit.
  BodyId parent;
  bool is_private = false;
  bool is_entry = false;
  std::map<std::string_view, BodyId> nodes = {};
  std::map<std::string_view, BodyId> imports = {};  // Of a file.
};

class Nodes {
 public:
  // The recorder is told of the names in imports.
  Nodes(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, const Increment* increment);

  const Body& operator[](BodyId id) const { return bodies_[id]; }
  IdRange<BodyId> ids() const { return bodies_.ids(); }
  bool is_in_prelude(BodyId id) const;

  // The program's files that have yet to run, each after those that it imports.
  const std::vector<BodyId>& files() const { return files_; }

  // These give none if there is no such node.
  BodyId find(std::string_view name, BodyId from) const;
  BodyId find_in(BodyId owner, std::string_view name) const;
  BodyId find_in_prelude(std::string_view name) const { return find_in(prelude_, name); }
  BodyId named_by(ast::NodeId expression, BodyId from) const;
  // The prelude's node whose nodes are the attributes of values.
  BodyId attributes() const { return find_in_prelude("@Attributes"); }

  // Reports a private node that code in `from` reaches by a dot or an import.
  void check_access(BodyId node, BodyId from, Span use) const;

  // Every name that `find` would find, the nearest first.
  std::vector<std::string_view> visible_from(BodyId from) const;

  // A node of that name anywhere in the program, for explaining why it cannot be seen.
  BodyId find_anywhere(std::string_view name) const;

 private:
  void collect(ast::NodeId id, BodyId owner);
  void declare(ast::NodeId id, BodyId owner);
  void import_into(BodyId file, const ast::Node& import);
  BodyId imported_by_path(const ast::Node& path, BodyId file, BodyId importer) const;

  const ast::Program& program_;
  Diagnostics& diagnostics_;
  Recorder& recorder_;
  IdVector<BodyId, Body> bodies_;
  IdVector<SourceId, BodyId> of_source_;
  std::vector<BodyId> files_;
  BodyId prelude_;
  std::map<std::string_view, BodyId> of_entries_;  // The last node that an entry declared or imported, by each name.
};

}  // namespace ta::check::tandem
