row = [5, 6, 7]
row[1] = 0
print row row[-1] " " row[-4] " " row[3] " " row[0.9]
row[5] = 1
print row
ages = {"oak" => 90, "elm" => 40}
ages["ash"] = 15
print ages["oak"] " " ages[0] " " ages
# A set has no index, but its elements can be put in a list.
listed = []
for tree in {"yew", "fir"}
  listed += [tree]
end
print listed[1]

whole = 8
whole = 0.25 + whole
print whole
print [whole + "", true + "", "TRUE".to_b, "false".to_b]
