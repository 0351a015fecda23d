stock = {"a" => 1}
for outer in stock
  for inner in stock
    print inner
  end
  stock["b"] = 2 #~ fails
end
