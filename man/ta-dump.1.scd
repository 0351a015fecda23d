ta-dump(1)

# NAME

ta-dump - show a stream of tokens, trees or IR as text, JSON or a graph, or make one of JSON

# SYNOPSIS

*ta-dump* [*--json*|*--dot*|*--pack*] [*--prelude*] [*-o* _OUT_] [_FILE_]

# DESCRIPTION

*ta-dump* reads any *ta-stream*(5), from _FILE_ or standard input, and writes it
for people: a line for each token, node or instruction, with its source
position. The position of a node is that of its anchor, such as an operator or a
declared name. A node more than 40 levels down gives its depth in brackets, and
is indented no further.

The text is not meant for programs, and may change. They should use *--json*.

# OPTIONS

*--json*
	Write JSON Lines: the header, every record, and the end. Only the framing
	is checked, so this also shows a stream that a stage refuses.

*--dot*
	Write a graph for *dot*(1): the tokens of each line, the tree of each
	source, or the control flow of each function. A dashed edge leads to an
	exception handler.

*--pack*
	Read JSON as *--json* writes it, and write its stream. An object may be spread
	over lines. JSON that has not been changed gives back the same bytes, so a
	stage can be written in any language, between *--json* and *--pack*. An earlier
	stage's failure passes through both, as *{"end": "failed"}*.

*--prelude*
	Include the prelude's tokens, tree and graphs. JSON, and the text of IR,
	always have everything.

*-o* _OUT_
	Write to _OUT_. A regular file is replaced only once the new one is whole.

*--diagnostics*=*text*|*color*|*json*
	How messages are written: see *tacc*(1).

*--help*, *--version*
	Show the options, or the version, and exit.

# JSON

A value that JSON cannot hold, or that *jq*(1) would change, is an object with
one key:

*{"$int": "9007199254740993"}*
	An integer whose magnitude is 2^53 or more.

*{"$float": "1"}*
	A double that is a whole number, *inf*, *-inf*, *nan* or *-nan*.

*{"$bytes": "ff00"}*
	A string that is not UTF-8, in hexadecimal.

# EXIT STATUS

0 on success, 1 for a bad stream, a failed earlier stage or a file that cannot
be read or written, 2 for a bad command line, 70 for a bug in *ta-dump*.

# EXAMPLES

List the functions that a program declares:

```
ta-lex primes.tachyon | ta-parse | ta-dump --json |
    jq -r 'select(.kind == "function" and .span[0] > 0) | .text'
```

Add a stage of your own, which makes a program shout its strings:

```
ta-lex hello.tachyon | ta-parse | ta-dump --json |
    jq -c 'if .kind == "string" and .span[0] > 0 then .text |= ascii_upcase else . end' |
    ta-dump --pack | tacc run
```

Draw a program's control flow:

```
ta-lex primes.tachyon | ta-parse | ta-check | ta-dump --dot | dot -Tsvg > primes.svg
```

# SEE ALSO

*tacc*(1), *ta-lex*(1), *ta-parse*(1), *ta-check*(1), *ta-opt*(1), *ta-stream*(5)
