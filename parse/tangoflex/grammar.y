// TangoFlex's grammar. It reads the tokens as filter.cc leaves them: there is a ';' wherever a line end or a '}' ends a
// statement, none after a block, and "step" is a keyword where it is one.

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {ta::parse::tangoflex}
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
#include "parse/tangoflex/syntax.h"
}

%code {
using enum ta::ast::Kind;
using enum ta::ast::Operator;

constexpr std::string_view places = "a variable or an element";
}

%token NAME "a name" NUMBER "a number" CHARACTER "a character" STRING "a string"
%token BREAK "break" CONTINUE "continue" ELSE "else" EXTERN "extern" FOR "for" FUNC "func" IF "if" RETURN "return"
%token STEP "step" VAR "var" WHILE "while"
%token INT "int" INT8 "int8" INT16 "int16" INT32 "int32" INT64 "int64" STRING_TYPE "string" VOID "void" PTR "ptr"
%token UINT8 "uint8" UINT16 "uint16" UINT32 "uint32" UINT64 "uint64"
%token COMMA "," SEMICOLON ";" COLON ":" RANGE ".."
%token OPEN_PARENTHESIS "(" CLOSE_PARENTHESIS ")" OPEN_BRACKET "[" CLOSE_BRACKET "]" OPEN_BRACE "{" CLOSE_BRACE "}"
%token ASSIGN "=" OR "||" AND "&&" BAR "|" CARET "^" AMPERSAND "&" EQUAL "==" NOT_EQUAL "!="
%token LESS "<" GREATER ">" LESS_EQUAL "<=" GREATER_EQUAL ">=" SHIFT_LEFT "<<" SHIFT_RIGHT ">>"
%token PLUS "+" MINUS "-" STAR "*" SLASH "/" PERCENT "%" NOT "!" TILDE "~"

// Loosest first.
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
%precedence "["

%nterm <ast::NodeId> declaration function variable parameters parameter result type
%nterm <ast::NodeId> statement block if else step effect expression primary name mistake
%nterm <Nodes> declarations statements arguments some_arguments some_parameters

%%

unit: declarations                              { tree.unit($1); }

declarations
  : %empty                                      { $$ = {}; }
  | declarations declaration                    { $$ = append($1, $2); }

declaration: function | variable | mistake

mistake: error                                  { $$ = {}; yyerrok; yyclearin; if (!in.skip_statement(@1)) YYABORT; }

function
  : "func" NAME parameters ":" result block     { $$ = tree.named(Function, @$, @2, {$3, $5, $6}); }
  | "extern" "func" NAME parameters ":" result ";"
                                                { $$ = tree.named(ExternalFunction, @$, @3, {$4, $6}); }

parameters
  : "(" ")"                                     { $$ = tree.node(Parameters, @$); }
  | "(" some_parameters ")"                     { $$ = tree.node(Parameters, @$, $2); }

some_parameters
  : parameter                                   { $$ = {$1}; }
  | some_parameters "," parameter               { $$ = append($1, $3); }

parameter: NAME ":" type                        { $$ = tree.named(Parameter, @$, @1, {$3}); }

variable: "var" NAME ":" type "=" expression ";"
                                                { $$ = tree.named(Variable, @$, @2, {$4, $6}); }

result
  : type
  | "void"                                      { $$ = ast::NodeId::none(); }

type
  : type_name                                   { $$ = tree.leaf(NamedType, @1); }
  | type "ptr"                                  { $$ = tree.node(PointerType, @$, {$1}); }

type_name: "int" | "int8" | "int16" | "int32" | "int64" | "uint8" | "uint16" | "uint32" | "uint64" | "string"

block: "{" statements "}"                       { $$ = tree.node(Block, @$, refuse_functions($2, tree, in.diagnostics())); }

statements
  : %empty                                      { $$ = {}; }
  | statements statement                        { $$ = append($1, $2); }

statement
  : block
  | declaration
  | effect ";"                                  { $$ = tree.expression_statement(@$, $1); }
  | if
  | "while" "(" expression ")" block            { $$ = tree.node(While, @$, {$3, $5}); }
  | "for" "(" "var" NAME ":" type "=" expression ".." expression step ")" block
                                                { $$ = tree.named(RangeFor, @$, @4, {$6, $8, $10, $11, $13}); }
  | "break" ";"                                 { $$ = tree.node(Break, @$); }
  | "continue" ";"                              { $$ = tree.node(Continue, @$); }
  | "return" expression ";"                     { $$ = tree.node(Return, @$, {$2}); }
  | "return" ";"                                { $$ = tree.node(Return, @$, {ast::NodeId::none()}); }

if: "if" "(" expression ")" block else          { $$ = tree.node(If, @$, {$3, $5, $6}); }

else
  : %empty                                      { $$ = ast::NodeId::none(); }
  | "else" block                                { $$ = $2; }
  | "else" if                                   { $$ = $2; }

step
  : %empty                                      { $$ = ast::NodeId::none(); }
  | "step" expression                           { $$ = $2; }

// An expression whose value is not used.
effect: expression                              { $$ = warn_of_increment($1, tree, in.diagnostics()); }

// Parentheses round a place are dropped, so that an assignment or an '&' holds the place itself.
expression
  : primary
  | expression "=" <ast::NodeId>                { $$ = tree.without_parentheses($1); }
    expression                                  { $$ = tree.assign($3, @2, $4, places); }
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
  | expression "-" expression                   { $$ = tree.binary(Subtract, $1, @2, $3); warn_of_final_signs(@2, tree, in); }
  | expression "*" expression                   { $$ = tree.binary(Multiply, $1, @2, $3); }
  | expression "/" expression                   { $$ = tree.binary(Divide, $1, @2, $3); }
  | expression "%" expression                   { $$ = tree.binary(Remainder, $1, @2, $3); }
  | "-" expression %prec UNARY                  { $$ = tree.unary(Negate, @1, $2); }
  | "!" expression %prec UNARY                  { $$ = tree.unary(Not, @1, $2); }
  | "~" expression %prec UNARY                  { $$ = tree.unary(Complement, @1, $2); }
  | "&" expression %prec UNARY                  { $$ = tree.address_of(@$, tree.without_parentheses($2), places); }
  | "(" type ")" expression %prec UNARY         { $$ = tree.node(Cast, @$, {$2, $4}); }
  | expression "[" expression "]"               { $$ = tree.index(@$, $1, @2, $3); }

primary
  : NUMBER                                      { $$ = tree.leaf(Integer, @1); }
  | CHARACTER                                   { $$ = tree.leaf(Character, @1); }
  | STRING                                      { $$ = tree.leaf(String, @1); }
  | name
  | name "(" arguments ")"                      { $$ = tree.call(@$, $1, @2, $3); }
  | "(" expression ")"                          { $$ = tree.node(Parenthesized, @$, {$2}); }

name: NAME                                      { $$ = tree.leaf(Name, @1); }

arguments: %empty { $$ = {}; } | some_arguments
some_arguments
  : expression                                  { $$ = {$1}; }
  | some_arguments "," expression               { $$ = append($1, $3); }

%%

namespace ta::parse::tangoflex {

void Parser::report_syntax_error(const context& context) const { in.syntax_error<Parser>(context); }
void Parser::error(const TokenRange& location, const std::string& message) { in.error(location, message); }

Syntax syntax() {
  static constexpr Phrase phrases[] = {{"while", "a statement"}, {"extern", "'func', 'extern' or 'var'"},
                                       {"a number", "an expression"}, {"int", "a type"}, {"..", "'..'"}, {"*", ""}};
  return {.language = Language::TangoFlex,
          .filter = settle_statements,
          .parse = [](Session& session) { session.run<Parser>(); },
          .habits = habits(),
          .phrases = phrases,
          .statement_keywords = "break continue extern for func if return var while",
          .joining_keywords = "else",
          .final_keywords = final_keywords,
          .terminator = Terminator::Either};
}

}  // namespace ta::parse::tangoflex
