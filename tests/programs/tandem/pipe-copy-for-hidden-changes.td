# The stage changes its value only through another node, in a rare branch, or by an attribute.
node Clear(list, depth)
  if depth == 0
    list[0] = null
  else
    Clear list (depth - 1)
  end
end
node Indirect(list)
  Clear list 3
  list.size
end
node Rare(list)
  unless list.size < 3
    list.pop
  end
  list.size
end
node Either(pair)
  chosen = if pair[0].size > 1
    pair[0]
  else
    pair[1]
  end
  chosen.push 0
  pair.size
end
node Drop(table) table.delete "k" end
node Enter(set) set.add 2 end
node Each(rows)
  for row in rows
    row[0] += 1
  end
end

list = []
for n in 1..3
  list.push n
  Print (list | Indirect) (list | Rare) ([list, list] | Either) " "
end
table = {"k" => 1}
set = {1}
rows = [[1]]
table | Drop
set | Enter
rows | Each
print list table set rows
