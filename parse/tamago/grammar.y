// Tamago's grammar. It reads the tokens as filter.cc leaves them, and lets in a few things for rules.cc to refuse.

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {ta::parse::tamago}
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
#include "parse/tamago/syntax.h"
}

%code {
using enum ta::ast::Kind;

constexpr ta::ast::NodeId none = ta::ast::NodeId::none();
}

%token NAME "a name" LABEL "a label" PATH "a path" NUMBER "a number" STRING "a string"
%token LET "let" MUTABLE "mutable" DEFINE "define" DATA "data" EFFECT "effect" FUN "fun" BEGIN "begin" END "end"
%token MATCH "match" WITH "with" WHEN "when" AS "as" IS "is" IF "if" THEN "then" ELSE "else"
%token TRUE "true" FALSE "false" NOTHING "nothing" AND "and" OR "or" NOT "not"
%token ASSERT "assert" UNREACHABLE "unreachable" WHERE "where" TEST "test" TO_DO "to-do"
%token INTERFACE "interface" IMPLEMENT "implement" METHOD "method" REQUIRES "requires"
%token PROCESS "process" YIELD "yield" FOR "for" IN "in" REPEAT "repeat" BREAK "break" DO "do" HANDLE "handle"
%token USE "use" OPEN "open" NAMESPACE "namespace"
%token COMMA "," SEMICOLON ";" COLON ":" DOT "." ELLIPSIS "..." BAR "|" HOLE "_" PIN "^" BANG "!" HASH "#"
%token OPEN_PARENTHESIS "(" CLOSE_PARENTHESIS ")" OPEN_BRACKET "[" CLOSE_BRACKET "]" OPEN_BRACE "{" CLOSE_BRACE "}"
%token BIND "=" ASSIGN "<-" FUN_ARROW "->" CASE_ARROW "=>" ASSERT_ARROW "==>"
%token PLUS "+" MINUS "-" STAR "*" SLASH "/" POWER "**" JOIN "++"
%token LESS "<" LESS_EQUAL "<=" GREATER ">" GREATER_EQUAL ">=" EQUAL "===" NOT_EQUAL "=/="

// The filter's. It also puts a ';' after a block form that ends its statement, and after a namespace's path.
%token ALL "all" DEFAULT "default" HANDLER "handler" EXPOSING "exposing" RETURN "return"
%token ELSE_IF "else if" REPEAT_WITH "repeat with" CONTINUE_WITH "continue with" RESUME_WITH "resume with"
%token OPERAND_YIELD "operand yield" OPERAND_BANG "operand !"  // As both are in `yield 1 + yield 2`.

// Where a union is the last statement of a case, a '|' adds a tag to it.
%precedence UNION
%precedence "|"

%nterm <ast::NodeId> block statement definition body check exposed tag field_declaration member roles path
%nterm <ast::NodeId> parameters parameter name bindings binding
%nterm <ast::NodeId> expression loose infix chain operation operand postfix primary literal list field
%nterm <ast::NodeId> control if_tail else case guard pattern simple_pattern list_pattern field_pattern
%nterm <Nodes> statements ended_statements exposing tags field_declarations some_field_declarations
%nterm <Nodes> members ended_members parameter_list some_parameters some_bindings
%nterm <Nodes> expressions some_expressions fields some_fields cases
%nterm <Nodes> patterns some_patterns field_patterns some_field_patterns
%nterm <Form> head head_keywords keywords closed_keywords

%%

unit
  : statements                                  { check_rules(tree.unit($1), tree, in.diagnostics()); }
  | "namespace" module ";" statements namespace_end
                                                { check_rules(tree.unit($4), tree, in.diagnostics()); }

namespace_end: %empty | "end" | "end" ";"

module: NAME | PATH

// Statements.

block: statements                               { $$ = tree.node(Block, @$, $1); }

statements
  : ended_statements
  | ended_statements statement                  { $$ = append($1, $2); }

ended_statements
  : %empty                                      { $$ = {}; }
  | ended_statements statement ";"              { $$ = append($1, $2); }
  | ended_statements mistake                    { $$ = $1; }

mistake: error                                  { yyerrok; yyclearin; if (!in.skip_statement(@1)) YYABORT; }

statement
  : body
  | definition
  | "test" STRING "=" body                      { $$ = tree.named(Test, @$, @2, {$4}); }
  | "use" module                                { $$ = tree.named(SelectiveImport, @$, @2); }
  | "use" module "exposing" exposing comma      { $$ = tree.named(SelectiveImport, @$, @2, $4); }
  | "use" module "as" name                      { $$ = tree.named(Import, @$, @2, {$4}); }
  | "open" expression "exposing" exposing comma { $$ = tree.node(Open, @$, prepend($2, $4)); }
  | "default" "handler" NAME "with" cases "end" { $$ = tree.named(DefaultHandler, @$, @3, $5); }
  | name "<-" expression                        { $$ = tree.infix(Assign, ast::Operator::None, $1, @2, $3); }
  | "break"                                     { $$ = tree.node(Break, @$); }
  | "continue with" bindings                    { $$ = tree.node(Continue, @$, {$2}); }
  | "resume with" expression                    { $$ = tree.node(Resume, @$, {$2}); }
  | "return" expression                         { $$ = tree.node(Return, @$, {$2}); }

body: expression | check

check
  : "assert" expression                         { $$ = tree.node(Assert, @$, {$2}); }
  | "assert" expression "==>" expression        { $$ = tree.node(AssertEqual, @$, {$2, $4}); }
  | "unreachable"                               { $$ = tree.node(Unreachable, @$, {none}); }
  | "unreachable" expression                    { $$ = tree.node(Unreachable, @$, {$2}); }

exposing
  : exposed                                     { $$ = {$1}; }
  | exposing "," exposed                        { $$ = append($1, $3); }

exposed: shape                                  { $$ = exposed(@1, tree); }

shape: NAME | "not" "_" | "_" operator "_" | "_" NAME | "_" shape_keywords | shape_keywords
shape_keywords: LABEL "_" | shape_keywords LABEL "_"

bindings: some_bindings comma                   { $$ = tree.node(Bindings, @$, $1); }

some_bindings
  : binding                                     { $$ = {$1}; }
  | some_bindings "," binding                   { $$ = append($1, $3); }

binding: NAME "=" expression                    { $$ = tree.named(Binding, @$, @1, {$3}); }

// Definitions.

definition
  : "let" binder "=" expression                 { $$ = tree.named(Variable, @$, @2, {$4}); }
  | "let" "mutable" binder "=" expression       { $$ = tree.named(MutableVariable, @$, @3, {$5}); }
  | "define" NAME "=" body                      { $$ = tree.named(Lazy, @$, @2, {$4, none}); }
  | "define" NAME "=" "begin" statements "where" block "end"
                                                { $$ = tree.named(Lazy, @$, @2, {tree.node(Block, @5, $5), $7}); }
  | "define" head "=" body                      { $$ = define(Function, @$, $2, @2, {$4, none}, tree); }
  | "define" head "=" "begin" statements "where" block "end"
                                                { $$ = define(Function, @$, $2, @2, {tree.node(Block, @5, $5), $7}, tree); }
  | "data" tag                                  { $$ = $2; }
  | "data" NAME "=" tags %prec UNION            { $$ = tree.named(Union, @$, @2, $4); }
  | "effect" NAME "=" tags %prec UNION          { $$ = tree.named(Effect, @$, @2, $4); }
  | "interface" NAME parameters "with" members "end"
                                                { $$ = tree.named(Interface, @$, @2, prepend($3, $5)); }
  | "implement" path roles "with" members "end" { $$ = tree.node(Implement, @$, prepend($2, prepend($3, $5))); }

head
  : NAME "(" parameter_list ")"                 { $$ = parenthesized(@1, $3, tree); }
  | "not" parameter                             { $$ = prefix(@1, $2, tree); }
  | parameter operator parameter                { $$ = infix($1, @2, $3, tree); }
  | parameter NAME                              { $$ = postfix($1, @2, tree); }
  | parameter head_keywords                     { $$ = add_receiver($1, $2); }
  | head_keywords

head_keywords
  : LABEL parameter                             { $$ = add_keyword({}, @1, $2, tree); }
  | head_keywords LABEL parameter               { $$ = add_keyword($1, @2, $3, tree); }

parameters: "(" parameter_list ")"              { $$ = tree.node(Parameters, @$, $2); }

parameter: binder                               { $$ = tree.leaf(Parameter, @1); }

binder: NAME | "_"

tags
  : tag                                         { $$ = {$1}; }
  | "|" tag                                     { $$ = {$2}; }
  | tags "|" tag                                { $$ = append($1, $3); }

tag: NAME "{" field_declarations "}"            { $$ = tree.named(Data, @$, @1, $3); }

field_declaration
  : NAME                                        { $$ = tree.named(FieldDeclaration, @$, @1, {none}); }
  | label expression                            { $$ = tree.named(FieldDeclaration, @$, @1, {$2}); }

members
  : ended_members
  | ended_members member                        { $$ = append($1, $2); }

ended_members
  : %empty                                      { $$ = {}; }
  | ended_members member ";"                    { $$ = append($1, $2); }
  | ended_members mistake                       { $$ = $1; }

member
  : "requires" path roles                       { $$ = tree.node(Requires, @$, {$2, $3}); }
  | "method" head                               { $$ = define(RequiredMethod, @$, $2, @2, {}, tree); }
  | "method" head "=" body                      { $$ = define(Method, @$, $2, @2, {$4}, tree); }

roles: "(" some_expressions comma ")"           { $$ = tree.node(Roles, @$, $2); }

path
  : name
  | path "." NAME                               { $$ = tree.named(Member, @$, @3, {$1}); }

name: NAME                                      { $$ = tree.leaf(Name, @1); }

// Expressions, weakest first.

expression
  : loose
  | infix
  | keywords                                    { $$ = apply(@$, $1, tree); }
  | infix keywords                              { $$ = apply(@$, add_receiver($1, $2), tree); }

// Each takes all that is to its right, so a mixfix call can have one only as its last operand.
loose
  : "fun" parameters "->" expression            { $$ = tree.node(Lambda, @$, {$2, $4}); }
  | "yield" expression                          { $$ = tree.node(Yield, @$, {$2}); }
  | "yield" "all" expression                    { $$ = tree.node(YieldAll, @$, {$3}); }
  | "!" expression                              { $$ = tree.node(Perform, @$, {$2}); }

keywords
  : closed_keywords
  | LABEL loose                                 { $$ = add_keyword({}, @1, $2, tree); }
  | closed_keywords LABEL loose                 { $$ = add_keyword($1, @2, $3, tree); }

closed_keywords
  : LABEL infix                                 { $$ = add_keyword({}, @1, $2, tree); }
  | closed_keywords LABEL infix                 { $$ = add_keyword($1, @2, $3, tree); }

infix
  : chain
  | infix "is" primary                          { $$ = role_test($1, @2, $3, tree, in); }

chain
  : operand
  | operation                                   { $$ = refuse_mixing($1, tree, in); }

operation
  : operand operator operand                    { $$ = apply(@$, infix($1, @2, $3, tree), tree); }
  | operation operator operand                  { $$ = apply(@$, infix($1, @2, $3, tree), tree); }

operator: "+" | "-" | "*" | "/" | "**" | "++" | "<" | "<=" | ">" | ">=" | "===" | "=/=" | "and" | "or"

operand
  : postfix
  | "not" operand                               { $$ = apply(@$, prefix(@1, $2, tree), tree); }
  | "operand yield" operand                     { $$ = tree.node(Yield, @$, {$2}); }
  | "operand yield" "all" operand               { $$ = tree.node(YieldAll, @$, {$3}); }
  | "operand !" operand                         { $$ = tree.node(Perform, @$, {$2}); }

postfix
  : primary
  | postfix NAME                                { $$ = apply(@$, postfix($1, @2, tree), tree); }

primary
  : name
  | literal
  | control
  | list
  | "_"                                         { $$ = tree.node(Hole, @$); }
  | "to-do"                                     { $$ = tree.node(ToDo, @$); }
  | "(" expression ")"                          { $$ = tree.node(Parenthesized, @$, {$2}); }
  | "(" ")"                                     { $$ = tree.node(Tuple, @$); }
  | "(" expression "," expressions ")"          { $$ = tree.node(Tuple, @$, prepend($2, $4)); }
  | "#" "(" expressions ")"                     { $$ = tree.node(Tuple, @$, $3); }
  | "{" fields "}"                              { $$ = tree.node(Object, @$, $2); }
  | primary "{" fields "}"                      { $$ = tree.applied(Extend, @$, $1, @2, $3); }
  | primary "(" expressions ")"                 { $$ = tree.call(@$, $1, @2, $3); }
  | primary "." NAME                            { $$ = tree.named(Member, @$, @3, {$1}); }
  | primary "." "(" expression ")"              { $$ = tree.worded(DynamicMember, @$, @2, "", {$1, $4}); }

literal
  : NUMBER                                      { $$ = number(@1, tree); }
  | STRING                                      { $$ = tree.leaf(String, @1); }
  | "true"                                      { $$ = tree.node(True, @$); }
  | "false"                                     { $$ = tree.node(False, @$); }
  | "nothing"                                   { $$ = tree.node(Nil, @$); }

list
  : "[" expressions "]"                         { $$ = tree.node(List, @$, $2); }
  | "[" "..." expression comma "]"              { $$ = tree.node(Prepend, @$, {tree.node(List, @1), $3}); }
  | "[" some_expressions "," "..." expression comma "]"
                                                { $$ = tree.node(Prepend, @$, {tree.node(List, @2, $2), $5}); }

field
  : name                                        { $$ = tree.named(Field, @$, @1, {$1}); }
  | label expression                            { $$ = tree.named(Field, @$, @1, {$2}); }
  | "(" expression ")" colon expression         { $$ = tree.node(DynamicField, @$, {$2, $5}); }

label: LABEL | NAME colon
colon: ":" | "="

// Block forms.

control
  : "begin" statements "end"                    { $$ = tree.node(Block, @$, $2); }
  | "if" expression "then" block if_tail        { $$ = tree.node(If, @$, {$2, $4, $5}); }
  | "match" expression "with" cases "end"       { $$ = tree.node(Match, @$, prepend($2, $4)); }
  | "process" block "end"                       { $$ = tree.node(Process, @$, {$2}); }
  | "for" binder "in" expression "begin" block "end"
                                                { $$ = tree.named(ForEach, @$, @2, {$4, $6}); }
  | "repeat" block "end"                        { $$ = tree.node(Loop, @$, {$2}); }
  | "repeat with" bindings "begin" block "end"  { $$ = tree.node(Repeat, @$, {$2, $4}); }
  | "do" block "end"                            { $$ = tree.node(Do, @$, {$2}); }
  | "handle" block "with" cases "end"           { $$ = tree.node(Handle, @$, prepend($2, $4)); }

if_tail: "end" { $$ = none; } | else

else
  : "else" block "end"                          { $$ = $2; }
  | "else if" expression "then" block if_tail   { $$ = tree.node(If, @$, {$2, $4, $5}); }

cases
  : case                                        { $$ = {$1}; }
  | cases case                                  { $$ = append($1, $2); }

case: "|" pattern guard "=>" block              { $$ = tree.node(Case, @$, {$2, $3, $5}); }

guard: %empty { $$ = none; } | "when" expression { $$ = $2; }

// Patterns.

pattern
  : simple_pattern
  | pattern "as" NAME                           { $$ = tree.named(AsPattern, @$, @3, {$1}); }
  | pattern "is" primary                        { $$ = tree.infix(IsPattern, ast::Operator::None, $1, @2, $3); }

simple_pattern
  : literal
  | list_pattern
  | "_"                                         { $$ = tree.node(Wildcard, @$); }
  | NAME                                        { $$ = tree.leaf(NamePattern, @1); }
  | "^" chain                                   { $$ = tree.node(PinPattern, @$, {$2}); }
  | "(" pattern ")"                             { $$ = $2; }
  | "(" ")"                                     { $$ = tree.node(TuplePattern, @$); }
  | "(" pattern "," patterns ")"                { $$ = tree.node(TuplePattern, @$, prepend($2, $4)); }
  | "#" "(" patterns ")"                        { $$ = tree.node(TuplePattern, @$, $3); }
  | "{" field_patterns "}"                      { $$ = tree.node(RecordPattern, @$, prepend(none, $2)); }
  | path "{" field_patterns "}"                 { $$ = tree.applied(RecordPattern, @$, $1, @2, $3); }

list_pattern
  : "[" patterns "]"                            { $$ = tree.node(ListPattern, @$, $2); }
  | "[" "..." pattern comma "]"                 { $$ = tree.node(PrependPattern, @$, {tree.node(ListPattern, @1), $3}); }
  | "[" some_patterns "," "..." pattern comma "]"
                                                { $$ = tree.node(PrependPattern, @$, {tree.node(ListPattern, @2, $2), $5}); }

field_pattern
  : NAME                                        { $$ = tree.named(FieldPattern, @$, @1, {tree.leaf(NamePattern, @1)}); }
  | label pattern                               { $$ = tree.named(FieldPattern, @$, @1, {$2}); }
  | "(" expression ")" colon pattern            { $$ = tree.node(DynamicFieldPattern, @$, {$2, $5}); }

// Lists, which may end with a comma.

comma: %empty | ","

expressions: %empty { $$ = {}; } | some_expressions comma { $$ = $1; }
some_expressions: expression { $$ = {$1}; } | some_expressions "," expression { $$ = append($1, $3); }

fields: %empty { $$ = {}; } | some_fields comma { $$ = $1; }
some_fields: field { $$ = {$1}; } | some_fields "," field { $$ = append($1, $3); }

patterns: %empty { $$ = {}; } | some_patterns comma { $$ = $1; }
some_patterns: pattern { $$ = {$1}; } | some_patterns "," pattern { $$ = append($1, $3); }

field_patterns: %empty { $$ = {}; } | some_field_patterns comma { $$ = $1; }
some_field_patterns: field_pattern { $$ = {$1}; } | some_field_patterns "," field_pattern { $$ = append($1, $3); }

parameter_list: %empty { $$ = {}; } | some_parameters comma { $$ = $1; }
some_parameters: parameter { $$ = {$1}; } | some_parameters "," parameter { $$ = append($1, $3); }

field_declarations: %empty { $$ = {}; } | some_field_declarations comma { $$ = $1; }
some_field_declarations
  : field_declaration                           { $$ = {$1}; }
  | some_field_declarations "," field_declaration
                                                { $$ = append($1, $3); }

%%

namespace ta::parse::tamago {

void Parser::report_syntax_error(const context& context) const { in.syntax_error<Parser>(context); }
void Parser::error(const TokenRange& location, const std::string& message) { in.error(location, message); }

Syntax syntax() {
  static constexpr Phrase phrases[] = {{"let", "a statement", "with"},
                                       {"^", "a pattern"},
                                       {"a number", "an expression"},
                                       {"is", "", "then with begin exposing"},
                                       {"*", "", "="}};
  static constexpr std::string_view dividers[] = {"with"};
  return {.language = Language::Tamago,
          .filter = settle_context,
          .parse = [](Session& session) { session.run<Parser>(); },
          .recover = find_statement_end,
          .habits = habits(),
          .phrases = phrases,
          .statement_keywords = "let define data effect interface implement method test use open assert unreachable",
          .block_closer = "end",
          .block_openers = block_openers,
          .block_dividers = dividers};
}

}  // namespace ta::parse::tamago
