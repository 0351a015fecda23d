// The kinds of node and the operators of every language. The comments repeat the tables in shapes/.
#pragma once

#include <cstdint>
#include <string_view>

namespace ta::ast {

// After each kind: its text, if any, and its children. A child marked ? is always in the list but may be none; one
// marked ... stands for any number. The anchor is the token that gave the text, unless another is named.
// Where TangoFlex's node differs from Tachyon's, it is given after a bar. The other languages' come last.
enum class Kind : uint8_t {
  Unit,  // item...: the statements and imports of one source. | Its functions, external functions and variables.

  Import,         // Text: the path as written. `target` is a source that has a unit.
  ForeignImport,  // Text: the path as written. `target` is a foreign source.

  // Statements. The anchor of one with no text is its first token.
  Block,                // statement...
  ExpressionStatement,  // expression. Anchor: that of the expression.
  Variable,             // Text: the name. value | type, value
  Function,             // Text: the name. Parameters, Block | Parameters, result type? (none for void), Block
  ExternalFunction,     // Text: the name. Parameters, result type? (none for void)
  If,                   // condition, Block, (Block or If)?
  While,                // condition, Block
  For,                  // Variable, condition, step expression, Block
  RangeFor,             // Text: the variable's name. type, start, end, step?, Block
  Break,
  Continue,
  Return,  // value?
  Try,     // Block, Parameter, Block

  // Expressions. The anchor of one with no text is its first token.
  Nil,
  True,
  False,
  Number,         // Text: the spelling, for `decimal_value`.
  Integer,        // Text: the spelling, for `integer_value`.
  Character,      // Text: its one byte.
  String,         // Text: its bytes.
  Name,           // Text: the name.
  List,           // element...
  Object,         // Field...
  Lambda,         // Parameters, Block or expression
  Parenthesized,  // expression
  Call,   // callee, argument... Anchor: that of a callee that is a Name or a Member, or else the '('. | The callee is a
          // Name.
  Index,  // base, index. Anchor: the '['.
  Cast,   // type, operand
  AddressOf,  // Name or Index
  Member,     // Text: the member's name. object
  Unary,      // operand. Has an `op`, which is the anchor.
  Binary,     // left, right. Has an `op`, which is the anchor.
  Assign,     // Name or Member, value. Anchor: the '='. | Name or Index, value

  // Types.
  NamedType,    // Text: the name.
  PointerType,  // The type pointed to.

  // Parts of the above.
  Parameters,  // Parameter...
  Parameter,   // Text: the name. | type
  Field,       // Text: the key. value

  // Tandem has, of the above, Unit, Import, Block, Function, If, While, Break, Continue, Return, Nil, True, False,
  // Number, Integer, String, Name, List, Parenthesized, Call, Index, Member, Unary, Binary, Assign, Parameters and
  // Parameter. Its conditionals and loops are expressions, and an expression stands in a Block or a Unit as it is.
  //   Function  A node. Text: its name. Parameters, Block, (Public or Private)?
  //   If        condition, Block, Block
  //   Break     value?
  //   Name      A name that is not a variable where it stands.
  //   Call      Name or Member, argument... Its `op` is Parentheses or Spaces. Anchor: that of the callee.
  //   Assign    VariableName or Index, value
  SelectiveImport,  // As an Import. (Name or Member)..., where a Member's object is one of the two again.
  Public,
  Private,
  Assert,          // condition
  Unless,          // condition, Block, Block?
  Cond,            // Arm...
  Arm,             // condition, Block
  Until,           // condition, Block
  DoWhile,         // Block, condition
  Loop,            // Block
  ForEach,         // Text: the variable's name. collection, Block
  VariableName,    // Text: the name.
  Set,             // element...
  Hash,            // Entry...
  Entry,           // key, value
  Pipe,            // left, right. Anchor: the '|'.
  CompoundAssign,  // VariableName, Index or Name, value. Has an `op`, which is the anchor. A Name becomes a variable.

  // Tamago has these of the above. An expression stands in a Block or a Unit as it is, and a Block, an If and a loop
  // are expressions. A "shape" is a function's whole name, such as `_ + _`, `not _`, `_ size` or `_ at: _ put: _`.
  // As they are: Unit, Block, If, Loop, Nil, True, False, Name, List, Lambda, Parenthesized, Call, Member, Parameters,
  // Field, Assert, Break (with no child).
  //   Integer, Number  Decimal, with no '_' or '+'. The text may start with '-', which `integer_value` cannot read.
  //   String           The text is UTF-8.
  //   Object           (Field or DynamicField)...
  //   Variable, Parameter, ForEach  The name may be `_`.
  //   Function         Text: a shape, or the name in `f(x)`. Parameters, body, Block? (that of its `where`)
  //   Assign           Name, value. Anchor: the '<-'.
  //   Continue         Bindings
  //   Return           value
  //   Import           `use a::b as M`. Name
  //   SelectiveImport  Exposed...
  // A body is an expression, an Assert, an AssertEqual or an Unreachable. A role is any expression.
  MutableVariable,   // As a Variable.
  Lazy,              // Text: the name. body, Block? (that of its `where`)
  Data,              // Text: the tag's name. FieldDeclaration...
  FieldDeclaration,  // Text: the label. default?
  Union,             // Text: the name. Data...
  Effect,            // Text: the name. Data...
  Interface,         // Text: the name. Parameters, (Requires, RequiredMethod or Method)...
  Requires,          // interface (Name or Member), Roles
  RequiredMethod,    // Text: as a Function's. Parameters
  Method,            // Text: as a Function's. Parameters, body
  Implement,         // interface (Name or Member), Roles, Method...
  Roles,             // role...
  Test,              // Text: the title. body
  Open,              // value, Exposed...
  Exposed,           // Text: a name or a shape.
  DefaultHandler,    // Text: the name. Case... Only in a Unit, as the imports are.
  AssertEqual,       // actual, expected
  Unreachable,       // message?
  Resume,            // value

  Apply,          // Text: the shape. operand..., one for each `_`. Anchor: the operator, the name or the first keyword.
  Hole,           // Only an operand of an Apply, an argument of a Call or the value of an Is.
  Is,             // value, role. Anchor: the 'is'.
  ToDo,           // `to-do`
  Tuple,          // element...
  Prepend,        // `[a, b, ...tail]`. List, tail
  Extend,         // `base { }`. base, (Field or DynamicField)... Anchor: as a Call's.
  DynamicField,   // label, value
  DynamicMember,  // object, label. Anchor: the '.'.
  Match,          // subject, Case...
  Case,           // pattern, guard?, Block
  Process,        // Block
  Yield,          // value
  YieldAll,       // value
  Repeat,         // `repeat with`; a plain `repeat` is a Loop. Bindings, Block
  Bindings,       // Binding...
  Binding,        // Text: the name. value
  Do,             // Block
  Perform,        // value
  Handle,         // Block, Case...

  // A pattern is one of these, or a Nil, True, False, Integer, Number or String.
  Wildcard,
  NamePattern,          // Text: the name.
  PinPattern,           // `^value`. value
  AsPattern,            // Text: the name. pattern
  IsPattern,            // pattern, role. Anchor: the 'is'.
  TuplePattern,         // pattern...
  ListPattern,          // pattern...
  PrependPattern,       // ListPattern, pattern
  RecordPattern,        // tag? (Name or Member), (FieldPattern or DynamicFieldPattern)...
  FieldPattern,         // Text: the label. pattern
  DynamicFieldPattern,  // label, pattern

  // Tangent has these of the above. What a Run means is for ta-check to find, by the types of the phrases in scope.
  // As they are: Name, Integer, Number (both plain decimal), String (UTF-8).
  //   Unit              (Using or declaration)..., where a declaration is a Namespace, a TypeDefinition, a Method or a
  //                     FieldDeclaration
  //   Method            Phrase, result Run? (none for void), Block
  //   FieldDeclaration  Phrase, type Run, value Run?
  //   Variable          Likewise, in a Block. Its Phrase has only words.
  //   Parameter         Phrase of words, type Run
  //   Private           member...
  //   Block             (Run or Variable)...
  //   Parenthesized     element... There may be none, and only here is ':' a Symbol.
  //   Lambda            Parameters, result Run? (none for void), Block
  // A word is a Name or a Symbol. An element is a word, a literal, a SymbolType, a Parenthesized, a Block, a Lambda, a
  // Class or an Enum. A member is a FieldDeclaration, a Method, an AbstractMethod or a Private.
  Using,           // Path
  Namespace,       // Path, declaration...
  Path,            // Symbol? (a leading '.'), Name, Name...
  TypeDefinition,  // Phrase, Run
  AbstractMethod,  // Phrase, result Run
  Phrase,          // (word, This or Parameter), and any more. Other parentheses are Symbols, and are balanced.
  This,            // `(this)`
  Run,             // element, element...
  Symbol,          // Text: one character, or `~>`. So `->` and `<=` are two.
  SymbolType,      // `'word'`. word
  Class,           // Goose?, Abstract?, member...
  Goose,
  Abstract,
  Enum,    // Values, (Method or Private)...
  Values,  // Phrase of words, and any more
};

enum class Operator : uint8_t {
  None,

  Plus,
  Negate,
  Not,
  Complement,

  Multiply,
  Divide,
  Remainder,
  Add,
  Subtract,
  ShiftLeft,
  ShiftRight,
  Less,
  Greater,
  LessEqual,
  GreaterEqual,
  Equal,
  NotEqual,
  BitAnd,
  BitXor,
  BitOr,
  And,
  Or,
  Xor,
  Power,
  Range,
  In,
  NotIn,

  // How a call passes its arguments.
  Parentheses,
  Spaces,
};

// As streams name them. How the user spelt an operator is the text of its node's anchor.
std::string_view name_of(Kind kind);
std::string_view name_of(Operator op);

}  // namespace ta::ast
