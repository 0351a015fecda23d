ta-stream(5)

# NAME

ta-stream - the format that the stages of tacc pass to each other

# DESCRIPTION

A stream is a sequence of MessagePack maps whose keys are strings: a header, any
number of records, and an end. This page writes them as *ta-dump --json* does.

```
{"ta":1,"kind":"tokens"}
{"record":"language","name":"tachyon"}
{"record":"source","name":"a.tachyon","role":"input","text":"x;\\n"}
{"record":"token","kind":"name","text":"x","span":[0,0,1]}
{"record":"token","kind":"symbol","text":";","span":[0,1,2]}
{"end":"ok"}
```

In the header, *ta* is the format version, and *kind* is *tokens* (from
*ta-lex*), *ast* (from *ta-parse*) or *ir* (from *ta-check* and *ta-opt*).
A record's type is its field *record*. The order of fields does not matter.

*end* is *ok* or *failed*, and nothing follows it. A stage that fails prints its
messages, ends its stream with *failed*, and exits with a status other than 0.
A stage that reads *failed* prints nothing, ends its own stream likewise, and
exits with 1.

A reader skips records and fields that it does not know, and takes an absent
field for nil. Later releases add to the format and do not change the meaning of
what is here. A reader refuses a higher version than its own.

## Values

string
	Any bytes. They are written as a MessagePack str if they are UTF-8 and as
	a bin if not, and either is read.

list
	An array. Nil is an empty list.

id
	The number of a record among those of its type, counting from 0.

span
	A list of three numbers: the id of an earlier source, and the offsets of
	a first byte in its text and of the byte after the last.

MessagePack extensions are not used. A record may nest 32 levels deep, and hold
256 MiB and 16 million values; a stream may hold 2 GiB.

# COMMON RECORDS

## language

The first record of a token or AST stream. Its *name* is *tachyon*, *tangoflex*,
*tandem*, *tamago* or *tangent*: the language of each source that names no other.
*ta-lex* and *ta-parse* write that of the first source.

## source

A file of the program. Every kind of stream has them all, so that any stage can
quote a line.

*name*
	The path, as diagnostics show it.

*text*
	The content as UTF-8, with no byte-order mark, and with LF for line ends.

*role*
	*prelude* for the language's library, *input* for a file named on the
	command line, *imported* for one that only imports reach, or *foreign* for
	C++, which has no tokens and no tree.

*language*
	In a token or AST stream, the name of the source's language, which decides its
	tokens, its grammar and its kinds of node. If nil, that of the *language* record.
	A foreign source has none, and at least one source is not foreign.

*ta-lex* writes any prelude first, then the inputs in their order, then the rest.

# TOKEN STREAMS

There is a *token* record for each token. Within a source, no token's span
begins before that of the token before. Nothing marks the end of a source, or
of a line: where line ends count, *ta-parse* finds them between the spans.

*kind*
	*keyword*, *symbol*, *name*, *number*, *character* or *string*; in Tamago also *label*,
	as in *at:*, and *path*, as in *a::b*.

*text*
	The spelling; or, of a character or a string, the bytes that it stands for.
	That of a label has no colon.

*span*
	Where it is.

*target*
	On the string, name or path of an import, the id of the source that it names.

# AST STREAMS

There is a *node* record for each node, after those of its children. Each source
that is not foreign has exactly one node of the kind *unit*. Every other node is
the child of exactly one node, in the same source. A tree has at most 25,000
levels.

*id*
	The node's own id.

*kind*
	One of those below for the language of its source.

*children*
	A list of ids.

*span*
	All of the node.

*anchor*
	The span where a caret about the node belongs: its name, its operator or
	its first token; for a call, the callee's name or else the parenthesis. If
	nil, the same as *span*.

*words*
	Of a node whose text is a Tamago shape, a list of spans: where each keyword,
	name or operator of the shape is. If nil, the anchor is the only one known.

*text*, *op*, *target*
	As the kind requires.

Below, each kind is followed by its children. One marked *?* is always in the
list, but may be nil. One marked *...* stands for any number. A child is an
expression unless it is named for a kind or said to be something else.

A _name_ is ASCII letters, digits and underscores, and does not start with a
digit. In a prelude it may start with *@*, and may then have dots too.

The first four lists are Tachyon's.

## Files

*unit* item...
	Each item is a statement, an *import* or a *foreign-import*.

*import*, *foreign-import*
	*text* is the path as written. *target* is the id of a source, which is
	foreign for a *foreign-import* and not for an *import*.

## Statements

*block* statement...

*expression-statement* expression

*variable* value
	*text* is its name.

*function* parameters block
	*text* is its name.

*if* condition block else?
	The last is a *block* or an *if*.

*while* condition block

*for* variable condition step block

*return* value?

*try* block parameter block

## Expressions

*nil*, *true*, *false*

*number*
	*text* is digits, a fraction or both, with an optional exponent.

*character*, *string*
	*text* is its bytes, of which a character has one.

*name*
	*text* is the name.

*list* element...

*object* field...

*lambda* parameters body
	The body is a *block* or an expression.

*parenthesized* expression

*call* callee argument...

*member* operand
	*text* is the member's name.

*unary* operand
	*op* is *plus*, *negate*, *not* or *complement*.

*binary* left right
	*op* is *multiply*, *divide*, *remainder*, *add*, *subtract*, *shift-left*,
	*shift-right*, *less*, *greater*, *less-equal*, *greater-equal*, *equal*,
	*not-equal*, *bit-and*, *bit-xor*, *bit-or*, *and* or *or*.

*assign* destination value
	The destination is a *name* or a *member*.

## Parts

*parameters* parameter...

*parameter*
	*text* is its name.

*field* value
	*text* is its key, a name.

## TangoFlex

These are as above: *block*, *expression-statement*, *if*, *while*, *return*,
*character*, *string*, *name*, *parenthesized*, *unary* (without *plus*),
*binary* and *parameters*. A type is a *named-type* or a *pointer-type*.

*unit* item...
	Each item is a *variable*, a *function* or an *external-function*. Only the
	first of these is a statement too.

*variable* type value, *parameter* type
	*text* is its name.

*function* parameters type? block, *external-function* parameters type?
	*text* is its name. The type is that of the result, and nil for *void*.

*range-for* type start end step? block
	*text* is the variable's name.

*break*, *continue*

*integer*
	*text* is digits, after an optional *0x* or *0b*, and may have underscores.

*call* name argument...

*index* base index

*cast* type operand

*address-of* place, *assign* place value
	The place is a *name* or an *index*. Parentheses round it leave no node.

*named-type*
	*text* is its name.

*pointer-type* type

## Tandem

These are as above: *import*, *block*, *while*, *return*, *continue*, *nil*, *true*,
*false*, *number*, *integer* (without underscores), *string*, *list*,
*parenthesized*, *index*, *member*, *unary*, *parameters* and *parameter*. A
statement is an expression, a *function*, a *return*, a *break*, a *continue* or
an *assert*. Conditionals and loops are expressions.

*unit* item...
	Each item is a statement, an *import* or a *selective-import*.

*selective-import* path...
	*text* and *target* are as in an *import*. A path is a *name* or a *member*.

*function* parameters block access?
	A node, whose name is *text*. The last child is a *public* or a *private*,
	which have no children.

*break* value?, *assert* condition

*if* condition block block, *unless* condition block block?

*cond* arm..., *arm* condition block

*until* condition block, *do-while* block condition, *loop* block

*for-each* collection block
	*text* is the variable's name.

*variable-name*, *name*
	*text* is a name that is a variable where it stands, or one that is not.

*set* element..., *hash* entry..., *entry* key value

*call* callee argument...
	The callee is a *name* or a *member*. *op* is *parentheses* or *spaces*.

*pipe* left right

*binary* left right
	*op* may also be *xor*, *power*, *range*, *in* or *not-in*. A word has the
	*op* of the symbol that means the same.

*assign* place value, *compound-assign* place value
	The place is a *variable-name* or an *index*. The second has the *op* of a
	*binary*, and its place may be a *name*, which it makes a variable.

## Tamago

These are as above: *block*, *if*, *loop*, *break* (with no child), *assert*, *nil*, *true*,
*false*, *name*, *list*, *lambda*, *parenthesized*, *call*, *member*, *parameters*, *parameter*,
*field*, *variable* and *for-each*. An expression is a statement too, and blocks,
conditionals and loops are expressions. A body is an expression, an *assert*, an
*assert-equal* or an *unreachable*.

A name starts with a letter, and has hyphens in place of underscores. That of a
*variable*, a *mutable-variable*, a *parameter* or a *for-each* may be *\_*. A shape is a
function's whole name, such as *\_ at: \_*, with one *\_* for each operand or parameter.

*unit* item...
	Each item is a statement, an *import*, a *selective-import* or a *default-handler*.

*import* name, *selective-import* exposed..., *open* value exposed..., *exposed*
	An import's *text* is its path, and its *target* may be the prelude. The *text* of
	an *exposed* is a name or a shape.

*function* parameters body block?, *lazy* body block?, *mutable-variable* value
	*text* is the name, or a function's shape. The block is that of a *where*.

*data* field-declaration..., *field-declaration* default?, *union* data..., *effect* data...
	*text* is the name.

*interface* parameters member..., *required-method* parameters, *method* parameters body
	*text* is the name or the shape. A member is one of the last two, or a *requires*.

*implement* interface roles method..., *requires* interface roles, *roles* role...
	The interface is a *name* or a *member*.

*test* body, *default-handler* case...
	*text* is the title, or the name.

*assign* name value, *assert-equal* actual expected, *unreachable* message?

*continue* bindings, *resume* value, *return* value
	These, and all from *import* to here, are not expressions.

*integer*, *number*, *string*
	A number's *text* is decimal, and may start with a minus. A string's is UTF-8.

*apply* operand..., *is* value role, *hole*, *to-do*
	The *text* of the first is a shape. A *hole* is only ever such an operand or value,
	or an argument of a *call*.

*tuple* element..., *prepend* list tail

*object* field..., *extend* base field..., *dynamic-field* label value, *dynamic-member* object label
	A field is a *field* or a *dynamic-field*.

*match* subject case..., *handle* block case..., *case* pattern guard? block

*repeat* bindings block, *bindings* binding..., *binding* value
	The *text* of a *binding* is its name.

*process* block, *yield* value, *yield-all* value, *do* block, *perform* value

A pattern is a *nil*, *true*, *false*, *integer*, *number* or *string*, or one of these:

*wildcard*, *name-pattern*, *as-pattern* pattern
	The *text* of the last two is the name to bind.

*pin-pattern* value, *is-pattern* pattern role

*tuple-pattern* pattern..., *list-pattern* pattern..., *prepend-pattern* list-pattern pattern

*record-pattern* tag? field...
	The tag is a *name* or a *member*. A field is a *field-pattern*, whose *text* is its
	label and whose child is a pattern; or a *dynamic-field-pattern*, with a label
	and a pattern.

## Tangent

The tree has the declarations. A statement, a type or a value is a flat *run*,
which *ta-check*(1) reads by its types.

A _word_ is a *name*, which may have any characters beyond ASCII, or a *symbol*. An
_element_ is a word, an *integer* (in decimal), a *number*, a *string* (in UTF-8), a
*symbol-type*, a *parenthesized*, a *block*, a *lambda*, a *class* or an *enum*. A
_declaration_ is a *namespace*, a *type-definition*, a *method* or a
*field-declaration*. A _member_ is a *method*, an *abstract-method* or a
*field-declaration*. Each type, result and value below is a *run*.

*unit* item...
	Each item is a declaration or a *using*.

*using* path, *namespace* path declaration...

*path* symbol? name name...
	The symbol is a leading dot.

*type-definition* phrase type

*method* phrase result? block, *abstract-method* phrase result

*field-declaration* phrase type value?, *variable* phrase type value?

*phrase* part part...
	A part is a word, a *parameter* or a *this*, which has no children. Other
	parentheses are symbols.

*parameter* phrase type

*block* statement...
	Each is a *run* or a *variable*.

*run* element element..., *parenthesized* element...

*symbol*
	*text* is one character, or *~>*.

*symbol-type* word

*lambda* parameters result? block, *parameters* parameter parameter...

*class* goose? abstract? member...
	*goose* and *abstract* have no children. A *private* may stand for a member.

*private* member...

*enum* values method...
	A *private* may stand for a method.

*values* phrase phrase...

# IR STREAMS

*ta-ir*(5) describes their other records.

# SEE ALSO

*ta-lex*(1), *ta-parse*(1), *ta-check*(1), *ta-dump*(1), *tacc*(1)
