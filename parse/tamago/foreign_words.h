// Words that mean something in other languages and are plain names in Tamago. Since any name can be a postfix call,
// most make no syntax error, only an undefined name, so this is for the checker as much as for the parser.
#pragma once

#include "parse/foreign_word.h"

namespace ta::parse::tamago {

inline constexpr ForeignWord foreign_words[] = {
    {"return", "'return' only leaves a handler's case; a function gives the value of its last statement"},
    {"var", "Tamago has no 'var'; write 'let mutable'"},
    {"const", "Tamago has no 'const'; write 'let'"},
    {"mut", "Tamago has no 'mut'; write 'let mutable'"},
    {"rec", "Tamago has no 'rec'; a 'define' can always call itself"},
    {"def", "Tamago has no 'def'; write 'define f(x) = ...'"},
    {"function", "Tamago has no 'function'; write 'define f(x) = ...' or 'fun(x) -> ...'"},
    {"fn", "Tamago has no 'fn'; write 'define f(x) = ...' or 'fun(x) -> ...'"},
    {"lambda", "Tamago has no 'lambda'; write 'fun(x) -> ...'"},
    {"import", "Tamago has no 'import'; write 'use a::b exposing f;' or 'use a::b as M;'"},
    {"while", "Tamago has no 'while'; write 'repeat', and leave it with 'break'"},
    {"elif", "Tamago has no 'elif'; write 'else if'"},
    {"elsif", "Tamago has no 'elsif'; write 'else if'"},
    {"switch", "Tamago has no 'switch'; write 'match x with | pattern => ... end'"},
    {"try", "Tamago has no 'try'; a panic cannot be caught, and an effect is caught by 'handle'"},
    {"null", "Tamago has no 'null'; write 'nothing'"},
    {"nil", "Tamago has no 'nil'; write 'nothing'"},
};

}  // namespace ta::parse::tamago
