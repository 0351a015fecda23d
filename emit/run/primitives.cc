#include "emit/run/primitives.h"

#include "rt/tachyon/library.h"
#include "rt/tamago/library.h"
#include "rt/tandem/library.h"
#include "rt/tangent/library.h"

namespace ta::run {
namespace {

using namespace rt;

constexpr PrimitiveRunner managed_runners[] = {
#define PRIMITIVE TA_PRIMITIVE_RUNNER
#define HOSTED_PRIMITIVE(...)
#include "rt/primitives.def"
};

}  // namespace

Runner find_primitive_runner(std::string_view symbol) {
  for (const auto table : {std::span<const PrimitiveRunner>(managed_runners), hosted_runners}) {
    for (const PrimitiveRunner& row : table) {
      if (row.qualified_name.substr(std::string_view("rt::").size()) == symbol) return row.runner;
    }
  }
  return nullptr;
}

}  // namespace ta::run
