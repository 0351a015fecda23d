# What comes out of a set or a hash as a key is a copy.
pairs = {[1], [2]}
for pair in pairs
  pair.push 5
end
print pairs ([1] in pairs)

nested = {[[7]]}
nested.first[0].push 1
print nested

ages = {["Ann"] => 30}
for name in ages
  name[0] = "Bob"
end
print ages ages[["Ann"]]
