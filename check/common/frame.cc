#include "check/common/frame.h"

namespace ta::check {

using ir::Op;
using ir::Type;
using ir::ValueId;

void Frame::unpack(RoutineId routine, ir::FunctionId function, ValueId closure) {
  uint32_t& count = builder_.function().captures;
  for (const BindingId variable : bindings_.routines[routine].free) {
    const Binding& binding = bindings_.variables[variable];
    if (binding.always_holds(routine)) {
      const ValueId itself = builder_.box(closure);
      write_local(variable, binding.needs_cell() ? builder_.emit(Op::CellNew, {itself}) : itself);
    } else {
      write_local(variable, builder_.emit(Op::CaptureGet, {closure}, ir::Capture{function, count++}));
    }
  }
}

ValueId Frame::close_over(RoutineId routine, ir::FunctionId function) {
  ir::Values captured;
  for (const BindingId variable : bindings_.routines[routine].free) {
    if (!bindings_.variables[variable].always_holds(routine)) captured.push_back(as_any(read_local(variable)));
  }
  return builder_.emit(Op::ClosureNew, std::move(captured), function);
}

void Frame::enter_scope(BindingId variable) {
  if (bindings_.variables[variable].needs_early_cell())
    write_local(variable, builder_.emit(Op::CellNew, {builder_.nil()}));
}

void Frame::initialise(BindingId variable, ValueId value) {
  const Binding& binding = bindings_.variables[variable];
  if (binding.needs_cell() && !binding.needs_early_cell()) {
    write_local(variable, builder_.emit(Op::CellNew, {as_any(value)}));
  } else {
    assign(variable, value);
  }
}

ValueId Frame::read(BindingId variable) {
  const Binding& binding = bindings_.variables[variable];
  if (!binding.owner) return builder_.emit(Op::GlobalGet, {}, global_of(variable));
  const ValueId held = read_local(variable);
  return binding.needs_cell() ? convert_(builder_, builder_.emit(Op::CellGet, {held}), binding.type) : held;
}

void Frame::assign(BindingId variable, ValueId value) {
  const Binding& binding = bindings_.variables[variable];
  if (!binding.owner || binding.needs_cell()) value = as_any(value);
  if (!binding.owner) {
    builder_.emit(Op::GlobalSet, {value}, global_of(variable));
  } else if (binding.needs_cell()) {
    builder_.emit(Op::CellSet, {read_local(variable), value});
  } else {
    write_local(variable, value);
  }
}

ir::GlobalId Frame::global_of(BindingId variable) {
  ir::GlobalId& global = globals_[variable];
  if (!global)
    global = builder_.module().globals.add({{Type::Any, builder_.intern(bindings_.variables[variable].name)}});
  return global;
}

ir::LocalId Frame::local_of(BindingId variable) {
  const Binding& binding = bindings_.variables[variable];
  ir::LocalId& local = locals_[variable];
  if (!local) local = builder_.add_local(binding.needs_cell() ? Type::Cell : binding.type, binding.name);
  return local;
}

ValueId Frame::read_local(BindingId variable) {
  if (!bindings_.variables[variable].needs_local()) return values_.at(variable);
  return builder_.emit(Op::LocalGet, {}, local_of(variable));
}

void Frame::write_local(BindingId variable, ValueId value) {
  if (const Binding& binding = bindings_.variables[variable]; !binding.needs_local()) {
    value = values_[variable] = convert_(builder_, value, binding.type);
    ir::StringId& name = builder_.function().values[value].name;
    if (!name && !binding.name.empty()) name = builder_.intern(binding.name);
    return;
  }
  const ir::LocalId local = local_of(variable);
  builder_.emit(Op::LocalSet, {convert_(builder_, value, builder_.function().locals[local].type)}, local);
}

}  // namespace ta::check
