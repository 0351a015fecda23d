ta-repl(1)

# NAME

ta-repl - try Tachyon, Tandem or Tamago an entry at a time

# SYNOPSIS

*tacc repl* [*-x* _LANG_] [*-I* _DIR_] [_FILE_]

*ta-repl* [*-x* _LANG_] [*-I* _DIR_] [_FILE_]

# DESCRIPTION

*ta-repl* runs _FILE_, and then reads entries from standard input and runs each at once, as
*ta-run*(1) would. An entry is whatever a file may hold, and sees the top-level names of _FILE_
and of the entries before it. Nothing runs twice: a file is read when it is first imported,
and not again.

If an entry ends with an expression, its value is shown as it would be inside a collection,
unless it is *nil*, *null* or *nothing*. Tachyon's vectors and objects are spelt out, eight
levels deep.

An entry ends with the first line that completes it, and its last *;* may be left out. An open
bracket, block, string or comment, or a last operator, asks for another line. So Tachyon's *else*
goes on the line of the *}* before it, and a line of a Tamago union ends with *|* if another follows.

A message names an entry by the number in its prompt, as in *<entry 3>:1:5*. An entry that does
not compile leaves no trace. One that fails as it runs keeps the effects that it had, and a
variable that it did not get to set keeps the value that its name had before the entry.

A program reads the lines that follow its entry. Its threads go on while later entries run.

# DEFINING A NAME AGAIN

Tachyon
	A top-level name is one variable, however often *var* or *def* declares it, so earlier
	functions see the new value. A name must be declared before an entry uses it: enter
	functions that call one another together, or declare one of them first with *var*.

Tandem
	Variables are those of one main code. A node replaces the node or variable of its name, for
	earlier nodes too, and may call a node that a later entry declares. An *import* may start any entry.

Tamago
	*define* replaces an earlier *define* of the same shape, for earlier functions too, but not
	the prelude's or an imported one, which it only hides. *implement* replaces the implementation
	for the same roles, and *default handler* the one of its name. *let*, *data*, *effect* and
	*interface* make something new, and earlier code keeps the old; to change a variable for
	that code too, declare it with *let mutable*.

	A *test* or a *where* in an entry runs at once, and is silent if it passes. A computation that an entry
	ends with is run. _FILE_'s tests and its *main:* are not.

# AT A TERMINAL

Lines are edited with Emacs's keys, by libedit, which reads _~/.editrc_.

Tab
	Completes a top-level name, or after a dot a member. Anywhere else it indents.

Up, Down, Ctrl-R
	Go through the history, or search it.

Ctrl-C
	Drops the entry that is being typed, or stops the one that is running, even while it waits
	for input, a thread or a mutex. A program cannot catch it, and other threads go on. One
	operation of the library, such as a huge power, is finished first.

Ctrl-D
	Ends the REPL and its threads.

When standard input is not a terminal there are no prompts and no history, and at its end
the REPL waits for the threads.

# OPTIONS

*-x* _LANG_
	*tachyon*, *tandem* or *tamago*. By default it goes by _FILE_'s extension.

*-I* _DIR_
	Looks for imports in _DIR_ too. An entry's are looked for in the current folder first.

*--diagnostics*=_FORMAT_
	*text* or *json*, as for *tacc*(1).

*--help*, *--version*
	Print the usage or the version, and exit.

# FILES

_$XDG_STATE_HOME/tacc/LANG-history_
	The last thousand lines, at least. By default the folder is _~/.local/state/tacc_.

# HOW IT WORKS

The entries that have compiled are one program, whose tree grows. For each new one the checker
makes a module that runs only that entry, and names the globals and shapes that it shares with
the earlier modules. A module's steps are freed once it has run, unless it makes closures.

# LIMITS

TangoFlex and Tangent have no REPL, and C++ cannot be imported. Running out of memory ends the REPL.

# EXIT STATUS

The one that the program exits with, if it does. Otherwise 0; or 1 if _FILE_ cannot be read, or
if standard input is not a terminal and _FILE_, an entry or a thread failed; 2 for bad usage; 70
for a bug in *ta-repl*.

# EXAMPLES

```
$ tacc repl -x tachyon
Tab completes a name, Ctrl-C stops an entry and Ctrl-D leaves.
tachyon 1> def greet(name) {
       ...   return "hello, ".concat(name);
       ... }
tachyon 2> [greet("you"), 6 * 7]
["hello, you", 42]
```

# SEE ALSO

*tacc*(1), *ta-run*(1), *tachyon*(7), *tandem*(7), *tamago*(7)
