local rshift = bit.rshift

local function next_random(random)
  random[1] = random[1] * 48271 % 2147483647
  return random[1]
end

local function station(row, column)
  return "R" .. row .. "C" .. column
end

local function link(network, a, b, fare)
  if a ~= b and not network[a][b] then
    network[a][b] = fare
    network[b][a] = fare
  end
end

local function build_network(side, seed)
  local random, network, names = {seed}, {}, {}
  for row = 1, side do
    for column = 1, side do
      local name = station(row, column)
      network[name] = {}
      names[#names + 1] = name
    end
  end
  for row = 1, side - 1 do
    for column = 1, side - 1 do
      local here = station(row, column)
      link(network, here, station(row + 1, column), 1 + next_random(random) % 20)
      link(network, here, station(row, column + 1), 1 + next_random(random) % 20)
      if next_random(random) % 3 == 0 then
        link(network, here, station(row + 1, column + 1), 5 + next_random(random) % 20)
      end
    end
  end
  for _ = 1, side do
    local a = names[next_random(random) % #names + 1]
    local b = names[next_random(random) % #names + 1]
    link(network, a, b, 30 + next_random(random) % 30)
  end
  return network
end

local function heap_push(heap, entry)
  local index = #heap + 1
  heap[index] = entry
  while index > 1 do
    local parent = rshift(index, 1)
    if heap[parent][1] <= entry[1] then break end
    heap[index] = heap[parent]
    index = parent
  end
  heap[index] = entry
end

local function heap_pop(heap)
  local top, size = heap[1], #heap - 1
  local entry = heap[size + 1]
  heap[size + 1] = nil
  if size == 0 then return top end
  local index = 1
  while 2 * index <= size do
    local child = 2 * index
    if child < size and heap[child][1] > heap[child + 1][1] then child = child + 1 end
    if heap[child][1] >= entry[1] then break end
    heap[index] = heap[child]
    index = child
  end
  heap[index] = entry
  return top
end

local function total_fares(network, origin)
  local best, heap, total = {[origin] = 0}, {{0, origin}}, 0
  while #heap > 0 do
    local entry = heap_pop(heap)
    local fare, here = entry[1], entry[2]
    if fare <= best[here] then
      total = total + fare
      for neighbour, cost in pairs(network[here]) do
        local through, known = fare + cost, best[neighbour]
        if not known or known > through then
          best[neighbour] = through
          heap_push(heap, {through, neighbour})
        end
      end
    end
  end
  return total
end

local function count_nearby(network, origin, hops)
  local seen, frontier, count = {[origin] = true}, {origin}, 1
  for _ = 1, hops do
    local reached = {}
    for _, here in ipairs(frontier) do
      for neighbour in pairs(network[here]) do
        if not seen[neighbour] then
          seen[neighbour] = true
          reached[#reached + 1] = neighbour
        end
      end
    end
    count = count + #reached
    frontier = reached
  end
  return count
end

local function count_triangles(network)
  local count = 0
  for a, links in pairs(network) do
    for b in pairs(links) do
      if b > a then
        for c in pairs(network[b]) do
          if c > b and links[c] then count = count + 1 end
        end
      end
    end
  end
  return count
end

local function root(parents, here)
  local parent = parents[here]
  if not parent then return here end
  parents[here] = root(parents, parent)
  return parents[here]
end

local function spanning_cost(network)
  local by_fare, fares = {}, {}
  for a, links in pairs(network) do
    for b, fare in pairs(links) do
      if b >= a then
        by_fare[fare] = by_fare[fare] or {}
        table.insert(by_fare[fare], {a, b})
      end
    end
  end
  for fare in pairs(by_fare) do fares[#fares + 1] = fare end
  table.sort(fares)
  local parents, cost = {}, 0
  for _, fare in ipairs(fares) do
    for _, ends in ipairs(by_fare[fare]) do
      local left, right = root(parents, ends[1]), root(parents, ends[2])
      if left ~= right then
        parents[left] = right
        cost = cost + fare
      end
    end
  end
  return cost
end

local side = 40
local fares, nearby, triangles, spanning = 0, 0, 0, 0
for round = 1, tonumber(arg[1]) do
  local network = build_network(side, round * 7919)
  for trip = 1, 12 do fares = fares + total_fares(network, station(trip * 3, 1 + round * trip % 39)) end
  for row = 1, side - 1 do nearby = nearby + count_nearby(network, station(row, 1 + round % 39), 8) end
  triangles = triangles + count_triangles(network)
  spanning = spanning + spanning_cost(network)
end
print(fares)
print(nearby)
print(triangles)
print(spanning)
