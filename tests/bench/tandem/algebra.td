# Recursion over nested lists of mixed type: formulas such as ["+", ["v", "x"], ["n", 2]] are grown at random,
# differentiated, simplified, rewritten, evaluated and measured.
#~ args 4000

node Next(random)
  random[0] = random[0] * 48271 % 2147483647
end

node Grow(random, depth)
  roll = Next random % 16
  cond
    depth == 0 || roll == 0
      if Next random % 3 == 0
        ["n", Next random % 5]
      else
        ["v", ["x", "y", "z"][Next random % 3]]
      end
    end
    roll < 6
      ["+", Grow random (depth - 1), Grow random (depth - 1)]
    end
    roll < 9
      ["-", Grow random (depth - 1), Grow random (depth - 1)]
    end
    roll < 14
      ["*", Grow random (depth - 1), Grow random (depth - 1)]
    end
    true
      ["^", Grow random (depth - 1), 2 + Next random % 3]
    end
  end
end

node Derive(term, name)
  kind = term[0]
  cond
    kind == "n"
      ["n", 0]
    end
    kind == "v"
      ["n", term[1] == name && 1 || 0]
    end
    kind == "*"
      ["+", ["*", Derive term[1] name, term[2]], ["*", term[1], Derive term[2] name]]
    end
    kind == "^"
      ["*", ["*", ["n", term[2]], ["^", term[1], term[2] - 1]], Derive term[1] name]
    end
    true
      [kind, Derive term[1] name, Derive term[2] name]
    end
  end
end

# All arithmetic is modulo a prime.
node Apply(kind, a, b)
  cond
    kind == "+"
      (a + b) % 10007
    end
    kind == "-"
      (a - b) % 10007
    end
    kind == "*"
      a * b % 10007
    end
    true
      power = 1
      for i in 1..b
        power = power * a % 10007
      end
      power
    end
  end
end

node Simplify(term)
  node Constant(term)
    term[0] == "n" && term[1]
  end

  kind = term[0]
  if kind == "n" || kind == "v"
    return term
  else end
  left = Simplify term[1]
  a = Constant left
  if kind == "^"
    return cond
      a
        ["n", Apply kind a term[2]]
      end
      term[2] == 1
        left
      end
      true
        [kind, left, term[2]]
      end
    end
  else end
  right = Simplify term[2]
  b = Constant right
  cond
    a && b
      ["n", Apply kind a b]
    end
    kind == "*" && (a == 0 || b == 0)
      ["n", 0]
    end
    kind == "*" && a == 1 || kind == "+" && a == 0
      right
    end
    kind == "*" && b == 1 || kind != "*" && b == 0
      left
    end
    kind == "-" && left == right
      ["n", 0]
    end
    kind == "*" && left == right
      ["^", left, 2]
    end
    true
      [kind, left, right]
    end
  end
end

node Substitute(term, bindings)
  kind = term[0]
  cond
    kind == "n"
      term
    end
    kind == "v"
      bindings[term[1]] || term
    end
    kind == "^"
      [kind, Substitute term[1] bindings, term[2]]
    end
    true
      [kind, Substitute term[1] bindings, Substitute term[2] bindings]
    end
  end
end

node Evaluate(term, values)
  kind = term[0]
  cond
    kind == "n"
      term[1]
    end
    kind == "v"
      values[term[1]]
    end
    kind == "^"
      Apply kind (Evaluate term[1] values) term[2]
    end
    true
      Apply kind (Evaluate term[1] values) (Evaluate term[2] values)
    end
  end
end

# Counts the terms of each kind, and gives the depth.
node Measure(term, counts)
  kind = term[0]
  counts[kind] = (counts[kind] || 0) + 1
  cond
    kind == "n" || kind == "v"
      1
    end
    kind == "^"
      1 + Measure term[1] counts
    end
    true
      1 + [Measure term[1] counts, Measure term[2] counts].max
    end
  end
end

random = [20240229]
counts = {}
checksum = depths = 0
for round in 1..ARGV[0].to_i
  formula = Grow random 6
  bindings = {"z" => Grow random 2}
  for name in ["x", "y"]
    formula = Simplify (Substitute (Derive formula name) bindings)
    depths += Measure formula counts
    for point in 1..3
      values = {"x" => round % 100, "y" => point, "z" => 7}
      checksum = (checksum * 31 + Evaluate formula values) % 1000000007
    end
  end
end
print checksum
print depths
for kind in counts.keys.sort
  print kind " " counts[kind]
end
