// Tachyon's grammar. It reads the tokens as braces.cc leaves them: "object {" is a '{' that opens an object, and every
// statement that needs a ';' has one.

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {ta::parse::tachyon}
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
#include "parse/session.h"
#include "parse/tachyon/syntax.h"
}

%code {
using enum ta::ast::Kind;
using enum ta::ast::Operator;
}

%token NAME "a name" NUMBER "a number" CHARACTER "a character" STRING "a string"
%token BLOCK "block" CATCH "catch" CIMPORT "cimport" CPPIMPORT "cppimport" DEF "def" ELSE "else" FALSE "false"
%token FOR "for" IF "if" IMPORT "import" LAMBDA "lambda" NIL "nil" RETURN "return" TRUE "true" TRY "try" VAR "var"
%token WHILE "while"
%token COMMA "," SEMICOLON ";" COLON ":" DOT "."
%token OPEN_PARENTHESIS "(" CLOSE_PARENTHESIS ")" OPEN_BRACKET "[" CLOSE_BRACKET "]"
%token OPEN_BLOCK "{" OPEN_OBJECT "object {" CLOSE_BRACE "}"
%token ASSIGN "=" OR "||" AND "&&" BAR "|" CARET "^" AMPERSAND "&" EQUAL "==" NOT_EQUAL "!="
%token LESS "<" GREATER ">" LESS_EQUAL "<=" GREATER_EQUAL ">=" SHIFT_LEFT "<<" SHIFT_RIGHT ">>"
%token PLUS "+" MINUS "-" STAR "*" SLASH "/" PERCENT "%" NOT "!" TILDE "~"

// Loosest first. A lambda's expression takes in all that it can.
%precedence "lambda"
%right "="
%left "||"
%left "&&"
%left "|"
%left "^"
%left "&"
%left "==" "!="
%left "<" ">" "<=" ">="
%left "<<" ">>"
%left "+" "-"
%left "*" "/" "%"
%precedence UNARY
%precedence "(" "."

%nterm <ast::NodeId> import statement block variable if else effect expression primary field parameters parameter
%nterm <Nodes> items statements expressions some_expressions fields some_fields parameter_list some_parameters

%%

unit: items                                     { tree.unit($1); }

items
  : %empty                                      { $$ = {}; }
  | items statement                             { $$ = append($1, $2); }
  | items import                                { $$ = append($1, $2); }

import
  : "import" STRING ";"                         { $$ = tree.named(Import, @$, @2); }
  | "cppimport" STRING ";"                      { $$ = tree.named(ForeignImport, @$, @2); }
  | "cimport" STRING ";"                        { $$ = tree.named(ForeignImport, @$, @2); }

statements
  : %empty                                      { $$ = {}; }
  | statements statement                        { $$ = append($1, $2); }
  | statements import                           { $$ = $1; in.error(@2, "an import must be at the top level of its file"); }

statement
  : block
  | "block" block                               { $$ = $2; }
  | effect ";"                                  { $$ = tree.expression_statement(@$, $1); }
  | variable
  | "def" NAME parameters block                 { $$ = tree.named(Function, @$, @2, {$3, $4}); }
  | if
  | "while" "(" expression ")" block            { $$ = tree.node(While, @$, {$3, $5}); }
  | "for" "(" variable expression ";" effect ")" block
                                                { $$ = tree.node(For, @$, {$3, $4, $6, $8}); }
  | "return" expression ";"                     { $$ = tree.node(Return, @$, {$2}); }
  | "return" ";"                                { $$ = tree.node(Return, @$, {ast::NodeId::none()}); }
  | "try" block "catch" "(" parameter ")" block { $$ = tree.node(Try, @$, {$2, $5, $7}); }
  | error                                       { $$ = {}; yyerrok; yyclearin; if (!in.skip_statement(@1)) YYABORT; }

block: "{" statements "}"                       { $$ = tree.node(Block, @$, $2); }

variable: "var" NAME "=" expression ";"         { $$ = tree.named(Variable, @$, @2, {$4}); }

if: "if" "(" expression ")" block else          { $$ = tree.node(If, @$, {$3, $5, $6}); }

else
  : %empty                                      { $$ = ast::NodeId::none(); }
  | "else" block                                { $$ = $2; }
  | "else" if                                   { $$ = $2; }

// An expression whose value is not used.
effect: expression                              { $$ = warn_of_increment($1, tree, in.diagnostics()); }

expression
  : primary
  | "lambda" parameters expression              { $$ = tree.node(Lambda, @$, {$2, $3}); }
  | expression "=" expression                   { $$ = tree.assign($1, @2, $3, "a variable or a member"); }
  | expression "||" expression                  { $$ = tree.binary(Or, $1, @2, $3); }
  | expression "&&" expression                  { $$ = tree.binary(And, $1, @2, $3); }
  | expression "|" expression                   { $$ = tree.binary(BitOr, $1, @2, $3); }
  | expression "^" expression                   { $$ = tree.binary(BitXor, $1, @2, $3); }
  | expression "&" expression                   { $$ = tree.binary(BitAnd, $1, @2, $3); }
  | expression "==" expression                  { $$ = tree.binary(Equal, $1, @2, $3); }
  | expression "!=" expression                  { $$ = tree.binary(NotEqual, $1, @2, $3); }
  | expression "<" expression                   { $$ = tree.binary(Less, $1, @2, $3); }
  | expression ">" expression                   { $$ = tree.binary(Greater, $1, @2, $3); }
  | expression "<=" expression                  { $$ = tree.binary(LessEqual, $1, @2, $3); }
  | expression ">=" expression                  { $$ = tree.binary(GreaterEqual, $1, @2, $3); }
  | expression "<<" expression                  { $$ = tree.binary(ShiftLeft, $1, @2, $3); }
  | expression ">>" expression                  { $$ = tree.binary(ShiftRight, $1, @2, $3); }
  | expression "+" expression                   { $$ = tree.binary(Add, $1, @2, $3); }
  | expression "-" expression                   { $$ = tree.binary(Subtract, $1, @2, $3); }
  | expression "*" expression                   { $$ = tree.binary(Multiply, $1, @2, $3); }
  | expression "/" expression                   { $$ = tree.binary(Divide, $1, @2, $3); }
  | expression "%" expression                   { $$ = tree.binary(Remainder, $1, @2, $3); }
  | "+" expression %prec UNARY                  { $$ = tree.unary(Plus, @1, $2); }
  | "-" expression %prec UNARY                  { $$ = tree.unary(Negate, @1, $2); }
  | "!" expression %prec UNARY                  { $$ = tree.unary(Not, @1, $2); }
  | "~" expression %prec UNARY                  { $$ = tree.unary(Complement, @1, $2); }
  | expression "(" expressions ")"              { $$ = tree.call(@$, $1, @2, $3); }
  | expression "." NAME                         { $$ = tree.named(Member, @$, @3, {$1}); }

primary
  : "nil"                                       { $$ = tree.node(Nil, @$); }
  | "true"                                      { $$ = tree.node(True, @$); }
  | "false"                                     { $$ = tree.node(False, @$); }
  | NUMBER                                      { $$ = tree.leaf(Number, @1); }
  | CHARACTER                                   { $$ = tree.leaf(Character, @1); }
  | STRING                                      { $$ = tree.leaf(String, @1); }
  | NAME                                        { $$ = tree.leaf(Name, @1); }
  | "[" expressions "]"                         { $$ = tree.node(List, @$, $2); }
  | "object {" fields "}"                       { $$ = tree.node(Object, @$, $2); }
  | "lambda" parameters block                   { $$ = tree.node(Lambda, @$, {$2, $3}); }
  | "(" expression ")"                          { $$ = tree.node(Parenthesized, @$, {$2}); }

field: NAME ":" expression                      { $$ = tree.named(Field, @$, @1, {$3}); }

parameters: "(" parameter_list ")"              { $$ = tree.node(Parameters, @$, $2); }

parameter: NAME                                 { $$ = tree.leaf(Parameter, @1); }

// Every list may end with a comma.

expressions: %empty { $$ = {}; } | some_expressions | some_expressions "," { $$ = $1; }
some_expressions
  : expression                                  { $$ = {$1}; }
  | some_expressions "," expression             { $$ = append($1, $3); }

fields: %empty { $$ = {}; } | some_fields | some_fields "," { $$ = $1; }
some_fields
  : field                                       { $$ = {$1}; }
  | some_fields "," field                       { $$ = append($1, $3); }

parameter_list: %empty { $$ = {}; } | some_parameters | some_parameters "," { $$ = $1; }
some_parameters
  : parameter                                   { $$ = {$1}; }
  | some_parameters "," parameter               { $$ = append($1, $3); }

%%

namespace ta::parse::tachyon {

void Parser::report_syntax_error(const context& context) const { in.syntax_error<Parser>(context); }
void Parser::error(const TokenRange& location, const std::string& message) { in.error(location, message); }

Syntax syntax() {
  static constexpr Phrase phrases[] = {{"while", "a statement"}, {"a number", "an expression"}, {"*", ""}};
  return {.language = Language::Tachyon,
          .filter = settle_braces,
          .parse = [](Session& session) { session.run<Parser>(); },
          .habits = habits(),
          .phrases = phrases,
          .statement_keywords = "block cimport cppimport def for if import return try var while",
          .joining_keywords = "else catch",
          .final_keywords = "false nil true"};
}

}  // namespace ta::parse::tachyon
