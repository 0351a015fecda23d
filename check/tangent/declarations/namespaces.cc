// Files the declarations of each source in their namespaces, and follows its `using`s.
#include <algorithm>

#include "check/tangent/declarations/declarations.h"
#include "lex/stream/fmt.h"
#include "lex/stream/suggest.h"
#include "lex/stream/text.h"

namespace ta::check::tangent {
namespace {

using ast::Kind;
using ast::NodeId;
using Form = Phrase::Form;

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
      const Span span = program_[name].span;
      if (child == nullptr) {
        child = checker_.make(Namespace{span});
        checker_.recorder.declare(span, {program_[name].text, Declaration::Sort::Namespace, {span}, node.span});
      } else {
        checker_.recorder.use(span, child->declared_at);
      }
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
        checker_.recorder.use(name.span, space->declared_at);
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

void declare_program(Checker& checker) {
  declare_builtins(checker);
  for (const NodeId id : checker.program.nodes.ids()) {
    const Kind kind = checker.program[id].kind;
    if (kind == Kind::Class || kind == Kind::Enum) note_member_patterns(checker, id);
  }
  Declarer(checker).run();
}

}  // namespace ta::check::tangent
