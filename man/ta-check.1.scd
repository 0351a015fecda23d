ta-check(1)

# NAME

ta-check - check a program's syntax trees and lower them to IR

# SYNOPSIS

*ta-check* [*--object*] [*--freestanding*] [*--test*] [*--explain*|*--references*] [*-o* _OUT_] [_FILE_]

# DESCRIPTION

*ta-check* reads the trees that *ta-parse*(1) writes, from _FILE_ or standard
input, resolves their names, and writes the whole program as one module of
*ta-ir*(5). A terminal is shown the module's text form. Sources in two languages
are an error.

This is the last stage that knows a source language. Whatever the language checks
at run time becomes an instruction, with the message and the position that a
failure will have. The module includes what the program may need of the prelude;
*ta-opt*(1) drops what is not used, at every level.

# OPTIONS

*--object*
	For TangoFlex: export the program's functions to C, and ask for no *main*.

*--freestanding*
	The same, for a module that uses no library. It is an error in a language
	that needs the runtime.

*--test*
	Make a program that runs the tests of the input files in place of *main:*,
	and reports on them in TAP. It is an error in any language but Tamago.

*--explain*
	For Tangent: in place of the module, write each statement of the input files
	as _FILE_*:*_LINE_*:*_COLUMN_*:* and its words, bracketed as they were read.

*--references*
	In place of the module, write what each name refers to: see *REFERENCES*.

*-o* _OUT_
	Write to _OUT_. A regular file is replaced only once the new one is whole.

*--diagnostics*=*text*|*color*|*json*
	How messages are written: see *tacc*(1).

*--help*, *--version*
	Show the options, or the version, and exit.

# REFERENCES

*--references* writes a line for each declaration and each use of a name outside the
prelude, in order. It does so even if the program has errors.

```
sum.tachyon:1:5: variable total (1:1-1:15)
sum.tachyon:2:1: System -> <tachyon prelude>:12:5
sum.tachyon:2:14: total -> sum.tachyon:1:5
```

A declaration's line has its sort, its name, and where the whole of it starts and ends.
The sorts are *variable*, *parameter*, *function*, *method*, *field*, *type*, *case*,
*interface* and *namespace*. A use's line has the place of the declaration's name.

- A name of several words, in Tamago or Tangent, has a line for each.
- An imported name refers to what it imports, and so do its uses.
- A Tandem variable is declared where its body first mentions it.
- A Tamago method refers to the one that it implements, and an interface's method's
  parameter to the interface's parameter of that name.
- A Tangent phrase refers to the overload that its types choose. A statement with no
  reading has no uses, in its blocks either.
- There is no line for what is looked up at run time (Tachyon's members and Tamago's
  labels) or has no source (TangoFlex's *print*, Tangent's *int* and *return*).

# DIAGNOSTICS

An error names what it is about, points at it, and says what to do where it can:

```
sum.tachyon:2:14: error: nothing is named 'totl' here
    2 | System.print(totl);
      |              ^~~~
sum.tachyon:1:5: note: did you mean 'total'?
```

Each language's page says what is an error in it, and what draws a warning. A
run-time failure is never an error here, even where it is certain.

At most 20 errors and 20 warnings are shown. If an earlier stage failed,
*ta-check* fails without a message of its own.

# ENVIRONMENT

*NO_COLOR*
	If not empty, diagnostics have no colour even on a terminal.

# EXIT STATUS

0 on success, with or without warnings; 1 for an error in the program, a bad
stream or a file that cannot be read or written; 2 for a bad command line; 70 for
a bug in *ta-check*.

# EXAMPLES

Check a program without building it:

```
ta-lex primes.tachyon | ta-parse | ta-check >/dev/null
```

# SEE ALSO

*tacc*(1), *ta-parse*(1), *ta-opt*(1), *ta-dump*(1), *ta-ir*(5), *tachyon*(7),
*tamago*(7), *tandem*(7), *tangent*(7), *tangoflex*(7)
