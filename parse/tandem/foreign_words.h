// Words that mean something in other languages and are plain names in Tandem. Most read as calls of a node that does
// not exist (`puts x`), so this is for the checker even more than for the parser.
#pragma once

#include "parse/foreign_word.h"

namespace ta::parse::tandem {

inline constexpr ForeignWord foreign_words[] = {
    {"then", "Tandem has no 'then'; a line end follows the condition"},
    {"elsif", "Tandem has no 'elsif'; use 'cond', or put another 'if' inside the 'else'"},
    {"elif", "Tandem has no 'elif'; use 'cond', or put another 'if' inside the 'else'"},
    {"elseif", "Tandem has no 'elseif'; use 'cond', or put another 'if' inside the 'else'"},
    {"case", "Tandem has no 'case'; use 'cond'"},
    {"switch", "Tandem has no 'switch'; use 'cond'"},
    {"next", "Tandem has no 'next'; write 'continue'"},
    {"nil", "Tandem has no 'nil'; write 'null'"},
    {"puts", "Tandem has no 'puts'; write 'print'"},
    {"function", "Tandem has no 'function'; write 'node name(a) ... end'"},
    {"var", "Tandem has no 'var'; assigning to a name makes it a variable"},
    {"let", "Tandem has no 'let'; assigning to a name makes it a variable"},
    {"Until", "the keyword is 'until', in lower case"},
};

}  // namespace ta::parse::tandem
