ta-ir(5)

# NAME

ta-ir - the intermediate representation of tacc

# DESCRIPTION

*ta-check*(1) writes a whole program as one module, *ta-opt*(1) rewrites it and
*ta-emit*(1) turns it into C++. A module is typed SSA, with block parameters in
place of phi nodes, and knows no source language. This is its text form:

```
runtime tachyon
primitive tachyon::print(any) -> void writes fails

function @twice -> any {
^0(%0 x: any):
  %1: any = require float "cannot double {}", %0    ; a.tachyon:1:25
  %2: f64 = unbox %1
  %3: f64 = float.add %2, %2
  %4: any = box %3
  return %4
}

function @top_level -> void main {
^0:
  %0: f64 = float 21
  %1: any = box %0
  %2: any = call @twice, %1
  call.primitive tachyon::print, %2
  return
}
```

# TYPES

*bool*, *char*
	A truth value; a byte of text.

*i8*, *i16*, *i32*, *i64*, *u8*, *u16*, *u32*, *u64*
	The _integers_.

*pointer*
	An address that the collector knows nothing of. Pointers and integers are
	_storable_.

*f64*
	An IEEE double. This and all the types above are _scalar_.

*int*
	An integer of any size. It is scalar, but no machine type.

*string*, *vector*, *closure*, *record*, *cell*, *table*, *handle*
	The _references_, which point to collected objects and are never null. Only
	primitives make and use handles, such as threads.

*any*
	A dynamic value. References, *bool*, *char*, *f64* and *int* are _boxable_: an
	*any* can hold them. So is an *i64* of at most 50 bits.

*void*
	The result of what gives nothing. No value or variable has it.

What an *any* holds is of one _kind_: *nil*, *bool*, *char*, *integer*,
*float*, *string*, *vector*, *closure*, *record*, *cell*, *table*, *set* or *handle*.
The type *table* holds the kinds *table* and *set*.

# MODULES

A module has globals, shapes, primitives and functions, and one of three
environments:

*managed*
	It has the collector and exceptions, and endless recursion fails.

*hosted*
	It has the C library, and a failure ends the process. It has no handlers, and
	its values are scalars other than *char* and *int*.

*freestanding*
	The same with no library at all: a failure is a trap.

## Entry points

The runtime calls the functions that have these roles. Each is optional, a
function has at most one, and no instruction may name such a function.

*setup*, *main*
	They take and give nothing, and run once each. The globals of C++ sources are
	constructed between them.

*make_exception*, *explain_exception*
	From the message of a failure to what is thrown, and from an exception that
	nothing caught to what is printed. They take and give one *any*, and borrow
	their site. The second undoes the first, so *ta-opt* drops both from a program
	that neither throws nor catches.

*make_classed_exception*
	Takes the place of *make_exception*, and is first passed the name of the class
	that the runtime's language has for the failure's kind. Without it, the message
	starts with that name and a colon.

A module that is not managed has exports, which C can call, and no role but a
hosted one's *setup*.

## Functions

A function has values, locals and blocks. A block has parameters and
instructions, of which the last, and only that, is a terminator. An edge passes
an argument of the same type to each parameter of its target. The parameters of
the first block are the function's, and no edge leads to it. Every value is
defined once, by a parameter or an instruction that dominates its uses.

A block may have a _handler_: an edge that is taken when one of its instructions
throws. For dominance it leaves from the block's start, so neither its arguments
nor its target can use what the block's instructions define. Without a handler
the exception goes to the caller.

An instruction's _site_ is the source position where it fails. In a function that
_borrows its site_, an instruction without one fails where the function was
called. A prelude's functions do this.

An instruction is _proven_ when it is known not to fail, or to meet the condition
that its op gives below. No reader checks a proof, nor any other condition on what
a value holds; a module that breaks one is undefined when it runs.

Every failure has a kind, by which a language may choose the class of its exception:
*ambiguity*, *argument*, *division*, *file*, *format*, *key*, *null*, *range*, *stack* or
*other*. *fail* names one, unless it is *other*. An index or a number that does not
fit is *range*.

## Objects

A shape is a list of distinct keys, and a record has a slot for each key of its
shape. Records, vectors and closures can gain other members. The member *^* is an
object's _link_; one without it links to the prototype of its kind, if there is
one. A member that an object lacks is looked for along the links. A shape may have
a name, which the runtime shows with its records.

A key that starts with *@* is private: the runtime does not show its member, and C++
cannot name it. Otherwise keys mean nothing to the runtime, which goes by a shape's _traits_:

*pair*
	Its two slots are an element of a list, and the rest.

*opaque*
	It equals only itself, and its first slot is the string that shows it.

*role*
	It stands for a class of values, and is the only one of its own class.

*tagged*
	Its first private member is the role that it was made with.

*ordered*
	Its second slot is an integer to sort it by.

A module is _laid out_ once instructions count on the positions of keys.

The function of a closure takes the closure and then any number of *any*, and
gives *any*. It declares how many values its closures capture, and how many of
its last arguments are optional: these are nil when a call leaves them out.

## Primitives

A primitive is a function of the runtime, named within the namespace *ta::rt* and
listed in _rt/primitives.def_; or an external one of C's, named as
the linker knows it. It declares its effects, and a call that has none of
*writes*, *fails*, *calls*, *spawns* and *stops* is dropped if its result is not
used.

*reads*
	Its result depends on memory that can change.

*writes*
	It changes memory or the world.

*allocates*
	Its result is a new object.

*fails*
	It may throw, and is passed the site after its arguments. An external one
	cannot.

*calls*
	It keeps its operands, and may do anything with them at any later time.
	Without this it neither keeps nor changes an object.

*spawns*
	It starts a thread.

*inspects*
	It may read all that its operands hold, at any depth. With *writes* it may
	also put a vector's elements in another order.

*stops*
	It never returns.

# OPS

Each op is shown with its immediate in capitals, then the types of its operands,
then after an arrow that of its result. _T_ is one type throughout an op. In a
MESSAGE, *{}* stands for a description of the operand.

## Constants

*integer* INTEGER -> _T_
	Of any scalar type but *f64*. It fits the type, except that the upper half
	of *u64* and *pointer* is written as negative numbers. An *int* constant has
	at most 63 bits.

*float* FLOAT -> f64

*string* TEXT -> string

*bytes* TEXT -> pointer
	The address of the text, with a NUL after it. Equal texts have one address.

*nil* -> any

## Variables

A variable of type *any* starts as nil and a scalar as zero, unless it is a global
with an initial value. A reference is set before it is read.

*local.get* LOCAL -> _T_, *global.get* GLOBAL -> _T_

*local.set* LOCAL, _T_; *global.set* GLOBAL, _T_

*local.address* LOCAL -> pointer, *global.address* GLOBAL -> pointer
	The variable is storable. A local lives until its function returns.

*foreign.get* TEXT -> any, *foreign.set* TEXT, any
	The global of that name in the module's C++ sources, which it must have.

## Integers

_T_ is an integer type, whose results wrap, or *int*, whose ops are never proven.

*add*, *subtract*, *multiply* _T_, _T_ -> _T_; *negate* _T_ -> _T_
	Proven: the result does not wrap.

*divide*, *remainder*, *modulo* _T_, _T_ -> _T_
	The first two truncate, and the last has the divisor's sign. The divisor is
	not zero. Proven: neither operand is negative.

*minimum*, *maximum*, *and*, *or*, *xor* _T_, _T_ -> _T_; *complement* _T_ -> _T_
	The first two do not take *int*.

*shift.left*, *shift.right* _T_, _T_ -> _T_
	The count, which is second, is taken modulo the width, or for *int* is not
	negative. A signed value keeps its sign on the way right.

## Doubles

*float.add*, *float.subtract*, *float.multiply*, *float.divide* f64, f64 -> f64

*float.remainder* f64, f64 -> f64
	It has the dividend's sign.

*float.min*, *float.max* f64, f64 -> f64
	NaN if either is, and -0 is below 0.

*float.negate*, *float.abs*, *float.sqrt*, *float.floor*, *float.ceil* f64 -> f64

*float.round* f64 -> f64
	Halves go away from zero.

## Comparisons and conversions

*equal*, *less*, *less.equal* _T_, _T_ -> bool
	_T_ is scalar.

*not* bool -> bool

*convert* scalar -> scalar
	Between machine types. An integer wraps, or is rounded to a double. It does not give a *bool*, nor go
	between *pointer* and *f64*. Proven: converting back gives the operand. From
	*f64* it must be proven.

*truncate* MESSAGE, f64 -> i64
	The integer part. Fails if that does not fit.

*whole* MESSAGE, f64 -> i64
	The integer that equals the operand. Fails if there is none.

*floor* f64 -> i64
	The operand is within 2^62 of zero.

*round.as.float* i64 -> i64
	The integer nearest to the operand that a double can hold. The operand is
	within 2^62 of zero.

*int.of* i64 or f64 -> int
	A double is whole and finite. Proven: it is an *i64* of at most 63 bits.

*int.to.float* int -> f64

*saturate* int -> i64
	The operand, held to within 2^62 of zero. Proven: it has at most 63 bits.

## Raw memory

An address need not be aligned, and may hold a value of any type.

*offset* pointer, i64 -> pointer
	That many bytes further on.

*load* pointer -> storable, *store* pointer, storable

## Dynamic values

*box* boxable -> any

*unbox* any -> boxable
	The operand is of the result's kind; or it is nil, and stands for a reference
	that is never read.

*is* KINDS, any -> bool
	Whether the operand is of one of the kinds.

*require* KINDS MESSAGE, any -> any
	Gives the operand. Fails if it is of none of the kinds.

*any.equal* any, any -> bool
	Compares doubles and strings by value, and all else by identity, which for a
	large integer may not be that of an equal one.

*copy* any -> any
	Copies a vector, table or set with all those that it holds, keeping their
	sharing and cycles. Gives any other value as it is.

*identical* any, any -> bool
	Compares the bits.

*refine* INTEGER, _T_, witness -> _T_
	Gives its first operand. The witness is a condition that is known to equal
	the immediate, 0 or 1, or a *require* that has passed. It lets an analysis
	know more of a value in one place than in another.

## Strings and vectors

Positions count from 0, and one that is out of range fails.

*string.length* string -> i64, *string.at* string, i64 -> char

*string.equal* string, string -> bool; *string.is* TEXT, string -> bool

*vector.new* any... -> vector, *vector.length* vector -> i64

*vector.get* vector, i64 -> any; *vector.set* vector, i64, any

*vector.push* vector, any
	Proven: the vector never holds an object.

*vector.pop* MESSAGE, vector -> any
	Fails if the vector is empty.

*vector.pad* vector, i64
	Adds nil until the vector has that length.

*vector.remove* vector, i64 -> any
	Gives the element, and moves the later ones down.

*vector.slice* vector, i64, i64 -> vector
	A copy from a start, which may be the end, of at most a length.

## Tables and sets

Their entries have positions, in the order in which they were added. The runtime
says which keys are equal.

*table.new* any... -> table, *set.new* -> table
	The operands are a key and its value in turn, and the keys are different
	strings.

*table.size* table -> i64; *table.has* table, any -> bool

*table.get*, *table.remove* table, any -> any
	The key's value, or nil.

*table.set* table, any, any
	Gives a key a value. Fails if the key is new and the table is held.

*table.hold* table, i64
	Adds to the number of loops that hold the table.

*table.next* table, i64 -> i64
	The first position from that one on that has an entry, or -1.

*table.key*, *table.value* table, i64 -> any
	Of the entry at a position that has one.

*entry.get* SLOT, table -> any; *entry.set* SLOT, table, any
	The table has that key at that position.

## Records and members

*record.new* SHAPE, any... -> record
	The operands are the members that the shape's first keys name. The other
	members are absent until they are set.

*record.with* SHAPE, any, any... -> record
	A copy of the first operand, with the others as the members that the shape's
	keys name. It has the operand's shape if that has all the keys, and otherwise
	one of its own. Fails if the operand is no record, or lacks a key and has a
	named shape.

*shape.is* SHAPE, record -> bool
	Whether the record was made with the shape. Proven: no record of that shape
	ever gains a member that it has no slot for.

*member.get* KEY, any -> any
	Looks in the operand and then along its links. Fails if none has the member.

*member.has* KEY, any -> bool
	Whether *member.get* would find the member.

*member.set* KEY, any, any
	Sets or adds the first operand's own member. Fails unless that is a record, a
	vector or a closure.

*link.get* any -> any
	What the object links to, or nil.

*link.set* any, any
	As *member.set* of *^* to an object or nil. Fails too if the links would make
	a cycle.

*prototype.get* KINDS -> any, *prototype.set* KINDS, any
	The prototype of one kind. Only the setup function sets it, once, before any
	object of the kind is used.

*slot.has* SLOT, record -> bool; *slot.get* SLOT, record -> any; *slot.set* SLOT, record, any
	The module is laid out, and the record's shape has the key at that index.
	*slot.get* needs the member to be there, as *slot.has* tells.

## Closures

*closure.new* FUNCTION, any... -> closure
	The operands are what it captures, as many as the function declares.

*closure.is* FUNCTION, closure -> bool

*capture.get* CAPTURE, closure -> any
	The operand is a closure of that function.

*cell.new* any -> cell, *cell.get* cell -> any, *cell.set* cell, any
	A variable on the heap, which closures can share.

## Calls

*call* FUNCTION, argument... -> result; *call.primitive* PRIMITIVE, argument... -> result
	The types are those that the callee declares.

*call.value* any, any... -> any
	Calls the first operand with the others. Fails unless it is a closure that
	takes that many.

*catch* -> any
	The exception that last took a handler's edge. It comes first in the handler.

*catch.site* -> pointer
	Where that exception was thrown. It comes right after the *catch*.

*unlikely*
	Says that its block seldom runs.

## Terminators

*jump* edge

*branch* bool, edge, edge
	Takes the first edge if the operand is true.

*return* result
	It has no operand if the function's result is *void*.

*throw* any

*throw.at* any, pointer
	Throws as if from where a *catch.site* said.

*fail* COMPLAINT
	A run-time failure of that kind, with that message.

*member.missing* KEY, any
	Fails as *member.get* does when the operand has no such member.

*unreachable*
	Control never comes here.

# RECORDS

*ta-stream*(5) describes the framing, *source* records, ids and spans. Types,
kinds, effects and ops go by the names above. A field that is left out is false,
zero, empty or none. Globals, shapes, primitives, inlinings and functions are numbered within
the module, and values, locals and blocks within their function.

*module*
	*runtime* is the name of the language's library, *environment* is *managed*
	if left out, and *laid_out* is a boolean. A field named for each role has the
	id of its function.

*global*
	*type* and *name*. A storable one may have an initial *integer*; a pointer may
	instead start at the bytes of *text*, or at the storable *global* of that id.

*export*
	*symbol*, and the id of its *function*.

*shape*
	*keys*, a list of strings; *name*, a string; *traits*, a list. If that is absent, as in
	the first release, they follow from the keys that its checkers used.

*primitive*
	*symbol*; *parameters*, a list of types; *result*; *effects*. *gives* lists the
	kinds that a result of type *any* can be, or the elements of a new vector; if
	it is empty they can be any. *external* marks a function of C's, and is the
	span of its declaration.

*inlining*
	A call that has been inlined, for a failure to list: the callee's *name*, the
	call's *site*, and *outer*, the id of an earlier inlining that the call was part of.

*function*
	*name*, *result*, *site*, *borrows_site*, *method* (its first argument is an
	object, as a failure should say), the counts *captures* and *optional*,
	and *values*, which lists the type of each value. The records below belong to
	the last function before them.

*name*
	The *name* of the *value* with that id. Names are for people, and may repeat.

*local*
	*type* and *name*.

*block*
	*parameters*, a list of values, and *handler*, an edge. An edge is a list of a
	block's id and then its arguments.

*op*
	An instruction of the last block: *op*, *result*, *operands*, *edges*,
	*proven*, *site*, the id of the *inlining* that brought it, and the fields of its immediate.

The immediates, as fields and as text:

```
INTEGER             integer            -7
FLOAT               float              0.5  -0  inf  nan
TEXT, MESSAGE, KEY  text               "size"
KINDS               kinds              nil|string
COMPLAINT           failure, text      range "too far"
SLOT                text, index        "size" 2
CAPTURE             function, index    @adder 0
FUNCTION            function           @adder
GLOBAL              global             @total
LOCAL               local              $0
SHAPE               shape              #0
PRIMITIVE           primitive          tachyon::print
```

A reader verifies the module, and refuses it with one message and status 1 if an
id, a type, an edge or a definition breaks a rule of this page.

# TEXT FORM

*ta-dump*(1) writes this, as does a stage whose output is a terminal. No stage
reads it.

```
runtime NAME [ENVIRONMENT] [laid_out]
global @NAME: TYPE [= IMMEDIATE]
export SYMBOL = @FUNCTION
shape #N("KEY", ...) [named "NAME"]
primitive SYMBOL(TYPE, ...) -> TYPE [of KINDS] [EFFECT...]
extern SYMBOL(TYPE, ...) -> TYPE [EFFECT...]

function @NAME -> TYPE [ROLE] [borrows_site] [method] [captures N] [optional N] {
  local $N [NAME]: TYPE
^N[(%N [NAME]: TYPE, ...)] [handler EDGE]:
  [%N [NAME]: TYPE =] [proven] OP [IMMEDIATE,] %N, ..., EDGE, ...
}
```

An EDGE is *^1* or *^1(%2, %3)*. The second function or global of one name is
*@name.2*. A comment after *;* gives an instruction's site where that differs from
the last one shown. Strings escape with *\\"*, *\\\\*, *\\n*, *\\t*, *\\xFF* and
*\\u{202E}*.

# SEE ALSO

*ta-check*(1), *ta-opt*(1), *ta-emit*(1), *ta-dump*(1), *ta-stream*(5)
