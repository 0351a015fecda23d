#include "check/tangent/checking/flatten.h"

#include <algorithm>

#include "check/tangent/checking/bodies.h"
#include "check/tangent/checking/elaborate.h"
#include "check/tangent/checking/trees.h"
#include "check/tangent/declarations/declarations.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using ast::Kind;
using ast::NodeId;
using Form = Expression::Form;

class Flattener {
 public:
  Flattener(Checker& checker, Scope& scope) : checker_(checker), program_(checker.program), scope_(&scope) {}

  bool add_all(std::span<const NodeId> elements) {
    return std::all_of(elements.begin(), elements.end(), [&](NodeId id) { return add(id); });
  }

  std::vector<Token> tokens;

 private:
  bool add(NodeId id) {
    const ast::Node& node = program_[id];
    switch (node.kind) {
      case Kind::Name:
      case Kind::Symbol: tokens.push_back({checker_.word(node.text), node.span}); return true;
      case Kind::Integer: return add_integer(id);
      case Kind::Number: add_value(id, Form::Number, checker_.type(Type::Form::Double)); return true;
      case Kind::String: add_value(id, Form::String, checker_.type(Type::Form::String)); return true;
      case Kind::Block: add_value(id, Form::Delay, checker_.block_type); return true;
      case Kind::Parenthesized: return add_parenthesized(node);
      case Kind::Lambda: return add_lambda(id);
      case Kind::Class:
      case Kind::Enum: {
        Part* part = part_for(checker_, id, *scope_);
        find_captures(checker_, *part);
        for (Phrase* value : part->is_enum && scope_->routine != nullptr ? part->statics : std::vector<Phrase*>())
          file(scope_->phrases, value);
        add_value(id, Form::TypeValue, checker_.type(Type::Form::Constant, checker_.class_of({part})));
        return true;
      }
      default: checker_.error(node.span, "a symbol type can only be the whole type of a parameter"); return false;
    }
  }

  Expression& add_value(NodeId id, Form form, const Type* type) {
    const Span span = program_[id].span;
    Expression* value = checker_.make(Expression{.form = form, .type = type, .span = span, .literal = id});
    tokens.push_back({.span = span, .type = type, .value = value, .node = id, .scope = scope_});
    return *value;
  }

  bool add_integer(NodeId id) {
    const std::string& digits = program_[id].text;
    int64_t value = 0;
    for (const char digit : digits) {
      if (__builtin_mul_overflow(value, 10, &value) || __builtin_add_overflow(value, digit - '0', &value)) {
        checker_.error(program_[id].span, fmt::format("{} is too large for a 'long'", quote(digits)));
        return false;
      }
    }
    add_value(id, Form::Integer, checker_.type(value > INT32_MAX ? Type::Form::Long : Type::Form::Int)).integer = value;
    return true;
  }

  bool is_word(NodeId id) const { return program_[id].kind == Kind::Name || program_[id].kind == Kind::Symbol; }
  bool is_symbol(NodeId id, Word symbol) const {
    return program_[id].kind == Kind::Symbol && program_[id].text == checker_.text(symbol);
  }

  bool add_parenthesized(const ast::Node& node) {
    const Span span = node.span;
    tokens.push_back({checker_.open, {span.source, span.begin, std::min(span.begin + 1, span.end)}});
    std::span<const NodeId> rest = node.children;
    const auto colon = std::find_if(rest.begin(), rest.end(), [&](NodeId id) { return is_symbol(id, checker_.colon); });
    if (colon != rest.begin() && colon != rest.end() &&
        std::all_of(rest.begin(), colon, [&](NodeId id) { return is_word(id); })) {
      const std::span<const NodeId> name(rest.begin(), colon);
      rest = rest.subspan(name.size() + 1);
      if (!add_declaration(name, program_[*colon].span, rest)) return false;
    }
    if (!add_all(rest)) return false;
    tokens.push_back({checker_.close, {span.source, std::max(span.begin + 1, span.end) - 1, span.end}});
    return true;
  }

  bool may_be_in_type(NodeId id) const {
    const ast::Node& node = program_[id];
    if (node.kind == Kind::Parenthesized)
      return std::all_of(node.children.begin(), node.children.end(), [&](NodeId each) { return may_be_in_type(each); });
    return node.kind != Kind::Block && node.kind != Kind::Lambda && !is_symbol(id, checker_.colon);
  }

  // Takes the longest type from the start of `rest`.
  bool add_declaration(std::span<const NodeId> name, Span colon, std::span<const NodeId>& rest) {
    Flattener run(checker_, *scope_);
    std::vector<size_t> ends;
    for (size_t i = 0; i < rest.size() && may_be_in_type(rest[i]) && run.tokens.size() < longest_statement / 2; ++i) {
      if (!run.add(rest[i])) return false;
      ends.push_back(run.tokens.size());
    }
    if (ends.empty() || ends.back() > longest_statement) {
      checker_.error(colon, "a type must follow the ':' of a variable");
      return false;
    }
    Reader reader(checker_, run.tokens, *scope_, Reader::Mode::Types);
    while (ends.size() > 1 && reader.fit({0, ends.back()}, checker_.any_kind) == nullptr) ends.pop_back();
    const Reading* reading = choose_reading(reader, {0, ends.back()}, checker_.any_kind);
    if (reading == nullptr) return false;
    const Type* type = elaborate(reader, *reading)->type->first;
    const Span name_span = join(program_[name.front()].span, program_[name.back()].span);
    if (!check_storable(checker_, type, name_span)) return false;

    std::vector<Word> words;
    for (const NodeId id : name) words.push_back(checker_.word(program_[id].text));
    scope_ = checker_.make_scope(*scope_);
    Variable* variable =
        declare_variable(checker_, *scope_, checker_.pattern(words), name_span, Variable::Role::Local, type);
    const Span whole = join(name_span, program_[rest[ends.size() - 1]].span);
    record_declaration(checker_, name, name_span, *variable->phrase->pattern, Declaration::Sort::Variable, whole);
    tokens.push_back(token_of(checker_.make(Expression{.form = Form::NewAlias,
                                                       .type = checker_.type(Type::Form::Declaration, type),
                                                       .span = whole,
                                                       .variable = variable})));
    rest = rest.subspan(ends.size());
    return true;
  }

  bool add_lambda(NodeId id) {
    const ast::Node& node = program_[id];
    Scope* inner = checker_.make_scope(*scope_);
    std::vector<Variable*> parameters;
    for (const NodeId each : program_[node.children[0]].children) {
      const ast::Node& parameter = program_[each];
      const Expression* type = read_type(checker_, program_[parameter.children[1]].children, *inner);
      if (type == nullptr || !check_storable(checker_, type->type->first, parameter.span)) return false;
      parameters.push_back(declare_variable(checker_, *inner, heading_of(checker_, parameter.children[0]).pattern,
                                            program_[parameter.children[0]].span, Variable::Role::Parameter,
                                            type->type->first));
    }
    const Type* result = checker_.void_type;
    if (node.children[1]) {
      const Expression* type = read_type(checker_, program_[node.children[1]].children, *inner);
      if (type == nullptr) return false;
      result = type->type->first;
    }

    inner->routine = make_routine(checker_, "", node.span, result);
    Expression* lambda = curry(checker_, parameters, 0, *inner->routine);
    tokens.push_back({.span = node.span, .type = lambda->type, .value = lambda, .node = id, .scope = inner});
    return true;
  }

  Checker& checker_;
  const ast::Program& program_;
  Scope* scope_;  // Each declaration makes a new one.
};

}  // namespace

std::optional<std::vector<Token>> flatten(Checker& checker, std::span<const NodeId> elements, Scope& scope) {
  Flattener flattener(checker, scope);
  if (!flattener.add_all(elements)) return std::nullopt;
  if (flattener.tokens.size() <= longest_statement) return std::move(flattener.tokens);
  checker.error(flattener.tokens.front().span,
                fmt::format("a statement cannot have more than {} words", longest_statement));
  return std::nullopt;
}

}  // namespace ta::check::tangent
