#include "check/common/imports.h"

namespace ta::check {
namespace {

void visit(const ast::Program& program, SourceId source, IdVector<SourceId, bool>& seen, std::vector<SourceId>& order) {
  if (!program.units[source] || seen[source]) return;
  seen[source] = true;
  for (const ast::NodeId item : program[program.units[source]].children) {
    if (is_import(program[item])) visit(program, program[item].target, seen, order);
  }
  order.push_back(source);
}

}  // namespace

std::vector<SourceId> order_by_imports(const ast::Program& program) {
  IdVector<SourceId, bool> seen(program.sources.size());
  std::vector<SourceId> order;
  for (const SourceId source : program.sources.ids()) visit(program, source, seen, order);
  return order;
}

}  // namespace ta::check
