# Insertion order outlasts deletions and the growth of the table.
squares = {}
for n in 1..5000
  squares[n] = n * n
  unless n % 1000 == 0
    squares.delete n
  end
end
squares[1] = 1
print squares
seen = Set.new
for n in 1..3000
  seen.add ("k" + n)
end
for n in 2..2999
  seen.delete ("k" + n)
end
seen.add "k2"
seen.add "k1"
print seen ("k7" in seen)
