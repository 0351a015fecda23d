#~ start
total = ARGV.size
#~ functions
node Step_N(seed)
  point = {"x" => seed + N, "y" => seed % 7}
  items = [point["x"], point["y"]]
  for i in 1..(seed % 5)
    items.push(i * N)
  end
  point["y"] > 3 and print(items.size)
  (items.first + items.size) % 1000
end
total = Step_N total
#~ top-level
point_N = {"x" => total + N, "y" => total % 7}
items_N = [point_N["x"], point_N["y"]]
for i in 1..(total % 5)
  items_N.push(i * N)
end
if point_N["y"] > 3
  print items_N.size
else end
total = items_N.first + items_N.size
total = total % 1000
#~ end
print "Hello, world!"
