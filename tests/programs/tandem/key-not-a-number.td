# NaN is unequal to itself, except as an element or a key.
node same(x) x end

nan = Math.inf - Math.inf
list = [nan]
copy = list | same
print (nan == nan) (list == copy) (list == [0.0])
print({nan => 1, -nan => 2, Math.inf * 0 => 3})

large = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, nan}
print(-nan in large)
