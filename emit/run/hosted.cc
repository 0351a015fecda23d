// The primitives of programs without the managed runtime, whose header has a `fail` of its own.
#include "emit/run/primitives.h"
#include "rt/tangoflex/library.h"

namespace ta::run {
namespace {

using namespace rt;

constexpr PrimitiveRunner rows[] = {
#define PRIMITIVE(...)
#define HOSTED_PRIMITIVE TA_PRIMITIVE_RUNNER
#include "rt/primitives.def"
};

}  // namespace

constinit const std::span<const PrimitiveRunner> hosted_runners = rows;

}  // namespace ta::run
