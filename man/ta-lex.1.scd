ta-lex(1)

# NAME

ta-lex - scan a program's source files into a token stream

# SYNOPSIS

*ta-lex* [*-x* _LANG_] [*-I* _DIR_] [*-MF* _FILE_] [*-MT* _TARGET_] [*-o* _OUT_] [*-e* _SOURCE_ | _FILE_...]

# DESCRIPTION

*ta-lex* is the first stage of the pipeline and the only one that reads source
files. It writes one *ta-stream*(5) with the text and the tokens of the
language's prelude, if any, of each _FILE_ in order, and of all that they import.
A terminal is shown the stream as *ta-dump*(1) shows it.

The extension gives the language, in either case: _.tachyon_ is *tachyon*(7),
_.tflex_ is *tangoflex*(7), _.td_ is *tandem*(7), _.tamago_ is *tamago*(7) and _.tan_ is
*tangent*(7).
No _FILE_, or *-*, is standard input, which needs *-x*.

## Imports

An import is looked for beside the importing file, then in each *-I* folder in
order; beside standard input means in the working folder. Tamago then looks beside
the first _FILE_. Last, if either file is a symbolic link, comes the folder of its
target. An import must be a regular
file. A file is loaded once, however many paths and links lead to it. A file of
C++ is carried in the stream without being scanned.

## Source text

Source is UTF-8, or UTF-16 with a byte-order mark. Anything else is read as
Windows-1252, with a warning. Lines may end in LF, CRLF or CR. A first line that
starts with *#!* is skipped. Outside strings and comments, a no-break space is a
space and a curly quote is an error. A file may have up to 32 MiB.

# OPTIONS

*-e* _SOURCE_
	With *-x*: scan _SOURCE_, as a file of the current folder that is named *-e*.

*-x* _LANG_
	Read every _FILE_ as _LANG_, which is *tachyon*, *tangoflex*, *tandem*, *tamago* or
	*tangent*.

*-I* _DIR_
	Look for imports in _DIR_ too. May be repeated.

*-MF* _FILE_
	On success, write to _FILE_ a rule for *make*(1) or Ninja that names every
	source, and an empty rule for each import, so that deleting one does not
	stop the build. Spaces, *#*, *:* and *$* are escaped. So are *=*, a *%* in the
	target, and the wildcards of a name that would match another file; Ninja
	does not read those three, and rebuilds each time. A name with a line end, a
	tab, *;* or *|* is an error.

*-MT* _TARGET_
	A target of that rule, escaped likewise. May be repeated. The default is
	_OUT_, or without *-o* the first _FILE_ with the extension _.tokens_.

*-o* _OUT_
	Write to _OUT_. A regular file is replaced only once the new one is whole,
	and never if it is one of the sources.

*--diagnostics*=*text*|*color*|*json*
	How messages are written: see *tacc*(1).

*--help*, *--version*
	Show the options, or the version, and exit.

# ENVIRONMENT

*NO_COLOR*
	If not empty, diagnostics have no colour even on a terminal.

# EXIT STATUS

0 on success, 1 for bad input or a file that cannot be read or written, 2 for a
bad command line, 70 for a bug in *ta-lex*.

# EXAMPLES

See the tokens of a statement:

```
echo 'var n = 1 << 4;' | ta-lex -x tachyon | ta-dump
```

Scan again only when the program or one of its imports has changed:

```
primes.tokens: primes.tachyon
	ta-lex -I lib -MF primes.d -o $@ primes.tachyon
-include primes.d
```

# SEE ALSO

*tacc*(1), *ta-parse*(1), *ta-dump*(1), *ta-stream*(5), *tachyon*(7),
*tangoflex*(7), *tandem*(7), *tamago*(7), *tangent*(7)
