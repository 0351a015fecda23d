// Tandem's grammar. It reads the tokens as filter.cc leaves them, with all that spaces and line ends say made plain.

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {ta::parse::tandem}
%define api.parser.class {Parser}
%define api.location.type {TokenRange}
%define api.token.raw
%define api.value.type variant
%define api.value.automove
%define parse.error custom
%define parse.lac full
%param {Session& in}
%parse-param {TreeBuilder& tree}

%code requires {
#include "parse/habits.h"
#include "parse/tandem/syntax.h"
}

%code {
using enum ta::ast::Kind;
using enum ta::ast::Operator;

constexpr std::string_view places = "a variable or an element";
}

%token NAME "a name" NUMBER "a number" STRING "a string"
%token ASSERT "assert" BREAK "break" COND "cond" CONTINUE "continue" DO "do" ELSE "else" END "end" FALSE "false"
%token FOR "for" FROM "from" IF "if" IMPORT "import" LOOP "loop" NODE "node" NIL "null" PRIVATE "private"
%token PUBLIC "public" RETURN "return" TRUE "true" UNLESS "unless" UNTIL "until" WHILE "while"
%token WORD_OR "or" WORD_XOR "xor" WORD_AND "and" WORD_NOT "not" IN "in" IS "is" MOD "mod"
%token COMMA "," DOT "." ARROW "=>" OPEN_PARENTHESIS "(" CLOSE_PARENTHESIS ")"
%token OPEN_BRACKET "[" CLOSE_BRACKET "]" OPEN_BRACE "{" CLOSE_BRACE "}"
%token ASSIGN "=" POWER_ASSIGN "**=" STAR_ASSIGN "*=" SLASH_ASSIGN "/=" PERCENT_ASSIGN "%=" PLUS_ASSIGN "+="
%token MINUS_ASSIGN "-=" SHIFT_LEFT_ASSIGN "<<=" SHIFT_RIGHT_ASSIGN ">>=" AND_ASSIGN "&&=" OR_ASSIGN "||="
%token MEET_ASSIGN "/\\=" AMPERSAND_ASSIGN "&=" JOIN_ASSIGN "\\/=" CARET_ASSIGN "^="
%token RANGE ".." OR "||" AND "&&" EQUAL "==" NOT_EQUAL "!=" LESS "<" GREATER ">" LESS_EQUAL "<=" GREATER_EQUAL ">="
%token JOIN "\\/" CARET "^" MEET "/\\" AMPERSAND "&" SHIFT_LEFT "<<" SHIFT_RIGHT ">>"
%token PLUS "+" MINUS "-" STAR "*" SLASH "/" PERCENT "%" NOT "!" TILDE "~" POWER "**" BAR "|"

// The filter's.
%token SEMICOLON ";"                    // After each statement, condition and head of a 'for'.
%token GAP "gap"                        // Before each argument of a call with spaces.
%token ARM "arm"                        // Before each condition of a 'cond'.
%token VARIABLE "a variable"            // A name that is one, or that '=' follows.
%token ARGUMENT_RANGE "argument .."     // As in `f 1..6`.
%token CLOSING_WHILE "closing while"    // That of a 'do'.
%token IS_NOT "is not" NOT_IN "not in"

// Loosest first.
%left "or"
%left "xor"
%left "and"
%precedence "not"
%nonassoc "in" "not in"
%nonassoc "is" "is not"
%left "mod"
%right "=" "**=" "*=" "/=" "%=" "+=" "-=" "<<=" ">>=" "&&=" "||=" "/\\=" "&=" "\\/=" "^="
%nonassoc ".."
%left "||"
%left "&&"
%nonassoc "==" "!="
%left "<" ">" "<=" ">="
%left "\\/"
%left "^"
%left "/\\" "&"
%left "<<" ">>"
%left "+" "-"
%left "*" "/" "%"
%precedence UNARY
%right "**"
%left "|"

%nterm <ast::NodeId> import path block statement access value expression argument operand callee number control arm entry
%nterm <ast::NodeId> parameters parameter
%nterm <ast::Operator> compound
%nterm <Nodes> items paths statements arguments arms expressions some_expressions entries parameter_list some_parameters

%%

unit: items                                     { tree.unit(refuse_late_imports($1, tree, in)); }

items
  : %empty                                      { $$ = {}; }
  | items statement ";"                         { $$ = append($1, $2); }
  | items import ";"                            { $$ = append($1, $2); }
  | items mistake                               { $$ = $1; }

import
  : "import" file                               { $$ = tree.named(Import, @$, @2); }
  | "from" file "import" "*"                    { $$ = tree.named(Import, @$, @2); }
  | "from" file "import" paths                  { $$ = tree.named(SelectiveImport, @$, @2, $4); }

file: STRING | NAME

paths
  : path                                        { $$ = {$1}; }
  | paths "," path                              { $$ = append($1, $3); }

path
  : NAME                                        { $$ = tree.leaf(Name, @1); }
  | path "." NAME                               { $$ = tree.named(Member, @$, @3, {$1}); }

block: statements                               { $$ = tree.node(Block, @$, $1); }

statements
  : %empty                                      { $$ = {}; }
  | statements statement ";"                    { $$ = append($1, $2); }
  | statements import ";"                       { $$ = $1; in.error(@2, "an import must come before all other code"); }
  | statements mistake                          { $$ = $1; }

mistake: error                                  { yyerrok; yyclearin; if (!in.skip_statement(@1)) YYABORT; }

statement
  : expression                                  { $$ = warn_of_increment($1, tree, in.diagnostics()); }
  | "node" NAME parameters block "end"          { $$ = tree.named(Function, @$, @2, {$3, $4, ast::NodeId::none()}); }
  | access "node" NAME parameters block "end"   { $$ = tree.named(Function, @$, @3, {$4, $5, $1}); }
  | "return" value                              { $$ = tree.node(Return, @$, {$2}); }
  | "break" value                               { $$ = tree.node(Break, @$, {$2}); }
  | "continue"                                  { $$ = tree.node(Continue, @$); }
  | "assert" expression                         { $$ = tree.node(Assert, @$, {$2}); }

access
  : "public"                                    { $$ = tree.node(Public, @$); }
  | "private"                                   { $$ = tree.node(Private, @$); }

value: %empty { $$ = ast::NodeId::none(); } | expression

expression
  : operand
  | callee arguments                            { $$ = tree.call(@$, $1, @2, $2, Spaces); }
  | expression "or" expression                  { $$ = word_operation(Or, $1, @2, $3, tree, in); }
  | expression "xor" expression                 { $$ = word_operation(Xor, $1, @2, $3, tree, in); }
  | expression "and" expression                 { $$ = word_operation(And, $1, @2, $3, tree, in); }
  | "not" expression                            { $$ = tree.unary(Not, @1, $2); }
  | expression "in" expression                  { $$ = word_operation(In, $1, @2, $3, tree, in); }
  | expression "not in" expression              { $$ = word_operation(NotIn, $1, @2, $3, tree, in); }
  | expression "is" expression                  { $$ = word_operation(Equal, $1, @2, $3, tree, in); }
  | expression "is not" expression              { $$ = word_operation(NotEqual, $1, @2, $3, tree, in); }
  | expression "mod" expression                 { $$ = word_operation(Remainder, $1, @2, $3, tree, in); }
  | expression "=" expression                   { $$ = tree.assign($1, @2, $3, places); }
  | expression compound expression %prec "="    { $$ = tree.assign($1, @2, $3, places, $2); }
  | expression ".." expression                  { $$ = tree.binary(Range, $1, @2, $3); }
  | expression "||" expression                  { $$ = tree.binary(Or, $1, @2, $3); }
  | expression "&&" expression                  { $$ = tree.binary(And, $1, @2, $3); }
  | expression "==" expression                  { $$ = tree.binary(Equal, $1, @2, $3); }
  | expression "!=" expression                  { $$ = tree.binary(NotEqual, $1, @2, $3); }
  | expression "<" expression                   { $$ = tree.binary(Less, $1, @2, $3); }
  | expression ">" expression                   { $$ = tree.binary(Greater, $1, @2, $3); }
  | expression "<=" expression                  { $$ = tree.binary(LessEqual, $1, @2, $3); }
  | expression ">=" expression                  { $$ = tree.binary(GreaterEqual, $1, @2, $3); }
  | expression "\\/" expression                 { $$ = tree.binary(BitOr, $1, @2, $3); }
  | expression "^" expression                   { $$ = tree.binary(BitXor, $1, @2, $3); }
  | expression "/\\" expression                 { $$ = tree.binary(BitAnd, $1, @2, $3); }
  | expression "&" expression                   { $$ = tree.binary(BitAnd, $1, @2, $3); }
  | expression "<<" expression                  { $$ = tree.binary(ShiftLeft, $1, @2, $3); }
  | expression ">>" expression                  { $$ = tree.binary(ShiftRight, $1, @2, $3); }
  | expression "+" expression                   { $$ = tree.binary(Add, $1, @2, $3); warn_of_final_signs(@2, tree, in); }
  | expression "-" expression                   { $$ = tree.binary(Subtract, $1, @2, $3); warn_of_final_signs(@2, tree, in); }
  | expression "*" expression                   { $$ = tree.binary(Multiply, $1, @2, $3); }
  | expression "/" expression                   { $$ = tree.binary(Divide, $1, @2, $3); }
  | expression "%" expression                   { $$ = tree.binary(Remainder, $1, @2, $3); }
  | "+" expression %prec UNARY                  { $$ = tree.unary(Plus, @1, $2); }
  | "-" expression %prec UNARY                  { $$ = tree.unary(Negate, @1, $2); }
  | "!" expression %prec UNARY                  { $$ = tree.unary(Not, @1, $2); }
  | "~" expression %prec UNARY                  { $$ = tree.unary(Complement, @1, $2); }
  | expression "**" expression                  { $$ = tree.binary(Power, $1, @2, $3); }
  | expression "|" expression                   { $$ = pipe($1, @2, $3, tree, in); }

compound
  : "**=" { $$ = Power; }     | "*=" { $$ = Multiply; }    | "/=" { $$ = Divide; }  | "%=" { $$ = Remainder; }
  | "+=" { $$ = Add; }        | "-=" { $$ = Subtract; }    | "&&=" { $$ = And; }    | "||=" { $$ = Or; }
  | "<<=" { $$ = ShiftLeft; } | ">>=" { $$ = ShiftRight; } | "\\/=" { $$ = BitOr; } | "^=" { $$ = BitXor; }
  | "/\\=" { $$ = BitAnd; }   | "&=" { $$ = BitAnd; }

arguments
  : "gap" argument                              { $$ = {$2}; }
  | arguments "gap" argument                    { $$ = append($1, $3); }

argument
  : operand
  | "-" operand                                 { $$ = tree.unary(Negate, @1, $2); }
  | number "argument .." number                 { $$ = tree.binary(Range, $1, @2, $3); }

operand
  : callee
  | number
  | control
  | "null"                                      { $$ = tree.node(Nil, @$); }
  | "true"                                      { $$ = tree.node(True, @$); }
  | "false"                                     { $$ = tree.node(False, @$); }
  | STRING                                      { $$ = tree.leaf(String, @1); }
  | VARIABLE                                    { $$ = tree.spelled(VariableName, @1); }
  | "(" expression ")"                          { $$ = tree.node(Parenthesized, @$, {$2}); }
  | "[" expressions "]"                         { $$ = tree.node(List, @$, $2); }
  | "{" some_expressions comma "}"              { $$ = tree.node(Set, @$, $2); }
  | "{" entries comma "}"                       { $$ = tree.node(Hash, @$, $2); }
  | "{" "}"                                     { $$ = tree.node(Hash, @$); }
  | callee "(" expressions ")"                  { $$ = tree.call(@$, $1, @2, $3, Parentheses); }
  | operand "[" expression "]"                  { $$ = tree.index(@$, $1, @2, $3); }

callee
  : NAME                                        { $$ = tree.leaf(Name, @1); }
  | operand "." NAME                            { $$ = tree.named(Member, @$, @3, {$1}); }

number: NUMBER                                  { $$ = number(@1, tree, in); }

control
  : "if" expression ";" block "else" block "end"
                                                { $$ = tree.node(If, @$, {$2, $4, $6}); }
  | "if" expression ";" block "end"             { $$ = tree.node(If, @$, {$2, $4}); report_missing_else(@1, @5, in); }
  | "unless" expression ";" block "else" block "end"
                                                { $$ = tree.node(Unless, @$, {$2, $4, $6}); }
  | "unless" expression ";" block "end"         { $$ = tree.node(Unless, @$, {$2, $4, ast::NodeId::none()}); }
  | "cond" arms "end"                           { $$ = tree.node(Cond, @$, $2); }
  | "while" expression ";" block "end"          { $$ = tree.node(While, @$, {$2, $4}); }
  | "until" expression ";" block "end"          { $$ = tree.node(Until, @$, {$2, $4}); }
  | "do" block "closing while" expression ";" "end"
                                                { $$ = tree.node(DoWhile, @$, {$2, $4}); }
  | "do" block "end"                            { $$ = $2; in.error(@3, "a 'do' loop needs 'while' and a condition before its 'end'"); }
  | "loop" block "end"                          { $$ = tree.node(Loop, @$, {$2}); }
  | "for" NAME "in" expression ";" block "end"  { $$ = tree.named(ForEach, @$, @2, {$4, $6}); }

arms
  : %empty                                      { $$ = {}; }
  | arms "arm" arm                              { $$ = append($1, $3); }

arm: expression ";" block "end"                 { $$ = tree.node(Arm, @$, {$1, $3}); }

entry: expression "=>" expression               { $$ = tree.node(Entry, @$, {$1, $3}); }

parameters: "(" parameter_list ")"              { $$ = tree.node(Parameters, @$, $2); }

parameter: NAME                                 { $$ = tree.leaf(Parameter, @1); }

// A list in brackets may end with a comma.
comma: %empty | ","

expressions: %empty { $$ = {}; } | some_expressions comma { $$ = $1; }
some_expressions
  : expression                                  { $$ = {$1}; }
  | some_expressions "," expression             { $$ = append($1, $3); }

entries
  : entry                                       { $$ = {$1}; }
  | entries "," entry                           { $$ = append($1, $3); }

parameter_list: %empty { $$ = {}; } | some_parameters comma { $$ = $1; }
some_parameters
  : parameter                                   { $$ = {$1}; }
  | some_parameters "," parameter               { $$ = append($1, $3); }

%%

namespace ta::parse::tandem {

void Parser::report_syntax_error(const context& context) const { in.syntax_error<Parser>(context); }
void Parser::error(const TokenRange& location, const std::string& message) { in.error(location, message); }

Syntax syntax() {
  static constexpr Phrase phrases[] = {{"assert", "a statement"}, {"a number", "an expression"}, {"**", ""}};
  static constexpr std::string_view dividers[] = {"else", "closing while"};
  return {.language = Language::Tandem,
          .filter = read_layout,
          .filter_entry = read_layout_of_entry,
          .parse = [](Session& session) { session.run<Parser>(); },
          .recover = find_statement_end,
          .habits = habits(),
          .phrases = phrases,
          .statement_keywords = "assert break continue from import node private public return",
          .block_closer = "end",
          .block_openers = block_openers,
          .block_dividers = dividers,
          .terminator = Terminator::LineEnd};
}

}  // namespace ta::parse::tandem
