#include "check/tangent/declarations/declarations.h"

#include <algorithm>

#include "check/common/intrinsics.h"
#include "check/tangent/checking/bodies.h"
#include "check/tangent/checking/signatures.h"
#include "check/tangent/model/classes.h"
#include "check/tangent/model/spelling.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using ast::Kind;
using ast::NodeId;
using Form = Phrase::Form;
using State = Phrase::State;

struct BuiltinRow {
  std::string_view spelling;
  Builtin builtin;
};

constexpr BuiltinRow builtin_table[] = {
    {"null", Builtin::Null},
    {"true", Builtin::True},
    {"false", Builtin::False},
    {"_ = _", Builtin::Assign},
    {"_ + = _", Builtin::Update},
    {"_ - = _", Builtin::Update},
    {"_ * = _", Builtin::Update},
    {"_ / = _", Builtin::Update},
    {"_ = _", Builtin::Equal},
    {"_ = = _", Builtin::Equal},
    {"_ ! = _", Builtin::Unequal},
    {"default _", Builtin::Default},
    {"return", Builtin::Return},
    {"return _", Builtin::Return},
    {"yield _", Builtin::Yield},
    {"repeat", Builtin::Repeat},
    {"try _ _", Builtin::Try},
    {"try _ finally _", Builtin::Try},
    {"try _ _ finally _", Builtin::Try},
    {"catch _ _", Builtin::Catch},
    {"_ catch _ _", Builtin::Catch},
    {"kind of _", Builtin::KindOf},
    {"vardecl _", Builtin::DeclarationOf},
    {"declared type of _", Builtin::DeclaredType},
    {"@element of _", Builtin::ElementOf},
    {"@result of _", Builtin::ResultOf},
    {"_ with _", Builtin::With},
    {"_ intersect _", Builtin::Intersect},
    {"_ - > _", Builtin::PrefixArrow},
    {"_ < - > _", Builtin::PostfixArrow},
    {"_ < - _", Builtin::LeftArrow},
    {"~> _", Builtin::LazyArrow},
};

void declare_builtins(Checker& checker) {
  for (const auto& [spelling, builtin] : builtin_table) {
    file(checker.builtins.phrases, checker.make(Phrase{.form = Form::Builtin,
                                                       .pattern = checker.pattern(spelling),
                                                       .builtin = builtin,
                                                       .is_prelude = true,
                                                       .state = State::Resolved}));
  }
  using enum Type::Form;
  for (const Type::Form form : {Void, Exists, Any, Null, Bool, Int, Long, Double, String})
    declare_type_name(checker, checker.builtins, checker.pattern(name_of(checker.type(form))), checker.type(form));
  declare_type_name(checker, checker.builtins, checker.pattern("vardecl"),
                    checker.type(Declaration, checker.exists_type));
}

class Declarer {
 public:
  explicit Declarer(Checker& checker) : checker_(checker), program_(checker.program) {}

  void run() {
    std::vector<std::pair<NodeId, Scope*>> files;
    const Scope* prelude = checker_.make(Scope{.parent = &checker_.builtins, .space = &checker_.prelude_space});
    for (const SourceId source : program_.units.ids()) {
      const bool is_prelude = program_.sources[source].is_prelude();
      Scope* usings = checker_.make_scope(*prelude);
      Scope* scope = is_prelude ? usings : checker_.make(Scope{.parent = usings, .space = &checker_.global_space});
      declare_all(program_[program_.units[source]].children, *scope,
                  is_prelude ? checker_.prelude_space : checker_.global_space);
      files.emplace_back(program_.units[source], usings);
    }
    for (const auto& [unit, scope] : files) {
      for (const NodeId id : program_[unit].children) {
        if (program_[id].kind == Kind::Using) use(program_[program_[id].children[0]], *scope);
      }
    }
  }

 private:
  void declare_all(std::span<const NodeId> declarations, Scope& scope, Namespace& space) {
    for (const NodeId id : declarations) {
      switch (program_[id].kind) {
        case Kind::Using: break;
        case Kind::Namespace: declare_namespace(program_[id], scope, space); break;
        case Kind::Method: add(Form::Method, id, scope, space); break;
        case Kind::FieldDeclaration: add(Form::Variable, id, scope, space); break;
        default: add(Form::TypeName, id, scope, space);
      }
    }
  }

  void declare_namespace(const ast::Node& node, Scope& outer, Namespace& parent) {
    Scope* scope = &outer;
    Namespace* space = &parent;
    const ast::Node& path = program_[node.children[0]];
    if (path.children[0]) space = checker_.is_prelude(node.span) ? &checker_.prelude_space : &checker_.global_space;
    for (const NodeId name : path.children_from(1)) {
      Namespace*& child = space->children[checker_.word(program_[name].text)];
      if (child == nullptr) child = checker_.make(Namespace{});
      space = child;
      scope = checker_.make(Scope{.parent = scope, .space = space});
    }
    declare_all(node.children_from(1), *scope, *space);
  }

  void add(Form form, NodeId id, Scope& scope, Namespace& space) {
    Phrase* phrase = declare(checker_, form, id, scope);
    if (heading_of(checker_, program_[id].children[0]).receiver) {
      checker_.error(phrase->span, "'(this)' can only be in a member of a class or an enum");
      return;
    }
    if (!phrase->pattern->key) return;
    file(space.phrases, phrase);
    if (!phrase->is_prelude) checker_.unchecked_phrases.push_back(phrase);
    if (form == Form::TypeName && !takes_types(program_[program_[id].children[0]]))
      publish(program_[id].children[1], *phrase, space);
  }

  bool takes_types(const ast::Node& heading) const {
    return std::any_of(heading.children.begin(), heading.children.end(), [&](NodeId id) {
      return program_[id].kind == Kind::Parameter && starts_with_name(checker_, program_[id].children[1], "kind");
    });
  }

  // A class's static methods and an enum's values are visible where it is.
  void publish(NodeId run, Phrase& definition, Namespace& space) {
    for (const NodeId id : program_[run].children) {
      const Kind kind = program_[id].kind;
      if (kind == Kind::Parenthesized) publish(id, definition, space);
      if (kind != Kind::Class && kind != Kind::Enum) continue;
      Part* part = part_for(checker_, id, *definition.scope);
      part->definition = &definition;
      for (Phrase* each : part->methods) {
        if (!each->is_private && each->pattern->key) file(space.phrases, each);
      }
      for (Phrase* each : part->statics) {
        if (part->is_enum) file(space.phrases, each);
      }
    }
  }

  void use(const ast::Node& path, Scope& scope) {
    const auto names = path.children_from(1);
    const Word first = checker_.word(program_[names[0]].text);
    const bool is_framework = checker_.prelude_space.children.contains(first);
    const Namespace* space = is_framework ? &checker_.prelude_space : &checker_.global_space;
    for (const NodeId id : names) {
      const ast::Node& name = program_[id];
      const auto found = space->children.find(checker_.word(name.text));
      if (found != space->children.end()) {
        space = found->second;
        continue;
      }
      Diagnostic& error = checker_.error(
          name.span, is_framework ? fmt::format("the base framework lacks the namespace {}", quote(name.text))
                                  : fmt::format("no namespace is named {}", quote(name.text)));
      Suggester suggester(name.text);
      for (const auto& child : space->children) suggester.consider(checker_.text(child.first));
      if (suggester.best()) error.did_you_mean(*suggester.best());
      return;
    }
    if (std::find(scope.usings.begin(), scope.usings.end(), space) == scope.usings.end()) scope.usings.push_back(space);
  }

  Checker& checker_;
  const ast::Program& program_;
};

}  // namespace

Heading heading_of(Checker& checker, NodeId phrase) {
  std::vector<Word> words;
  std::optional<size_t> receiver;
  for (const NodeId id : checker.program[phrase].children) {
    const ast::Node& element = checker.program[id];
    if (element.kind == Kind::This) {
      if (receiver) checker.error(element.span, "a phrase can have only one '(this)'");
      receiver = std::count(words.begin(), words.end(), Word::none());
      words.emplace_back();
    } else {
      words.push_back(element.kind == Kind::Parameter ? symbol_of(checker, element) : checker.word(element.text));
    }
  }
  return {checker.pattern(words), receiver};
}

Word symbol_of(Checker& checker, const ast::Node& parameter) {
  const std::vector<NodeId>& type = checker.program[parameter.children[1]].children;
  if (type.size() != 1 || checker.program[type[0]].kind != Kind::SymbolType) return {};
  return checker.word(checker.program[checker.program[type[0]].children[0]].text);
}

bool starts_with_name(const Checker& checker, NodeId run, std::string_view name) {
  const ast::Node& first = checker.program[checker.program[run].children[0]];
  return first.kind == Kind::Name && first.text == name;
}

void declare_program(Checker& checker) {
  declare_builtins(checker);
  for (const NodeId id : checker.program.nodes.ids()) {
    const Kind kind = checker.program[id].kind;
    if (kind == Kind::Class || kind == Kind::Enum) note_member_patterns(checker, id);
  }
  Declarer(checker).run();
}

Phrase* declare(Checker& checker, Form form, NodeId id, Scope& outer) {
  const bool is_enum_value = checker.program[id].kind == Kind::Phrase;
  const NodeId name = is_enum_value ? id : checker.program[id].children[0];
  const Heading heading = heading_of(checker, name);
  const Span span = checker.program[name].span;
  Phrase* phrase = checker.make(Phrase{.form = form,
                                       .pattern = heading.pattern,
                                       .span = span,
                                       .node = id,
                                       .outer = &outer,
                                       .scope = checker.make(Scope{.parent = &outer}),
                                       .is_prelude = checker.is_prelude(span)});
  phrase->scope->owner = phrase;
  if (form == Form::Variable) {
    phrase->variable = checker.make(Variable{.role = is_enum_value ? Variable::Role::EnumValue : Variable::Role::Static,
                                             .name = spell(checker, heading.pattern->words),
                                             .phrase = phrase});
  }
  // `(this)` anchors a conversion method, or one that takes the argument beside its object.
  const bool is_anchored = form == Form::Method && heading.receiver && heading.pattern->words.size() <= 2;
  checker.has_postfix_types |= is_anchored && !heading.pattern->key && heading.receiver == 1;
  if (!heading.pattern->key && !is_anchored) {
    checker.error(span, "a phrase needs a word or a symbol besides its parameters");
    phrase->state = State::Failed;
  }
  return phrase;
}

void file(PhraseTable& table, Phrase* phrase) { table[phrase->pattern->key].push_back(phrase); }

void declare_type_name(Checker& checker, Scope& scope, const Pattern* name, const Type* type) {
  const Type* constant = checker.type(Type::Form::Constant, type);
  file(scope.phrases,
       checker.make(Phrase{.form = Form::TypeName,
                           .pattern = name,
                           .is_prelude = true,
                           .state = State::Resolved,
                           .result = constant,
                           .type_value = checker.make(Expression{Expression::Form::TypeValue, constant})}));
}

Variable* declare_variable(Checker& checker, Scope& scope, const Pattern* name, Span span, Variable::Role role,
                           const Type* type) {
  const std::string text = spell(checker, name->words);
  for (const Phrase* other : scope.phrases[name->key]) {
    if (other->pattern == name)
      checker.error(span, fmt::format("{} is already declared here", quote(text))).note(other->span, "by this");
  }
  Phrase* phrase = checker.make(Phrase{.form = Form::Variable,
                                       .pattern = name,
                                       .span = span,
                                       .state = type == nullptr ? State::Failed : State::Resolved,
                                       .result = type});
  file(scope.phrases, phrase);
  return phrase->variable = checker.make(Variable{
             .role = role, .name = text, .type = type, .phrase = phrase, .is_assigned = role == Variable::Role::Alias});
}

Phrase& prelude_phrase(Checker& checker, std::string_view spelling) {
  const Pattern* pattern = checker.pattern(spelling);
  for (Phrase* phrase : checker.prelude_space.phrases[pattern->key]) {
    if (phrase->pattern == pattern && resolve(checker, *phrase)) return *phrase;
  }
  throw BrokenPrelude{std::string(spelling)};
}

}  // namespace ta::check::tangent
