ta-emit(1)

# NAME

ta-emit - write a program's IR as C\+\+

# SYNOPSIS

*ta-emit* [*--split*] [*--unit-size*=_N_] [*-o* _OUT_] [_FILE_]

# DESCRIPTION

*ta-emit* reads a module of *ta-ir*(5), optimized or not, from _FILE_ or standard
input, and writes it as one C++20 translation unit. *tacc --cflags* and
*tacc --libs* print the flags that compile and link that.

The unit includes one header of the runtime and none of the C++ library, so it
compiles quickly. A program's own C++ sources follow its code, each under its own
file name, with the header of the language's C++ API before them.

## Reading the output

A block is a labelled compound statement, within a *try* if it has a handler. An
instruction is one statement. *#line* directives give each statement its place
in the source, for debuggers and for the C++ compiler's messages. A call that a
failure could not otherwise list is wrapped in *TA_MARK_CALL*, which costs nothing
until something is thrown.

Source names are kept behind a prefix, so none can meet a keyword or a macro:
*f\_* for a function, *g\_* for a global, *l\_* for a local, *s\_* for a string,
and *v* with its number for a value. Only what the entry points reach is written.

The program's code draws no warning under *-Wall -Wextra*. Those warnings that
would be about the source program, such as endless recursion, are turned off. In a
unit with the program's own C++, all else is marked as a system header, so that only
that C++ can draw a warning.

## Several units

With *--split*, a large program becomes units of similar size, which can be compiled
at the same time and are linked together. If _OUT_ is _prog.cc_ they are _prog.cc_,
_prog.1.cc_, _prog.2.cc_ and so on, and the first has a line *// units* _COUNT_ in
its opening comment. It also has the entry points and the program's own C++.
A program of less than two units' size is written as it is without *--split*.

A function goes with those that it calls, first with those that it calls in a loop or
a recursion, and is never divided. A small function, a shape or any other constant is
defined *inline* in each unit that uses it, so the C++ compiler can still inline or fold it.
A variable is defined once. What only one unit uses is private to that.

# OPTIONS

*--split*
	Write a large program as several units. It needs *-o*, with a regular file.

*--unit-size*=_N_
	With *--split*, give a unit about _N_ instructions. The default is 3000, which
	g++ optimizes in about a second.

*-o* _OUT_
	Write to _OUT_. A regular file is replaced only once the new one is whole.

*--diagnostics*=*text*|*color*|*json*
	How messages are written: see *tacc*(1).

*--help*, *--version*
	Show the options, or the version, and exit.

# EXIT STATUS

0 on success, 1 for a bad stream or a file that cannot be read or written, 2 for
a bad command line, 70 for a bug in *ta-emit*. If an earlier stage failed,
*ta-emit* fails without a message of its own.

# EXAMPLES

Build a program without the driver:

```
ta-lex primes.tachyon | ta-parse | ta-check | ta-opt | ta-emit >primes.cc
g++ -O2 $(tacc --cflags) primes.cc $(tacc --libs) -o primes
```

The same in units, as suits a large program:

```
mkdir units
tacc --emit=opt primes.tachyon | ta-emit --split -o units/primes.cc
(cd units && ls *.cc | xargs -P 8 -n 1 g++ -O2 $(tacc --cflags) -c)
g++ units/*.o $(tacc --libs) -o primes
```

# SEE ALSO

*tacc*(1), *ta-opt*(1), *ta-ir*(5)
