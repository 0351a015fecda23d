tacc(1)

# NAME

tacc - compile a Tachyon, TangoFlex, Tandem, Tamago or Tangent program, run it or test it

# SYNOPSIS

*tacc* [_OPTION_...] _FILE_...

*tacc run* [_OPTION_...] [_OBJECT_...] _FILE_ [_ARG_...]

*tacc run* [_OPTION_...] *-x* _LANG_ *-e* _SOURCE_ [_ARG_...]

*tacc test* [_OPTION_...] _FILE_...

*tacc repl* [*-x* _LANG_] [*-I* _DIR_] [_FILE_]

*tacc* *--cflags* | *--libs*

# DESCRIPTION

*tacc* runs the five stages, joined by pipes,

	ta-lex _FILE_... | ta-parse | ta-check | ta-opt | ta-emit

and then has the C++ compiler compile their output and link it with the runtime.
It finds the stages and the runtime relative to itself, so an installation may
be moved. *tamago* is another name for it.

A large executable is compiled as several units, side by side: see *-j*. Once a build has taken two
seconds, one line on standard error says how far it is, and is erased at the end. That is only
on a terminal, and not in the background, under a parallel *make*(1) or with *--diagnostics=json*.

*tacc run* builds _FILE_ and then becomes the program, which therefore reads the
same standard input, receives the signals and gives the exit status. Options come
before _FILE_; all that follows it is the program's. Object code before _FILE_ is linked
with it, unless that has a *main* and so is the program itself.

With *-O0* it needs no C++ compiler, and starts at once: it becomes *ta-run*(1). So it does
for a one-liner, *-e* _SOURCE_, unless another level is given. A program is compiled all
the same with *-g* or *--static*, or if it has object code, imported C++ or a library that
is not a shared one.

It keeps the executable, or the IR, in a cache, with the warnings of its build, which each run
shows again. It builds anew when any of these has changed:

- the name or the text of a source, an option, the C++ compiler or tacc itself;
- a header, a library or an object file that the build read;
- which of those would be found, as when a new one hides it.

It keeps nothing that is built with *-v*, or with C++ that uses *\_\_DATE\_\_*, *\_\_TIME\_\_*,
*\_\_TIMESTAMP\_\_* or *.incbin*. The cache is held to 256 MB by dropping what has gone
unused the longest. Runs may share it, and it may be deleted at any time.

*tacc test* builds a Tamago _FILE_ for its tests, which *tamago*(7) describes, and runs
it likewise; with no level given, as at *-O0*. The report is TAP, on standard output. With several files, each is a
program of its own and one test of the whole report. Its standard input is then
empty, and all that it prints is shown when it ends, indented as a subtest. Such a file
has failed if it does not compile, or stops before its last test.

*tacc repl* becomes *ta-repl*(1), which runs Tachyon, Tandem or Tamago an entry at a time.

A _FILE_ is one of these:

Source
	Named _\*.tachyon_, _\*.tflex_, _\*.td_, _\*.tamago_ or _\*.tan_, or anything with *-x*.
	Several, in one language, make one program, and run in the order given.

A saved stream
	Tokens, an AST or IR, under any other name. The build goes on from the next
	stage. A stream is a whole program.

Object code
	Named _\*.o_, _\*.a_ or _\*.so_, and given to the linker.

No _FILE_, or *-*, is standard input: a stream, or source with *-x*.

The C++ compiler's warnings are shown only if they are about imported C++, and the
linker's only if it is given that or object code.

Like the stages, *tacc* waits for a standard stream that is non-blocking. One that is
closed is an error only if it is needed. Output to _/dev/stdout_ or _/dev/stderr_ is added
to that stream.

# OPTIONS

*-O0*, *-O1*, *-O2*
	How hard *ta-opt*(1) and the C++ compiler optimize. The default is *-O2*, but
	see above for tests and *-e*. A program behaves alike at every level.

*-g*
	Include information for a debugger: see *DEBUGGING*.

*--static*
	Make an executable that needs no shared library. By default it needs only the
	C library, where the system has archives of the collector and the C++ library.

*-x* _LANG_
	Take the source for _LANG_, *tachyon*, *tangoflex*, *tandem*, *tamago* or *tangent*,
	whatever its name.

*-I* _DIR_
	Look in _DIR_ for an import that is not beside the importing file, and for
	the headers that imported C++ includes.

*-l* _LIB_, *-L* _DIR_
	Link with the library _LIB_; look for libraries in _DIR_ too. The C library
	and libm need no *-l*. A TangoFlex *extern* function that is called but that
	nothing defines is reported at its declaration.

*-j* _N_
	Compile up to _N_ units at once; by default, as many as there are cores. How a program is
	divided depends on the program alone, so the result is the same for any _N_. An object file
	is always one unit. Under *make -j*, each unit but one also waits for a slot from make's
	jobserver, and by default only that limits them. If make keeps its jobserver from *tacc*,
	the default is 1: before GNU make 4.4, a command needs a *+* before it to be given one.

*-v*
	Print each command on standard error, as a shell line. No shell runs them.

*--diagnostics*=*text*|*color*|*json*
	Text has colour on a terminal, and with *color* anywhere.
	With *json*, each message of the build is one object on one line of standard
	error. It has the *tool*, the *severity* (*error*, *warning* or *note*), the
	*message* and a list of *notes*. If it or a note is about a place, that has a
	*file*, a *line* and a *column*; and where a stage underlines something, its
	*start* and the *end* after it, each [_line_, _column_]. Both count from 1,
	columns in characters.

*--help*, *--version*
	Print a summary of the options, or the version.

*-e* _SOURCE_
	For *tacc run*, with *-x*: the program is _SOURCE_, and every operand is its argument.
	Messages call it *-e*, and its imports are looked for in the current folder.

These are not for *tacc run* or *tacc test*:

*-o* _OUT_
	Write to _OUT_, or with *-* to standard output. The file appears whole or not
	at all, and a failed build leaves an older one as it was. By default the
	executable of _dir/prog.tachyon_ is _prog_ and its object file _prog.o_; if
	the input has no extension they are _a.out_ and _a.o_.

*-c*
	Stop at an object file. A TangoFlex one exports every function under its own
	name, need not have a *main*, and needs only the C library, so *gcc* can link
	it. With *--emit*, the program is checked as it would be for an object file.

*--freestanding*
	With *-c* or *--emit*: make a TangoFlex object that needs nothing but its own
	*extern* functions; *tangoflex*(7) says what such a program may do. The code
	is fit for a kernel. It uses only the general registers and no red zone,
	stack protector or unwind tables; no loop becomes a call of *memset* or
	*memcpy*; and address 0 may be used. It is position-independent, so an
	ordinary program can link it too. Saved IR remembers that it is freestanding.

*--emit*=*tokens*|*ast*|*ir*|*opt*|*cxx*
	Stop after the first, second, third, fourth or fifth stage. The result goes
	to standard output unless *-o* is given.

*-MF* _FILE_
	Write a rule for *make*(1) to _FILE_, which says what source files the output
	depends on: see *ta-lex*(1). For an object file or an executable it also has the
	headers that imported C++ includes, other than the system's, and is written
	only if the build succeeds.

*--cflags*, *--libs*
	Print the flags that compile the output of *ta-emit*(1), or those that link
	it. *--cflags* takes account of *--freestanding*, and *--libs* of *--static*,
	*-l* and *-L*. They suit g++ and clang++ alike, and choose no linker. A word that needs quoting is quoted, so a path with spaces
	works in a Makefile or with *eval*. One of the flags keeps an endless loop
	endless, which C++ does not promise.

# MAKE

_tacc.mk_, in the installation's _include_ folder, has pattern rules for GNU make. From
a source of any language they make an executable, an object file and _NAME.tokens_;
and from that, a stage at a time, _NAME.ast_, _NAME.ir_, _NAME.opt_ and _NAME.cc_. A
target is made again when a file that it imports changes, or a header of such a file. Object files among an
executable's prerequisites are linked into it, and its units share make's job slots.

*TACCFLAGS* has options for *tacc*, and *LDLIBS* those for linking. The depfiles go in
the folder *TACC_DEPS*, _.tacc-deps_ by default. Unless the installation is in _/usr_ or
_/usr/local_, give make the folder with *-I*, or include the file by the path that
*pkg-config --variable=makefile ta-rt* prints. That module's *--cflags* and *--libs*
serve as *tacc*'s do. If the installation's path has a space, its tools must be on the
*PATH*.

The same sources, names, options and C++ compiler give the same bytes. With *-g* the
current folder counts too.

# DEBUGGING

A failure that nothing catches is followed by the calls that led to it, the innermost
first, at every *-O*:

```
mean.td:3:9: error: division by zero
mean.td:8:11: note: in 'Mean', called from here
mean.td:14:1: note: in 'Report', called from here
```

A long list is cut short, and a thread's ends at the thread's function. A list stops
early if a handler passes on a failure that it cannot tell from a later one, and, in TangoFlex that is optimized, at
a function that has several callers and is not inlined.

With *-g*, *gdb*(1) stops at source lines and shows them. With *-O0* too, *step* goes
from line to line without entering the runtime, and variables can be printed. A
source name has the prefix that *ta-emit*(1) gives it. A value of a dynamic type prints as its bits, and
*print ta_show(l_total)* shows it as the program would.

# ENVIRONMENT

*CXX*
	The C++20 compiler, *g++* by default. It is split into words at white space,
	and is called once to compile each unit and once to link, so it may be *ccache g++*,
	or *distcc g++* to build on other machines. The linker is the first of mold and
	gold that is on the *PATH* and that the compiler accepts, unless *CXX* has a
	*-fuse-ld=* of its own. Before *tacc run* keeps a program with imported C++, it
	also asks the compiler where it looks for headers.

*TMPDIR*
	Where the build's temporary folder goes, _/tmp_ by default. It is removed
	even if the build is interrupted.

*XDG_CACHE_HOME*
	The cache of *tacc run* is its folder _tacc_. The default is _~/.cache_. A
	folder that another user owns or can write to is not used.

*MAKEFLAGS*
	Names make's jobserver, as a pipe or a fifo: see *-j*.

*NO_COLOR*
	If set and not empty, messages on a terminal have no colour.

# EXIT STATUS

*0*
	Success.

*1*
	An error in the program or in C++ that it imports, an undefined symbol of the
	user's, a file that cannot be read or written, or a C++ compiler that is
	missing or does not work.

*2*
	Bad usage.

*70*
	A bug in tacc, such as emitted C++ that does not compile. Please report it
	with the message, the source and the output of *tacc --emit=cxx*.

Once *tacc run* has built the program, the status is the program's. That of
*tacc test* is 1 if any test failed.

# EXAMPLES

The programs are among the examples that come with the manual. Run one; build one:

```
tacc run primes.tachyon
tacc -o primes primes.tachyon
```

Run the tests of a folder under a TAP harness:

```
prove -e 'tacc test' *.tamago
```

Read the optimized IR:

```
tacc --emit=opt primes.tachyon | ta-dump
```

Do by hand what *tacc* does:

```
ta-lex primes.tachyon | ta-parse | ta-check | ta-opt | ta-emit > primes.cc
g++ -O2 $(tacc --cflags) primes.cc $(tacc --libs) -o primes
```

Call TangoFlex from C; compile it for a kernel:

```
tacc -c checksum/crc32.tflex && gcc checksum/main.c crc32.o
tacc -c --freestanding vga/vga.tflex
```

Stop at a line, and look at a variable:

```
tacc -O0 -g predators.td
gdb -batch -ex 'break predators.td:7' -ex run -ex 'print ta_show(l_room)' predators
```

Build two programs with make:

```
include tacc.mk
TACCFLAGS = -O1
all: primes predators
```

Make a script, by starting an executable file with:

```
#!/usr/bin/env -S tacc run -x tachyon
```

# SEE ALSO

*tacc*(7), *ta-lex*(1), *ta-parse*(1), *ta-check*(1), *ta-opt*(1), *ta-emit*(1),
*ta-dump*(1), *tacc-performance*(7), *tachyon*(7), *tangoflex*(7), *tandem*(7), *tamago*(7), *tangent*(7)
