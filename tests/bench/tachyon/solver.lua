-- Chains of prototypes and backtracking: a solver for constraints on small integers, with a queue of woken constraints
-- and a trail of changes to undo. It counts placements of queens, magic squares and Golomb rulers.
local bit = require("bit")
local band, bor, bnot, lshift, rshift = bit.band, bit.bor, bit.bnot, bit.lshift, bit.rshift
local min, max = math.min, math.max

local function class(parent)
    local methods = setmetatable({}, parent)
    methods.__index = methods
    return methods
end

local function new(kind, members) return setmetatable(members, kind) end

local function every(items, test)
    for i = 1, #items do if not test(items[i]) then return false end end
    return true
end

local function tabulate(count, make)
    local items = {}
    for i = 1, count do items[i] = make(i - 1) end
    return items
end

local Variable = class()
function Variable:fixed() return self.low == self.high end
-- Bit n of `values` is set while n is possible. These three give false if no value is left.
function Variable:without(n)
    return n < self.low or n > self.high or self:keep(band(self.values, bnot(lshift(1, n))))
end
function Variable:within(low, high)
    if low > self.high or high < self.low or low > high then return false end
    return self:keep(band(self.values, lshift(2, min(high, self.high)) - lshift(1, max(low, self.low))))
end
function Variable:keep(values)
    if values == self.values then return true end
    if values == 0 then return false end
    local trail, watchers = self.model.trail, self.watchers
    trail[#trail + 1] = {variable = self, values = self.values, low = self.low, high = self.high}
    self.values = values
    while band(rshift(values, self.low), 1) == 0 do self.low = self.low + 1 end
    while band(rshift(values, self.high), 1) == 0 do self.high = self.high - 1 end
    for i = 1, #watchers do watchers[i]:notify(self) end
    return true
end

local Constraint = class()
Constraint.queued = false
function Constraint:post(model, variables)
    self.model, self.variables = model, variables
    for _, variable in ipairs(variables) do table.insert(variable.watchers, self) end
    self:wake()
end
function Constraint:notify() self:wake() end
function Constraint:wake()
    if not self.queued then
        self.queued = true
        local queue = self.model.queue
        queue[#queue + 1] = self
    end
end

-- Has nothing to do until one of its variables has a single value.
local Lazy = class(Constraint)
function Lazy:notify(variable) if variable:fixed() then self:wake() end end

-- The first variable is not the second plus `offset`.
local Differ = class(Lazy)
function Differ:propagate()
    local a, b = self.variables[1], self.variables[2]
    if a:fixed() then return b:without(a.low - self.offset) end
    return not b:fixed() or a:without(b.low + self.offset)
end

local AllDifferent = class(Lazy)
function AllDifferent:propagate()
    local taken = 0
    for _, variable in ipairs(self.variables) do
        if variable:fixed() then
            if band(taken, variable.values) ~= 0 then return false end
            taken = bor(taken, variable.values)
        end
    end
    return every(self.variables, function(each) return each:fixed() or each:keep(band(each.values, bnot(taken))) end)
end

-- The variables add up to `total`.
local Sum = class(Constraint)
function Sum:least(i) return self.variables[i].low end
function Sum:most(i) return self.variables[i].high end
function Sum:bound(i, low, high) return self.variables[i]:within(low, high) end
function Sum:propagate()
    local spare, excess = self.total, -self.total
    for i = 1, #self.variables do
        spare = spare - self:least(i)
        excess = excess + self:most(i)
    end
    for i = 1, #self.variables do
        if not self:bound(i, self:most(i) - excess, self:least(i) + spare) then return false end
    end
    return true
end

-- The first variable is the sum of the others.
local Balance = class(Sum)
Balance.total = 0
function Balance:least(i) return i == 1 and -Sum.most(self, i) or Sum.least(self, i) end
function Balance:most(i) return i == 1 and -Sum.least(self, i) or Sum.most(self, i) end
function Balance:bound(i, low, high)
    if i == 1 then return Sum.bound(self, i, -high, -low) end
    return Sum.bound(self, i, low, high)
end

local Model = class()
function Model.create() return new(Model, {queue = {}, trail = {}, choices = 0, solutions = 0}) end
function Model:variable(low, high)
    local values = lshift(2, high) - lshift(1, low)
    return new(Variable, {model = self, low = low, high = high, values = values, watchers = {}})
end
function Model:settle()
    local consistent = true
    while #self.queue > 0 do
        local constraint = table.remove(self.queue)
        constraint.queued = false
        consistent = consistent and constraint:propagate()
    end
    return consistent
end
function Model:undo(mark)
    local trail = self.trail
    for i = #trail, mark + 1, -1 do
        local change = trail[i]
        local variable = change.variable
        variable.values, variable.low, variable.high = change.values, change.low, change.high
        trail[i] = nil
    end
end
function Model:search(variables, next)
    if not self:settle() then return end
    while next <= #variables and variables[next]:fixed() do next = next + 1 end
    if next > #variables then
        self.solutions = self.solutions + 1
        return
    end
    local variable, mark = variables[next], #self.trail
    for n = variable.low, variable.high do
        if variable:within(n, n) then
            self.choices = self.choices + 1
            self:search(variables, next + 1)
            self:undo(mark)
        end
    end
end

local function queens(model, size)
    local rows = tabulate(size, function() return model:variable(0, size - 1) end)
    new(AllDifferent, {}):post(model, rows)
    for i = 1, size do
        for j = i + 1, size do
            new(Differ, {offset = j - i}):post(model, {rows[i], rows[j]})
            new(Differ, {offset = i - j}):post(model, {rows[i], rows[j]})
        end
    end
    return rows
end

local function magic(model, corner)
    local cells = tabulate(16, function() return model:variable(1, 16) end)
    local function line(start, step)
        new(Sum, {total = 34}):post(model, tabulate(4, function(i) return cells[start + i * step + 1] end))
    end
    new(AllDifferent, {}):post(model, cells)
    for i = 0, 3 do
        line(4 * i, 1)
        line(i, 4)
    end
    line(0, 5)
    line(3, 3)
    cells[1]:within(corner, corner)
    return cells
end

local function ruler(model, length)
    local marks, gaps = tabulate(7, function() return model:variable(0, length) end), {}
    for j = 2, 7 do
        for i = 1, j - 1 do
            gaps[#gaps + 1] = model:variable(1, length)
            new(Balance, {}):post(model, {marks[j], marks[i], gaps[#gaps]})
        end
    end
    new(AllDifferent, {}):post(model, gaps)
    marks[1]:within(0, 0)
    return marks
end

local function solve(name, build, size)
    local model = Model.create()
    model:search(build(model, size), 1)
    print(name .. " " .. model.solutions .. " " .. model.choices)
end

for round = 0, tonumber(arg[1]) - 1 do
    solve("queens", queens, 8 + round % 3)
    solve("magic", magic, 1 + round % 16)
    solve("ruler", ruler, 25 + round % 4)
end
