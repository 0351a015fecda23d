// A module as the runtime meets it: its routines and its globals, and where in the commons its other parts are.
// Closures point into it, so it must last as long as they do.
#pragma once

#include "check/ir/module.h"
#include "emit/run/commons.h"
#include "emit/run/control.h"
#include "emit/run/externs.h"
#include "lex/stream/diagnostics.h"

namespace ta::run {

class Image {
 public:
  // The collector has been started. Reports what the module needs that is not to be had.
  Image(ir::Module module, ir::Linkage linkage, Commons& commons, Diagnostics& diagnostics);
  Image(const Image&) = delete;
  Image& operator=(const Image&) = delete;

  [[nodiscard]] const ir::Module& module() const { return module_; }
  // Frees all that only translation needs.
  void forget_module();

  const rt::String* string(ir::StringId id);
  const rt::Shape* shape(ir::ShapeId id);
  Word* global(ir::GlobalId id) { return globals_[id]; }
  const rt::Site* site(ir::FunctionId function, Span span, ir::InliningId inlining);
  [[nodiscard]] Runner runner(ir::PrimitiveId id) const { return primitives_[id].runner; }
  [[nodiscard]] const Extern* external(ir::PrimitiveId id) const { return &primitives_[id].external; }
  // It has no steps until they are translated.
  Routine& routine(ir::FunctionId id) { return routines_[id]; }

 private:
  struct Primitive {
    Runner runner = nullptr;
    Extern external;
  };

  void make_globals();
  void make_routines();
  void bind_primitives(Diagnostics& diagnostics);

  ir::Module module_;
  ir::Linkage linkage_;
  Commons& commons_;
  IdVector<ir::StringId, const rt::String*> strings_;
  IdVector<ir::ShapeId, const rt::Shape*> shapes_;
  IdVector<ir::PrimitiveId, Primitive> primitives_;
  IdVector<ir::FunctionId, Routine> routines_;
  IdVector<ir::GlobalId, Word*> globals_;
  RootedWords own_globals_;
};

}  // namespace ta::run
