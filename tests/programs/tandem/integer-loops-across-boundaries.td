# Counters, sums and ranges that start small and leave a machine integer's range while a loop runs.
node Steps(start, step)
  seen = []
  n = start
  while seen.size < 4
    seen.push n
    n += step
  end
  seen
end

for power in [49, 53, 62, 63]
  edge = 2 ** power
  print (Steps (edge - 2) 1) (Steps (1 - edge) -1)
  range = edge - 2..edge + 1
  visited = []
  for n in range
    visited.push n
  end
  print (visited == Steps (edge - 2) 1) " " range.size " " range.sum " " range[-1] " " (edge in range)
  print [edge - 1, edge - 1, 2].sum " " [edge + 1, edge - 1, 0.5, edge].sort
end

for n in 9223372036854775806..9223372036854775807
  print (n + 1)
end
doubled = 1
tripled = -1
low = 0
high = 1
for i in 1..100
  doubled += doubled
  tripled *= 3
  sum = low + high
  low = high
  high = sum
end
print doubled " " tripled " " low
until doubled < 10
  doubled >>= 7
end
print ["a", "b", "c", "d", "e"][doubled]
