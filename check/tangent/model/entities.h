// A Tangent program's types, phrases and scopes, and the trees of its bodies.
//
// These refer to one another in cycles and are completed on demand, so they live in the checker's pools and are held
// by pointer. A generic phrase or class is copied for each type that it is given: no tree has an unknown type in it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "parse/ast/ast.h"

namespace ta::check::tangent {

struct Expression;
struct Part;
struct Phrase;
struct Routine;
struct Scope;

// An identifier or a symbol. In a pattern, none is a hole.
using Word = Id<struct WordTag>;

// A phrase's words, with a hole for each parameter. Equal patterns are one object.
struct Pattern {
  std::vector<Word> words;
  Word key;                  // The word that it is filed under; none for a conversion method.
  bool is_operator = false;  // It has only symbols, and is no member access or indexer.
};

// Equal types are one object, though different classes may be subtypes of each other.
struct Type {
  enum class Form : uint8_t {
    Void,
    Exists,
    Any,
    Null,
    Bool,
    Int,
    Long,
    Double,
    String,
    Catches,      // Of the `catch` clauses of a `try`.
    Class,        // Or an enum.
    Prefix,       // first -> second
    Postfix,      // first <-> second
    Lazy,         // ~> first
    Kind,         // kind of first
    Constant,     // Of an expression that is known to give the type `first`.
    Declaration,  // vardecl first
  };

  Form form;
  const Type* first = nullptr;
  const Type* second = nullptr;
  std::vector<Part*> parts = {};  // What a class inherits, the preferred last.
  uint32_t size = 0;              // How many other types it takes to spell it.
  mutable std::string name = {};  // That of the first definition which gives the class.

  bool is(Form wanted) const { return form == wanted; }
  bool is_method() const { return is(Form::Prefix) || is(Form::Postfix); }
  bool is_kind() const { return is(Form::Kind) || is(Form::Constant); }
  bool is_number() const { return form >= Form::Int && form <= Form::Double; }
  bool is_top() const { return is(Form::Exists) || is(Form::Any); }
};

struct Variable {
  enum class Role : uint8_t {
    Local,
    Parameter,  // Or anything else that cannot be assigned to.
    Alias,      // A `vardecl` parameter, which is its caller's variable.
    Static,
    EnumValue,
  };

  Role role;
  std::string name;
  const Type* type = nullptr;
  Phrase* phrase = nullptr;
  bool is_assigned = false;
  uint32_t uses = 0;

  bool is_assignable() const { return role != Role::Parameter && role != Role::EnumValue; }
  bool is_global() const { return role == Role::Static || role == Role::EnumValue; }
};

// One class or enum literal, in one scope; or what two classes have in common.
struct Part {
  uint32_t number;
  ast::NodeId node = {};
  Scope* scope = nullptr;
  bool is_goose = false;
  bool is_abstract = false;
  bool is_enum = false;
  bool is_model = true;  // As the phrases that it is written in are.
  uint32_t size = 0;
  Phrase* definition = nullptr;          // The type definition that it is written in.
  const Type* self = nullptr;            // The type of `this`: see `self_of`.
  std::vector<Phrase*> members = {};     // Those that have a `this`.
  std::vector<Phrase*> statics = {};     // Static fields and enum values, which `type.name` reaches.
  std::vector<Phrase*> methods = {};     // The static ones.
  std::vector<Variable*> captures = {};  // The variables round it that its instances carry.
  const Type* element = nullptr;         // If it is `IEnumerable`.
  std::vector<const Type*> common = {};  // The operands of `intersect`.
};

enum class Builtin : uint8_t {
  None,
  Null,
  True,
  False,
  Assign,
  Update,
  Equal,
  Unequal,
  Default,
  Return,
  Yield,
  Repeat,
  Try,
  Catch,
  // The rest give types.
  KindOf,
  DeclarationOf,
  DeclaredType,
  ElementOf,
  ResultOf,
  With,
  Intersect,
  PrefixArrow,
  PostfixArrow,
  LeftArrow,
  LazyArrow,
};

struct Parameter {
  enum class Role : uint8_t {
    Value,
    Receiver,
    // The types of later parameters, and of the result, may depend on the argument of one of these.
    Kind,
    Declaration,
    Exact,  // The prelude's `@some T`, which has the type of its argument.
  };

  Role role = Role::Value;
  ast::NodeId node = {};
  const Type* type = nullptr;
  Variable* variable = nullptr;  // None for a type that is known when compiling.
};

struct Phrase {
  enum class Form : uint8_t { Method, Getter, Setter, Variable, TypeName, Builtin };
  enum class State : uint8_t { Declared, Resolving, Resolved, Failed };

  Form form;
  const Pattern* pattern;
  Span span = {};
  Span parameter = {};  // A type name that stands for a kind parameter has this, and no span.
  ast::NodeId node = {};
  Builtin builtin = Builtin::None;
  Scope* outer = nullptr;  // Where it is declared.
  Scope* scope = nullptr;  // That of its parameters.
  Part* part = nullptr;
  std::optional<size_t> receiver = {};  // Which parameter is `this`.
  bool is_prelude = false;
  bool is_private = false;
  bool is_abstract = false;
  Phrase* partner = nullptr;  // A getter's setter, and the reverse.
  Variable* variable = nullptr;

  // `resolve` fills in the rest.
  State state = State::Declared;
  std::vector<Parameter> parameters = {};
  const Type* result = nullptr;
  Expression* type_value = nullptr;  // What a type name stands for, or a field's declared type.

  // A generic phrase is resolved only as far as its `open` parameter. It has a copy for each type given to that.
  std::optional<size_t> open = {};
  std::vector<const Type*> bound = {};
  std::map<const Type*, Phrase*> copies = {};
  bool is_model = true;  // It is no copy, or the one in which each type is the most general that it may be.

  Routine* routine = nullptr;  // See `routine_of`.
};

// Phrases, by their patterns' keys.
using PhraseTable = std::unordered_map<Word, std::vector<Phrase*>>;

struct Namespace {
  Span declared_at = {};  // First.
  PhraseTable phrases = {};
  std::map<Word, Namespace*> children = {};
};

struct Scope {
  const Scope* parent = nullptr;
  PhraseTable phrases = {};
  Namespace* space = nullptr;                 // Whose declarations it is among.
  std::vector<const Namespace*> usings = {};  // Those of a file.
  Part* part = nullptr;                       // Whose members it is among.
  Phrase* owner = nullptr;                    // Whose parameters it has.
  Variable* self = nullptr;
  Routine* routine = nullptr;  // What `return` leaves. An inner scope repeats it.
};

struct Expression {
  enum class Form : uint8_t {
    Integer,  // Or a truth value.
    Number,
    String,
    Null,
    Get,         // variable
    Set,         // variable, value
    Declare,     // variable, value
    Alias,       // variable: an argument for a `vardecl`
    NewAlias,    // The same, where the variable is declared.
    Sequence,    // operand...: gives the last
    Block,       // statement...
    Call,        // phrase, argument..., and the overloads that run-time types may choose in its place
    DirectCall,  // The same with no dispatch.
    Apply,       // method, argument
    ApplyLeft,   // argument, method
    Lambda,      // routine
    Initialise,  // routine: runs it at once
    Delay,       // operand
    Force,       // operand
    Recast,      // operand: widens a number, or changes how a value is held
    Equal,       // left, right
    Unequal,
    TypeValue,  // Declare...: the values of a constant type's parameters
    With,       // left, right: at run time
    Intersect,
    Default,  // type
    Return,   // value?
    Repeat,
    Yield,    // value
    Finally,  // block, block
    Try,      // block, Catch...
    Catch,    // variable, block
  };

  Form form;
  const Type* type;
  Span span = {};
  std::vector<Expression*> operands = {};
  Variable* variable = nullptr;
  Phrase* phrase = nullptr;
  Routine* routine = nullptr;
  std::vector<Phrase*> overloads = {};
  int64_t integer = 0;
  ast::NodeId literal = {};

  bool is(Form wanted) const { return form == wanted; }
};

// A method, an anonymous method or an initialiser.
struct Routine {
  std::string name;
  Span span;
  const Type* result;
  bool is_prelude = false;
  std::vector<Variable*> parameters = {};
  Expression* body = nullptr;  // A Block.
  std::string intrinsic = {};  // What the prelude has in place of a body.
  Phrase* field = nullptr;     // Whose initialiser it is.

  bool repeats = false;
  bool exits_from_blocks = false;  // A block in it has a `return`, a `repeat` or a `yield`.
  bool is_generator = false;
  bool makes_generator = false;
  Variable* consumer = nullptr;  // The method that a generator's `yield` calls, which says whether to go on.

  // While it is being checked.
  uint32_t open_blocks = 0;
  std::vector<Expression*> returns = {};
};

}  // namespace ta::check::tangent
