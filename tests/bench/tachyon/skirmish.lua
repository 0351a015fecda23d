-- Inheritance: two armies of many kinds of unit, whose members are added by chains of init methods.
local sqrt, min, max, floor = math.sqrt, math.min, math.max, math.floor

local seed = 99
local function random(limit)
    seed = seed * 16807 % 2147483647
    return seed % limit
end
local function make(kind) return setmetatable({}, kind) end
local function class(parent)
    local members = setmetatable({}, parent)
    members.__index = members
    return members
end

local Entity = class()
function Entity:init(x, y)
    self.x = x
    self.y = y
    self.alive = true
    return self
end
function Entity:distanceTo(other)
    local dx, dy = other.x - self.x, other.y - self.y
    return sqrt(dx * dx + dy * dy)
end
function Entity:approach(other, distance)
    local step = min(self:speed(), distance) / distance
    self.x = self.x + (other.x - self.x) * step
    self.y = self.y + (other.y - self.y) * step
end

local Arrow = class(Entity)
function Arrow:init(from, target)
    Entity.init(self, from.x, from.y)
    self.target = target
    self.damage = from:strength()
    return self
end
function Arrow:speed() return 9 end
function Arrow:update(world)
    local distance = self:distanceTo(self.target)
    if distance > 1 then return self:approach(self.target, distance) end
    self:strike(world)
    self.alive = false
end
function Arrow:strike(world) self.target:hurt(self.damage) end

local Fireball = class(Arrow)
function Fireball:speed() return 5 end
function Fireball:strike(world)
    for _, victim in ipairs(world.armies[self.target.side + 1]) do
        if self:distanceTo(victim) < 6 then victim:hurt(self.damage) end
    end
end

local Unit = class(Entity)
function Unit:init(side)
    Entity.init(self, side * 150 + random(50), random(100))
    self.side = side
    self.health = 100
    self.cooldown = 0
    self.target = false
    return self
end
function Unit:speed() return 1.5 end
function Unit:reach() return 2 end
function Unit:strength() return 8 end
function Unit:candidates(world) return world.armies[2 - self.side] end
function Unit:appeal(other) return -self:distanceTo(other) end
function Unit:hurt(damage)
    self.health = self.health - damage
    if self.health <= 0 then self.alive = false end
end
function Unit:choose(others)
    local best, highest = false, -1e9
    for _, other in ipairs(others) do
        local appeal = self:appeal(other)
        if appeal > highest then best, highest = other, appeal end
    end
    return best
end
function Unit:update(world)
    if not self.target or not self.target.alive or world.tick % 16 == 0 then
        self.target = self:choose(self:candidates(world))
    end
    if not self.target then return end
    local distance = self:distanceTo(self.target)
    if distance > self:reach() then
        self:approach(self.target, distance)
    elseif self.cooldown > 0 then
        self.cooldown = self.cooldown - 1
    else
        self:act(world)
        self.cooldown = 2 + random(3)
    end
end
function Unit:act(world) self.target:hurt(self:strength()) end

local Guard = class(Unit)
function Guard:init(side)
    Unit.init(self, side)
    self.armour = 2 + random(3)
    return self
end
function Guard:hurt(damage) Unit.hurt(self, max(1, damage - self.armour)) end

local Knight = class(Guard)
function Knight:init(side)
    Guard.init(self, side)
    self.charge = 20
    return self
end
function Knight:speed() return 3 end
function Knight:strength() return Guard.strength(self) + self.charge end
function Knight:act(world)
    Guard.act(self, world)
    self.charge = floor(self.charge / 2)
end

local Archer = class(Unit)
function Archer:init(side)
    Unit.init(self, side)
    self.quiver = 12
    return self
end
function Archer:missile() return Arrow end
function Archer:reach() return self.quiver > 0 and 40 or 2 end
function Archer:act(world)
    if self.quiver == 0 then return Unit.act(self, world) end
    self.quiver = self.quiver - 1
    world.missiles[#world.missiles + 1] = make(self:missile()):init(self, self.target)
end

local Mage = class(Archer)
function Mage:missile() return Fireball end
function Mage:strength() return 4 end

local Healer = class(Unit)
function Healer:reach() return 10 end
function Healer:candidates(world) return world.armies[self.side + 1] end
function Healer:appeal(other) return -other.health - self:distanceTo(other) / 4 end
function Healer:act(world) self.target.health = min(100, self.target.health + 5) end

local KINDS = {Unit, Guard, Knight, Archer, Archer, Mage, Healer}

local function advance(entities, world)
    local living = {}
    for _, entity in ipairs(entities) do
        if entity.alive then
            entity:update(world)
            living[#living + 1] = entity
        end
    end
    return living
end

local ticks, wins, health = 0, 0, 0
for _ = 1, tonumber(arg[1]) do
    local world = {armies = {{}, {}}, missiles = {}, tick = 0}
    for i = 0, 119 do table.insert(world.armies[i % 2 + 1], make(KINDS[random(7) + 1]):init(i % 2)) end
    while world.tick < 400 and #world.armies[1] > 0 and #world.armies[2] > 0 do
        for side = 1, 2 do world.armies[side] = advance(world.armies[side], world) end
        world.missiles = advance(world.missiles, world)
        world.tick = world.tick + 1
    end
    ticks = ticks + world.tick
    if #world.armies[1] > #world.armies[2] then wins = wins + 1 end
    for _, survivor in ipairs(world.armies[1]) do health = health + survivor.health end
end
print(string.format("%d\n%d\n%d", ticks, wins, health))
