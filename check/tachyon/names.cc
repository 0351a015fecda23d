// A block's variables and functions all enter its scope when it opens. A variable stays hidden from the code of its
// own function until its declaration is passed, but a nested function, which may run later, sees it at once.
#include "check/tachyon/names.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

#include "check/common/scopes.h"
#include "parse/tachyon/foreign_words.h"

namespace ta::check::tachyon {
namespace {

using ast::Kind;
using ast::Node;
using ast::NodeId;

// Whether C++ text could declare the name: it spells it, or includes a file of the user's, which we cannot see.
bool may_declare(std::string_view text, std::string_view name) {
  const auto is_word_at = [&](size_t at) {
    return at < text.size() && (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
  };
  for (size_t at = text.find(name); at != std::string_view::npos; at = text.find(name, at + 1)) {
    if (!is_word_at(at - 1) && !is_word_at(at + name.size())) return true;
  }
  for (size_t at = text.find("include"); at != std::string_view::npos; at = text.find("include", at + 1)) {
    const size_t next = text.find_first_not_of(" \t", at + 7);
    if (next != std::string_view::npos && text[next] == '"') return true;
  }
  return text.find("##") != std::string_view::npos;
}

class Resolver {
 public:
  Resolver(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, const Increment* increment)
      : program_(program),
        diagnostics_(diagnostics),
        increment_(increment),
        included_(program.sources.size()),
        scopes_(program, recorder) {
    names_.nodes.resize(program.nodes.size());
  }

  Names resolve() {
    for (const SourceId source : program_.sources.ids()) {
      if (program_.sources[source].role() == SourceRole::Foreign)
        foreign_texts_.push_back(program_.sources[source].text());
    }
    for (const SourceId source : program_.sources.ids()) {
      const Source& file = program_.sources[source];
      if (file.is_prelude() || is_entry(increment_, file)) {
        std::vector<NodeId> statements;
        include(source, statements);
        top_level(statements, has_run(increment_, source));
        if (!has_run(increment_, source)) (file.is_prelude() ? names_.prelude : names_.program) = std::move(statements);
      } else if (file.role() == SourceRole::Input) {
        include(source, names_.program);
      }
    }
    if (increment_ == nullptr) top_level(names_.program, false);
    if (increment_ == nullptr && foreign_texts_.empty()) warn_of_misspelt_members();
    return std::move(names_);
  }

 private:
  struct Declared {
    NodeId node;
    RoutineId routine;  // In whose text it stands; a global has one too.
    size_t depth;
    bool passed = false;
    std::vector<BindingId> neighbours = {};  // Of a `def`: what its text uses of its own block.
  };

  void include(SourceId source, std::vector<NodeId>& statements) {
    if (included_[source]) return;
    included_[source] = true;
    for (const NodeId item : program_[program_.units[source]].children) {
      if (program_[item].kind == Kind::Import) {
        include(program_[item].target, statements);
      } else if (program_[item].kind != Kind::ForeignImport) {
        statements.push_back(item);
      }
    }
  }

  // Its scope stays open, round all that follow.
  void top_level(std::span<const NodeId> statements, bool only_declare) {
    routine_ = names_.bindings.routines.add({});
    scopes_.open();
    global_depth_ = scopes_.depth();
    only_declare ? declare_all(statements) : statement_list(statements);
  }

  BindingId declare(NodeId id) {
    const Node& node = program_[id];
    const RoutineId owner = scopes_.depth() == global_depth_ ? RoutineId::none() : routine_;
    const BindingId binding = names_.bindings.variables.add({node.text, owner});
    declarations_.add({id, routine_, scopes_.depth(), node.kind == Kind::Parameter});
    scopes_.declare_once(node, binding, diagnostics_);
    return names_.nodes[id].binding = binding;
  }

  void declare_all(std::span<const NodeId> statements) {
    for (const NodeId id : statements) {
      if (program_[id].kind == Kind::Variable || program_[id].kind == Kind::Function) declare(id);
    }
  }

  void statement_list(std::span<const NodeId> statements) {
    declare_all(statements);
    for (const NodeId id : statements) walk(id);
  }

  template <typename Body>
  void in_scope(Body body) {
    scopes_.open();
    body();
    scopes_.close();
  }

  void walk(NodeId id) {
    if (!id) return;
    const Node& node = program_[id];
    switch (node.kind) {
      case Kind::Block: return in_scope([&] { statement_list(node.children); });
      case Kind::Variable:
      case Kind::Function: return declaration(id);
      case Kind::Lambda: return routine(id, BindingId::none());
      case Kind::Name: return name(id);
      case Kind::For:
        return in_scope([&] {
          declare(node.children[0]);
          for (const NodeId child : node.children) walk(child);
        });
      case Kind::Try:
        walk(node.children[0]);
        return in_scope([&] {
          declare(node.children[1]);
          walk(node.children[2]);
        });
      case Kind::Return:
        if (!names_.bindings.routines[routine_].parent) {
          diagnostics_.error(node.anchor, "'return' is outside a function").note("'System.exit()' ends the program");
        }
        break;
      case Kind::Assign: return assignment(node);
      case Kind::Object: note_keys(node); break;
      case Kind::Member: member_reads_.push_back(id); break;
      default: break;
    }
    for (const NodeId child : node.children) walk(child);
  }

  void declaration(NodeId id) {
    const BindingId binding = names_.nodes[id].binding;
    const NodeId value = program_[id].kind == Kind::Function ? id : program_[id].children[0];
    if (program_[value].kind == Kind::Function) {
      enclosing_defs_[scopes_.depth()] = binding;
      routine(value, binding);
      enclosing_defs_.erase(scopes_.depth());
      if (names_.nodes[id].hoisted) hoist_neighbours(binding);
    } else if (program_[value].kind == Kind::Lambda) {
      routine(value, binding);
    } else {
      walk(value);
    }
    declarations_[binding].passed = true;
  }

  // A hoisted function may run before any declaration of its block has, and so may the functions that it uses.
  void hoist_neighbours(BindingId function) {
    for (std::vector pending{function}; !pending.empty();) {
      const Declared& user = declarations_[pending.back()];
      pending.pop_back();
      for (const BindingId neighbour : user.neighbours) {
        const NodeId node = declarations_[neighbour].node;
        names_.bindings.use(neighbour, names_.nodes[user.node].routine, program_[node].kind == Kind::Parameter);
        if (program_[node].kind == Kind::Function && !std::exchange(names_.nodes[node].hoisted, true)) {
          pending.push_back(neighbour);
        }
      }
    }
  }

  void routine(NodeId id, BindingId holder) {
    const RoutineId outer = std::exchange(routine_, names_.bindings.routines.add({routine_}));
    names_.nodes[id].routine = routine_;
    if (holder) names_.bindings.variables[holder].initial_value = routine_;
    in_scope([&] {
      for (const NodeId parameter : program_[program_[id].children[0]].children) declare(parameter);
      const NodeId body = program_[id].children[1];
      program_[body].kind == Kind::Block ? statement_list(program_[body].children) : walk(body);
    });
    routine_ = outer;
  }

  void assignment(const Node& node) {
    const Node& target = program_[node.children[0]];
    if (target.kind == Kind::Member) {
      defined_members_.insert(target.text);
      walk(target.children[0]);
    } else {
      name(node.children[0]);
      if (const BindingId binding = names_.nodes[node.children[0]].binding) {
        names_.bindings.variables[binding].assigned = true;
      }
    }
    walk(node.children[1]);
  }

  void name(NodeId id) {
    const Node& node = program_[id];
    const auto meanings = scopes_.meanings(node.text);
    for (auto entry = meanings.rbegin(); entry != meanings.rend(); ++entry) {
      const Declared& declaration = declarations_[entry->meaning];
      if (declaration.passed || declaration.routine != routine_ || program_[declaration.node].kind == Kind::Function) {
        return use(id, scopes_.use(node, *entry));
      }
    }
    if (node.text.starts_with('@')) return;
    if (!meanings.empty()) {
      diagnostics_.error(node.anchor, fmt::format("{} is used before its declaration", quote(node.text)))
          .note(meanings.back().declared_at, "it is declared here");
    } else if (std::none_of(foreign_texts_.begin(), foreign_texts_.end(),
                            [&](std::string_view text) { return may_declare(text, node.text); })) {
      report_undeclared(node);
    }
  }

  void use(NodeId id, BindingId binding) {
    names_.nodes[id].binding = binding;
    const Declared& declaration = declarations_[binding];
    const Kind declared_as = program_[declaration.node].kind;
    // A function has its routine from when its own text is reached.
    if (declared_as == Kind::Function && !names_.nodes[declaration.node].routine) {
      names_.nodes[declaration.node].hoisted = true;
    }
    if (const auto def = enclosing_defs_.find(declaration.depth); def != enclosing_defs_.end()) {
      declarations_[def->second].neighbours.push_back(binding);
    }
    names_.bindings.use(binding, routine_, declared_as == Kind::Parameter || declaration.passed);
  }

  void report_undeclared(const Node& node) {
    Diagnostic& error = diagnostics_.error(node.anchor, fmt::format("nothing is named {} here", quote(node.text)));
    if (diagnostics_.overflowed()) return;
    if (const auto advice = parse::find_advice(parse::tachyon::foreign_words, node.text)) {
      error.note(std::string(*advice));
    } else if (!scopes_.suggest(node.text, error)) {
      error.note(fmt::format("a variable is declared as in 'var {} = ...;'", node.text.size() < 40 ? node.text : "x"));
    }
  }

  void note_keys(const Node& object) {
    std::unordered_map<std::string_view, Span> seen;
    for (const NodeId field : object.children) {
      const Node& key = program_[field];
      defined_members_.insert(key.text);
      if (const auto [first, is_new] = seen.try_emplace(key.text, key.anchor); !is_new) {
        diagnostics_
            .warning(key.anchor, fmt::format("the key {} is given twice; the last value counts", quote(key.text)))
            .note(first->second, "it is first given here");
      }
    }
  }

  // Reading a missing member is a run-time failure, and a program may mean to catch it. But a name that no object
  // ever has, and that is nearly one which some object has, is almost surely a slip.
  void warn_of_misspelt_members() {
    size_t budget = 10 * Diagnostics::limit;
    for (const NodeId id : member_reads_) {
      const Node& node = program_[id];
      if (defined_members_.contains(node.text)) continue;
      if (--budget == 0) return;
      if (const auto meant = suggest(node.text, defined_members_); meant && !meant->starts_with('@')) {
        diagnostics_.warning(node.anchor, fmt::format("no object has a member named {}", quote(node.text)))
            .did_you_mean(*meant);
      }
    }
  }

  const ast::Program& program_;
  Diagnostics& diagnostics_;
  const Increment* increment_;
  Names names_;
  IdVector<SourceId, bool> included_;
  std::vector<std::string_view> foreign_texts_;

  Scopes<BindingId> scopes_;
  size_t global_depth_ = 0;
  RoutineId routine_;
  IdVector<BindingId, Declared> declarations_;
  std::unordered_map<size_t, BindingId> enclosing_defs_;  // By the depth of the scope that declares each.

  std::set<std::string_view> defined_members_{link_name};
  std::vector<NodeId> member_reads_;
};

}  // namespace

Names resolve_names(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder,
                    const Increment* increment) {
  return Resolver(program, diagnostics, recorder, increment).resolve();
}

}  // namespace ta::check::tachyon
