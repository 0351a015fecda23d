tacc-performance(7)

# NAME

tacc-performance - how fast tacc's programs run and build, and how that is measured

# DESCRIPTION

Each figure here is a ratio of wall times, ours over a peer's, so less is better.
They come from a shared virtual machine with two AMD EPYC cores, on which one
program's ratio can move by 15% from run to run. The peers are Node 20.20, LuaJIT
2.1.0-beta3, Ruby 3.1 with YJIT, Mono 6.8 and GCC 12.2, which also compiled what
tacc emitted. The scripts are in the source tree.

# RUNNING

*./bootstrap bench* times each program of _tests/bench_ beside its twins, which have
the same algorithm and data structures in a peer's language. The contenders take
turns, every output is checked, and the best run of the whole process counts: here,
the best of two. Compiling is left out. A program's figure is over its
fastest peer, and the mean is geometric.

```
language   peers         programs  mean  worst
Tachyon    Node, LuaJIT  12        0.38  0.58
TangoFlex  gcc -O2       6         0.90  1.15
Tandem     LuaJIT, Ruby  12        0.58  1.12
Tamago     Node          11        0.34  0.62
Tangent    C# on Mono    14        0.46  0.88
```

Most of these programs were at hand while the optimizer was written, so others may gain
less. The peak memory of each is under 64 MB, or under twice its fastest peer's.

_tests/bench/threads_ times two Tachyon threads on independent work against one that
does both halves, and takes the best of five.

```
the threads               speed-up
only compute              1.98
sort into new vectors     1.26
do nothing but allocate   1.22
```

The collector hands out memory under one lock, where a program that only allocates
spends two thirds of its time. Threads take turns at that, so they gain less the more
they allocate.

_tests/bench/growth/run_ times each library's operations, in mixed use, at two sizes. With
ten times the size each takes 5 to 21 times as long, but for the three that are listed at
the end of this page.

# BUILDING AND STARTING

_tests/bench/builds/run_ builds hello world against *g++ -O2* on one that uses
<iostream>, starts it against one in C, and times a second *tacc run* of it against
*node -e 1*. The best of several runs counts.

```
language   build  start  second run
Tachyon    0.22   1.50   0.12
TangoFlex  0.28   1.13   0.08
Tandem     0.27   1.46   0.14
Tamago     0.30   1.50   0.17
Tangent    0.32   1.40   0.14
```

The same script times the stages and the C++ compiler on generated programs of 1,000
and 10,000 lines, once each. The ratio is that of the five stages' time to that of
*g++ -O2* on their output, as one unit. Growth is that of the whole build, for ten times the lines.

```
10,000 lines of             stages  ratio  growth of time  of memory
Tachyon    many functions   1.3 s   0.08   10.3            4.5
           one top level    2.2 s   0.25   7.0             4.3
TangoFlex  many functions   1.0 s   0.09   8.9             4.9
Tandem     many functions   1.8 s   0.08   10.8            3.9
           one top level    4.0 s   0.15   9.6             3.9
Tamago     many functions   1.7 s   0.08   12.4            3.7
           one top level    2.4 s   0.20   10.4            3.8
Tangent    many functions   1.3 s   0.07   12.3            3.5
           one entrypoint   1.5 s   0.11   7.9             3.8
```

These programs are simple and regular. Real ones take the optimizer longer, most of all in
Tamago: its benchmarks, joined into 3,000 lines, take it about 6 s.

# RUNNING AT ONCE

*tacc run -O0* uses *ta-run*(1). _tests/bench/builds/run_ times it, with no cache, from the
source of a generated program of 400 lines to its exit, against *node -e 1*; the best of 20
runs counts. *tests/bench/run --interpreted* times it on the benchmarks against the
executables that *-O0* builds; here each ran once, beside other jobs.

```
language   start  of node  running: mean  worst
Tachyon    36 ms  0.42              0.46  0.82
TangoFlex  27 ms  0.38              1.03  1.50
Tandem     59 ms  0.86              0.73  1.32
Tamago     45 ms  0.64              0.75  2.34
Tangent    70 ms  0.99              0.89  2.05
all                                 0.72  2.34
```

Either is tens of times slower than *-O2*.

# WHAT STAYS SLOW

*ta-opt --remarks* names what is still decided at run time in a program's loops.

- A value that may be of several kinds is tested where it is used. In Tandem an index
  that may be out of range gives such a value, as it may be *null*.
- A Tachyon program that imports C++ can be many times slower, since that may replace any
  built-in method. What a thread's function can reach is optimized less too.
- Inference gives up on a value that may be from over 4,096 literals, or from over
  128 if much code uses it. Those objects are then looked into by name, and what they hold
  is tested where it is used. Other values are not affected.
- A literal of over a thousand constants is read as data, which keeps the build quick.
  Unless it is one flat vector, what comes out of it is tested where it is used. A call
  in it is still code, as is a Tachyon object with *proto* or a function of its own.
- Prepending to a string, taking its rest, and removing a vector's first element each copy
  the whole.
- A throw, and a Tamago handler's case that does not resume, unwind as a C++ exception
  does.
- Reading a Tangent statement takes time with the cube of its operators. One of 200
  takes between 0.2 and 1.5 seconds.

# SEE ALSO

*tacc*(1), *ta-opt*(1), *ta-run*(1)
