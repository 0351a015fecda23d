def uniform(random)
  random[0] = random[0] * 48271 % 2147483647
  random[0] / 2147483647.0
end

def new_star(x, y, vx, vy, mass)
  {x: x, y: y, vx: vx, vy: vy, ax: 0.0, ay: 0.0, mass: mass}
end

def disc(random, count, x, y, vx, vy)
  core = 50.0
  stars = [new_star(x, y, vx, vy, core)]
  until stars.size == count
    dx = 8 * uniform(random) - 4
    dy = 8 * uniform(random) - 4
    radius = Math.sqrt(dx * dx + dy * dy)
    next if radius < 0.5 || radius > 4
    spin = Math.sqrt(core / radius) / radius
    stars << new_star(x + dx, y + dy, vx - dy * spin, vy + dx * spin, 0.01 + 0.02 * uniform(random))
  end
  stars
end

def new_cell(x, y, half)
  {midx: x, midy: y, half: half, x: 0.0, y: 0.0, mass: 0.0, star: nil, quarters: nil}
end

def quarter_for(cell, star)
  half = cell[:half] / 2
  index = 0
  x = cell[:midx] - half
  y = cell[:midy] - half
  if star[:x] >= cell[:midx]
    index += 1
    x = cell[:midx] + half
  end
  if star[:y] >= cell[:midy]
    index += 2
    y = cell[:midy] + half
  end
  cell[:quarters][index] ||= new_cell(x, y, half)
end

def insert(cell, star)
  if cell[:quarters]
    insert(quarter_for(cell, star), star)
  elsif (other = cell[:star])
    cell[:star] = nil
    cell[:quarters] = [nil, nil, nil, nil]
    insert(quarter_for(cell, other), other)
    insert(quarter_for(cell, star), star)
  else
    cell[:star] = star
  end
end

def weigh(cell)
  if (star = cell[:star])
    cell[:x] = star[:x]
    cell[:y] = star[:y]
    cell[:mass] = star[:mass]
  else
    cell[:quarters].each do |quarter|
      next unless quarter
      weigh(quarter)
      cell[:mass] += quarter[:mass]
      cell[:x] += quarter[:x] * quarter[:mass]
      cell[:y] += quarter[:y] * quarter[:mass]
    end
    cell[:x] /= cell[:mass]
    cell[:y] /= cell[:mass]
  end
end

def build_tree(stars)
  reach = 1.0
  stars.each { |star| reach = [reach, star[:x].abs, star[:y].abs].max }
  root = new_cell(0.0, 0.0, reach)
  stars.each { |star| insert(root, star) }
  weigh(root)
  root
end

def pull(cell, star)
  dx = cell[:x] - star[:x]
  dy = cell[:y] - star[:y]
  squared = dx * dx + dy * dy + 0.05
  if cell[:star] || 8 * cell[:half] * cell[:half] < squared
    strength = cell[:mass] / (squared * Math.sqrt(squared))
    star[:ax] += dx * strength
    star[:ay] += dy * strength
    1
  else
    cell[:quarters].sum { |quarter| quarter ? pull(quarter, star) : 0 }
  end
end

def attract(world)
  root = build_tree(world[:stars])
  world[:stars].each do |star|
    star[:ax] = star[:ay] = 0.0
    world[:pulls] += pull(root, star)
  end
end

def move(world)
  step = world[:step]
  world[:stars].each do |star|
    star[:vx] += star[:ax] * step
    star[:vy] += star[:ay] * step
    star[:x] += star[:vx] * step
    star[:y] += star[:vy] * step
  end
end

def observe(world)
  energy = 0.0
  world[:stars].each { |star| energy += star[:mass] * (star[:vx] * star[:vx] + star[:vy] * star[:vy]) / 2 }
  world[:energies] << energy
end

def rings(stars)
  counts = [0] * 8
  stars.each do |star|
    radius = Math.sqrt(star[:x] * star[:x] + star[:y] * star[:y])
    counts[[(radius / 2).floor, 7].min] += 1
  end
  counts
end

random = [1618]
stars = disc(random, 500, -5.0, -2.0, 1.5, 0.0) + disc(random, 500, 5.0, 2.0, -1.5, 0.0)
world = {stars: stars, step: 0.01, pulls: 0, energies: []}
ARGV[0].to_i.times do
  attract(world)
  move(world)
  observe(world)
end
puts "pulls #{world[:pulls]}"
puts "peak energy #{(world[:energies].max * 1000).floor}"
puts "last energy #{(world[:energies].last * 1000).floor}"
puts "rings #{rings(world[:stars]).join(" ")}"
