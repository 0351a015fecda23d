# A list of pairs, each inside the one before, is copied, compared and printed without running out of stack.
node Same(x) x end
chain = null
for n in 1..300000
  chain = [0, chain]
end
copy = chain | Same
print (copy == chain) " " copy.to_s.size
