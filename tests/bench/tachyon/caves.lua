-- Values of mixed type in grids: digs caves, finds their regions, and searches routes across them.
-- A cell is false (rock), true (floor), a character (water or a door), or a number (the cost of rough ground).
local abs = math.abs

local seed = 1234
local function random(limit)
    seed = seed * 16807 % 2147483647
    return seed % limit
end

local SIZE = 96
local STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}

local function grid(cellAt)
    local rows = {}
    for y = 1, SIZE do
        local row = {}
        for x = 1, SIZE do row[x] = cellAt(x, y) end
        rows[y] = row
    end
    return rows
end
local function onEdge(x, y) return x == 1 or y == 1 or x == SIZE or y == SIZE end

local function smooth(cave)
    return grid(function(x, y)
        if onEdge(x, y) then return false end
        local rocks = 0
        for dy = -1, 1 do
            for dx = -1, 1 do
                if not cave[y + dy][x + dx] then rocks = rocks + 1 end
            end
        end
        return rocks < 5
    end)
end

local function dig()
    local cave = grid(function(x, y) return not onEdge(x, y) and random(100) >= 44 end)
    for _ = 1, 3 do cave = smooth(cave) end
    return grid(function(x, y)
        if not cave[y][x] then return false end
        local roll = random(20)
        if roll == 0 then return "+" end
        if roll < 3 then return "~" end
        if roll < 8 then return 1 + roll / 4 end
        return true
    end)
end

-- What it costs to enter a cell, or false if that cannot be done.
local function cost(cell, swims)
    if cell == true then return 1 end
    if cell == "+" then return 3 end
    if cell == "~" then return swims and 2 end
    return cell
end

local function flood(cave, seen, x, y)
    local region, next = {{x, y}}, 1
    seen[y][x] = true
    while region[next] do
        local place = region[next]
        for _, step in ipairs(STEPS) do
            local nx, ny = place[1] + step[1], place[2] + step[2]
            if cave[ny][nx] and not seen[ny][nx] then
                seen[ny][nx] = true
                region[#region + 1] = {nx, ny}
            end
        end
        next = next + 1
    end
    return region
end

local function largestRegion(cave)
    local seen = grid(function() return false end)
    local largest = {}
    for y = 1, SIZE do
        for x = 1, SIZE do
            if cave[y][x] and not seen[y][x] then
                local region = flood(cave, seen, x, y)
                if #region > #largest then largest = region end
            end
        end
    end
    return largest
end

-- A pairing heap: false, or a node with its first child and next sibling.
local function meld(a, b)
    if not a then return b end
    if not b then return a end
    if b.estimate < a.estimate then return meld(b, a) end
    b.sibling = a.child
    a.child = b
    return a
end
local function meldPairs(first)
    if not first or not first.sibling then return first end
    local second = first.sibling
    local rest = second.sibling
    first.sibling, second.sibling = false, false
    return meld(meld(first, second), meldPairs(rest))
end

-- A*: gives the last node of a cheapest route, or false.
local function route(cave, from, to, swims)
    local best = grid(function() return false end)
    local open = false
    local function reach(x, y, spent, parent)
        local known = best[y][x]
        if known and known <= spent then return end
        best[y][x] = spent
        local estimate = spent + abs(to[1] - x) + abs(to[2] - y)
        open = meld(open, {x = x, y = y, spent = spent, estimate = estimate, parent = parent, child = false, sibling = false})
    end
    reach(from[1], from[2], 0, false)
    while open do
        local node = open
        open = meldPairs(node.child)
        if node.x == to[1] and node.y == to[2] then return node end
        if node.spent == best[node.y][node.x] then
            for _, step in ipairs(STEPS) do
                local x, y = node.x + step[1], node.y + step[2]
                local price = cost(cave[y][x], swims)
                if price then reach(x, y, node.spent + price, node) end
            end
        end
    end
    return false
end

local area, spent, doors, stranded = 0, 0, 0, 0
for _ = 1, tonumber(arg[1]) do
    local cave = dig()
    local region = largestRegion(cave)
    area = area + #region
    for trip = 0, 15 do
        local node = route(cave, region[random(#region) + 1], region[random(#region) + 1], trip % 2 == 0)
        if node then spent = spent + node.spent else stranded = stranded + 1 end
        while node do
            if cave[node.y][node.x] == "+" then doors = doors + 1 end
            node = node.parent
        end
    end
end
print(string.format("%d\n%d\n%d\n%d", area, spent * 4, doors, stranded))
