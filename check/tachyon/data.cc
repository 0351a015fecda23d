#include "check/tachyon/data.h"

#include <map>
#include <set>

#include "check/tachyon/names.h"

namespace ta::check::tachyon {
namespace {

using ast::Kind;

// A link must be checked, the last of two values counts, and a function takes the name of its key.
bool is_plain(const ast::Program& program, const ast::Node& object) {
  std::set<std::string_view> keys{link_name};
  for (const ast::NodeId field : object.children) {
    const Kind value = program[program.without_parentheses(program[field].children[0])].kind;
    if (!keys.insert(program[field].text).second || value == Kind::Function || value == Kind::Lambda) return false;
  }
  return true;
}

}  // namespace

ir::ValueId large_literal(ir::Builder& builder, const ast::Program& program, ast::NodeId literal,
                          const Data::Lower& lower) {
  std::map<std::vector<ir::StringId>, ir::ShapeId> shapes;
  const auto shape_of = [&](const ast::Node& object) {
    std::vector<ir::StringId> keys;
    for (const ast::NodeId field : object.children) keys.push_back(builder.intern(program[field].text));
    ir::ShapeId& shape = shapes[keys];
    if (!shape) shape = builder.module().shapes.add({keys});
    return shape;
  };
  const auto describe = [&](Data& data, const ast::Node& node) {
    if (node.kind == Kind::List) {
      data.vector(node.children);
    } else if (node.kind == Kind::Object && is_plain(program, node)) {
      data.record(shape_of(node), node.children);
    } else {
      return false;
    }
    return true;
  };
  return Data::large_literal(builder, program, literal, describe, lower);
}

}  // namespace ta::check::tachyon
