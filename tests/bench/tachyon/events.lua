-- Closures in collections: a shop simulated with a queue of timed callbacks, streams of events and reactive cells.
local rshift = require("bit").rshift

local seed = 31
local function random(limit)
    seed = seed * 16807 % 2147483647
    return seed % limit
end

-- The clock runs callbacks in order of time, and of scheduling within one time.
local now, scheduled, heap, size = 0, 0, {}, 0
local function earlier(a, b) return a.time < b.time or (a.time == b.time and a.order < b.order) end

local function after(delay, action)
    local timer = {time = now + delay, order = scheduled, action = action}
    scheduled = scheduled + 1
    size = size + 1
    local at = size
    while at > 1 and earlier(timer, heap[rshift(at, 1)]) do
        heap[at] = heap[rshift(at, 1)]
        at = rshift(at, 1)
    end
    heap[at] = timer
end

local function takeEarliest()
    local earliest, timer = heap[1], heap[size]
    heap[size] = nil
    size = size - 1
    local at, child = 1, 2
    while child <= size do
        if child < size and earlier(heap[child + 1], heap[child]) then child = child + 1 end
        if earlier(timer, heap[child]) then break end
        heap[at] = heap[child]
        at, child = child, 2 * child
    end
    if at <= size then heap[at] = timer end
    return earliest
end

local Stream = {}
Stream.__index = Stream
function Stream.create() return setmetatable({listeners = {}}, Stream) end
function Stream:emit(value)
    for _, listener in ipairs(self.listeners) do listener(value) end
end
-- Gives a function that ends the subscription; that is safe during an emit.
function Stream:listen(listener)
    self.listeners[#self.listeners + 1] = listener
    return function()
        local others = {}
        for _, other in ipairs(self.listeners) do
            if other ~= listener then others[#others + 1] = other end
        end
        self.listeners = others
    end
end
function Stream:derive(step)
    local derived = Stream.create()
    self:listen(function(value) step(derived, value) end)
    return derived
end
function Stream:map(f) return self:derive(function(out, value) out:emit(f(value)) end) end
function Stream:filter(test) return self:derive(function(out, value) if test(value) then out:emit(value) end end) end
function Stream:delay(time) return self:derive(function(out, value) after(time, function() out:emit(value) end) end) end
function Stream:batch(count)
    local pending = {}
    return self:derive(function(out, value)
        pending[#pending + 1] = value
        if #pending == count then
            local full = pending
            pending = {}
            out:emit(full)
        end
    end)
end

local function fold(values, total, f)
    for _, value in ipairs(values) do total = f(total, value) end
    return total
end

local function cell(value)
    local changes = Stream.create()
    return {
        changes = changes,
        get = function() return value end,
        update = function(f)
            local next = f(value)
            if next ~= value then
                value = next
                changes:emit(next)
            end
        end,
    }
end

local function formula(inputs, compute)
    local result = cell(compute())
    for _, input in ipairs(inputs) do
        input.changes:listen(function() result.update(function() return compute() end) end)
    end
    return result
end

local sales, lost, waited = Stream.create(), 0, 0

local function product(id)
    local stock = cell(20)
    local low = formula({stock}, function() return stock.get() < 5 end)
    local price = formula({stock, low}, function() return low.get() and 30 + id or 20 + id - rshift(stock.get(), 3) end)
    local deliveries = low.changes:filter(function(isLow) return isLow end):delay(40 + id)
    deliveries:listen(function() stock.update(function(count) return count + 30 end) end)
    return {id = id, stock = stock, price = price, deliveries = deliveries}
end

local products = {}
for id = 0, 23 do products[id + 1] = product(id) end

local function buy(item, count, patient)
    if item.stock.get() >= count then
        sales:emit({id = item.id, count = count, price = item.price.get()})
        item.stock.update(function(stock) return stock - count end)
    elseif patient then
        local since, stop = now, nil
        stop = item.deliveries:listen(function()
            stop()
            waited = waited + now - since
            after(1, function() buy(item, count, false) end)
        end)
    else
        lost = lost + 1
    end
end

local revenue, bestBatch, units = cell(0), 0, {}
local amounts = sales:map(function(sale) return sale.count * sale.price end)
amounts:listen(function(amount) revenue.update(function(total) return total + amount end) end)
amounts:batch(16)
    :map(function(all) return fold(all, 0, function(a, b) return a + b end) end)
    :listen(function(sum) bestBatch = math.max(bestBatch, sum) end)
for shelf = 1, 6 do
    units[shelf] = 0
    sales:filter(function(sale) return sale.id % 6 + 1 == shelf end)
        :listen(function(sale) units[shelf] = units[shelf] + sale.count end)
end

local visits = tonumber(arg[1])
local function visit()
    if visits == 0 then return end
    visits = visits - 1
    local item = products[random(24) + 1]
    local count = 1 + random(4)
    after(random(10), function() buy(item, count, count > 2) end)
    after(1 + random(60), visit)
end
for _ = 1, 50 do visit() end
while size > 0 do
    local timer = takeEarliest()
    now = timer.time
    timer.action()
end
local hash = fold(units, 0, function(hash, count) return (hash * 31 + count) % 1000003 end)
print(string.format("%d\n%d\n%d\n%d\n%d", revenue.get(), bestBatch, hash, lost, waited))
