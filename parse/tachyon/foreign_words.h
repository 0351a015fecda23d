// Words that mean something in other languages and are plain names in Tachyon. Some make a syntax error (`let x`),
// others only an undeclared name (`break;`), so this is for the checker as much as for the parser.
#pragma once

#include "parse/foreign_word.h"

namespace ta::parse::tachyon {

inline constexpr ForeignWord foreign_words[] = {
    {"break", "Tachyon has no 'break'; make the loop's condition false, or return from a function"},
    {"continue", "Tachyon has no 'continue'; put the rest of the loop's body in an 'if'"},
    {"let", "Tachyon has no 'let'; a variable is declared with 'var'"},
    {"const", "Tachyon has no 'const'; a variable is declared with 'var'"},
    {"function", "Tachyon has no 'function'; write 'def name(a) { ... }' or 'lambda(a) { ... }'"},
    {"func", "Tachyon has no 'func'; a function is declared with 'def'"},
    {"fn", "Tachyon has no 'fn'; a function is declared with 'def'"},
    {"elif", "Tachyon has no 'elif'; write 'else if'"},
    {"elseif", "Tachyon has no 'elseif'; write 'else if'"},
    {"switch", "Tachyon has no 'switch'; use 'if' and 'else if'"},
    {"do", "Tachyon has no 'do' loop; use 'while'"},
    {"class", "Tachyon has no classes; put the methods in an object, and name that as the 'proto' of others"},
    {"new", "Tachyon has no 'new'; write an object with a prototype, as in {proto: Point, x: 1}"},
    {"this", "Tachyon has no 'this'; a method's object is its first parameter, usually named 'self'"},
    {"throw", "Tachyon has no 'throw' statement; call 'e.throw()' on an object whose 'proto' is Exception"},
    {"finally", "Tachyon has no 'finally'; put the code after the 'try' statement"},
    {"self", "a method is given its object as its first parameter: write 'lambda(self, ...)'"},
    {"print", "Tachyon has no 'print' of its own; call 'System.print'"},
    {"null", "Tachyon has no 'null'; write 'nil'"},
    {"and", "Tachyon has no 'and'; write '&&'"},
    {"or", "Tachyon has no 'or'; write '||'"},
    {"not", "Tachyon has no 'not'; write '!'"},
};

}  // namespace ta::parse::tachyon
