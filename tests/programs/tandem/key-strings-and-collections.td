# A key that is computed finds one that was written as a constant, and the other way round.
point = {"x" => 1, "y" => 2}
for name in "xyz"
  point[name] = (point[name] || 0) + 10
end
point["a" + "b"] = 5
print point point["z"] point["ab"]
point.delete "xx"[0]
point["x"] = 0
print point point["x"]

# Records with the same keys in another order, or with other keys, meet at one place.
node Width(box) box["width"] end
for box in [{"width" => 1, "height" => 2}, {"height" => 3, "width" => 4}, {"depth" => 5}, {}]
  Print (Width box) " "
end
print

# Sets and hashes are the same key in any order, and a key is copied in depth.
inner = [1]
table = {{"a" => 1, "b" => 2} => "hash", [inner, {3, 4}] => "nested", 1..3 => "range"}
inner.push 2
print table[{"b" => 2.0, "a" => 1}] " " table[[[1], {4, 3}]] " " table[[inner, {3, 4}]]
print table[1..3] " " table[[1, 2, 3]]
