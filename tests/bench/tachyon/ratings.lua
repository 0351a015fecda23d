-- Hash tables with integer keys, sorting with closures and a numeric kernel: recommends films from viewers' ratings,
-- once by counting the pairs that are liked together and once by fitting vectors of tastes.
local floor = math.floor

local seed = 8128
local function random(limit)
    seed = seed * 16807 % 2147483647
    return seed % limit
end

local function tabulate(count, make)
    local items = {}
    for i = 1, count do items[i] = make(i) end
    return items
end

local function filter(items, test)
    local kept = {}
    for _, item in ipairs(items) do if test(item) then kept[#kept + 1] = item end end
    return kept
end

local function slice(items, first, last)
    local part = {}
    for i = first, last do part[i - first + 1] = items[i] end
    return part
end

-- A stable merge sort. `compare` is negative if its first argument comes first.
local function sorted(items, compare)
    local count = #items
    if count < 2 then return items end
    local half = floor(count / 2)
    local left, right = sorted(slice(items, 1, half), compare), sorted(slice(items, half + 1, count), compare)
    local merged, i, j = {}, 1, 1
    for k = 1, count do
        if j > count - half or (i <= half and compare(left[i], right[j]) <= 0) then
            merged[k], i = left[i], i + 1
        else
            merged[k], j = right[j], j + 1
        end
    end
    return merged
end

local function ascending(key) return function(a, b) return key(a) - key(b) end end
local function descending(key) return function(a, b) return key(b) - key(a) end end
local function either(first, second)
    return function(a, b)
        local order = first(a, b)
        if order ~= 0 then return order end
        return second(a, b)
    end
end

local function none() return false end
local function zero() return 0 end
local function empty() return {} end

-- Separate chaining. The values are of any type.
local IntMap = {}
IntMap.__index = IntMap
function IntMap.create() return setmetatable({buckets = tabulate(13, none), width = 13, size = 0}, IntMap) end
-- The entry of a key. A new one gets its value from `make`.
function IntMap:entry(key, make)
    local entry = self.buckets[key % self.width + 1]
    while entry and entry.key ~= key do entry = entry.next end
    if not entry then
        if self.size == self.width then self:grow() end
        entry = {key = key, value = make(), next = false}
        self:link(entry)
        self.size = self.size + 1
    end
    return entry
end
function IntMap:link(entry)
    local at = entry.key % self.width + 1
    entry.next = self.buckets[at]
    self.buckets[at] = entry
end
function IntMap:grow()
    local entries = self:entries()
    self.width = self.size * 2 + 1
    self.buckets = tabulate(self.width, none)
    for _, entry in ipairs(entries) do self:link(entry) end
end
function IntMap:entries()
    local entries = {}
    for i = 1, self.width do
        local entry = self.buckets[i]
        while entry do
            entries[#entries + 1] = entry
            entry = entry.next
        end
    end
    return entries
end

local FILMS, TASTES = 600, 12

local function survey(count)
    return tabulate(count, function()
        local viewer = 100000 + 37 * random(1200)
        local film = random(1 + random(FILMS))
        return {viewer = viewer, film = film, stars = 1 + (viewer % 3 + film % 3 + random(2)) % 5}
    end)
end

local function commonPairs(ratings)
    local liked = IntMap.create()
    for _, rating in ipairs(filter(ratings, function(rating) return rating.stars >= 3 end)) do
        table.insert(liked:entry(rating.viewer, empty).value, rating.film)
    end
    local together = IntMap.create()
    local function numeric(a, b) return a - b end
    for _, viewer in ipairs(liked:entries()) do
        local films = sorted(viewer.value, numeric)
        for i = 1, #films do
            for j = i + 1, #films do
                local pair = together:entry(films[i] * FILMS + films[j], zero)
                pair.value = pair.value + 1
            end
        end
    end
    local order = either(descending(function(pair) return pair.value end),
                         ascending(function(pair) return pair.key end))
    return sorted(filter(together:entries(), function(pair) return pair.value > 1 end), order)
end

local function dot(a, b)
    local sum = 0
    for k = 1, #a do sum = sum + a[k] * b[k] end
    return sum
end

local function taste() return (random(200) - 100) / 500 end
local function profile() return {bias = 0, tastes = tabulate(TASTES, taste)} end
local function predict(viewer, film) return 3 + viewer.bias + film.bias + dot(viewer.tastes, film.tastes) end

-- One pass of gradient descent. Gives the root of the mean squared error.
local function train(ratings, viewers, films, rate)
    local squares = 0
    for _, rating in ipairs(ratings) do
        local viewer, film = viewers:entry(rating.viewer, profile).value, films[rating.film + 1]
        local miss = rating.stars - predict(viewer, film)
        squares = squares + miss * miss
        viewer.bias = viewer.bias + rate * miss
        film.bias = film.bias + rate * miss
        for k = 1, TASTES do
            local wanted, offered = viewer.tastes[k], film.tastes[k]
            viewer.tastes[k] = wanted + rate * (miss * offered - 0.05 * wanted)
            film.tastes[k] = offered + rate * (miss * wanted - 0.05 * offered)
        end
    end
    return math.sqrt(squares / #ratings)
end

local function recommend(viewer, films)
    local scored = tabulate(FILMS, function(i) return {id = i - 1, score = predict(viewer, films[i])} end)
    local ranked = sorted(scored, descending(function(film) return film.score end))
    return tabulate(10, function(i) return ranked[i].id end)
end

local digest, pairCount, miss = 0, 0, 0
local function note(number) digest = (digest * 31 + number) % 1000000007 end

for _ = 1, tonumber(arg[1]) do
    local ratings = survey(24000)
    local common = commonPairs(ratings)
    pairCount = pairCount + #common
    for _, pair in ipairs(common) do note(pair.key) end
    local viewers, films = IntMap.create(), tabulate(FILMS, profile)
    for pass = 0, 9 do miss = train(ratings, viewers, films, 0.04 / (1 + pass / 10)) end
    for _, viewer in ipairs(slice(viewers:entries(), 1, 40)) do
        for _, id in ipairs(recommend(viewer.value, films)) do note(id) end
    end
end
print(pairCount)
print(floor(miss * 1e9))
print(digest)
