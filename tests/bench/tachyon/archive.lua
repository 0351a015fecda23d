-- String building and hash tables: writes documents as JSON, packs them with LZW, unpacks and parses them again.
local bit = require("bit")
local band, bxor, rshift = bit.band, bit.bxor, bit.rshift

local seed = 555
local function random(limit)
    seed = seed * 16807 % 2147483647
    return seed % limit
end

local function emptySlots(count)
    local slots = {}
    for i = 1, count do slots[i] = false end
    return slots
end

-- Open addressing with string keys. Keys are also kept in the order of their arrival.
local Table = {}
Table.__index = Table
function Table.create() return setmetatable({slots = emptySlots(8), mask = 7, entries = {}}, Table) end
function Table:probe(key)
    local hash = 7
    for i = 1, #key do hash = band(hash * 113 + key:byte(i), 8388607) end
    local slots, mask = self.slots, self.mask
    local at = band(bxor(hash, rshift(hash, 9)), mask) + 1
    while slots[at] and slots[at].key ~= key do at = band(at, mask) + 1 end
    return at
end
function Table:get(key)
    local entry = self.slots[self:probe(key)]
    return entry and entry.value
end
function Table:put(key, value)
    local at = self:probe(key)
    if self.slots[at] then
        self.slots[at].value = value
        return
    end
    local entry = {key = key, value = value}
    self.slots[at] = entry
    self.entries[#self.entries + 1] = entry
    if #self.entries * 2 > self.mask + 1 then self:grow() end
end
function Table:grow()
    self.mask = self.mask * 4 + 3
    self.slots = emptySlots(self.mask + 1)
    for _, entry in ipairs(self.entries) do self.slots[self:probe(entry.key)] = entry end
end

local WORDS = {"name", "id", "items", "price", "tags", "owner", "city", "open", "rating", "north", "harbour", "mill"}
local function word() return WORDS[random(12) + 1] end

local function generate(depth)
    local choice = random(5)
    if depth > 0 and (choice > 1 or depth > 3) then
        local count = 2 + random(5)
        if choice == 2 then
            local items = {}
            for i = 1, count do items[i] = generate(depth - 1) end
            return {kind = "list", value = items}
        end
        local members = Table.create()
        for _ = 1, count do members:put(word(), generate(depth - 1)) end
        return {kind = "table", value = members}
    end
    if choice % 2 == 0 then return {kind = "number", value = random(10000)} end
    return {kind = "text", value = word() .. " " .. word()}
end

local function quoted(text) return '"' .. text .. '"' end

local function write(node)
    if node.kind == "number" then return tostring(node.value) end
    if node.kind == "text" then return quoted(node.value) end
    local parts = {}
    if node.kind == "list" then
        for i, item in ipairs(node.value) do parts[i] = write(item) end
        return "[" .. table.concat(parts, ",") .. "]"
    end
    for i, entry in ipairs(node.value.entries) do parts[i] = quoted(entry.key) .. ":" .. write(entry.value) end
    return "{" .. table.concat(parts, ",") .. "}"
end

local function parse(text)
    local at = 1
    local function accept(mark)
        if text:byte(at) ~= mark:byte() then return false end
        at = at + 1
        return true
    end
    local function restOfString()
        local start = at
        while not accept('"') do at = at + 1 end
        return text:sub(start, at - 2)
    end
    local function node()
        if accept('"') then return {kind = "text", value = restOfString()} end
        if accept("[") then
            local items = {}
            while not accept("]") do
                accept(",")
                items[#items + 1] = node()
            end
            return {kind = "list", value = items}
        end
        if accept("{") then
            local members = Table.create()
            while not accept("}") do
                accept(",")
                accept('"')
                local key = restOfString()
                accept(":")
                members:put(key, node())
            end
            return {kind = "table", value = members}
        end
        local start = at
        while text:byte(at) >= 48 and text:byte(at) <= 57 do at = at + 1 end
        return {kind = "number", value = tonumber(text:sub(start, at - 1))}
    end
    return node()
end

local function pack(text)
    local known = Table.create()
    for i = 0, 127 do known:put(string.char(i), i) end
    local codes, phrase = {}, ""
    for i = 1, #text do
        local longer = phrase .. text:sub(i, i)
        if known:get(longer) then
            phrase = longer
        else
            codes[#codes + 1] = known:get(phrase)
            known:put(longer, #known.entries)
            phrase = text:sub(i, i)
        end
    end
    codes[#codes + 1] = known:get(phrase)
    return codes
end

local function unpack(codes)
    local phrases = {}
    for i = 0, 127 do phrases[i + 1] = string.char(i) end
    local previous = phrases[codes[1] + 1]
    local parts = {previous}
    for i = 2, #codes do
        local phrase = phrases[codes[i] + 1] or previous .. previous:sub(1, 1)
        phrases[#phrases + 1] = previous .. phrase:sub(1, 1)
        parts[i] = phrase
        previous = phrase
    end
    return table.concat(parts)
end

local characters, packed, intact = 0, 0, 0
for _ = 1, tonumber(arg[1]) do
    local text = write(generate(6))
    local codes = pack(text)
    characters = characters + #text
    packed = packed + #codes
    if write(parse(unpack(codes))) == text then intact = intact + 1 end
end
print(string.format("%d\n%d\n%d", characters, packed, intact))
