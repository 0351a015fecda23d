tandem(7)

# NAME

tandem - a dynamic language of nodes and pipelines, for simulations

# SYNOPSIS

```
node Heat(room, degrees)
  room["warmth"] += degrees
  room
end
node Report(room) "now " + room["warmth"] end

Heat {"warmth" => 17} 4 | Report | print
```

# DESCRIPTION

This is the reference of Tandem as *tacc*(1) compiles it. A source file is named
_\*.td_. It has its imports first, and then nodes and main code in any order; the
main code runs from top to bottom. What is marked _(added)_ is not in the
language's reference manual.

# SOURCE TEXT

Source is UTF-8. A byte-order mark, UTF-16 with a mark, CRLF or CR line ends and
a first line that starts with *#!* make no difference. A file that is not valid
UTF-8 is read as Windows-1252, with a warning. A comment runs from *#* or *//*
_(added)_ to the end of the line, or from */\** to the next *\*/*.

A name is made of ASCII letters, digits and underscores, and does not start with
a digit. Case matters. These are the keywords:

```
and assert break cond continue do else end false for from if import
in is loop mod node not null or private public return true unless
until while xor
```

These are reserved, and any use of one is an error:

```
catch def finally fork goto lambda none some try with
```

An integer is written *42*, *0xff*, *0XFF* or *0b101*; a leading zero changes
nothing. A double is written *1.5*, *.5* or *1e3*. A string stands in double or
single quotes, and may span lines. In both, a backslash before a line end drops
the line end, and before any other character gives that character, except:

```
\\a bell   \\b backspace   \\e escape   \\f form feed   \\n line end
\\r return \\s space       \\t tab      \\v vertical tab
```

A line end ends a statement, except inside brackets and after a binary operator
or a comma. Line ends count again in a conditional or a loop that stands inside
brackets. One is needed only where a statement follows a statement, a condition
or the head of a *for*, so *node f(x) x + 1 end* fits on a line. There is no
semicolon.

# VALUES

*null*, *true*, *false*
	Only *null* and *false* count as false.

Integers
	Of any size.

Doubles
	IEEE doubles.

Strings
	Sequences of Unicode characters, which never change.

Lists: *[1, "a"]*
	Sequences of any values. They can change and grow.

Sets: *{1, 2}*
	Distinct values, in the order of their insertion. The empty set is
	*Set.new*.

Hashes: *{"a" => 1}*, *{}*
	Values by distinct keys, in the order of their insertion.

Ranges: *1..6*
	The integers from one to another, both included; none if the first is
	larger. The ends must be integers. A range takes no memory for its elements.

Elements and keys are any expressions, and a list of them may end with a comma.
Assignments and calls share a list, set or hash; only a pipeline copies it. A
collection that becomes a hash's key or a set's element is copied too.

Values are equal if their contents are. *1* equals *1.0*, and they are the same
key. Sets and hashes are equal in any order. *NaN* equals nothing, except that
inside a collection it equals *NaN*.

A value prints as it is written, with *=>* unspaced and an empty set as *{}*. A
string is quoted only inside a collection, and a list inside itself is *[...]*. A
double has the fewest digits that read back as it: *23.0*, *1.0e+15*, *1.0e-05*,
*Infinity*, *NaN*.

## Indexing

_x_*[*_i_*]* reads a list, a string or a range from 0; a negative index counts
from the end, and a double is truncated. Of a hash it reads the value of a key.
What is not there is *null*. A set has no index.

Assigning to an element changes a list or a hash. Past a list's end it pads with
*null*; before its start it fails.

# OPERATORS

Evaluation is from left to right. Tightest first:

```
x.a  x[i]  f(a)       attribute, index, call
f a b   |             call with spaces; pipeline, or else \\/
**                    groups to the right
!  ~  -  +            prefix
*  /  %
+  -
<<  >>
/\\  &                 the same operator
^
\\/
<  <=  >  >=
==  !=                do not chain
&&
||
..                    does not chain
=  +=  and the like   group to the right
mod                   as %
is  is not            as == and !=; do not chain
in  not in            do not chain
not                   as !
and                   as &&
xor
or                    as ||
```

Any operand may start with a prefix operator, or be a conditional or a loop. The
words are looser than assignment, so *x = 7 mod 4* assigns 7; the compiler warns
of that.

Arithmetic
	Two integers give an integer, and otherwise the result is a double; but */*
	always gives a double, as does a negative power. A remainder has the sign of
	the divisor. Dividing by zero fails, for doubles too.

Bits
	The shifts, *~*, */\\*, *\\/* and *^* act on two's complement without a word
	size. A double is truncated first.

Strings and lists
	*+* joins two lists, or a string and any value, which is converted as
	*print* would. Multiplying a string or a list by a number repeats it.

Sets and lists
	*-*, */\\*, *\\/* and *^* are difference, intersection, union and symmetric
	difference. The result is of the left operand's kind, with its elements
	first. Only *-* keeps duplicates.

Order
	*<* and its kin take two numbers, two strings, or two sets, which they test
	for inclusion.

Membership
	*in* looks in a list, a set, a range or a hash's keys, or for a substring.

Logic
	*&&* and *||* evaluate their right operand only if needed, and give the
	operand that decides. *!* and *xor* give a boolean.

Assignment
	To a variable or an element; it gives the value assigned. _a op_*=* _b_ is
	_a_ *=* _a op b_, with the index of _a_ evaluated once, for these:

```
**=  *=  /=  %=  +=  -=  <<=  >>=  &&=  ||=  /\\=  &=  \\/=  ^=
```

Any other mix of types is a run-time failure.

# NODES

```
node Name(a, b)
  statements
end
```

A node is a function, but not a value. It gives the value of its last statement
that is not a node's declaration, or *null* if there is none. *return* leaves it
early, with a value or *null*; in main code it ends that file.

A node is visible throughout the body that declares it, before its declaration
and in nested nodes too. One body cannot have two of a name. *Outer.inner* is a
sub-node. A node that is declared *private node* cannot be imported, nor reached
by a dot from outside the body that declares it. Its sub-nodes are private too,
and may not be marked *public*, which is otherwise the default.

## Variables

A name is a variable if it is a parameter, the variable of a *for*, or assigned
earlier in the text of the same node or main code. An assignment counts from the
end of its right side, so *area = area 2* calls a node. A node sees no variable
from outside it, and loops and conditionals open no scope. Reading a variable
whose assignment has not run fails.

Any other name is a node. If there is no such node that is an error, or only a
warning inside a node to which no chain of calls from main code leads.

## Calls

A call is *f*, *f a b*, or *f(a, b)* with no space before the parenthesis. A wrong
number of arguments is a compile error.

An argument after a space is a literal, a variable, a node without parameters, a
call with parentheses or an expression in parentheses, with any indexes and
attributes. It takes no such arguments of its own. Spacing decides the rest:

```
f [1]     passes a list          f[1]      indexes the result of f
f -x      passes a negation      f - x     subtracts, as does f-x
f 1..6    passes a range         f 1..n    is (f 1)..n
f (1 + 2) passes 3               f 1 + 2   is (f 1) + 2
```

For *print* the last of these is an error that asks for parentheses.

## Pipelines

_value_ *|* _Stage_ calls a node with a deep copy of the value, which has the same
sharing and cycles inside it. The compiler leaves a copy out where nothing could
tell. A stage is a node's name alone. If it has several parameters, it takes a
list of as many values.

A pipeline starts with a call or with what can be an argument; a negation or a
range needs parentheses. Where no node follows it, *|* is *\\/*.

# CONTROL

Conditionals and loops are expressions. A conditional gives the value of the last
statement that it ran, or *null*.

```
if c          unless c        cond
  ...           ...             c1
else          else                ...
  ...           ...             end
end           end               c2
                                  ...
                                end
                              end
```

An *if* must have its *else*, which may be empty. An *unless* may have one
_(added)_. A *cond* runs the first arm whose condition is true.

```
loop      while c     until c     do          for x in xs
  ...       ...         ...         ...         ...
end       end         end         while c     end
                                  end
```

In the body of a *do*, a *while* and its condition followed at once by *end* close
the loop. *continue* starts the next turn. *break* leaves the loop, which gives the
value after the *break*, or else *null*.

*for* visits a list, seeing any changes to it, a set, a range, a hash's keys or a
string's characters. Adding to a set or a hash during a loop over it fails;
deleting is allowed.

*assert* _c_ fails unless _c_ is true.

# IMPORTS

```
import "lib/shapes.td"            all its public top-level nodes
import shapes                     the same, of shapes.td
from shapes import *              likewise
from shapes import Area, Box.lid  these two, as Area and lid
```

A file is looked for beside the importing one, then in each *-I* folder. Its main
code runs once, before the importer's, however often or cyclically it is
imported. Imports are not passed on. A file's own node hides an imported one, and
a later import an earlier one.

# SYSTEM NODES

A program's own node replaces one of the same name.

*print* _value_...
	Writes the values, with nothing between them, and a line end. Gives *null*.

*read* _name_
	The lines of a file, without their ends.

*write* _name mode lines_
	Writes each element of a list as a line. Mode *"a"* appends. Mode *"w"*
	replaces the file; if that fails, an existing regular file stays as it was.

*Math.sqrt*, *log*, *sin*, *cos*, *tan*, *asin*, *acos*, *atan*, *sinh*, *cosh*, *tanh*, *gamma*
	Each takes a number and gives a double, and fails outside its domain. *log* takes
	integers of any size, and *gamma* is exact for whole numbers up to 23.

*Math.abs*, *floor*, *ceil*
	The first keeps its number's type, and the others give integers.

*Math.pi*, *e*, *inf*
	Constants.

*Random*, *Random* _x_
	A double from 0 up to but not including 1; or an element of a range, list,
	set or string, or a key of a hash.

The rest are _(added)_.

*Random.seed* _n_
	Makes the choices that follow repeatable.

*Println*, *Print*, *Kernel.print*
	The first is *print*; the others write no line end.

*Kernel.gets*
	A line of standard input with its line end, which is always *\\n*, or *null* if there
	is none. *tacc*(7) says how data is decoded.

*Kernel.exit* _status_
	Ends the program.

*ARGV*
	The program's arguments, as a list of strings.

*PI*, *E*
	As *Math.pi* and *Math.e*.

*Set.new* _value_...
	A set of the values.

*File.open* _name mode_
	A file to write to, with the attributes *write* _value_ and *close*.

*require* *"set"*
	Does nothing. It may stand among the imports.

# ATTRIBUTES

All are _(added)_ but the conversion that *to_b* does. One with an argument is
called as a node is: *xs.push 1*, *s.split(",")*. A name that no value has is a
compile error, and one that this value lacks a run-time failure.

## Lists, and where they make sense sets and ranges

*size*, *length*, *first*, *last*, *min*, *max*
	The last four are *null* if there is no element.

*sum*
	Adds from the left as *+* does, starting with the first element. It is 0 if there is none.

*sort*, *reverse*, *to_a*
	Each gives a list. *sort*, *min* and *max* also order lists, element by
	element.

*push* _value_, *pop*
	Add to the end and give the list; remove the last element and give it.

*join*, *join* _separator_
	One string of the elements as *print* shows them.

## Sets and hashes

*add* _value_, *delete* _value_
	Change a set.

*delete* _key_
	Removes a key from a hash and gives its value, or *null*.

*keys*, *values*, *size*
	Of a hash; the first two are lists.

## Strings

*size*, *length*, *reverse*
	By characters.

*chomp*, *strip*
	Without one last line end; without white space at either end.

*upcase*, *downcase*
	Only ASCII letters change.

*split*, *split* _separator_
	The parts between separators, less any empty ones at the end. With no
	separator or *" "*, the words; with *""*, the characters.

*to_i*, *to_f*
	The number that the string starts with, or zero.

*to_b*
	*true* or *false*, for those words in any case. Any other string fails.

## Numbers, and all values

*abs*, *floor*, *ceil*, *round*, *to_i*, *to_f*
	Of a number. *round* takes a half away from zero, and *to_i* truncates.

*to_s*
	Any value as *print* shows it.

# FAILURES

A run-time failure cannot be caught. It prints its position and its reason on
standard error, and the program ends with status 1. A type error names the
operator and the types of its operands; a file that cannot be read or written is
named with the reason. Recursion past the limit that *tacc*(7) gives
fails with *stack overflow*.

# EXAMPLES

Among the manual's examples, _predators.td_ is a simulation and _frequencies.td_ a
text-processing pipeline.

# AUTHORS

Tandem was designed by Abdullah Al-Syed, Jenee Benjamin, Patrick De La Garza,
Donald Pomeroy and Varun Ravishankar, and is defined by their Language Reference
Manual of 2012. This implementation and this page are independent of theirs.

# SEE ALSO

*tacc*(1)
