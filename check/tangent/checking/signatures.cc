// Reads the types of a phrase's parameters and result, as far as the first that a generic phrase leaves open.
#include <algorithm>

#include "check/tangent/checking/bodies.h"
#include "check/tangent/checking/checking.h"
#include "check/tangent/declarations/declarations.h"

namespace ta::check::tangent {
namespace {

using ast::Kind;
using ast::NodeId;
using Form = Phrase::Form;

bool mentions(Checker& checker, NodeId id, Word word) {
  const ast::Node& node = checker.program[id];
  if (node.kind == Kind::Name || node.kind == Kind::Symbol) return node.text == checker.text(word);
  return std::any_of(node.children.begin(), node.children.end(),
                     [&](NodeId child) { return child && mentions(checker, child, word); });
}

class Resolver {
 public:
  Resolver(Checker& checker, Phrase& phrase)
      : checker_(checker), phrase_(phrase), node_(checker.program[phrase.node]) {}

  bool run() {
    if (phrase_.form == Form::Setter) return resolve_setter();
    if (node_.kind == Kind::Phrase) {
      phrase_.result = phrase_.variable->type = self_of(checker_, *phrase_.part);
      return true;
    }
    list_parameters();
    for (size_t i = 0; i < phrase_.parameters.size() && !phrase_.open; ++i) {
      if (!resolve_parameter(i)) return false;
    }
    return phrase_.open || resolve_result();
  }

 private:
  bool resolve_setter() {
    if (!resolve(checker_, *phrase_.partner)) return false;
    phrase_.parameters = phrase_.partner->parameters;
    phrase_.parameters.push_back({.type = phrase_.partner->result});
    phrase_.result = checker_.void_type;
    return true;
  }

  void list_parameters() {
    if (phrase_.receiver && !heading_of(checker_, node_.children[0]).receiver)
      phrase_.parameters.push_back({Parameter::Role::Receiver});
    for (const NodeId id : checker_.program[node_.children[0]].children) {
      const ast::Node& element = checker_.program[id];
      if (element.kind == Kind::This) phrase_.parameters.push_back({Parameter::Role::Receiver});
      if (element.kind == Kind::Parameter && !symbol_of(checker_, element))
        phrase_.parameters.push_back({Parameter::Role::Value, id});
    }
  }

  // A kind parameter that the signature does not use is an ordinary one, which holds a type at run time.
  bool shapes_signature(size_t index, const Pattern* name) const {
    if (phrase_.form == Form::TypeName || (node_.children[1] && mentions(checker_, node_.children[1], name->key)))
      return true;
    const auto later = std::span(phrase_.parameters).subspan(index + 1);
    return std::any_of(later.begin(), later.end(), [&](const Parameter& each) {
      return each.node && mentions(checker_, checker_.program[each.node].children[1], name->key);
    });
  }

  bool resolve_parameter(size_t index) {
    using Role = Parameter::Role;
    Parameter& parameter = phrase_.parameters[index];
    if (parameter.role == Role::Receiver) {
      parameter.type = self_of(checker_, *phrase_.part);
      return true;
    }
    const ast::Node& node = checker_.program[parameter.node];
    const Pattern* name = heading_of(checker_, node.children[0]).pattern;
    const bool is_exact = starts_with_name(checker_, node.children[1], "@some");
    const Expression* declared = read_constant_type(
        checker_, checker_.program[node.children[1]].children_from(is_exact ? 1 : 0), *phrase_.scope);
    if (declared == nullptr) return false;
    const Type* type = parameter.type = declared->type->first;
    if (type->is(Type::Form::Void)) {
      checker_.error(node.span, "a parameter cannot be 'void'").note("'~> void' takes a block or a statement");
      return false;
    }
    if (is_exact) parameter.role = Role::Exact;
    if (type->is(Type::Form::Declaration)) parameter.role = Role::Declaration;
    if (type->is(Type::Form::Kind) && shapes_signature(index, name)) parameter.role = Role::Kind;

    if (parameter.role != Role::Value) {
      if (next_bound_ == phrase_.bound.size()) {
        phrase_.open = index;
        return true;
      }
      type = phrase_.bound[next_bound_++];
      parameter.type =
          is_exact ? type
                   : checker_.type(parameter.role == Role::Kind ? Type::Form::Constant : Type::Form::Declaration, type);
    }
    if (parameter.role == Role::Kind) {
      declare_type_name(checker_, *phrase_.scope, name, type, checker_.program[node.children[0]].span);
    } else {
      const auto role = parameter.role == Role::Declaration ? Variable::Role::Alias : Variable::Role::Parameter;
      parameter.variable =
          declare_variable(checker_, *phrase_.scope, name, checker_.program[node.children[0]].span, role, type);
    }
    return true;
  }

  bool resolve_result() {
    if (!node_.children[1]) {
      phrase_.result = checker_.void_type;
      return true;
    }
    phrase_.type_value = read_constant_type(checker_, checker_.program[node_.children[1]].children, *phrase_.scope);
    if (phrase_.type_value == nullptr) return false;
    const Type* type = phrase_.type_value->type->first;
    phrase_.result = phrase_.form == Form::TypeName ? phrase_.type_value->type : type;
    if (phrase_.form == Form::TypeName && type->is(Type::Form::Class) && type->name.empty()) name_class(type);
    if (phrase_.variable != nullptr) phrase_.variable->type = type;
    return node_.kind != Kind::FieldDeclaration || check_storable(checker_, type, phrase_.span);
  }

  void name_class(const Type* type) const {
    std::vector<std::string> holes;
    for (const Parameter& each : phrase_.parameters)
      holes.push_back(each.variable != nullptr ? "(" + each.variable->name + ")" : name_of(each.type->first));
    type->name = spell(checker_, phrase_.pattern->words, holes);
    if (phrase_.is_prelude && phrase_.pattern == checker_.pattern("IEnumerable < _ >"))
      type->parts[0]->element = phrase_.bound[0];
  }

  Checker& checker_;
  Phrase& phrase_;
  const ast::Node& node_;
  size_t next_bound_ = 0;
};

}  // namespace

bool read_signature(Checker& checker, Phrase& phrase) { return Resolver(checker, phrase).run(); }

}  // namespace ta::check::tangent
