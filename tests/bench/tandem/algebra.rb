# frozen_string_literal: true

NAMES = %w[x y z].freeze

def next_random(random)
  random[0] = random[0] * 48271 % 2147483647
end

def grow(random, depth)
  roll = next_random(random) % 16
  if depth == 0 || roll == 0
    next_random(random) % 3 == 0 ? [:n, next_random(random) % 5] : [:v, NAMES[next_random(random) % 3]]
  elsif roll < 6
    [:+, grow(random, depth - 1), grow(random, depth - 1)]
  elsif roll < 9
    [:-, grow(random, depth - 1), grow(random, depth - 1)]
  elsif roll < 14
    [:*, grow(random, depth - 1), grow(random, depth - 1)]
  else
    [:^, grow(random, depth - 1), 2 + next_random(random) % 3]
  end
end

def derive(term, name)
  case term[0]
  when :n then [:n, 0]
  when :v then [:n, term[1] == name ? 1 : 0]
  when :* then [:+, [:*, derive(term[1], name), term[2]], [:*, term[1], derive(term[2], name)]]
  when :^ then [:*, [:*, [:n, term[2]], [:^, term[1], term[2] - 1]], derive(term[1], name)]
  else [term[0], derive(term[1], name), derive(term[2], name)]
  end
end

def apply(kind, a, b)
  case kind
  when :+ then (a + b) % 10007
  when :- then (a - b) % 10007
  when :* then a * b % 10007
  else
    power = 1
    b.times { power = power * a % 10007 }
    power
  end
end

def constant(term)
  term[0] == :n && term[1]
end

def simplify(term)
  kind = term[0]
  return term if kind == :n || kind == :v
  left = simplify(term[1])
  a = constant(left)
  if kind == :^
    return [:n, apply(kind, a, term[2])] if a
    return term[2] == 1 ? left : [kind, left, term[2]]
  end
  right = simplify(term[2])
  b = constant(right)
  if a && b then [:n, apply(kind, a, b)]
  elsif kind == :* && (a == 0 || b == 0) then [:n, 0]
  elsif kind == :* && a == 1 || kind == :+ && a == 0 then right
  elsif kind == :* && b == 1 || kind != :* && b == 0 then left
  elsif kind == :- && left == right then [:n, 0]
  elsif kind == :* && left == right then [:^, left, 2]
  else [kind, left, right]
  end
end

def substitute(term, bindings)
  case term[0]
  when :n then term
  when :v then bindings[term[1]] || term
  when :^ then [:^, substitute(term[1], bindings), term[2]]
  else [term[0], substitute(term[1], bindings), substitute(term[2], bindings)]
  end
end

def evaluate(term, values)
  case term[0]
  when :n then term[1]
  when :v then values[term[1]]
  when :^ then apply(:^, evaluate(term[1], values), term[2])
  else apply(term[0], evaluate(term[1], values), evaluate(term[2], values))
  end
end

def measure(term, counts)
  kind = term[0]
  counts[kind] += 1
  case kind
  when :n, :v then 1
  when :^ then 1 + measure(term[1], counts)
  else 1 + [measure(term[1], counts), measure(term[2], counts)].max
  end
end

random = [20240229]
counts = Hash.new(0)
checksum = depths = 0
1.upto(ARGV[0].to_i) do |round|
  formula = grow(random, 6)
  bindings = {"z" => grow(random, 2)}
  %w[x y].each do |name|
    formula = simplify(substitute(derive(formula, name), bindings))
    depths += measure(formula, counts)
    1.upto(3) do |point|
      values = {"x" => round % 100, "y" => point, "z" => 7}
      checksum = (checksum * 31 + evaluate(formula, values)) % 1000000007
    end
  end
end
puts checksum, depths
counts.keys.sort.each { |kind| puts "#{kind} #{counts[kind]}" }
