# The value is new or dead, but a part of it is not.
node Log(state)
  state["log"].push "x"
  state
end
node Wrap(log) {"log" => log} end
node Spoil(lists)
  lists[0].push 9
  lists
end

log = []
Wrap log | Log | print
state = {"log" => []}
part = state["log"]
state = state | Log
print log part state
for i in 1..2
  state["log"] = log
  state = state | Log
end
print log state

# These make a new list of the old elements.
rows = [[1], [2]]
(rows + []) | Spoil
rows.reverse | Spoil
rows.sort | Spoil
(rows * 1) | Spoil
(rows - [[2]]) | Spoil
{"k" => rows[0]}.values | Spoil
print rows

# A stage that only reads may still hand a part out.
node Head(lists) lists[0] end
head = rows | Head
head.push 5
print rows head
node Pack(lists) {"all" => lists} end
packed = rows | Pack
rows[1].push 6
print packed

# Two parameters that are one list stay one list.
node Both(a, b)
  a.push 1
  b
end
print ([log, log] | Both) log
