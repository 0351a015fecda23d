// What a program has at namespace scope. Asking for a thing's C++ name is what gets it declared, so the output holds
// only what its functions mention; and who asked is noted, so a translation unit holds only what its own do.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "check/ir/module.h"
#include "emit/cxx/callers.h"
#include "emit/cxx/literals.h"

namespace ta::emit {

using SymbolId = Id<struct Symbol>;

// The parts of a translation unit, each of which needs only those before it. The last follows the foreign sources.
enum class Section : uint8_t { Sites, Data, Pointers, Prototypes, Shapes, Descriptor, Functions, Accessors };

struct Code {
  std::string text;
  std::vector<SymbolId> mentions = {};
};

struct Symbol {
  std::string name;
  Section section;  // Of its definition.
  // A constant has none: it is defined wherever it is mentioned, so that the C++ compiler can fold it.
  std::string declaration = {};
  Code definition = {};
  ir::FunctionId function = {};  // If it is one of the module's.

  bool is_constant() const { return declaration.empty(); }
};

using SymbolTable = IdVector<SymbolId, Symbol>;

class Symbols {
 public:
  Symbols(const ir::Module& module, const Callers& callers);

  // What `write` gives, with the symbols that it has asked for.
  Code record(const std::function<std::string()>& write);

  // The index among `sites` of a position in the function, or in what has been inlined there.
  size_t site(ir::FunctionId function, Span span, ir::InliningId inlining);
  bool has_sites() const { return !sites_.empty(); }

  // These give expressions.

  std::string sites();
  std::string string(ir::StringId text);
  std::string bytes(ir::StringId text);
  std::string cache();
  std::string primitive(ir::PrimitiveId id);
  std::string global(ir::GlobalId id);
  std::string function(ir::FunctionId id);
  std::string shape(ir::ShapeId id);
  std::string closure_shape(ir::FunctionId id);
  // The function that reads or assigns a global of the foreign sources.
  std::string foreign_accessor(const ir::Instruction& access);

  // `RESULT NAME(PARAMETERS)`, given what to call each parameter, the borrowed site last. A name may be empty.
  std::string prototype(ir::FunctionId id, const std::vector<std::string>& parameter_names);

  // Gives a body to each function that has been named, and to those that their bodies name.
  void define_functions(const std::function<std::string(ir::FunctionId)>& write);

  // The functions of C's that have been named, in that order.
  const std::vector<ir::PrimitiveId>& externals() const { return named_externals_; }

  // The strings that have been named, with a comma after each.
  std::string string_list();

  // Ends the naming. A symbol comes after the constants that it mentions.
  SymbolTable take_table();

 private:
  std::string mention(SymbolId id);
  SymbolId add_constant(const std::string& name, Section section, const std::function<std::string()>& write);
  SymbolId add_variable(std::string_view type, const std::string& name, std::string_view initializer);
  size_t site_row(ir::FunctionId function, Span span, ir::InliningId inlining);
  std::string key_list(ir::ShapeId id);
  std::string signature(ir::FunctionId id);
  std::string spread_entry(ir::FunctionId id);
  std::string initial_value(const ir::Global& global);

  const ir::Module& module_;
  const Callers& callers_;
  Identifiers identifiers_;
  SymbolTable table_;
  std::vector<SymbolId> mentions_;  // Of the code that is being written.

  std::map<std::tuple<ir::FunctionId, SourceId, uint32_t, ir::InliningId>, size_t> sites_;
  std::map<ir::StringId, SymbolId> strings_;
  std::map<ir::StringId, SymbolId> bytes_;
  std::map<std::pair<ir::Op, ir::StringId>, SymbolId> foreign_accessors_;
  IdVector<ir::GlobalId, SymbolId> globals_;
  IdVector<ir::FunctionId, SymbolId> functions_;
  IdVector<ir::FunctionId, SymbolId> closure_shapes_;
  IdVector<ir::ShapeId, SymbolId> shapes_;
  std::vector<ir::PrimitiveId> named_externals_;

  SymbolId site_table_;
  std::string site_rows_;
  SymbolId cache_table_;
  size_t cache_count_ = 0;
};

// `#line` for a place in the source. Nowhere is line 0, which a debugger steps over.
std::string line_directive(const Sources& sources, Span span);

}  // namespace ta::emit
