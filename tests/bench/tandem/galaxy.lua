local abs, floor, max, min, sqrt = math.abs, math.floor, math.max, math.min, math.sqrt

local function uniform(random)
  random[1] = random[1] * 48271 % 2147483647
  return random[1] / 2147483647
end

local function new_star(x, y, vx, vy, mass)
  return {x = x, y = y, vx = vx, vy = vy, ax = 0, ay = 0, mass = mass}
end

local function add_disc(stars, random, count, x, y, vx, vy)
  local core, last = 50, #stars + count
  stars[#stars + 1] = new_star(x, y, vx, vy, core)
  while #stars < last do
    local dx = 8 * uniform(random) - 4
    local dy = 8 * uniform(random) - 4
    local radius = sqrt(dx * dx + dy * dy)
    if radius >= 0.5 and radius <= 4 then
      local spin = sqrt(core / radius) / radius
      stars[#stars + 1] = new_star(x + dx, y + dy, vx - dy * spin, vy + dx * spin, 0.01 + 0.02 * uniform(random))
    end
  end
end

local function new_cell(x, y, half)
  return {midx = x, midy = y, half = half, x = 0, y = 0, mass = 0, star = false, quarters = false}
end

local function quarter_for(cell, star)
  local half = cell.half / 2
  local index, x, y = 1, cell.midx - half, cell.midy - half
  if star.x >= cell.midx then index, x = index + 1, cell.midx + half end
  if star.y >= cell.midy then index, y = index + 2, cell.midy + half end
  local quarters = cell.quarters
  if not quarters[index] then quarters[index] = new_cell(x, y, half) end
  return quarters[index]
end

local function insert(cell, star)
  if cell.quarters then
    insert(quarter_for(cell, star), star)
  elseif cell.star then
    local other = cell.star
    cell.star, cell.quarters = false, {false, false, false, false}
    insert(quarter_for(cell, other), other)
    insert(quarter_for(cell, star), star)
  else
    cell.star = star
  end
end

local function weigh(cell)
  local star = cell.star
  if star then
    cell.x, cell.y, cell.mass = star.x, star.y, star.mass
    return
  end
  for i = 1, 4 do
    local quarter = cell.quarters[i]
    if quarter then
      weigh(quarter)
      cell.mass = cell.mass + quarter.mass
      cell.x = cell.x + quarter.x * quarter.mass
      cell.y = cell.y + quarter.y * quarter.mass
    end
  end
  cell.x, cell.y = cell.x / cell.mass, cell.y / cell.mass
end

local function build_tree(stars)
  local reach = 1
  for _, star in ipairs(stars) do reach = max(reach, abs(star.x), abs(star.y)) end
  local root = new_cell(0, 0, reach)
  for _, star in ipairs(stars) do insert(root, star) end
  weigh(root)
  return root
end

local function pull(cell, star)
  local dx, dy = cell.x - star.x, cell.y - star.y
  local squared = dx * dx + dy * dy + 0.05
  if cell.star or 8 * cell.half * cell.half < squared then
    local strength = cell.mass / (squared * sqrt(squared))
    star.ax = star.ax + dx * strength
    star.ay = star.ay + dy * strength
    return 1
  end
  local count, quarters = 0, cell.quarters
  for i = 1, 4 do
    if quarters[i] then count = count + pull(quarters[i], star) end
  end
  return count
end

local function attract(world)
  local root = build_tree(world.stars)
  for _, star in ipairs(world.stars) do
    star.ax, star.ay = 0, 0
    world.pulls = world.pulls + pull(root, star)
  end
end

local function move(world)
  local step = world.step
  for _, star in ipairs(world.stars) do
    star.vx = star.vx + star.ax * step
    star.vy = star.vy + star.ay * step
    star.x = star.x + star.vx * step
    star.y = star.y + star.vy * step
  end
end

local function observe(world)
  local energy = 0
  for _, star in ipairs(world.stars) do energy = energy + star.mass * (star.vx * star.vx + star.vy * star.vy) / 2 end
  table.insert(world.energies, energy)
end

local function rings(stars)
  local counts = {0, 0, 0, 0, 0, 0, 0, 0}
  for _, star in ipairs(stars) do
    local ring = min(floor(sqrt(star.x * star.x + star.y * star.y) / 2), 7) + 1
    counts[ring] = counts[ring] + 1
  end
  return counts
end

local random, stars = {1618}, {}
add_disc(stars, random, 500, -5, -2, 1.5, 0)
add_disc(stars, random, 500, 5, 2, -1.5, 0)
local world = {stars = stars, step = 0.01, pulls = 0, energies = {}}
for _ = 1, tonumber(arg[1]) do
  attract(world)
  move(world)
  observe(world)
end
print("pulls " .. world.pulls)
print("peak energy " .. floor(max(unpack(world.energies)) * 1000))
print("last energy " .. floor(world.energies[#world.energies] * 1000))
print("rings " .. table.concat(rings(world.stars), " "))
