# Graphs and hashes with computed keys: a made-up transit network, whose stations are known by their names, is
# searched for cheapest routes, for the stops within a few hops, for triangles and for a spanning tree.
#~ args 24

node Next(random)
  random[0] = random[0] * 48271 % 2147483647
end

node Station(row, column)
  "R" + row + "C" + column
end

node Link(network, a, b, fare)
  unless a == b or b in network[a]
    network[a][b] = fare
    network[b][a] = fare
  end
end

node Network(side, seed)
  random = [seed]
  network = {}
  names = []
  for row in 1..side
    for column in 1..side
      name = Station row column
      network[name] = {}
      names.push name
    end
  end
  for row in 1..side - 1
    for column in 1..side - 1
      here = Station row column
      Link network here (Station (row + 1) column) (1 + Next random % 20)
      Link network here (Station row (column + 1)) (1 + Next random % 20)
      unless Next random % 3 != 0
        Link network here (Station (row + 1) (column + 1)) (5 + Next random % 20)
      end
    end
  end
  for express in 1..side
    a = names[Next random % names.size]
    b = names[Next random % names.size]
    Link network a b (30 + Next random % 30)
  end
  network
end

# A binary heap of [fare, station] pairs, cheapest first.
node Heap()
  node Push(heap, entry)
    index = heap.size
    heap.push entry
    while index > 0
      parent = index - 1 >> 1
      unless heap[parent][0] > entry[0]
        break
      end
      heap[index] = heap[parent]
      index = parent
    end
    heap[index] = entry
  end

  node Pop(heap)
    top = heap[0]
    entry = heap.pop
    size = heap.size
    unless size == 0
      index = 0
      while (child = 2 * index + 1) < size
        unless child + 1 == size or heap[child][0] <= heap[child + 1][0]
          child += 1
        end
        unless heap[child][0] < entry[0]
          break
        end
        heap[index] = heap[child]
        index = child
      end
      heap[index] = entry
    end
    top
  end
end

node Fares(network, origin)
  best = {origin => 0}
  heap = [[0, origin]]
  total = 0
  until heap.size == 0
    entry = Heap.Pop heap
    fare = entry[0]
    station = entry[1]
    unless fare > best[station]
      total += fare
      links = network[station]
      for neighbour in links
        through = fare + links[neighbour]
        known = best[neighbour]
        unless known && known <= through
          best[neighbour] = through
          Heap.Push heap [through, neighbour]
        end
      end
    end
  end
  total
end

node Nearby(network, origin, hops)
  seen = {origin}
  frontier = [origin]
  count = 1
  for hop in 1..hops
    reached = []
    for station in frontier
      for neighbour in network[station]
        unless neighbour in seen
          seen.add neighbour
          reached.push neighbour
        end
      end
    end
    count += reached.size
    frontier = reached
  end
  count
end

node Triangles(network)
  count = 0
  for a in network
    for b in network[a]
      unless b <= a
        for c in network[b]
          unless c <= b or c not in network[a]
            count += 1
          end
        end
      end
    end
  end
  count
end

node SpanningCost(network)
  node Root(parents, station)
    parent = parents[station]
    if parent
      parents[station] = Root parents parent
    else
      station
    end
  end

  by_fare = {}
  for a in network
    links = network[a]
    for b in links
      unless b < a
        (by_fare[links[b]] ||= []).push [a, b]
      end
    end
  end
  parents = {}
  cost = 0
  for fare in by_fare.keys.sort
    for link in by_fare[fare]
      left = Root parents link[0]
      right = Root parents link[1]
      unless left == right
        parents[left] = right
        cost += fare
      end
    end
  end
  cost
end

side = 40
fares = nearby = triangles = spanning = 0
for round in 1..ARGV[0].to_i
  network = Network side (round * 7919)
  for trip in 1..12
    fares += Fares network (Station (trip * 3) (1 + round * trip % 39))
  end
  for row in 1..side - 1
    nearby += Nearby network (Station row (1 + round % 39)) 8
  end
  triangles += Triangles network
  spanning += SpanningCost network
end
print fares
print nearby
print triangles
print spanning
