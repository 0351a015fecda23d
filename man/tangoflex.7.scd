tangoflex(7)

# NAME

tangoflex - a small systems language with machine integers, pointers and nothing hidden

# SYNOPSIS

```
extern func atoi(text : string) : int

func main(argv : string ptr, argc : int32) : int {
    var total : int64 = 0
    for (var i : int = 1 .. argc - 1) { total = total + (int64)atoi(argv[i]) }
    print(total)
    return 0
}
```

# DESCRIPTION

This is the reference of TangoFlex as *tacc*(1) compiles it. A source file is
named _\*.tflex_. What is marked _(added)_ is not in draft 0.1 of the TangoFlex
Language Specification.

# SOURCE TEXT

Source is UTF-8; *ta-lex*(1) says what else is read. Comments _(added)_ run from
*//* to the end of the line, or from */\** to the next *\*/*.

A name is made of ASCII letters, digits and underscores, and does not start with
a digit. Case matters. *step* is a keyword only in the header of a *for*. These
are reserved:

```
break continue else extern for func if ptr return var while
int int8 int16 int32 int64 uint8 uint16 uint32 uint64 string void
```

An integer is decimal even with a leading zero, or starts with *0x* or *0b*. An
underscore may stand between two digits _(added)_. One byte in single quotes is
an integer too _(added)_. A string is text in double quotes, and may span lines.
Both kinds of quotes take these escapes _(added)_, the last with exactly two
digits:

```
\\n  \\t  \\r  \\0  \\\\  \\"  \\'  \\xHH
```

A statement ends at a line end, at a *;* or before a *}*. A line goes on inside
*( )* and *[ ]*, and where it could not end, as after an operator or a comma. A
block's *{*, and an *else*, may start a line.

# TYPES

*int8*, *int16*, *int32*, *int64*, *uint8*, *uint16*, *uint32*, *uint64*
	Integers in two's complement, lowest byte first. *int* is *int32*.

_T_ *ptr*
	The address of a _T_, in 8 bytes. Pointers of any types may refer to the same
	memory, and need not be aligned.

*string*
	The address of UTF-8 text that ends with a zero byte. It is not a *uint8 ptr*.

*void* _(added)_
	The result of a function that has none.

Nothing is converted without a cast. An operand, an argument, a first value, an
assigned value and a result must have exactly the type that is wanted. Only an
index, a pointer's offset, a shift's count and a condition may be any integer.

An expression of literals alone takes the integer type that its place wants, and
each literal must fit that type; *-128* fits *int8*. Where no type is wanted, and
under a cast, it takes the first of *int*, *int64* and *uint64* that all its
literals fit. The count of a shift is no part of such an expression, so *1 << n*
can be a *uint64*. A comparison, or a result of *!*, *&&* or *||*, is never one.

# EXPRESSIONS

Evaluation is from left to right. The operators, tightest first:

```
f(a, b)  p[i]           call, element
-  !  ~  &  (type)      all added but the cast
*  /  %
+  -
<<  >>                  added
<  >  <=  >=
==  !=
&                       added, as are the next four
^
|
&&
||
=                       groups to the right, and gives the value assigned
```

Arithmetic is done in the type of its operands, and wraps. */* and *%* truncate
towards zero; the smallest value divided by -1 is itself, with remainder 0, and
dividing by zero is a failure. A shift's count is taken modulo the width, and
*>>* keeps the sign of a signed type.

Comparisons, *!*, *&&* and *||* give the *int* 0 or 1. The last two evaluate
their right side only if it matters. A pointer is not a condition: compare it
with *(*_T_ *ptr)0*.

_p_ *+* _n_, _p_ *-* _n_ and _p_*[*_n_*]* count in elements, and so does
_p_ *-* _q_, which is an *int64*. Two pointers of one type, or two strings,
compare by address. An element of a string is a *uint8* that cannot be assigned.
*&* gives the address of a variable or an element.

A cast converts between any two of integers, pointers and strings. An integer is
extended by its own sign, and then cut to the new width.

# STATEMENTS

```
var name : type = value
expression
{ ... }
if (condition) { ... } else if (condition) { ... } else { ... }
while (condition) { ... }
for (var name : type = start .. end step stride) { ... }
break
continue
return value
```

*else if*, *break*, *continue* and *return* without a value are _(added)_. A
condition holds if it is not zero.

A variable needs both its type and its first value. It is visible from the end of
its declaration to the end of its block, and an inner block may hide it. No name
is declared twice in one scope; parameters, or a loop's variable, are in the
scope of the body.

*for* runs from _start_ to _end_, both included, by _stride_, or without *step*
by 1. All three have the variable's type, which is an integer. _start_ and
_stride_ are evaluated once, in that order, and _end_ before each turn. A
negative stride counts down; an unsigned variable may have one if it is a
literal. The loop also ends where the next value would not fit the type, so
*0 .. 255* over *uint8* makes 256 turns. The body may assign the variable, and
*continue* goes on to the next value. A stride of zero is an error if it is made
of literals, and otherwise a failure.

# PROGRAMS

```
var name : type = value
func name(a : type, b : type) : type { ... }
extern func name(a : type, b : type) : type
```

A program is these declarations, in one file or several. Each is visible
everywhere. Globals are zero at first, and are given their values in order
before *main* starts.

A function with a result must not be able to reach its closing brace. A *while*
whose condition is a literal other than 0, and that has no *break* of its own,
does not end.

*main* gives the exit status as an *int*. It has no parameters, or has a
*string ptr* and an *int32* in either order, which are C's _argv_ and _argc_.

*print(*_x_*)* _(added)_ writes a string, or an integer in decimal, and a line end
to C's _stdout_, so it stays in order with *putchar*. If that stream is non-blocking
*print* waits for it, though C's own functions do not. A program's own *print* replaces it.

An *extern func* _(added)_ is a C function, called as it is declared here whatever
its header says. It cannot be variadic. The C library and libm are always linked;
*tacc -l* adds others. In an executable, a function of the program's own that is
named *malloc* or *puts* is an ordinary one, which C never calls. There is no
collector, and nothing else is linked.

# FAILURES

A failure flushes standard output, prints its position and its cause on standard
error, and exits with status 1.

Memory and the stack are not checked. As in C, an address that is not mapped ends
the program with SIGSEGV, and endless recursion does that or runs for ever. An
executable has stack for as many calls as *tacc*(7) says, and no file that it opens takes the
place of a standard stream that is closed.

# OBJECT FILES

*tacc -c* makes an object in which every function has its own name and C's
calling convention; globals stay private. It needs no *main*, and only the C
library. An integer is C's *intN_t* or *uintN_t*, and a *string* is a
*const char \**. An object without a *main* leaves its host's stack limit as it is.

With *--freestanding* too, the object needs nothing but its *extern* functions,
and is fit for a kernel: see *tacc*(1). Then

- there is no built-in *print*;
- a failure is a trap instruction;
- a global's first value must be a constant.

Nothing is volatile: the compiler may merge or drop an access to memory whose
effect the program itself could not notice. Reach a device's registers through an
*extern* function.

# EXAMPLES

In the source distribution, _man/examples/checksum_ has a Makefile that links
TangoFlex with C, and _man/examples/vga_ is freestanding code that writes to the
PC's text buffer.

# AUTHORS

TangoFlex is the work of the author of the TangoFlex draft specification. This
implementation and this page are independent of that text.

# SEE ALSO

*tacc*(1)
