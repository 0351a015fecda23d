# The copy can grow, although a loop that never reaches its end goes over the original.
node grown(set) set.add 5 end

set = {1, 2}
for member in set
  set | grown | print
  Kernel.exit 0
end
