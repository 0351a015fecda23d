#include "emit/run/externs.h"

#include <alloca.h>
#include <dlfcn.h>

#include "lex/stream/failure.h"
#include "lex/stream/text.h"

namespace ta::run {
namespace {

using ir::Type;

// In the order in which a linker would search them.
std::vector<void*> libraries;

ffi_type* ffi_type_of(Type type) {
  switch (type) {
    case Type::Void: return &ffi_type_void;
    case Type::I8: return &ffi_type_sint8;
    case Type::I16: return &ffi_type_sint16;
    case Type::I32: return &ffi_type_sint32;
    case Type::I64: return &ffi_type_sint64;
    case Type::Bool:
    case Type::Char:
    case Type::U8: return &ffi_type_uint8;
    case Type::U16: return &ffi_type_uint16;
    case Type::U32: return &ffi_type_uint32;
    case Type::F64: return &ffi_type_double;
    default: return &ffi_type_uint64;
  }
}

rt::Code address_of(const std::string& symbol) {
  for (void* library : libraries) {
    if (void* address = dlsym(library, symbol.c_str())) return reinterpret_cast<rt::Code>(address);
  }
  return reinterpret_cast<rt::Code>(dlsym(RTLD_DEFAULT, symbol.c_str()));
}

[[gnu::noinline]] Word call(const Extern& external, const Slot* arguments, Frame& frame) {
  auto** addresses = static_cast<void**>(alloca(external.parameters.size() * sizeof(void*)));
  for (size_t i = 0; i < external.parameters.size(); ++i) addresses[i] = &frame[arguments[i]];
  Word result{};
  ffi_call(&external.interface, external.address, &result, addresses);
  return result;
}

}  // namespace

void load_library(const std::string& path) {
  libraries.push_back(dlopen(path.c_str(), RTLD_LAZY | RTLD_GLOBAL));
  if (libraries.back() == nullptr) throw Failure("cannot load " + printable(dlerror()));
}

bool bind_extern(const ir::Primitive& declared, Extern& external) {
  external.address = address_of(declared.symbol);
  for (const Type type : declared.parameters) external.parameters.push_back(ffi_type_of(type));
  return external.address != nullptr &&
         ffi_prep_cif(&external.interface, FFI_DEFAULT_ABI, external.parameters.size(), ffi_type_of(declared.result),
                      external.parameters.data()) == FFI_OK;
}

const Step* run_extern(const Step* step, Frame& frame) {
  frame[step->result] = call(*step->immediate.external, step->list, frame);
  return go_on(step + 1, frame);
}

}  // namespace ta::run
