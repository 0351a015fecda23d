// What a translation unit declares at namespace scope. Asking for a thing's C++ name is what gets it declared, so
// the output holds only what its functions mention.
#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "check/ir/module.h"
#include "emit/cxx/callers.h"
#include "emit/cxx/literals.h"

namespace ta::emit {

class Symbols {
 public:
  Symbols(const ir::Module& module, const Callers& callers);

  // The index among `sites` of a position in the function, or in what has been inlined there.
  size_t site(ir::FunctionId function, Span span, ir::InliningId inlining);
  bool has_sites() const { return !sites_.empty(); }

  // These give expressions.

  std::string string(ir::StringId text);
  std::string bytes(ir::StringId text);
  std::string cache();
  std::string primitive(ir::PrimitiveId id);
  const std::string& global(ir::GlobalId id);
  const std::string& function(ir::FunctionId id);
  const std::string& shape(ir::ShapeId id);
  const std::string& closure_shape(ir::FunctionId id);
  // The function that reads or assigns a global of the foreign sources.
  std::string foreign_accessor(const ir::Instruction& access);

  // The functions that have been named, in that order. It grows as their bodies name others.
  const std::vector<ir::FunctionId>& functions() const { return named_functions_; }

  // `RESULT NAME(PARAMETERS)`, given what to call each parameter, the borrowed site last. A name may be empty.
  std::string prototype(ir::FunctionId id, const std::vector<std::string>& parameter_names);

  // The functions of C's that have been named, in that order.
  const std::vector<ir::PrimitiveId>& externals() const { return named_externals_; }

  std::string declarations() const;
  // The strings that have been named, with a comma after each.
  std::string string_list() const;
  // Comes after the foreign sources.
  std::string foreign_accessor_definitions() const { return foreign_definitions_; }

 private:
  std::string spread_entry(ir::FunctionId id);
  std::string initial_value(const ir::Global& global);

  const ir::Module& module_;
  const Callers& callers_;
  Identifiers identifiers_;
  std::map<std::tuple<ir::FunctionId, SourceId, uint32_t, ir::InliningId>, size_t> sites_;
  std::map<ir::StringId, std::string> strings_;
  std::map<ir::StringId, std::string> bytes_;
  std::map<std::pair<ir::Op, ir::StringId>, std::string> foreign_accessors_;
  IdVector<ir::GlobalId, std::string> globals_;
  IdVector<ir::FunctionId, std::string> functions_;
  IdVector<ir::FunctionId, std::string> closure_shapes_;
  IdVector<ir::ShapeId, std::string> shapes_;
  std::vector<ir::FunctionId> named_functions_;
  std::vector<ir::PrimitiveId> named_externals_;
  size_t cache_count_ = 0;

  // The sections of `declarations`, each of which needs only those before it.
  std::string site_rows_;
  std::string data_;
  std::string initialised_globals_;
  std::string prototypes_;
  std::string shape_definitions_;
  std::string foreign_definitions_;
};

// `#line` for a place in the source. Nowhere is line 0, which a debugger steps over.
std::string line_directive(const Sources& sources, Span span);

}  // namespace ta::emit
