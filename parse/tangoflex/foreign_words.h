// Words that mean something in other languages and are plain names in TangoFlex. Some make a syntax error (`let x`),
// others only an undeclared name (`true`), so this is for the checker as much as for the parser.
#pragma once

#include "parse/foreign_word.h"

namespace ta::parse::tangoflex {

inline constexpr ForeignWord foreign_words[] = {
    {"let", "TangoFlex has no 'let'; a variable is declared with 'var'"},
    {"const", "TangoFlex has no 'const'; a variable is declared with 'var'"},
    {"function", "TangoFlex has no 'function'; a function is declared with 'func'"},
    {"fn", "TangoFlex has no 'fn'; a function is declared with 'func'"},
    {"def", "TangoFlex has no 'def'; a function is declared with 'func'"},
    {"import", "TangoFlex has no 'import'; name all of a program's files on the command line"},
    {"struct", "TangoFlex has no 'struct'; keep the fields behind a pointer, and index it"},
    {"enum", "TangoFlex has no 'enum'; use integers"},
    {"elif", "TangoFlex has no 'elif'; write 'else if'"},
    {"switch", "TangoFlex has no 'switch'; use 'if' and 'else if'"},
    {"do", "TangoFlex has no 'do' loop; use 'while'"},
    {"goto", "TangoFlex has no 'goto'; use 'break', 'continue' or 'return'"},
    {"sizeof", "TangoFlex has no 'sizeof'; an integer has the size in its name, and a pointer takes 8 bytes"},
    {"true", "TangoFlex has no 'true'; write 1"},
    {"false", "TangoFlex has no 'false'; write 0"},
    {"null", "TangoFlex has no 'null'; cast 0, as in '(uint8 ptr)0'"},
    {"NULL", "TangoFlex has no 'NULL'; cast 0, as in '(uint8 ptr)0'"},
    {"and", "TangoFlex has no 'and'; write '&&'"},
    {"or", "TangoFlex has no 'or'; write '||'"},
    {"not", "TangoFlex has no 'not'; write '!'"},
    {"bool", "TangoFlex has no 'bool'; a condition is any integer, and a comparison gives an 'int'"},
    {"char", "TangoFlex has no 'char'; a byte is a 'uint8', and text is a 'string'"},
    {"long", "TangoFlex has no 'long'; write 'int64'"},
    {"uint", "TangoFlex has no 'uint'; write 'uint32'"},
    {"unsigned", "TangoFlex has no 'unsigned'; write 'uint8', 'uint16', 'uint32' or 'uint64'"},
    {"size_t", "TangoFlex has no 'size_t'; write 'uint64'"},
    {"float", "TangoFlex has no 'float', nor any floating-point type"},
    {"double", "TangoFlex has no 'double', nor any floating-point type"},
};

}  // namespace ta::parse::tangoflex
