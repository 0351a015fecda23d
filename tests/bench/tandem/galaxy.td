# Doubles in records: two discs of stars collide. Each step sorts the stars into a new quadtree of hashes and takes
# the pull of a far cell from its centre of mass. The state goes through a pipeline of three stages.
#~ args 100

node Uniform(random)
  random[0] = random[0] * 48271 % 2147483647
  random[0] / 2147483647
end

node Star(x, y, vx, vy, mass)
  {"x" => x, "y" => y, "vx" => vx, "vy" => vy, "ax" => 0.0, "ay" => 0.0, "mass" => mass}
end

# A heavy core, and stars in circular orbits round it.
node Disc(random, count, x, y, vx, vy)
  core = 50.0
  stars = [Star(x, y, vx, vy, core)]
  until stars.size == count
    dx = 8 * Uniform(random) - 4
    dy = 8 * Uniform(random) - 4
    radius = Math.sqrt(dx * dx + dy * dy)
    if radius < 0.5 or radius > 4
      continue
    else
      spin = Math.sqrt(core / radius) / radius
      stars.push Star(x + dx, y + dy, vx - dy * spin, vy + dx * spin, 0.01 + 0.02 * Uniform(random))
    end
  end
  stars
end

# A cell is empty, holds one star, or has four quarters, each null until a star falls in it.
node Tree()
  node Cell(x, y, half)
    {"midx" => x, "midy" => y, "half" => half, "x" => 0.0, "y" => 0.0, "mass" => 0.0,
     "star" => null, "quarters" => null}
  end

  node Quarter(cell, star)
    half = cell["half"] / 2
    index = 0
    x = cell["midx"] - half
    y = cell["midy"] - half
    unless star["x"] < cell["midx"]
      index += 1
      x = cell["midx"] + half
    end
    unless star["y"] < cell["midy"]
      index += 2
      y = cell["midy"] + half
    end
    cell["quarters"][index] ||= Cell x y half
  end

  node Insert(cell, star)
    cond
      cell["quarters"]
        Insert (Quarter cell star) star
      end
      cell["star"]
        other = cell["star"]
        cell["star"] = null
        cell["quarters"] = [null, null, null, null]
        Insert (Quarter cell other) other
        Insert (Quarter cell star) star
      end
      true
        cell["star"] = star
      end
    end
  end

  node Weigh(cell)
    star = cell["star"]
    if star
      cell["x"] = star["x"]
      cell["y"] = star["y"]
      cell["mass"] = star["mass"]
    else
      for quarter in cell["quarters"]
        unless quarter == null
          Weigh quarter
          cell["mass"] += quarter["mass"]
          cell["x"] += quarter["x"] * quarter["mass"]
          cell["y"] += quarter["y"] * quarter["mass"]
        end
      end
      cell["x"] /= cell["mass"]
      cell["y"] /= cell["mass"]
    end
  end

  node Build(stars)
    reach = 1.0
    for star in stars
      reach = [reach, star["x"].abs, star["y"].abs].max
    end
    root = Cell 0.0 0.0 reach
    for star in stars
      Insert root star
    end
    Weigh root
    root
  end
end

# Gives the number of cells that pulled. A star's pull on itself is nothing, as the distance is softened.
node Pull(cell, star)
  dx = cell["x"] - star["x"]
  dy = cell["y"] - star["y"]
  squared = dx * dx + dy * dy + 0.05
  if cell["star"] or 8 * cell["half"] * cell["half"] < squared
    strength = cell["mass"] / (squared * Math.sqrt(squared))
    star["ax"] += dx * strength
    star["ay"] += dy * strength
    1
  else
    count = 0
    for quarter in cell["quarters"]
      unless quarter == null
        count += Pull quarter star
      end
    end
    count
  end
end

node Attract(world)
  root = Tree.Build world["stars"]
  for star in world["stars"]
    star["ax"] = star["ay"] = 0.0
    world["pulls"] += Pull root star
  end
  world
end

node Move(world)
  step = world["step"]
  for star in world["stars"]
    star["vx"] += star["ax"] * step
    star["vy"] += star["ay"] * step
    star["x"] += star["vx"] * step
    star["y"] += star["vy"] * step
  end
  world
end

node Observe(world)
  energy = 0.0
  for star in world["stars"]
    energy += star["mass"] * (star["vx"] * star["vx"] + star["vy"] * star["vy"]) / 2
  end
  world["energies"].push energy
  world
end

node Rings(stars)
  counts = [0] * 8
  for star in stars
    radius = Math.sqrt(star["x"] * star["x"] + star["y"] * star["y"])
    counts[[(radius / 2).floor, 7].min] += 1
  end
  counts
end

random = [1618]
stars = Disc(random, 500, -5.0, -2.0, 1.5, 0.0) + Disc(random, 500, 5.0, 2.0, -1.5, 0.0)
world = {"stars" => stars, "step" => 0.01, "pulls" => 0, "energies" => []}
for tick in 1..ARGV[0].to_i
  world = world | Attract | Move | Observe
end
print "pulls " world["pulls"]
print "peak energy " (world["energies"].max * 1000).floor
print "last energy " (world["energies"].last * 1000).floor
print "rings " (Rings(world["stars"]).join " ")
