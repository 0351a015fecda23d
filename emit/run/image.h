// A module as the runtime meets it: the strings, shapes, sites and globals that emitted C++ would have as static data.
// The program's values point into it, so it must last as long as they do.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <tuple>

#include "check/ir/module.h"
#include "emit/run/control.h"
#include "emit/run/externs.h"
#include "lex/stream/diagnostics.h"
#include "rt/core/string.h"

namespace ta::run {

class Image {
 public:
  // The collector has been started. Reports what the module needs that is not to be had.
  Image(ir::Module module, Diagnostics& diagnostics);
  Image(const Image&) = delete;
  Image& operator=(const Image&) = delete;

  [[nodiscard]] const ir::Module& module() const { return module_; }

  const rt::String* string(ir::StringId id);
  const rt::Shape* shape(ir::ShapeId id);
  Word* global(ir::GlobalId id) { return globals_ + id.index; }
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

  struct Shape {
    std::vector<rt::Key> keys;
    rt::Shape shape;
  };

  void make_globals();
  void make_routines();
  void bind_primitives(Diagnostics& diagnostics);

  const ir::Module module_;
  IdVector<ir::StringId, std::optional<rt::String>> strings_;
  IdVector<ir::ShapeId, Shape> shapes_;
  IdVector<ir::PrimitiveId, Primitive> primitives_;
  IdVector<ir::FunctionId, Routine> routines_;
  std::map<std::tuple<ir::FunctionId, SourceId, uint32_t, ir::InliningId>, rt::Site> sites_;
  Word* globals_;
  rt::Root root_of_globals_;
};

}  // namespace ta::run
