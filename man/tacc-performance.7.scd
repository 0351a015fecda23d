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
the best of two or three. Compiling is left out. A program's figure is over its
fastest peer, and the mean is geometric.

```
language   peers         programs  mean  worst
Tachyon    Node, LuaJIT  10        0.44  0.77
TangoFlex  gcc -O2       6         0.90  1.16
Tandem     LuaJIT, Ruby  9         0.64  1.18
Tamago     Node          9         0.41  0.86
Tangent    C# on Mono    10        0.51  1.16
```

These programs were at hand while the optimizer was written, so others may gain less.
The peak memory of each is under 64 MB, or under twice its fastest peer's. A
program that allocates much takes some 20 MB however little it keeps.

_tests/bench/threads_ times two Tachyon threads on independent work against one that
does both halves. If they only compute, they are 1.96 times as fast. If they do little
but allocate, they are *slower*, at 0.65 times the speed: each takes the collector's
one lock for every 4 kB.

# BUILDING AND STARTING

_tests/bench/builds/run_ builds hello world against *g++ -O2* on one that uses
<iostream>, starts it against one in C, and times a second *tacc run* of it against
*node -e 1*. The best of several runs counts.

```
language   build  start  second run
Tachyon    0.40   1.35   0.27
TangoFlex  0.32   0.98   0.13
Tandem     0.44   1.59   0.34
Tamago     0.38   1.43   0.33
Tangent    0.57   1.29   0.37
```

The same script times the stages and the C++ compiler on generated programs of 1,000
and 10,000 lines, once each. These are for Tachyon; *ta-opt* takes several times as long
on Tandem and Tamago. Growth is that of the whole build, for ten times the lines.

```
10,000 lines in  stages  g++ -O2  growth of time  of memory
many functions   2.2 s   16.2 s   10.8            4.8
one top level    2.6 s   9.1 s    9.2             4.5
```

# WHAT STAYS SLOW

*ta-opt --remarks* names what is still decided at run time in a program's loops.

- A value that may be of several kinds is tested where it is used. In Tandem an index
  that may be out of range gives such a value, as it may be *null*.
- A Tachyon program that imports C++ or starts threads is optimized less, since more
  can change under it.
- Inference has a budget. In a program of thousands of lines, objects from hundreds of
  literals that meet in one function may be looked into by name.
- A throw, and a Tamago handler's case that does not resume, unwind as a C++ exception
  does.
- Reading a Tangent statement takes time with the cube of its operators. One of 200
  takes between 0.2 and 1.5 seconds.

# SEE ALSO

*tacc*(1), *ta-opt*(1)
