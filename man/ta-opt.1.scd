ta-opt(1)

# NAME

ta-opt - optimize a program's IR

# SYNOPSIS

*ta-opt* [*-O0*|*-O1*|*-O2*] [*--passes*=_A_,_B_] [*--list-passes*] [*--remarks*] [*-o* _OUT_] [_FILE_]

# DESCRIPTION

*ta-opt* reads a module of *ta-ir*(5), from _FILE_ or standard input, and writes
one that does the same: its output, its failures and their positions do not
change. A terminal is shown the module's text form.

It sees the whole program, and infers which kinds, numbers, records and functions
each value can be. What it cannot follow stays dynamic; no program is refused.
Work on registers and machine arithmetic is left to the C++ compiler.

# OPTIONS

*-O0*
	Run only *prune* and *split*.

*-O1*
	Make one round of resolving and inlining calls, then choose representations.

*-O2*
	Make up to eight rounds, with cloning, until one gains nothing, and run *indexes*
	too. This is the default.

*--passes*=_A_,_B_
	Run these passes, in this order, in place of a level, and verify the module
	after each. Any order is allowed, and a pass may be repeated.

*--list-passes*
	Name the passes, and read nothing.

*--remarks*
	Say on standard error, by source position, what is still decided at run time
	within a loop, and why: an indirect call, a member that is looked up, a test
	of a kind, a check of an index or a deep copy. The output is the same.

*-o* _OUT_
	Write to _OUT_. A regular file is replaced only once the new one is whole.

*--diagnostics*=*text*|*color*|*json*
	How messages are written: see *tacc*(1).

*--help*, *--version*
	Show the options, or the version, and exit.

# PASSES

## Within a function

*promote*
	Turns locals into SSA values, except those whose address is taken.

*fold*
	Works out ops and branches on constants, cancels boxes, checks and
	conversions, and calls a closure directly where it is made. What would fail
	is left to fail.

*number*
	Removes a computation or a check that an equal one dominates.

*control-flow*
	Joins blocks, and removes unreachable ones, handlers of blocks that cannot
	throw, and parameters that have one value.

*joins*
	Passes a block a value unboxed if every edge to it boxes one of that type.

*thread*
	Copies a block that only branches on a truth that it is passed into the blocks
	that pass one.

*dead-code*
	Removes what has no effect and no use. A check that may fail has an effect.

*scalars*
	Replaces a record, cell or short vector that never leaves its function with
	a local for each part.

*simplify*
	Repeats those while they make progress.

*indexes*
	Gives an innermost loop a twin in which its 32-bit indexes cannot wrap, and a
	test on the way in that chooses between them.

## Across the program

*prune*
	Drops the functions, globals, members and parameters that nothing uses. A
	program keeps its members if it has C++ sources, or anything that *inspects*.

*localize*
	Makes a local of a global that only the setup, or only the main function,
	uses.

*built-ins*
	Turns a call that may be of a method of all strings or vectors into a direct
	one, behind a test of the receiver's kind and of the member, which inference then
	nearly always proves. It comes first, so that unrelated vectors never meet in a
	shared method. A program with C++ sources is left as it is.

*inline*
	Inlines small functions, and larger ones where the call is repeated, most of
	all if they take or give a new object. Recursive functions are not inlined.
	The copy is folded as it is made.

*entries*
	Gives the direct calls of a closure's function a body of their own, whose
	signature other passes may change.

*merge*
	Makes one function of the copies that have come out alike, down to their messages.

*split*
	Cuts a long function into pieces, which the C++ compiler takes much less time
	over. It leaves one that may recur, or that another thread or C may call. At
	*-O0* it cuts only the top level.

## With inference

*specialize*
	Makes a constant of what can be only one thing, proves checks, and narrows
	*any.equal* to a cheaper comparison and *record.with* to a literal.

*devirtualize*
	Turns a call of a value into direct calls, choosing among several by the
	receiver's shape or by the closure's function.

*clone*
	Copies a function for callers that pass it different sorts of thing, so that
	inference does not mix them.

*copies*
	Skips a deep copy where nothing else can reach the original, or where it is
	only lent to a call that neither changes nor keeps it.

*layout*
	Fixes the slots of shapes, and accesses members and tables' entries at known offsets. Other
	accesses keep an inline cache. It acts on a module once.

*unbox*
	Gives a parameter, result or global that holds one kind of value the type of
	that kind.

*integers*
	Computes with 64-bit integers where doubles are whole, within 2^62 of zero
	and never -0. A result that may pass 2^53 is rounded as the double would be.
	It does the same for unbounded integers that stay small.

# EXIT STATUS

0 on success, 1 for a bad stream or a file that cannot be read or written, 2 for
a bad command line, 70 for a bug in *ta-opt*. If an earlier stage failed,
*ta-opt* fails without a message of its own.

# EXAMPLES

Keep the IR before and after one pass, for *diff*(1):

```
tacc --emit=ir -o primes.ir primes.tachyon
ta-opt --passes=prune primes.ir | ta-dump >before
ta-opt --passes=prune,promote primes.ir | ta-dump >after
```

# SEE ALSO

*tacc*(1), *ta-check*(1), *ta-emit*(1), *ta-dump*(1), *ta-ir*(5)
