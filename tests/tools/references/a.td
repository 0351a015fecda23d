import "b.td"
from "b.td" import Outer.inner
node add(a, b)
  total = a
  while (step = b - total) > 0
    total += step
  end
  return total
end
for item in [1, 2]
  print(add(item, missing), inner(1))
end
words = "a b"
print(words.length, Outer.inner(2))
