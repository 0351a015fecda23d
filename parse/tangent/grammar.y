// Tangent's grammar. It finds the declarations, and leaves each statement, type and value a flat run of elements, since
// only the types of the phrases in scope can say how those group. It reads the tokens as filter.cc leaves them: every
// declaration ends with a ';', and a word or a symbol is one of the terminals below only where it acts as one.

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {ta::parse::tangent}
%define api.parser.class {Parser}
%define api.location.type {TokenRange}
%define api.token.raw
%define api.value.type variant
%define api.value.automove
%define parse.error custom
%define parse.lac full
%param {Session& in}
%parse-param {TreeBuilder& tree} {Actions act}

%code requires {
#include "parse/session.h"
#include "parse/tangent/syntax.h"
}

%code {
using enum ta::ast::Kind;
using ta::ast::Kind;

constexpr ta::ast::NodeId none = ta::ast::NodeId::none();
}

%token NAME "a name" SYMBOL "a symbol" NUMBER "a number" STRING "a string"
%token ABSTRACT "abstract" CLASS "class" ENUM "enum" GOOSE "goose" NAMESPACE "namespace" PRIVATE "private" THIS "this"
%token USING "using" VALUES "values"
%token COMMA "," SEMICOLON ";" COLON ":" DOT "." QUOTE "'" EQUALS "=" ARROW "=>" LAZY "~>"
%token OPEN_PARENTHESIS "(" OPEN_LAMBDA "lambda (" CLOSE_PARENTHESIS ")" OPEN_BRACE "{" CLOSE_BRACE "}"

%nterm <ast::NodeId> declaration member method field mistake path name phrase part parameter value_name
%nterm <ast::NodeId> type result value block statement element type_element word lambda lambda_parameter
%nterm <Nodes> declarations members names parts words value_names
%nterm <Nodes> statements elements type_elements enclosed lambda_parameters

%%

unit: declarations                                { act.unit($1); }

declarations
  : %empty                                        { $$ = {}; }
  | declarations declaration                      { $$ = append($1, $2); }

declaration
  : "using" path ";"                              { $$ = tree.node(Using, @$, {$2}); }
  | "namespace" path "{" declarations "}" ";"     { $$ = act.namespace_block(@$, $2, $4); }
  | phrase "=>" type ";"                          { $$ = tree.node(TypeDefinition, @$, {$1, $3}); }
  | method
  | field
  | mistake

mistake: error                                    { $$ = {}; yyerrok; yyclearin; if (!in.skip_statement(@1)) YYABORT; }

path
  : names                                         { $$ = tree.node(Path, @$, prepend(none, $1)); }
  | "." names                                     { $$ = tree.node(Path, @$, prepend(tree.leaf(Symbol, @1), $2)); }

names
  : name                                          { $$ = {$1}; }
  | names "." name                                { $$ = append($1, $3); }

method: phrase "=>" result block ";"              { $$ = tree.node(Method, @$, {$1, $3, $4}); }

result
  : %empty                                        { $$ = none; }
  | type

field: parts ":" type value ";"                   { $$ = tree.node(FieldDeclaration, @$, {act.field_name(@1, $1), $3, $4}); }

value
  : %empty                                        { $$ = none; }
  | "=" elements                                  { $$ = tree.node(Run, @2, $2); }

// Phrases.

phrase: parts                                     { $$ = tree.node(Kind::Phrase, @$, $1); }

parts
  : part                                          { $$ = {$1}; }
  | "(" ")"                                       { $$ = act.bracket({}, @$, {}); }
  | "(" parts ")"                                 { $$ = act.bracket({}, @$, $2); }
  | parts part                                    { $$ = append($1, $2); }
  | parts "(" ")"                                 { $$ = act.bracket($1, {@2.begin, @3.end}, {}); }
  | parts "(" parts ")"                           { $$ = act.bracket($1, {@2.begin, @4.end}, $3); }

part
  : word
  | parameter
  | "(" "this" ")"                                { $$ = tree.node(This, @$); }

parameter: "(" parts ":" type ")"                 { $$ = tree.node(Parameter, @$, {act.name(@2, $2, "parameter"), $4}); }

word
  : name
  | SYMBOL                                        { $$ = tree.spelled(Symbol, @1); }

name: NAME                                        { $$ = tree.leaf(Name, @1); }

// Classes and enums.

members
  : %empty                                        { $$ = {}; }
  | members member                                { $$ = append($1, $2); }

member
  : phrase "=>" type ";"                          { $$ = tree.node(AbstractMethod, @$, {$1, $3}); }
  | "private" "{" members "}" ";"                 { $$ = act.private_block(@$, $3); }
  | "values" "{" value_names "}" ";"              { $$ = tree.node(Values, @$, $3); }
  | method
  | field
  | mistake

value_names
  : value_name                                    { $$ = {$1}; }
  | value_names "," value_name                    { $$ = append($1, $3); }

value_name: words                                 { $$ = tree.node(Kind::Phrase, @$, $1); }

words
  : word                                          { $$ = {$1}; }
  | words word                                    { $$ = append($1, $2); }

class_words: "class" | "goose" class_words | "abstract" class_words

// Statements, and the runs of elements that they and types are.

block: "{" statements "}"                         { $$ = tree.node(Block, @$, $2); }

statements
  : %empty                                        { $$ = {}; }
  | statements statement                          { $$ = append($1, $2); }

statement
  : elements ";"                                  { $$ = act.statement(@1, $1); }
  | elements ":" type value ";"                   { $$ = tree.node(Variable, @$, {act.name(@1, $1, "variable"), $3, $4}); }
  | mistake

elements
  : element                                       { $$ = {$1}; }
  | elements element                              { $$ = append($1, $2); }

element: type_element | block | lambda

type: type_elements                               { $$ = tree.node(Run, @$, $1); }

type_elements
  : type_element                                  { $$ = {$1}; }
  | type_elements type_element                    { $$ = append($1, $2); }

type_element
  : word
  | "~>"                                          { $$ = tree.leaf(Symbol, @1); }
  | NUMBER                                        { $$ = act.number(@1); }
  | STRING                                        { $$ = tree.leaf(String, @1); }
  | "'" word "'"                                  { $$ = tree.node(SymbolType, @$, {$2}); }
  | "(" enclosed ")"                              { $$ = tree.node(Parenthesized, @$, $2); }
  | class_words "{" members "}"                   { $$ = act.class_literal(@$, @1, $3); }
  | "enum" "{" members "}"                        { $$ = act.enum_literal(@$, $3); }

enclosed
  : %empty                                        { $$ = {}; }
  | enclosed element                              { $$ = append($1, $2); }
  | enclosed ":"                                  { $$ = append($1, tree.leaf(Symbol, @2)); }

lambda: lambda_parameters "=>" result block       { $$ = tree.node(Lambda, @$, {tree.node(Parameters, @1, $1), $3, $4}); }

lambda_parameters
  : lambda_parameter                              { $$ = {$1}; }
  | lambda_parameters parameter                   { $$ = append($1, $2); }

lambda_parameter: "lambda (" parts ":" type ")"   { $$ = tree.node(Parameter, @$, {act.name(@2, $2, "parameter"), $4}); }

%%

namespace ta::parse::tangent {

void Parser::report_syntax_error(const context& context) const { in.syntax_error<Parser>(context); }
void Parser::error(const TokenRange& location, const std::string& message) { in.error(location, message); }

Syntax syntax() {
  static constexpr parse::Phrase phrases[] = {
      {"namespace", "a declaration"}, {"private", "a member"}, {",", ""}, {";", ""}, {")", ""},
      {"=>", "", ":"}, {"}", "a statement"}, {lambda_opener, "a value"}, {"~>", "a type", "{"}};
  return {.language = Language::Tangent,
          .filter = settle_words,
          .parse = [](Session& session) { session.run<Parser, Actions>(); },
          .habits = habits(),
          .phrases = phrases,
          .statement_keywords = "namespace private using values"};
}

}  // namespace ta::parse::tangent
