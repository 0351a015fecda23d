tacc(7)

# NAME

tacc - the Ta compiler collection: how it is built, and how to add to it

# DESCRIPTION

tacc compiles five languages to native code: *tachyon*(7), *tangoflex*(7), *tandem*(7),
*tamago*(7) and *tangent*(7). They share one pipeline of filters, one IR, one optimizer
and one runtime. *tacc*(1) runs the pipeline and then the system's C++ compiler.

```
ta-lex FILE | ta-parse | ta-check | ta-opt | ta-emit
    tokens        AST        IR         IR       C++
```

*ta-run*(1) can take the place of the last stage and the C++ compiler, and runs the IR at once.
*ta-repl*(1) has the first three stages and that one in a single process.

What passes between two stages is a *ta-stream*(5), which holds the sources too. So only
*ta-lex* reads files, any stage can quote a line, and the later ones give the same bytes
for the same bytes. A stage that fails says why once, and ends its stream with a record
that makes the later ones fail in silence.

# ARCHITECTURE

The source tree has a folder for each stage. A stage owns the format that it writes, and
includes only from the stages before it.

_lex_
	A re2c scanner for each language. It decodes files, follows imports and puts the
	language's prelude first. _lex/stream_ is what all tools share: framing, sources,
	diagnostics and options.

_parse_
	A Bison grammar for each language, with a small filter before it for what a grammar
	cannot see. One table of node shapes validates every tree. Each source has its own
	language, which picks its grammar.

_check_
	For each language: names, types, and lowering to *ta-ir*(5), which is in _check/ir_.
	A language's meaning ends here. Tangent's checker is five folders, each of which includes
	only those before it: _model_, _declarations_, _reading_ (how a statement's words group),
	_checking_ and _lowering_. The header that has a folder's name says what it offers.
	When asked, every checker records which declaration each name refers to, in the one form
	of _check/common/references.h_. For the REPL, three of them can check only the latest part of a program, as _check/common/increment.h_ says.
	Sources in two languages are refused in _check/check.cc_.

_opt_
	Whole-program inference in _analysis_, and one file for each of the _passes_.
	Inference never rejects a program: its work for each value is bounded, and past that
	bound that value may be anything.

_emit_
	*ta-emit* in _cxx_, *ta-run* and *ta-repl* in _run_, *ta-dump* in _dump_ and *tacc* in _driver_.

_rt_
	The runtime: values, strings, collections, big integers on GMP and a heap on Boehm's
	collector in _core_, and each language's library and prelude. The headers that
	emitted code includes take in no C++ library header, so it compiles quickly.
	_primitives.def_ lists every function of it that the IR can call.

Most of a language's library is its prelude, written in that language with access to
the IR's ops. It is optimized with the program, and what is not used is dropped.
The runtime learns nothing from names or wording: a failure has a kind, by which a language
chooses its exception, and a shape has traits, which say what its records are.

# GUARANTEES

Each is followed by how it is tested. *./bootstrap test* runs all but the fuzzers.

A program behaves alike at every *-O*, compiled or not.
	Every test program is run by *ta-run* at *-O0* and *-O2* and compiled at *-O2*, and many
	are compiled at *-O0* too. All that it prints is compared, its messages too;
	*tests/run --rewrite* writes those down for review. _tests/fuzz/compare-levels_ compares the levels,
	and a random order of passes, on programs that a seeded generator writes.
	The runtime's integers are compared with GMP's, and its tables with a model.

Bad input gets a message, and never a crash.
	*./bootstrap fuzz* _TARGET_ runs libFuzzer under ASan and UBSan, and shows the
	C++ compiler what a checker has accepted. The targets are *scan-*, *parse-* or *check-*
	with a language's name, *read-tokens*, *read-ast* and *read-ir*.

The collector frees nothing that is in use.
	With *TACC_COLLECT_EVERY*=_N_ in its environment, a program collects after every _N_
	allocations, and less often once it has done so hundreds of times. Every test
	program runs that way too. Racing Tachyon threads may lose updates, but do not
	crash. Running out of memory is a run-time failure, which has no position.

A file means the same however it was saved.
	That goes for source, as *ta-lex*(1) says, and for data. Each way of saving is tried
	in each language.

What works with a release works with later ones.
	That goes for programs, command lines, exit statuses, the C++ API and saved
	streams. _tests/streams_ keeps streams of each format, which must still run. A stream
	holds its prelude, so the intrinsics and primitives of a release all stay, and
	_check/ir/legacy.h_ brings up to date what an older one said in another way.

# DATA

Outside TangoFlex, which has C's functions, the library reads files and standard input alike:

- A byte-order mark at the start is dropped, and UTF-16 with one becomes UTF-8.
- A line ends in LF, CRLF or CR. A file that is read whole keeps its line ends.
- A file, or a line of input, that is not UTF-8 is read as Windows-1252, with one warning.
  Tachyon's strings are bytes, so there it stays as it is.

The standard streams are used as they are. One that is non-blocking is waited for, and no
file takes the place of one that is closed. A path that names an open descriptor, such as
_/dev/stderr_, _/dev/fd/3_ or a link to one, is added to in order and never truncated, and
_/dev/stdin_ is what is left of the input.

# LIMITS

```
a source file              32 MiB
a tree                     25,000 levels
a Tangent statement        4,000 words
a Tangent type argument    500 parts
a stream                   2 GiB, and 256 MiB a record
a string or a vector       2^31 - 1 bytes or elements
an integer                 2^32 bits
recursion                  at least 100,000 calls, on every thread
messages of one stage      20 errors
```

Past one of these comes an error that says so. So it does for a Tangent statement that
has too many possible groupings: about 170 comparisons or calls joined by operators, with no
parentheses round them. Parentheses, or terms that are single words, go much further.

Under *ulimit -v* or *-d* the first stack takes a sixteenth of the limit and further
threads' take less, so recursion may end sooner. The collector stops threads with
*SIGURG* and *SIGVTALRM*, which foreign code must leave alone.

Programs are tested with 200 nested blocks, 10,000 terms in an expression, 1,000 arms (in
Tangent, 500 terms and 200 arms), 100,000 elements in a literal, a string of 1 MB, 1,000
imports and 100,000 lines.

# ADDING A LIBRARY FUNCTION

. Give it a row in _rt/primitives.def_, with its name, types and effects.
. Define it in _rt_. If that differs from the row, it does not compile.
. Call it by its name from the language's prelude, which gives it its spelling there.

Both back ends then have it.

# ADDING A PASS

A pass is a function that changes a module or one function, and says whether it did.
Most are a visitor for the *Rewriter* of _opt/edit_, and ask *Facts* what inference knows.

. Write _opt/passes/NAME.cc_, declare it in _passes.h_ and list it in _opt/meson.build_.
. Give it a row in the table of _opt/pipeline.cc_, and a place in the order below that.
. Add _tests/opt/passes/NAME-\*.ir_: IR as text, with comments that say what to expect.
. Describe it in *ta-opt*(1).

The tests fail until the last two are done. *ta-opt --passes* runs a pass alone and
verifies the IR after it. A new op is one row of _check/ir/ops.def_, a case in
_opt/analysis/transfer.cc_ (for arithmetic, _range.cc_) and an entry in *ta-ir*(5). The
row's C++ spelling serves *ta-emit* and *ta-run* alike.

# ADDING A LANGUAGE

. Give it a row in _lex/stream/language.h_ and in the table of _meson.build_.
. Write the scanner, _lex/NAME.re_.
. Write the grammar in _parse/NAME_, and its nodes' shapes in _parse/ast/shapes_.
. Lower its tree in _check/NAME_. _check/common_ has scopes, which record what names
  refer to, captured variables and coroutines.
. Write its prelude and _library.h_ in _rt/NAME_, with a *Dialect* that spells its values,
  and name that in _emit/run/program.cc_.
. Add its extension to _tacc.mk_ and the completion in _emit/driver/share_, and to the
  scripts in _tests_.
. Put programs, with their output, in _tests/programs/NAME_.

The optimizer and the emitter need no change.

# SEE ALSO

*tacc*(1), *ta-run*(1), *ta-dump*(1), *ta-stream*(5), *ta-ir*(5), *tacc-performance*(7)
