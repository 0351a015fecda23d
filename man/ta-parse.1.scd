ta-parse(1)

# NAME

ta-parse - parse a token stream into a syntax tree

# SYNOPSIS

*ta-parse* [*-o* _OUT_] [_FILE_]

# DESCRIPTION

*ta-parse* reads the tokens that *ta-lex*(1) writes, from _FILE_ or standard
input, and writes a *ta-stream*(5) with one tree for each source, by the grammar
of that source's language. A terminal is shown the trees as *ta-dump*(1) shows them.
Names are left to *ta-check*(1).

A tree may be 25,000 levels deep. Each bracket, each operator in a chain and each
*else if* is a level; but a Tangent statement is flat, whatever its length.

# OPTIONS

*-o* _OUT_
	Write to _OUT_. A regular file is replaced only once the new one is whole.

*--diagnostics*=*text*|*color*|*json*
	How messages are written: see *tacc*(1).

*--help*, *--version*
	Show the options, or the version, and exit.

# DIAGNOSTICS

A syntax error says what was expected. Where a line stops short it points at the
end of that line, and where the code is in another language's syntax it says
what to write instead:

```
sum.tachyon:1:14: error: expected ';' after '0'
    1 | var total = 0
      |              ^
sum.tachyon:2:7: error: Tachyon has no '+='; write 'x = x + y'
    2 | total += 5;
      |       ^~
```

After an error the rest of the statement is skipped, with any blocks that it
has, and parsing goes on. At most 20 errors are shown. If *ta-lex* failed,
*ta-parse* fails without a message of its own.

# ENVIRONMENT

*NO_COLOR*
	If not empty, diagnostics have no colour even on a terminal.

# EXIT STATUS

0 on success, 1 for a syntax error, a bad stream or a file that cannot be read
or written, 2 for a bad command line, 70 for a bug in *ta-parse*.

# EXAMPLES

See how an expression groups:

```
echo 'a & b == c;' | ta-lex -x tachyon | ta-parse | ta-dump
```

# SEE ALSO

*tacc*(1), *ta-lex*(1), *ta-check*(1), *ta-dump*(1), *ta-stream*(5), *tachyon*(7),
*tangoflex*(7), *tandem*(7), *tamago*(7), *tangent*(7)
