tangent(7)

# NAME

tangent - a typed language of phrases, for making dialects

# SYNOPSIS

```
using .Net.System;

(n: int) dozen => int { return n * 12; };
bake (count: int) (what: string) => void {
  Console.WriteLine("{0} {1}", count, what);
};

entrypoint => void { bake 2 dozen "rolls"; };
```

# DESCRIPTION

This is the reference of Tangent as *tacc*(1) compiles it. A program is one or
more files named _\*.tan_, all given on the command line, and runs its method
*entrypoint*. Tangent has no keywords and no grammar of expressions: whatever a
program declares is named by a _phrase_, and types decide how the words of a
statement make up phrases. What is marked _(added)_ is not in the language's
specification.

# SOURCE TEXT

Source is UTF-8. A byte-order mark, UTF-16 with a mark, CRLF or CR line ends and
a first line that starts with *#!* make no difference. A file that is not valid
UTF-8 is read as Windows-1252, with a warning. A line end is a space. A comment
runs from *//* to the end of the line, or from */\** to the next *\*/*.

A _word_ is a name or a symbol. A name is made of the letters, marks and
connectors (such as the underscore) of any script, and of digits after its first
character. A symbol is one character of punctuation, mathematics or currency, a
pictograph, or *^*. So *<=* is two words, with or without a space between them.
Curly quotes are errors, and these are not words:

```
{  }  (  )  ;  :  "  =>  ~>
```

*42* is an *int*, or a *long* if it needs to be, and *0.5* is a *double*. Numbers are
decimal and have no exponent. A string stands in double quotes on one line, with
these escapes:

```
\\"  \\\\  \\0  \\a  \\b  \\f  \\n  \\r  \\t  \\v
```

In *@"..."* there are no escapes, a line end is kept, and *""* is one quote. There
are no character literals.

# DECLARATIONS

```
using .Net.System;                          // these come first
namespace shop.till { ... }
float: int = 50;                            // a field
price of (item: string) => int { ... };     // a method
pence => int;                               // a type
```

The order of declarations does not matter. The *;* after a *}* that ends one is
optional.

## Phrases

The phrase of a method or a type is words and parameters in any order, with at
least one word. A parameter is *(*_words_*:* _type_*)*, and cannot be assigned. Other
parentheses in a phrase are written at each use too.

```
(a: int) is at least (b: int) => bool { return a >= b; };
| (v: vector) | => double { ... };
(g: grid)[(row: int), (column: int)] => int { ... };
rewind () => { ... };
```

A method with no result type returns *void*. Methods may share their words if
their parameters or their results differ. Fields, variables, parameters and enum
values are named by words alone.

## Fields and variables

_words_*:* _type_ *=* _value_*;* declares a field, or in a block a variable. With no value
it has *default* _type_. A value that is a block is run, and its *return* gives the
value; but for the type *~> void* the block itself is the value. The value of a
field cannot use a field declared beside it. A static field is initialised when it
is first used.

A variable hides the outer variables and fields of its name. Where another name,
such as an enum value, fits as well, the one declared nearer wins.

## Namespaces

Namespaces nest, and those of one name are one, in whatever files they are. A
phrase is visible in its namespace and those inside it, in a file that has
*using* _name_*;*, and anywhere as _name_*.*_phrase_. A name that starts with a dot starts
at the global namespace. An inner phrase hides an outer one with the same
signature, and a program's hides the library's.

# READING A STATEMENT

A statement is a run of words, literals, parentheses, blocks and anonymous
methods, ended by *;*. Its _reading_ is a way to group all of it into the phrases in
scope so that each argument fits its parameter and the whole is *void*. A value is
read in the same way for the type that is wanted, and so is a type. Arguments
need no parentheses, and are evaluated from left to right.

*There is no operator precedence.* Of the readings whose types work, the one that
combines words furthest to the left wins:

[[ *Written*
:[ *Read as*
|[ 2 + 3 \* 4
:[ (2 + 3) \* 4
|[ f n - 1
:[ (f n) - 1
|[ f(n - 1) \* n
:[ (f (n - 1)) \* n
|[ f t.next
:[ (f t).next if that fits, or else f (t.next)
|[ a < b && c < d
:[ (a < b) && (c < d), as no other fits

The compiler warns where arithmetic, *&&*, *||*, *|*, *^*, *&*, *<<* and *>>* are grouped
as C# would not group them, and where *f t.next* is read as *(f t).next* though _f_
could take *t.next*. *ta-check --explain* shows how each statement was read. There are two
exceptions: the arrows of types group to the right, and *.* and *[* do not apply to
the bare result of a built-in operator, so *"n" + s.Length* measures _s_.

Where readings part at the same place, a phrase that takes the next word as a
word is preferred to one that takes it as an argument, and one that takes an
argument from its left to one that takes it from its right. Among readings that
group alike, the one with the fewest conversions wins, then the one whose first
differing parameter is the more specific, then the more specific result; then
the phrases in their arguments are compared in the same way, from the left.

These conversions are implicit, and never decide the grouping:

- *int* to *long* to *double*;
- one step by a conversion method;
- any _T_ to *~>* _T_, and back.

A statement with no reading is an error that shows the words that could not be
placed and the nearest phrases. One with several that are equally good is an
error that lists them; a bare *null* that two overloads accept is such a case. If
a statement has no reading, but has once it is split after a *}*, it is accepted
with a warning of the missing *;*.

## Run-time dispatch

The reading chooses an overload by the declared types. When the call runs, it
looks at the overloads of that phrase whose parameters and result are subtypes of
the chosen one's, and takes the most specific that fits the actual arguments.

```
greet (a: animal) => string { return "hello"; };
greet (d: dog) => string { return "good dog"; };   // for an animal that is a dog
```

If none is the best, the call throws *AmbiguousInvocationException*. A *null* stays
with the chosen parameter, unless that is *any* or *exists*: then it fits every
overload that takes a reference. A method as a value has the type that it was made
with, here and in a *catch*.

# TYPES

*int*, *long*
	Integers of 32 and 64 bits, which wrap.

*double*, *bool*, *string*
	A string never changes, and is counted in code points.

*void*
	The type of a statement. It is never an argument's.

*any*, *exists*
	*any* holds every value but a method. *exists* holds those too.

*type of null*
	*null* fits any type but a number, *bool* and *void*. Using one of its members
	throws *NullReferenceException*.

_A_ *->* _B_
	A method that takes an _A_ from its right.

_A_ *<->* _B_, _A_ *<-* _B_ *<->* _C_
	A method that takes an _A_ from its left; one that takes a _B_ and then an _A_
	from its left.

*~>* _T_
	A _T_ that is worked out anew each time that it is used.

*kind of* _T_
	A type that is a subtype of _T_.

*vardecl* _T_, *vardecl*
	A variable that the caller declares; see *Making control phrases*.

*'*_word_*'*
	Of a parameter: the argument is that very word.

*default* _T_ is 0, *false* or *""*; an enum's first value; a new instance of a class or
a collection; and *null* for an abstract class, a method type, *any* and *exists*. A
class that would need a default of itself must give that field *= null*.

## Methods as values

An anonymous method is parameters, *=>*, a result type and a block, and shares the
variables round it. Where a method type is wanted, a phrase with its last
arguments left off is a value too. The arguments that it has are evaluated once.

```
odd: int -> bool = (n: int) => bool { return n % 2 = 1; };
from ten: int -> int = 10 -;
Console.WriteLine(from ten 3);
```

## Classes

```
account => class {
  owner: string;
  private { pence: int = 0; }
  (this).balance => int { return pence; };
  pay (sum: int) into (this) => void { pence += sum; };
};
```

*(this)* marks the instance's place in a method's phrase. Inside the class, _x_ means
*this.*_x_. A method without *(this)* is static, and is visible wherever the class is.
Every field belongs to each instance; one declared without *(this).* also has a
static copy, as in *account.owner*.

Members in a *private* block are visible in the class, and in the declarations of
the same file that have a parameter of that class. Reaching one on an object that
only looks like the class throws *InvalidOperationException*.

A method with no block is abstract, and belongs to the instance even without
*(this)*. A class that has one, or is marked *abstract*, has no instances.

Subtyping is structural: a class or an enum is a subtype of any class whose
public members it has. A field counts as two methods, which can stand in for it:

```
(this).owner => string { ... };
(this).owner = (name: string) => void { ... };
```

A *goose class* has as subtypes only the types that inherit it.

*(this) =>* _T_ *{ ... }*
	A conversion method: an instance can be used as a _T_, which is not the class
	or a supertype of it.

*(this) (*_value_*:* _T_*) =>* _R_ *{ ... }*
	With no word, an instance is applied to one argument beside it.

*(this) = (*_value_*:* _T_*) => void { ... }*
	An assignment method: a _T_ can be assigned to a variable or a field of the
	class. Only an enum's may assign *this*; a class's changes the object's fields.

## Combining types

_A_ *with* _B_
	Inherits both. _B_'s methods override _A_'s, but an abstract one overrides
	nothing. Fields of one name and type become one, with _B_'s value if it gives
	one; it is an error if one's type is a strict subtype of the other's. Private
	members stay apart. It is marked abstract only if both are.

_A_ *intersect* _B_
	An abstract type with the members that both have.

## Enums

```
tide => enum {
  values { low, coming in, high, going out }
  (this).is moving => bool { return this = coming in || this = going out; };
};
```

An enum has one *values* block, methods and no fields. It can inherit, as the right
side of *with*, but cannot be inherited. A value that two enums have is chosen by
the type that is wanted, or written as *tide.low*.

## Parameters of types

A type's phrase may have parameters. Values act as a constructor's arguments:
fields and methods can read them, and the type is the same whatever they are.
A parameter that is a kind makes the class generic, with one type for each
argument. A method too may take a kind, and use it in the types that follow.
Generic code is checked against what its kinds promise, and again for each
argument. The argument is a constant type, unless the signature does not use it.

```
ring of (size: int) => class { free: int = size; };
slot for (T: kind of any) => class { content: T; };
first (T: kind of any) of (items: List<T>) => T { return items[0]; };

buffer: ring of 16;
note: slot for string;
```

A variable of a kind holds a type at run time, for *default*, *with* and *intersect*.
It offers only the members that its kind promises, and a conflict in combining it
throws *InvalidOperationException*.

# STATEMENTS

_place_ *=* _value_
	Assigns. Where a *bool* is wanted, *=* compares instead.

*return*, *return* _value_
	Reaching the end of a method that owes a value throws
	*InvalidOperationException*.

*repeat*
	Goes back to the start of the method. The variables of its outermost block
	keep their values, and are initialised only once.

*yield* _value_
	In a method that returns *IEnumerable<*_T_*>*, gives the next element. There,
	*return* ends the sequence, and *return* _sequence_ first gives all of that one.
	Each enumeration runs the method afresh, and one that stops early runs the
	pending *finally* blocks.

*throw exception* _value_
	Any value can be thrown.

*try { } catch (*_name_*:* _type_*) { } finally { }*
	With any number of *catch* parts, and *finally* optional if there is one. The
	*catch* with the most specific type is taken, wherever it stands.

The rest are ordinary phrases, which the prelude defines in Tangent. Like every
statement, each ends with *;*.

```
if c { } else if d { } else { };
while c { };
do { } while c;
for (i: int from 1 to 10) { };         // both ends included
foreach (x: string in sequence) { };
using (r: resource) = value { };       // calls r.Dispose() at the end
x += 1;  x -= 1;  x *= 2;  x /= 2;
```

*+=* and its like work on variables, fields, properties and indexers, with any
overload of the operator.

The variable of a *for* or a *foreach* is new on each turn. A *for* counts in
*int* or *long*, and a *foreach* can widen numbers. There is no *break* or
*continue*.

## Making control phrases

A block is a value of type *~> void*, which runs each time that it is named. A
parameter of type *vardecl* _T_ takes a declaration, *(*_words_*:* _type_*)*, whose variable
the rest of the caller's statement can use and the method can assign.
*declared type of* _parameter_ is that variable's type.

```
halving (n: vardecl int) from (start: int) (body: ~> void) => void {
  n = start;
  while n > 0 && !(body has exited) { body; n /= 2; };
};

halving (width: int) from 80 { Console.WriteLine(width); };
```

A *return* or a *repeat* in a block belongs to the method in which the block is
written. It ends the block at once, but the methods in between run on, and it
takes effect when control is back in its own method. So a loop has to ask:
_block_ *has exited* _(added)_ is true while one is pending. If the block is run
again, a later *return* replaces the earlier. If its method has already ended, a
*return* only ends the block.

*yield* can stand in a block that is given to *try*, to the prelude's phrases, or to
any method that is not recursive and only runs the block or passes it to such a
method.

# OPERATORS

*+ - \* / %*, and *-* before a number
	Integer division truncates, and throws *DivideByZeroException*. *+* with a
	string on either side joins texts.

*< <= > >=*
	On numbers, and on strings by code point.

*= == !=*
	Numbers, strings, booleans and enum values are compared by value, and the
	rest by identity. One side's type must be a subtype of the other's. *==* never
	assigns.

*! && ||*
	The last two evaluate their right side only if they need it.

*& | ^ << >>*
	On integers.

# LIBRARY

The library stands in for the part of .NET that is listed here; any other name
under *.Net* is a compile error. Its types are goose types. Where .NET would give an
array, it gives a *List<string>*.

Every value has *ToString()*. It gives *True* or *False*; a double's shortest digits,
as *0.1*, *1E+15*, *1E-05*, *NaN* or *Infinity*; an enum value's phrase; and a class's
name, unless the class has its own *(this).ToString()*. *null* prints as nothing.

A *null* argument throws *ArgumentException*, with these exceptions. It is empty as a text to
write, join, split at or replace with; *Convert* makes it 0; and it can be an element or a key.

## .Net.System

*Console*
	*Write*, *WriteLine* and *ReadLine*, which gives *null* at the end of the input.
	The first two take a value, or a format and up to eight values. In a format,
	*{0}* is the first value, *{0:F2}* is that with two decimals, *{0,8}* and *{0,-8}* pad
	it on the left and on the right, and *{{* and *}}* are braces. Spaces may follow
	the index and stand round the width. What is not a number ignores the part after the *:*.

*Math*
	*Abs*, *Min*, *Max*, *Sqrt*, *Pow*, *Floor*, *Ceiling*, *Round*, *Sin*, *Cos*, *Tan*, *Atan2*, *Exp*,
	*Log*, *PI* and *E*. *Round* takes a half to the even side.

*Convert*
	*ToInt32*, *ToInt64* and *ToDouble*, of a number or a string. They round as *Round* does, and throw
	*ArgumentOutOfRangeException* for what does not fit.

*int*, *long*, *double*
	*Parse*, which throws *FormatException*; the integers have *MaxValue* and
	*MinValue*.

*string*
	*string.Empty*, *string.Format* and *string.Join*. A string has *Length*, *Substring*,
	*IndexOf*, *Contains*, *StartsWith*, *EndsWith*, *Replace*, *Split*, *Trim*, *ToUpper* and
	*ToLower*, and _s_*[*_i_*]* is a string of one character. *Trim* drops all of Unicode's
	white space. Case changes one character at a time, and alike in every locale.

*Environment*
	*GetCommandLineArgs()*, with the program's name first, and *Exit(*_status_*)*.

*TimeSpan*
	*FromSeconds* and *FromMilliseconds* make one, which has *TotalSeconds* and
	*TotalMilliseconds*.

*IEnumerable<*_T_*>*
	*Where*, *Select* and *Take*, which are lazy; *Count()*, *Sum()* and *ToList()*.
	*using .Net.System.Linq;* is accepted, and not needed.

*IDisposable*
	*Dispose()*. A class inherits it by *with*.

*Exception*
	Has the field *Message*, and can be inherited. *Exception("*_text_*")* _(added)_
	makes one, and likewise for its subtypes: *AmbiguousInvocationException*,
	*ArgumentException*, *ArgumentOutOfRangeException*, *DivideByZeroException*,
	*FormatException*, *InvalidOperationException*, *IOException*,
	*KeyNotFoundException*, *NullReferenceException* and *StackOverflowException*.

## .Net.System.Collections.Generic

Changing a collection while it is enumerated, even by setting an element, throws *InvalidOperationException*.
*Remove*, and a set's *Add*, give a *bool* or can be statements. Elements and keys are
compared as by *=*, except that NaN finds NaN.

*List<*_T_*>*
	*Add*, *Insert*, *Remove*, *RemoveAt*, *Contains*, *IndexOf*, *Clear*, *Sort*, *Reverse*,
	*Count* and *[*_index_*]*. *Sort* orders numbers, strings, booleans and enum values, and throws
	*InvalidOperationException* for anything else.

*Dictionary<*_K_*,* _V_*>*
	*Add*, *Remove*, *Clear*, *ContainsKey*, *Count*, *Keys*, *Values* and *[*_key_*]*. It keeps the
	order of insertion.

*HashSet<*_T_*>*
	*Add*, *Remove*, *Clear*, *Contains* and *Count*.

## .Net.System.Text

*StringBuilder*
	*Append*, which can be chained, and *Length*.

## .Net.System.IO

*File*
	*ReadAllText*, *ReadAllLines* and *WriteAllText*, which throw *IOException*.
	*tacc*(7) says how data is decoded.

# FAILURES

A thrown value that nothing catches is printed on standard error with the
position that threw it, and the program ends with status 1. An exception is shown
as its type and its *Message*. Recursion past the limit that *tacc*(7)
gives throws *StackOverflowException*.

# LIMITS

- *implicit* parameters, which the specification leaves undefined, are a compile
  error.
- Other .NET libraries cannot be used.
- A statement has at most 4,000 words, and one with too many ways to group is an
  error.
- A *with* or an *intersect* of type variables can have at most 1,000 outcomes.

# EXAMPLES

Among the manual's examples, _recipes.tan_ makes a small language for cooking out
of phrases.

# AUTHORS

Tangent is the work of the author of the Tangent Language Specification, a draft
that does not give their name. This implementation and this page are independent
of that text.

# SEE ALSO

*tacc*(1), *ta-check*(1)
