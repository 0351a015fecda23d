require "set"

def next_random(random)
  random[0] = random[0] * 48271 % 2147483647
end

def station(row, column)
  "R#{row}C#{column}".freeze
end

def link(network, a, b, fare)
  return if a == b || network[a].key?(b)
  network[a][b] = fare
  network[b][a] = fare
end

def build_network(side, seed)
  random = [seed]
  network = {}
  names = []
  1.upto(side) do |row|
    1.upto(side) do |column|
      name = station(row, column)
      network[name] = {}
      names << name
    end
  end
  1.upto(side - 1) do |row|
    1.upto(side - 1) do |column|
      here = station(row, column)
      link(network, here, station(row + 1, column), 1 + next_random(random) % 20)
      link(network, here, station(row, column + 1), 1 + next_random(random) % 20)
      link(network, here, station(row + 1, column + 1), 5 + next_random(random) % 20) if next_random(random) % 3 == 0
    end
  end
  side.times do
    a = names[next_random(random) % names.size]
    b = names[next_random(random) % names.size]
    link(network, a, b, 30 + next_random(random) % 30)
  end
  network
end

def heap_push(heap, entry)
  index = heap.size
  heap << entry
  while index > 0
    parent = (index - 1) >> 1
    break unless heap[parent][0] > entry[0]
    heap[index] = heap[parent]
    index = parent
  end
  heap[index] = entry
end

def heap_pop(heap)
  top = heap[0]
  entry = heap.pop
  size = heap.size
  return top if size == 0
  index = 0
  while (child = 2 * index + 1) < size
    child += 1 if child + 1 < size && heap[child][0] > heap[child + 1][0]
    break unless heap[child][0] < entry[0]
    heap[index] = heap[child]
    index = child
  end
  heap[index] = entry
  top
end

def total_fares(network, origin)
  best = {origin => 0}
  heap = [[0, origin]]
  total = 0
  until heap.empty?
    fare, here = heap_pop(heap)
    next if fare > best[here]
    total += fare
    network[here].each do |neighbour, cost|
      through = fare + cost
      known = best[neighbour]
      next if known && known <= through
      best[neighbour] = through
      heap_push(heap, [through, neighbour])
    end
  end
  total
end

def count_nearby(network, origin, hops)
  seen = Set[origin]
  frontier = [origin]
  count = 1
  hops.times do
    reached = []
    frontier.each do |here|
      network[here].each_key { |neighbour| reached << neighbour if seen.add?(neighbour) }
    end
    count += reached.size
    frontier = reached
  end
  count
end

def count_triangles(network)
  count = 0
  network.each do |a, links|
    links.each_key do |b|
      next if b <= a
      network[b].each_key { |c| count += 1 if c > b && links.key?(c) }
    end
  end
  count
end

def root(parents, here)
  parent = parents[here]
  parent ? parents[here] = root(parents, parent) : here
end

def spanning_cost(network)
  by_fare = {}
  network.each do |a, links|
    links.each { |b, fare| (by_fare[fare] ||= []) << [a, b] unless b < a }
  end
  parents = {}
  cost = 0
  by_fare.keys.sort.each do |fare|
    by_fare[fare].each do |a, b|
      left = root(parents, a)
      right = root(parents, b)
      next if left == right
      parents[left] = right
      cost += fare
    end
  end
  cost
end

side = 40
fares = nearby = triangles = spanning = 0
1.upto(ARGV[0].to_i) do |round|
  network = build_network(side, round * 7919)
  1.upto(12) { |trip| fares += total_fares(network, station(trip * 3, 1 + round * trip % 39)) }
  1.upto(side - 1) { |row| nearby += count_nearby(network, station(row, 1 + round % 39), 8) }
  triangles += count_triangles(network)
  spanning += spanning_cost(network)
end
puts fares, nearby, triangles, spanning
