tachyon(7)

# NAME

tachyon - a small dynamic language with prototypes, threads and a way into C\+\+

# SYNOPSIS

```
var Counter = {
    tick: lambda(self) self.count = self.count + 1,
};
var clock = {proto: Counter, count: 0};
while (clock.tick() < 3) { System.print(clock.count); }
```

# DESCRIPTION

This is the reference of Tachyon as *tacc*(1) compiles it. A source file is named
_\*.tachyon_. What is marked _(added)_ is not in the Tachyon 2.0 Reference Manual.

# SOURCE TEXT

Source is UTF-8. A byte-order mark, UTF-16 with a mark, CRLF or CR line ends and
a first line that starts with *#!* make no difference. A file that is not valid
UTF-8 is read as Windows-1252, with a warning. A comment runs from *//* to the
end of the line.

A name is made of ASCII letters, digits and underscores, and does not start with
a digit. Case matters. These are reserved:

```
block catch cimport cppimport def else false for if import lambda nil
return true try var while
```

A number is digits, with an optional fraction and exponent: *12*, *0.5*,
*6.02e23*; but *1e* is no number.
A character is one byte in single quotes. A string is any text in
double quotes, and may span lines. There are no escapes: a backslash is a
backslash, and *String.from('"')* is how a string gets a double quote.

# VALUES

Nil
	*nil* alone.

Booleans
	*true* and *false*. Nothing else serves as a condition.

Numbers
	IEEE doubles, all of them, at every level of optimization.

Characters
	Single bytes. A character is neither a number nor a string.

Objects
	Sets of named members. Strings, vectors and functions are objects too. A
	string is a sequence of bytes that never changes; a vector is a sequence of
	any values that can grow and shrink.

No value is ever converted to another type unless a function is asked to. Memory
is reclaimed by a garbage collector.

*System.print* and *String.from* show *nil*, *true* and *false* so; a character
or a string as it is; any other object as *<object>*; and a number with the
fewest digits that read back as it, spelled as JavaScript does: *5*, *0.1*,
*1e+21*, *1e-7*, *NaN*, *-Infinity*. Negative zero shows as *0*.

# EXPRESSIONS

Evaluation is from left to right, and a callee comes before its arguments. Any
list may end with a comma.

```
[a, b]                     a new vector
{key: a, other: b}         a new object; keys are names
lambda(x, y) expression    a new function
lambda(x, y) { ... }       the same, with a block for its body
```

A key that a literal repeats draws a warning, and its last value counts.

The operators, tightest first:

```
f(a)  o.name  o.name(a)    call, member, method call
+  -  ~                    a number
!                          a boolean
*  /  %                    numbers; % has the sign of its left operand
+  -                       numbers; strings are joined by concat
<<  >>                     numbers, as integers
<  >  <=  >=               numbers
==  !=                     any values
&                          numbers, as integers
^                          likewise
|                          likewise
&&                         booleans; the right only if the left is true
||                         booleans; the right only if the left is false
=                          to a name or a member; gives the value assigned
```

The unary operators share one level. Binary operators group to the left, and *=*
to the right. Division by zero gives an infinity or NaN.

A bitwise operator truncates its operands to signed 64-bit integers, and throws
on NaN or a number out of that range. A shift count is taken modulo 64, and *>>*
keeps the sign.

Values of different types are unequal. Strings are equal if their contents are,
and other objects only to themselves. There is no *x[i]*: use *x.at(i)*.

# STATEMENTS

```
expression;
var name = expression;
def name(a, b) { ... }
{ ... }
block { ... }
if (test) { ... } else if (test) { ... } else { ... }
while (test) { ... }
for (var name = start; test; step) { ... }
return expression;
return;
try { ... } catch (name) { ... }
import "file.tachyon";
cppimport "file.cpp";
```

The braces are required. *else* parts are optional, and *else if* is _(added)_.
There is no *break* or *continue*. *return* is only for a function; one that ends
without a value gives *nil*.

A *{* that starts a statement or the body of a lambda opens a block, so an object
there needs parentheses. A statement that ends with a lambda's block needs no
semicolon.

# NAMES

Every block is a scope; a function's parameters are in the scope of its body. It
is a compile error to use or assign a name that is not declared, or to declare
one twice in a scope. The standard objects are in a scope outside the global one,
so a program may have its own *Math*.

A *def* can be called anywhere in its block. A *var* is visible from the end of
its declaration. It is also visible in every function within its scope, even one
written earlier, and is *nil* there until the declaration has run.

Functions share the variables that they capture. The variable of a *for* is one
for the whole loop; a *var* in a loop's body is new on each turn.

*import* stands at the top level of a file. The file is looked for beside the
importing one, then in each *-I* folder. It runs once, where it is first
imported, however often or cyclically that is. All files share the global scope.

# OBJECTS AND CALLS

Reading *o.name* looks in *o*, then in *o.proto*, and so on, and throws if
nothing has the member. Assigning always sets a member of *o* itself, and adds it
if need be. *proto* is *nil* unless the literal gives one. It can be read, and
set to an object or *nil*; making a cycle throws.

Reading a member that no object in the program has draws a warning if the name is
close to one that some object has, unless the program imports C++.

Strings, vectors and functions inherit from *String*, *Vec* and *Func*. A member
that a program adds to a standard object, or replaces in one, takes effect at
once. Vectors and functions can have members of their own; strings cannot.

*o.f(a)* calls *o.f* with *o* and *a*; by custom that first parameter is *self*.
*(o.f)(x, a)* passes only what is written, which is how a method calls the one
that it overrides. A call must have as many arguments as there are parameters.

Recursion past the limit that *tacc*(7) gives throws an exception that says
"stack overflow".

# EXCEPTIONS

*e.throw()* throws *e*, an object that inherits from *Exception*, and *catch*
receives that very object:

```
try {
    ({proto: Exception, msg: "out of tea"}).throw();
} catch (problem) {
    System.print(problem.msg);
}
```

The runtime throws a new object, with *Exception* for its *proto* and a *msg*,
for: an operand, argument or condition of the wrong type; a missing member;
setting a member of what cannot have one; calling what is not a function; a wrong
number of arguments; an index that is out of range or not whole; and a file that
cannot be read or written. None of these is ever a compile error.

If nothing catches an exception, the program flushes its output, prints
_FILE_:_LINE_:_COLUMN_: error: _msg_ on standard error, and exits with status 1.

# LIBRARY

All of these are methods, so the object before the dot is their first argument.
Positions count from 0.

## System

*System.print*(_value_)
	Writes the value and a line end. Output is flushed before input is read, at
	exit and, on a terminal, at each line.

*System.input*()
	The next line of standard input without its line end, or *nil* at the end.

*System.time*()
	Milliseconds since the Unix epoch.

*System.exit*(), *System.exit*(_status_)
	Ends the program at once. The status, 0 by default, is _(added)_.

*System.args*() _(added)_
	The program's arguments, without its name, as a vector of strings.

*System.assert*(_condition_) _(added)_
	Throws unless the condition is *true*.

## Math

*Math.PI*, *Math.E*
	The constants.

*Math.sin*(_x_), *cos*, *tan*, *asin*, *acos*, *atan*, *atan2*(_y_, _x_)
	Trigonometry, in radians.

*Math.exp*(_x_), *log*, *sqrt*, *pow*(_x_, _y_), *ceil*
	As in C; *log* is the natural logarithm.

*Math.floor*(_x_), *round*, *abs*, *min*(_x_, _y_), *max*(_x_, _y_) _(added)_
	*round* takes halves away from zero.

*Math.rand*() _(added)_
	A random number, at least 0 and less than 1.

## String

_s_.*length*(), _s_.*at*(_index_), _s_.*first*(), _s_.*last*()
	The number of bytes; one of them, as a character. These throw if there is no
	such character.

_s_.*find*(_string_), _s_.*contains*(_string_)
	Where the string first occurs, or -1; whether it does.

_s_.*substr*(_start_, _length_)
	A part, cut short if _s_ ends first. A _start_ past the length, or a negative
	_length_, throws.

_s_.*concat*(_string_)
	The two joined.

_s_.*split*(_separator_)
	A vector of the pieces, empty ones included. An empty separator throws.

_s_.*toNumber*() _(added)_
	The number, if _s_ is a number literal with an optional sign; otherwise *nil*.

*String.from*(_value_)
	What *System.print* would show.

*String.code*(_character_), *String.char*(_code_) _(added)_
	From a character to its byte value, 0 to 255, and back.

## Vec

_v_.*length*(), _v_.*at*(_index_), _v_.*first*(), _v_.*last*()
	The number of elements; one of them. These throw if there is no such element.

_v_.*add*(_value_)
	Appends, and gives *nil*.

_v_.*remove*(_index_)
	Takes an element out, moving the later ones down, and gives it.

_v_.*subvec*(_start_, _length_)
	A copy of a part, with the rules of *substr*.

_v_.*set*(_index_, _value_), _v_.*push*(_value_), _v_.*pop*() _(added)_
	Replaces an element; is the same as *add*; removes and gives the last element.

## FileSystem

*FileSystem.read*(_path_), *FileSystem.write*(_path_, _string_)
	The whole content of a file, decoded as *tacc*(7) says; replaces it. A *write* that
	fails leaves the old file as it was. That cannot hold for one that must be written in place: a
	device, or a file with several names, another owner or a read-only folder.

## Thread and Mutex

*Thread.create*(_function_)
	A thread that will call the function, with no arguments.

_t_.*start*()
	Starts it. A second *start* throws.

_t_.*join*() _(added)_
	Waits for a started thread, and gives the function's result or throws what
	it threw. Joining oneself, or a thread that has not been started, throws.

*Mutex.create*(), _m_.*lock*(), _m_.*unlock*() _(added)_
	Mutual exclusion. It throws to lock a mutex that this thread holds, or to
	unlock one that it does not. A thread that ends keeps the mutexes that it holds: locking
	one throws, with that thread's failure in the message if it had one.

# THREADS

Threads are the operating system's, and run in parallel with no global lock. They
share all variables and objects. A data race may lose an update, but never
crashes and never yields a value that nobody wrote. A write is seen by other
threads sooner or later, so a loop may wait for one. The output of one *print* is
never torn.

The program ends when all started threads have. An exception in a thread that
nobody joined is reported then, as one that was not caught. *System.exit*, or an
exception that the main thread does not catch, ends the program at once.

# C++

*cppimport* (or *cimport*) places a C++ file in the emitted code, at namespace
scope, after the declarations below. A name that Tachyon does not declare is an
error unless such a file could declare it: the file spells the name, or has
*#include "..."* or *##*. Then it is the C++ global *TachyonVal* of that name, which
can be read and assigned:

```
// cube.cpp
TachyonVal cube = TachyonVal::make_func([](const std::vector<TachyonVal>& args) {
  const double x = args.at(0).n;
  return TachyonVal::make_num(x * x * x);
});

// main.tachyon
cppimport "cube.cpp";
System.print(cube(3));
```

A *std::exception* that leaves such a function becomes a Tachyon exception whose
*msg* is its *what()*. A Tachyon exception unwinds through C++ unchanged. Libraries
are linked with the *-l* and *-L* of *tacc*(1).

## TachyonVal

Any value. An object stays alive while a *TachyonVal* holds it, wherever that is
kept.

*tag*
	*TachyonVal::NIL*, *NUM*, *BOOL*, *CHAR* or *OBJECT*.

*double n*, *bool b*, *char c*, *TachyonObject\* o*
	The content. Only the one that *tag* names may be read.

*make_nil*(), *make_num*(double), *make_bool*(bool), *make_char*(char)
	Static, as are the next four.

*make_str*(std::string), *make_vec*(std::vector<TachyonVal>)
	A new string or vector.

*make_object*(std::map<std::string, TachyonVal>)
	A new object with those members, of which one may be "proto".

*make_func*(_f_)
	A function of any number of arguments. _f_ takes a
	*const std::vector<TachyonVal>&* and returns a *TachyonVal*. Its type is
	*TachyonVal::Function*.

*str*()
	What *System.print* would show.

*operator()*(std::vector<TachyonVal>)
	Calls the value.

## TachyonObject

Two pointers are equal if they are to the same object. A pointer alone does not
keep it alive.

*get*(_key_), *set*(_key_, _value_)
	Read and assign a member, as Tachyon does.

*value*() _(added)_
	The object as a *TachyonVal*.

*as_string*(), *as_vector*(), *as_func*() _(added)_
	A pointer to one of the classes below, or null if the object is not of that
	kind.

## TachyonString, TachyonVector, TachyonFunc

These derive from *TachyonObject*. Their members are _(added)_.

*TachyonString::str*()
	The bytes, as a *std::string*.

*TachyonVector::size*(), *at*(_index_), *set_at*(_index_, _value_), *add*(_value_)
	As *length*, *at*, *set* and *add* in Tachyon.

*TachyonFunc::operator()*(std::vector<TachyonVal>)
	Calls the function.

# AUTHORS

Tachyon is the work of nirvanasupermind, at
https://github.com/nirvanasupermind/tachyon, and is defined by the Tachyon 2.0
Reference Manual. This implementation and this page are independent of that one.

# SEE ALSO

*tacc*(1)
