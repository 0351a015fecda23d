tamago(7)

# NAME

tamago - a functional language in layers: patterns, contracts, multimethods, processes and effects

# SYNOPSIS

```
data Egg = | Raw {} | Boiled { minutes };

define egg verdict = match egg with
  | Egg.Boiled { minutes } when minutes < 6 => "soft";
  | Egg.Boiled {} => "hard";
  | _ => "runny";
end

define main: _ = [Egg.Raw {}, Egg.Boiled { minutes: 4 }] map: _ verdict;
```

# DESCRIPTION

This is the reference of Tamago as *tacc*(1) compiles it; *tamago* is another name
for that command. A source file is named _\*.tamago_. What is marked _(added)_ is not
in the language's overview.

A program's top-level statements run in order. Then, if the file defines
*main: args*, that is called with the command line's arguments as a List of Text,
and its result is printed unless it is *nothing* _(added)_. Everything is evaluated
from left to right.

# SOURCE TEXT

Source is UTF-8; *ta-lex*(1) lists what else is read. A comment runs from *//* to
the end of the line. The first line may be *% language: tamago* _(added)_.

A name is an ASCII letter and then letters, digits and inner hyphens, so *n-1* is
one name and *n - 1* subtracts. A name that touches a colon, as *at:* does, is a
keyword of a call or a label. The words below are reserved. They can still be
keywords of calls, and labels _(added)_.

```
and as assert begin break continue data define do effect else end
false for fun handle if implement in interface is let match method
mutable namespace not nothing open or process repeat requires test
then to-do true unreachable use when where with yield
```

*all*, *default*, *exposing*, *handler*, *resume* and *return* are names except where
their constructs put them.

An Integer is written *42* or *1\_000*, and a Float64 *2.5* or, _(added)_, *1e-3*. A *-* or *+*
that touches a number is its sign, unless it follows an operand. Text stands in
double quotes, may span lines and takes JSON's escapes. Any list with commas may
end with one.

A semicolon ends a statement. It may be left out before *end*, *else*, *where*, *with*,
*|* and the end of the file. These are the block forms:

```
begin  match  if  process  do  handle  for  repeat  fun(...) -> begin
```

If a statement starts with one, or the right side of a *let*, *define*, *method*, *test*
or *<-* does, then the statement ends at that form's *end*, and needs no semicolon.
So do *interface*, *implement* and *default handler*. To carry on, put the form in
parentheses.

# VALUES

No value changes, except a running process.

*nothing*, *true*, *false*
	A condition, a guard and an operand of *and*, *or* or *not* must be a Boolean.

Integer, Float64
	Integers have no limit. A Float64 is an IEEE double.

Text
	A sequence of code points.

Tuple: *()*, *(1, "a")*
	*(a)* is *a*. _(added)_ *#(a, b)* is a tuple too, and *#(a)* or *(a,)* a tuple of one.

List: *[]*, *[1, 2, ...tail]*
	Linked, so that putting elements before a *tail* copies nothing.

Record: *{ x: 1, y }*
	*{ y }* is *{ y: y }*. _(added)_ *=* may stand for the colon. *r.x* reads a label, and
	*r { x: 2, z: 3 }* is a copy of *r* with labels replaced or added.

Symbol: *symbol: "why"*
	Equal only to itself. It is a label that only its holders can use, as in
	*{ (key): 1 }* and *r.(key)*.

Functions, tags, processes, computations
	See below.

*===* and *=/=* compare structure, in which the order of labels does not count. An
Integer never equals a Float64. Functions, symbols, tags and processes are equal
only to themselves.

Values print as they are written, a tagged record with its fields in their
declared order and any other with its labels in the order first added. Labels
that are symbols are left out. Text is bare by itself, and quoted inside a
structure. A Float64 prints as in JavaScript, with *.0* after a whole number. The
rest print as *<function>*, *<process>*, *<computation>* and *<symbol why>*, and a tag or
any other role as its name.

## Tags

```
data Box { width, height = 1 };
data Coin = | Heads {} | Edge { angle };

Box { width: 3 } { height: 2 };
Coin.Edge { angle: 90 };
```

A tagged record has exactly its tag's fields; one with a default _(added)_ may be left
out. A union is a group of tags. Tags and unions are values, and each run of a
*data* statement makes new ones.

# NAMES

*let* _name_ *=* _value_
	Holds from the next statement to the end of the block, and may reuse a name.

*let mutable* _name_ *=* _value_
	Likewise, and _name_ *<-* _value_ changes it. Closures share the binding; a
	function that is passed it gets its value.

*define* _name_ *=* _value_
	Is evaluated when first used, if ever, and only once. It panics if it needs
	its own value.

*define* _head_ *=* _value_
	Defines a function.

A *define*, *data*, *effect*, *interface* or *implement* holds throughout its block, so
definitions may refer to each other. A definition sees the *let*s above it, and
panics if it uses one that has not run yet. The built-in names are in an outermost
scope: a program's own *define a + b* hides one, where that definition holds.

*begin* _statements_ *end* is a block. Like every sequence of statements, it gives the
value of the last, or else *nothing*.

# FUNCTIONS

A function is defined as it is called, in one of five shapes. Its name is its
whole shape, so *size*, *\_ size* and *\_ size: \_* have nothing to do with each other.
Here they are from the weakest to the strongest:

```
define n clamp: low to: high = ...    mixfix; also  define from: n = ...
define a + b = ...                    infix
define not a = ...                    prefix; there is only this one
define n squared = ...                postfix
define f(a, b) = ...                  binds the variable f
```

Postfix calls chain to the left. *f(a)*, *r { }* and *r.x* are the strongest, so a label
of a postfix call's result is *(xs first).x*. These are the infix operators:

```
+  -  *  /  **  ++  <  <=  >  >=  ===  =/=  and  or
```

None comes before another. A chain of one operator groups to the left, and to mix
two, or one with *is*, takes parentheses.

*fun(a, b) ->* _value_ is a function with no name. Every function takes a fixed number
of arguments; a parameter may be *\_*. *fun*, *yield* and *!* are weaker than any call, and
take all that is to their right. _(added)_ The last operand of a mixfix call may be
one of them.

A *\_* as an operand or an argument makes that one call a function, with a parameter
for each *\_* in order: *\_ + 1*, *f(\_, 2)*, *\_ is Text*. The other operands are evaluated
at each call.

There are no tail calls. *tacc*(7) says how deep recursion can go.

# PATTERNS

```
match value with
| pattern when guard => statements
| pattern => statements
end

if a then statements else if b then statements else statements end
```

The first case whose pattern matches and whose guard holds is run. An *if* with no
*else* gives *nothing*. *else if* continues the same *if* only when both words are on one
line.

*\_*, _name_
	Anything; a name is bound to it. _(added)_ A case may be *| default =>*.

*1*, *-2.5*, *"a"*, *true*, *nothing*, *^*_value_
	What equals it, by the built-in *===*.

*(p, q)*, *[p, q]*, *[p, ...rest]*
	A tuple or a list of that length, or with *...* a list of at least that.

*{ x: p, y, (key): q }*, *Tag { x: p }*
	A record with at least those labels; and with that tag, if one is given.

_pattern_ *as* _name_
	Also binds the whole value.

_pattern_ *is* _role_
	Also requires the role.

# CONTRACTS

*assert* _condition_
	Panics if it is false.

*assert* _actual_ *==>* _expected_
	Panics, and shows both, unless they are equal by the built-in *===*. Of long
	values it shows the part where they first differ.

*unreachable* [_message_], *to-do*
	Panic if they are reached. *to-do* can stand for any expression.

```
define n squared = begin
  n * n;
where
  assert -3 squared ==> 9;
end

test "squares are never negative" = begin assert -1 squared > 0; end
```

Tests run only under *tacc test*. That runs the top-level statements, but not *main:*,
and then each top-level *test* and *where* block of the file in order. A test fails if
it panics, as *exit* then does, and the run goes on to the next. The report is TAP, in
which a *where* block goes by its function's shape. A test inside a block runs each time that
it is reached, as a part of the test or the top-level statement that reaches it.

What the program prints goes into the report, in whole lines. A line that TAP would
take for a result, a plan, a version or *Bail out!* is made a comment, with *#* before it.

# METHODS

```
interface Scalable(shape, factor) with
  requires Drawable(shape);
  method shape scaled: factor;
  method shape doubled = shape scaled: 2;
end

implement Scalable(Box, Integer) with
  method box scaled: n = box { width: box.width * n };
end
```

An interface's methods are functions of its block. Each dispatches on those of its
parameters that are named as the interface's are. An implementation must have
every method that has no default, and no others. It is made before the first
statement of its block runs, and stays in force after the block. It panics then if
its roles are already implemented, or if a required interface is not implemented
for all the values that have those roles.

_value_ *is* _role_ tests a role. A call takes the implementation whose roles are
nearest to its arguments, comparing from the left; of two as near, the earlier.
From the nearest, the roles are:

. A tag; *R.itself*, which only the value *R* has; or one of *Integer*, *Float64*, *Text*,
  *Boolean*, *Nothing*, *Tuple*, *List*, *Function*, *Symbol*, *Process* and, for a record with
  no tag, *Record*.
. A union.
. *Effect*.
. *Record*, for a tagged record.
. An interface of one parameter.
. *Any*.

# PROCESSES AND LOOPS

*process* _statements_ *end* is a coroutine that has not begun. *p run* makes a new
instance of it. *i resume-with: reply* runs an instance to its next *yield*, and gives
*Yield { value }*; or to its end, and gives *Done { value }*. The reply becomes the
value of the *yield* that the instance had stopped at; the first is ignored, and for
that one *i resume* will do. To resume an instance that is done, or is running, is a
panic.

*yield all p* yields all that *p* does, passes the replies on and gives *p*'s result;
_(added)_ *p* may be any source that *for* takes. A
*yield* that follows an infix operator takes only its next operand, and so does one
just before such an operator: *yield 1 + yield 2* adds two replies. _(added)_ *!* does
likewise.

*for* _name_ *in* _source_ *begin* _statements_ *end*
	The source is a List, a Tuple, a process or an instance; or it implements the
	built-in *Iterable(a)*, whose method *a iterate* gives one of those.

*repeat* _statements_ *end*
	Repeats until a *break*, which leaves the innermost loop of any kind.

*repeat with a =* _value_*, b =* _value_ *begin* _statements_ *end*
	Likewise, with bindings, whose first values do not see each other.
	*continue with a =* _value_ starts the next turn, changing all that it names at
	once. It belongs to the innermost loop, which must be of this kind.

A loop gives *nothing*, and its bindings are new on each turn. *yield*, *break* and
*continue with* cannot reach out of a *fun*, *define*, *process*, *do* or handler's case.

# EFFECTS

All of this section is _(added)_.

```
effect Ask = | Number { hint } | Quit {};

define main: _ = do
  handle
    print(!Ask.Number { hint: 4 });
    !Ask.Quit {};
  with
  | Ask.Number { hint } => resume with hint * 10;
  | Ask.Quit {} => return "left early";
  end
end
```

An *effect* is a union whose values have the role *Effect*. *do* _statements_ *end* is a
computation, which runs each time it is performed. *!*_value_ performs a computation
or an effect. *!* and *handle* are allowed only inside a *do*, and not across a *fun*,
*define* or *process*. A computation that *main:* or a test gives is performed.

An effect goes to the first matching case of the innermost *handle* that has one. The
case runs with nothing unwound, under the handlers outside its own *handle*.
*resume with* _value_ ends it, and the *!* gives that value. *return* _value_, or reaching
the case's end, abandons the body, and the *handle* gives the value.

*default handler* _name_ *with* _cases_ *end* stands at the top level and is tried last.
Its cases must resume.

# MODULES

All of this section is _(added)_.

*namespace a::b*
	May head a file, with or without an *end* at the file's end.

*use a::b exposing f, Tag, \_ + \_, \_ at: \_*
	Loads _a/b.tamago_, from beside this file, from a *-I* folder or from beside the
	program's first file, and binds those of its top-level names. A *use* stands at the top level and holds throughout the
	file. The file that it names runs first, and only once, even in a cycle.

*use a::b as M*
	Likewise, for *M.f*. *tamago::prelude* names the built-ins, in either form.

*open* _value_ *exposing A, B*
	Binds a union's tags, a record's labels or a module's names, from the next
	statement on.

# LIBRARY

Apart from the operators and the functions of processes, this is _(added)_.

## Operators

*+*, *-*, *\**, */*, *\*\**
	With a Float64, an Integer is converted first. Between Integers, */* truncates
	toward zero, and a zero divisor or a negative power is a panic.

*<*, *<=*, *>*, *>=*
	Order numbers, or Texts by code point.

*and*, *or*, *not*
	The built-in *and* and *or* evaluate their right operand only if they need it.

*a ++ b*
	Joins two Texts, two Lists or two Tuples.

## Numbers

*x abs*, *x sqrt*, *x floor*
	*floor* gives an Integer.

*a mod: b*
	Has the sign of *b*.

*a to: b*
	A process of the Integers from *a* to *b*, both included.

*integer-divide(a, b)*, *integer-remainder(a, b)*
	Both truncate.

*integer-equals(a, b)*, *float-equals(a, b)*, *float-not-equals(a, b)*

*integer-to-float(n)*, *float-to-integer(x)*
	The second truncates.

## Text

*x as-text*
	Any value as *print* shows it.

*t as-integer*
	*nothing* if the Text is not an Integer.

*t size*, *t characters*, *t split: separator*
	The number of code points; a List of them, as Texts; a List of the parts.

## Lists, tuples and processes

*xs size*, *xs at: index*
	Of a List or a Tuple. The first index is 1.

*xs first*, *xs rest*, *xs reverse*, *xs sum*

*xs map: f*, *xs filter: f*, *xs fold: start with: f*
	A fold calls *f(total, x)*, from the left.

*xs join: separator*
	One Text, of each element's *as-text*.

*p as-list*
	All that a process yields, or any other source that *for* takes.

## Input and output

*print(x)*
	Writes any value and a line end.

*read-line()*
	The next line of standard input, or *nothing* at its end. *tacc*(7) says how this and
	*read-file* decode data.

*read-file(path)*, *write-file(path, text)*, *exit(status)*

# PANICS

A panic cannot be caught. It prints its position and its reason on standard error,
and the program ends with status 1. Besides those above, these panic: a label that
is missing, a field too many or too few, no matching case, a wrong number of
arguments, no applicable method, an effect that nothing handles, a tail that is not
a List, an operand that a built-in does not take, and endless recursion.

# EXAMPLES

Among the manual's examples, _lisp.tamago_ is an interpreter for a small Lisp, with
its own tests.

# AUTHORS

Tamago was designed by Quil, and is defined by the overview in the repository
_robotlolita/tamago_ on GitHub. This implementation and this page are independent
of that one.

# SEE ALSO

*tacc*(1)
