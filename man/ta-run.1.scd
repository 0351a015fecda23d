ta-run(1)

# NAME

ta-run - run an IR stream at once, with no C++ compiler

# SYNOPSIS

*ta-run* [*-l* _LIB_] [*-L* _DIR_] [*--name* _NAME_] [_FILE_ [_ARG_...]]

# DESCRIPTION

*ta-run* reads a program in *ta-ir*(5), as *ta-check*(1) or *ta-opt*(1) writes it at any level,
and runs it with the _ARG_s. With no _FILE_, or with *-*, the stream is standard input, of
which the program then gets nothing. *tacc run -O0* and *tacc test* use it.

The program runs on the runtime that *ta-emit*(1)'s code links to, and does what its
executable would: threads, exceptions, the calls after a failure, stack overflow and the
collector are the same. It starts in a few hundredths of a second, and runs about as fast
as an executable built at *-O0*; *tacc-performance*(7) has the figures.

# OPTIONS

They end at _FILE_.

*-l* _LIB_
	Loads the shared library that a linker would take for _LIB_. A TangoFlex *extern* is
	looked for in these, in order, and then in the C library.

*-L* _DIR_
	Looks for libraries in _DIR_ before *LIBRARY_PATH* and the system's folders.

*--name* _NAME_
	What the program is told that it is called. By default it is _FILE_.

*--diagnostics*=_FORMAT_
	*text* or *json*, as for *tacc*(1).

*--help*, *--version*
	Print the usage or the version, and exit.

# HOW IT WORKS

Each function becomes an array of steps, one for each instruction, whose operands are slots
of a frame on the native stack. What a step does is not written twice: during the build,
each op's C++ spelling in _ops.def_ is made into a function for each of its types, and each
row of _primitives.def_ into a call. A new row works in both back ends, or does not compile.
An *extern* is called through libffi.

# LIMITS

A program that imports C++, has no *main*, or needs an object file or an archive must be
compiled. A stream is verified, but what it claims to have proven is believed, and TangoFlex
can store through any pointer; so either can crash.

# EXIT STATUS

The program's; or 1 if the stream is damaged, an earlier stage failed or a function is not to
be found; 2 for bad usage; 70 for a bug in *ta-run*.

# EXAMPLES

Run the optimizer's result without waiting for the C++ compiler:

```
tacc --emit=opt -o hello.ir hello.tachyon
ta-run hello.ir
```

# SEE ALSO

*tacc*(1), *ta-opt*(1), *ta-emit*(1), *ta-ir*(5)
