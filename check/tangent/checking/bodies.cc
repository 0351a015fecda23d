#include "check/tangent/checking/bodies.h"

#include <algorithm>

#include "check/tangent/checking/checking.h"
#include "check/tangent/checking/elaborate.h"
#include "check/tangent/checking/flatten.h"
#include "check/tangent/checking/generators.h"
#include "check/tangent/checking/trees.h"
#include "check/tangent/declarations/declarations.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using ast::Kind;
using ast::NodeId;
using Form = Expression::Form;
using Elements = std::span<const NodeId>;

// Stands for what had an error.
Expression* nothing(Checker& checker, const Type* type) { return checker.make(Expression{Form::Null, type}); }

// Where a run that has no reading can end instead, at a '}': how many elements and tokens that takes.
std::optional<std::pair<size_t, size_t>> find_early_end(Reader& reader, Elements elements, const Type* type) {
  size_t count = elements.size() - 1;
  for (size_t end = reader.tokens.size() - 1; end > 0 && count > 0; --end) {
    const NodeId last = reader.tokens[end - 1].node;
    const auto found = std::find(elements.begin(), elements.begin() + count, last);
    if (!last || found == elements.begin() + count) continue;
    count = found - elements.begin() + 1;
    const Kind kind = reader.checker.program[last].kind;
    if (kind != Kind::Block && kind != Kind::Lambda && kind != Kind::Class && kind != Kind::Enum) continue;
    if (reader.readings({end, reader.tokens.size()}).empty() && !reader.vocabulary.can_start(end)) continue;
    const Word next = reader.tokens[end].word;
    if (next && reader.checker.text(next) == "catch") continue;
    if (reader.fit({0, end}, type) != nullptr) return std::pair(count, end);
  }
  return std::nullopt;
}

// The start of a run that seems to be a great many statements without their ';', or else all of it.
Elements first_few(const Checker& checker, Elements elements) {
  constexpr size_t few = 16;
  size_t ends = 0;
  for (size_t i = 1; i < elements.size(); ++i) {
    const std::string& next = checker.program[elements[i]].text;
    if (checker.program[elements[i - 1]].kind != Kind::Block || next == "else" || next == "catch") continue;
    if (++ends == few) return elements.first(i);
  }
  return elements;
}

// Given `rest`, it may stop after a '}' and leave the other elements there.
Expression* read_value(Checker& checker, Elements elements, Scope& scope, const Type* type, Elements* rest = nullptr) {
  for (Elements tried = rest == nullptr ? elements : first_few(checker, elements);; tried = elements) {
    const std::optional<std::vector<Token>> tokens = flatten(checker, tried, scope);
    if (!tokens) return nothing(checker, type);
    Reader reader(checker, *tokens, scope, Reader::Mode::Values);
    const bool may_split =
        rest != nullptr && reader.fit(reader.whole(), type) == nullptr && !reader.met_broken_phrase();
    const auto end = may_split ? find_early_end(reader, tried, type) : std::nullopt;
    if (!end && tried.size() < elements.size()) continue;
    if (end) *rest = elements.subspan(end->first);
    const Reading* reading = choose_reading(reader, {0, end ? end->second : tokens->size()}, type);
    return reading == nullptr ? nothing(checker, type) : recast(checker, elaborate(reader, *reading), type);
  }
}

// The block of `= {...}`, unless that is the value itself.
NodeId initialiser_block(const Checker& checker, NodeId run, const Type* type) {
  const std::vector<NodeId>& elements = checker.program[run].children;
  const bool is_block = elements.size() == 1 && checker.program[elements[0]].kind == Kind::Block;
  return is_block && type != checker.block_type ? elements[0] : NodeId::none();
}

void check_initialiser_block(Checker& checker, Routine& routine, NodeId block, Scope& scope) {
  const bool had_errors = checker.diagnostics.has_errors();
  check_body(checker, routine, block, scope);
  if (routine.returns.empty() && !routine.makes_generator && checker.diagnostics.has_errors() == had_errors)
    checker.error(checker.program[block].span,
                  fmt::format("this initialiser must return a value of type {}", quote(name_of(routine.result))));
}

Expression* default_of(Checker& checker, Expression* type, Span span) {
  return checker.make(Expression{Form::Default, type->type->first, span, {type}});
}

Expression* check_variable(Checker& checker, const ast::Node& node, Scope& scope, Elements& rest) {
  const Span name = checker.program[node.children[0]].span;
  const Pattern* pattern = heading_of(checker, node.children[0]).pattern;
  Expression* declared = read_type(checker, checker.program[node.children[1]].children, scope);
  if (declared == nullptr || !check_storable(checker, declared->type->first, name)) {
    declare_variable(checker, scope, pattern, name, Variable::Role::Local, nullptr);
    return nothing(checker, checker.void_type);
  }
  const Type* type = declared->type->first;
  Expression* value = nullptr;
  if (!node.children[2]) {
    value = default_of(checker, declared, node.span);
  } else if (const NodeId block = initialiser_block(checker, node.children[2], type)) {
    Scope& inner = *checker.make_scope(scope);
    inner.routine = make_routine(checker, title_of(checker, *pattern), name, type);
    check_initialiser_block(checker, *inner.routine, block, inner);
    value =
        checker.make(Expression{.form = Form::Initialise, .type = type, .span = node.span, .routine = inner.routine});
  } else {
    value = read_value(checker, checker.program[node.children[2]].children, scope, type, &rest);
  }
  Variable* variable = declare_variable(checker, scope, pattern, name, Variable::Role::Local, type);
  return checker.make(Expression{Form::Declare, checker.void_type, node.span, {value}, variable});
}

// The name in a body that is only `@intrinsic "name";`.
std::string intrinsic_of(const Checker& checker, const ast::Node& block) {
  if (block.children.size() != 1 || !checker.is_prelude(block.span)) return {};
  const ast::Node& run = checker.program[block.children[0]];
  if (run.kind != Kind::Run || run.children.size() != 2 || checker.program[run.children[0]].text != "@intrinsic")
    return {};
  return checker.program[run.children[1]].text;
}

void check_method(Checker& checker, Phrase& method, Routine& routine) {
  Scope& scope = *method.scope;
  for (Parameter& parameter : method.parameters) {
    if (parameter.role == Parameter::Role::Receiver) {
      const auto role = is_enum_assignment(checker, method) ? Variable::Role::Alias : Variable::Role::Parameter;
      scope.self = parameter.variable =
          declare_variable(checker, scope, checker.pattern("this"), method.span, role, parameter.type);
    }
    routine.parameters.push_back(parameter.variable);
  }
  const NodeId block = checker.program[method.node].children[2];
  routine.intrinsic = intrinsic_of(checker, checker.program[block]);
  if (routine.intrinsic.empty()) check_body(checker, routine, block, scope);
}

void check_field(Checker& checker, Phrase& field, Routine& routine) {
  routine.field = &field;
  const NodeId value = initialiser_of(checker, field);
  if (!value) {
    routine.body = body_giving(checker, default_of(checker, field.type_value, field.span));
  } else if (const NodeId block = initialiser_block(checker, value, field.result)) {
    check_initialiser_block(checker, routine, block, *field.scope);
  } else {
    routine.body =
        body_giving(checker, read_value(checker, checker.program[value].children, *field.scope, field.result));
  }
}

}  // namespace

Routine& routine_of(Checker& checker, Phrase& phrase) {
  if (phrase.routine != nullptr) return *phrase.routine;
  Routine& routine = *make_routine(checker, title_of(checker, *phrase.pattern), phrase.span, phrase.result);
  phrase.routine = phrase.scope->routine = &routine;
  (phrase.form == Phrase::Form::Method ? check_method : check_field)(checker, phrase, routine);
  return routine;
}

void check_body(Checker& checker, Routine& routine, NodeId block, Scope& scope) {
  routine.body = check_block(checker, block, scope);
  if (routine.is_generator) make_generator(checker, routine);
}

Expression* check_block(Checker& checker, NodeId id, Scope& outer) {
  Scope& scope = *checker.make_scope(outer);
  Expression* block = checker.make(Expression{Form::Block, checker.void_type, checker.program[id].span});
  for (const NodeId statement : checker.program[id].children) {
    const ast::Node& node = checker.program[statement];
    Elements rest;
    if (node.kind == Kind::Variable) {
      block->operands.push_back(check_variable(checker, node, scope, rest));
    } else {
      rest = node.children;
    }
    while (!rest.empty()) {
      const Elements elements = std::exchange(rest, {});
      block->operands.push_back(read_value(checker, elements, scope, checker.void_type, &rest));
      if (rest.empty()) break;
      const Span last = checker.program[elements[elements.size() - rest.size() - 1]].span;
      checker.warning({last.source, std::max(last.begin + 1, last.end) - 1, last.end},
                      "a ';' is missing after this '}'");
    }
  }
  return block;
}

Expression* read_type(Checker& checker, Elements elements, Scope& scope) {
  const std::optional<std::vector<Token>> tokens = flatten(checker, elements, scope);
  if (!tokens || tokens->empty()) return nullptr;
  Reader reader(checker, *tokens, scope, Reader::Mode::Types);
  const Reading* reading = choose_reading(reader, reader.whole(), checker.any_kind);
  if (reading == nullptr) return nullptr;
  Expression* type = elaborate(reader, *reading);
  if (type->type->is_kind()) return type;
  checker.error(type->span, "a type is wanted here");
  return nullptr;
}

Expression* read_constant_type(Checker& checker, Elements elements, Scope& scope) {
  Expression* type = read_type(checker, elements, scope);
  if (type == nullptr || type->is(Form::TypeValue)) return type;
  checker.error(type->span, "a type variable cannot be part of a declaration");
  return nullptr;
}

bool check_storable(Checker& checker, const Type* type, Span name) {
  if (!type->is(Type::Form::Void) && !type->is(Type::Form::Declaration)) return true;
  checker.error(name, fmt::format("a variable cannot have the type {}", quote(name_of(type))));
  return false;
}

bool is_enum_assignment(Checker& checker, const Phrase& phrase) {
  return phrase.receiver == 0 && phrase.part->is_enum && phrase.pattern == checker.pattern("_ = _") &&
         phrase.result == checker.void_type;
}

}  // namespace ta::check::tangent
