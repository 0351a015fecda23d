// The latest part of a program that the REPL makes: the prelude, or else an entry with the files that it is the first
// to import. All that came before has been checked and has run.
//
// Each input is then an entry, which sees the top-level names of those before it and may declare them again. A checker
// makes a module that runs only the new part, and takes nothing as settled that a later one could change.
#pragma once

#include "check/ir/builder.h"
#include "check/ir/linkage.h"

namespace ta::check {

struct Increment {
  SourceId first_source;
  SourceId entry;  // The source that was typed in, if one was.

  // The checker fills these in.
  ir::Linkage linkage = {};
  ir::GlobalId result = {};  // Where `main` leaves the value of the entry's last statement, if that has one.

  ir::GlobalId add_shared_global(ir::Module& module, ir::Type type, ir::Symbol symbol) {
    const ir::GlobalId global = module.globals.add({{type, module.strings.intern(symbol.name)}});
    linkage.globals[global] = std::move(symbol);
    return global;
  }

  void give_result(ir::Builder& builder, ir::ValueId value) {
    result = builder.module().globals.add({{ir::Type::Any}});
    builder.emit(ir::Op::GlobalSet, {builder.box(value)}, result);
  }
};

// These take null for a program that is checked whole.
inline bool has_run(const Increment* increment, SourceId source) {
  return increment != nullptr && source < increment->first_source;
}
inline bool is_entry(const Increment* increment, const Source& source) {
  return increment != nullptr && source.role() == SourceRole::Input;
}

}  // namespace ta::check
