fuel = 3
loop
  fuel -= 1
  unless fuel > 0
    break
  end
end
print fuel
for group in [[1, 2], {3, 4}, {5 => 0}, 6..7]
  for item in group
    Print item
  end
end
print
while fuel < 2
  fuel += 1
end
do
  fuel *= 5
while fuel < 0
end
until fuel >= 13
  fuel += 2
end
print fuel

node Describe(n)
  sign = if n < 0
    "-"
  else
    "+"
  end
  note = unless n % 2 == 0
    "odd"
  end
  size = cond
    n.abs > 100
      "huge"
    end

    n.abs > 10
      "big"
    end

    true
      "small"
    end
  end
  [sign, note, size]
end
print (Describe -201) (Describe 20) (Describe 1)

cubes = []
for n in 0..4
  cubes += [n ** 3]
end
print cubes
