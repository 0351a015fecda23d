# A loop does not visit what has been deleted, and misses nothing else.
stock = {"a" => 1, "b" => 2, "c" => 3, "d" => 4}
for name in stock
  Print name
  stock.delete name
  stock.delete "c"
end
print stock
numbers = Set.new
for n in 1..1000
  numbers.add n
end
total = 0
for n in numbers
  total += n
  numbers.delete n
  numbers.delete (n + 1)
end
print total " " numbers.size

# Adding what is there already adds nothing, and a loop that a 'return' left is over.
node First(set)
  for element in set
    set.add element
    return element
  end
end
letters = {"p"}
letters.add (First letters + "q")
print letters

# A list is visited by position, and the loop keeps the list it started with.
list = [1, 2, 3, 4, 5]
for n in list
  Print n
  list.pop
end
for n in list
  list = [7, 8, 9]
  Print n
end
print list
