# No value is too deep to print, compare, order or use as a key, and sharing and cycles cost nothing extra.
node Nest(depth, core)
  value = core
  for i in 1..depth
    value = [value]
  end
  value
end
node Sets(depth)
  value = {0}
  for i in 1..depth
    value = {{i}, value}
  end
  value
end
node Doubled(depth)
  value = [1]
  for i in 1..depth
    value = [value, value]
  end
  value
end
node Ring(size)
  first = [1]
  last = first
  for i in 2..size
    last = last[1] = [1]
  end
  last[1] = first
end

deep = Nest(520000, 1)
print deep.to_s.size
print(deep == Nest(520000, 1.0), " ", deep == Nest(520000, 2))
print([Nest(520000, 2), deep].min == deep)
print(Sets(20000) == Sets(20000), " ", Sets(20000) == Sets(19999))
print(Doubled(80) == Doubled(80), " ", Ring(2) == Ring(3))

keys = {}
for i in 1..20
  keys[i] = i
end
keys[deep] = "deep"
keys[Doubled(80)] = "doubled"
keys[Ring(2)] = "ring"
print([keys[Nest(520000, 1.0)], keys[Doubled(80)], keys[Ring(300)], keys[Nest(520000, 2)]])
