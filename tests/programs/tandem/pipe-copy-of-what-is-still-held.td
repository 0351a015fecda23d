# In each case something else still reaches the value, so the copy cannot be skipped.
node Bump(state)
  state["n"] += 1
  state
end
node Grow(list)
  list.push 0
  list
end

state = {"n" => 0}
alias = state
state = state | Bump | Bump
print alias state

history = []
for i in 1..3
  state = state | Bump
  history.push state
end
print history

# Held only on some turns of the loop.
kept = null
for i in 1..4
  state = state | Bump
  unless i != 2
    kept = state
  end
end
print kept state

# Held by the caller, by a collection, by a loop, and by an operand that is already evaluated.
node Advance(state)
  state = state | Bump
end
print (Advance state) state
shelf = [[1]]
print (shelf[0] | Grow) (shelf.first | Grow) shelf
list = [1, 2]
for n in list
  list = list | Grow
end
print list
list = [1]
print [list, list = list | Grow]

# Read again on the next turn, though never after the loop.
seed = [1]
for i in 1..2
  seed | Grow | print
end
