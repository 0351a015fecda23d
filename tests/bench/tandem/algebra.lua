local NAMES = {"x", "y", "z"}

local function next_random(random)
  random[1] = random[1] * 48271 % 2147483647
  return random[1]
end

local function grow(random, depth)
  local roll = next_random(random) % 16
  if depth == 0 or roll == 0 then
    if next_random(random) % 3 == 0 then return {"n", next_random(random) % 5} end
    return {"v", NAMES[next_random(random) % 3 + 1]}
  elseif roll < 6 then
    return {"+", grow(random, depth - 1), (grow(random, depth - 1))}
  elseif roll < 9 then
    return {"-", grow(random, depth - 1), (grow(random, depth - 1))}
  elseif roll < 14 then
    return {"*", grow(random, depth - 1), (grow(random, depth - 1))}
  end
  return {"^", grow(random, depth - 1), 2 + next_random(random) % 3}
end

-- A call that ends a constructor is in parentheses, so that the table's size is known.
local function derive(term, name)
  local kind = term[1]
  if kind == "n" then
    return {"n", 0}
  elseif kind == "v" then
    return {"n", term[2] == name and 1 or 0}
  elseif kind == "*" then
    return {"+", {"*", derive(term[2], name), term[3]}, {"*", term[2], (derive(term[3], name))}}
  elseif kind == "^" then
    return {"*", {"*", {"n", term[3]}, {"^", term[2], term[3] - 1}}, (derive(term[2], name))}
  end
  return {kind, derive(term[2], name), (derive(term[3], name))}
end

local function apply(kind, a, b)
  if kind == "+" then return (a + b) % 10007 end
  if kind == "-" then return (a - b) % 10007 end
  if kind == "*" then return a * b % 10007 end
  local power = 1
  for _ = 1, b do power = power * a % 10007 end
  return power
end

local function equal(a, b)
  if a == b then return true end
  if type(a) ~= "table" or type(b) ~= "table" then return false end
  return a[1] == b[1] and equal(a[2], b[2]) and equal(a[3], b[3])
end

local function constant(term)
  return term[1] == "n" and term[2]
end

local function simplify(term)
  local kind = term[1]
  if kind == "n" or kind == "v" then return term end
  local left = simplify(term[2])
  local a = constant(left)
  if kind == "^" then
    if a then return {"n", (apply(kind, a, term[3]))} end
    return term[3] == 1 and left or {kind, left, term[3]}
  end
  local right = simplify(term[3])
  local b = constant(right)
  if a and b then return {"n", (apply(kind, a, b))} end
  if kind == "*" and (a == 0 or b == 0) then return {"n", 0} end
  if kind == "*" and a == 1 or kind == "+" and a == 0 then return right end
  if kind == "*" and b == 1 or kind ~= "*" and b == 0 then return left end
  if kind == "-" and equal(left, right) then return {"n", 0} end
  if kind == "*" and equal(left, right) then return {"^", left, 2} end
  return {kind, left, right}
end

local function substitute(term, bindings)
  local kind = term[1]
  if kind == "n" then return term end
  if kind == "v" then return bindings[term[2]] or term end
  if kind == "^" then return {kind, substitute(term[2], bindings), term[3]} end
  return {kind, substitute(term[2], bindings), (substitute(term[3], bindings))}
end

local function evaluate(term, values)
  local kind = term[1]
  if kind == "n" then return term[2] end
  if kind == "v" then return values[term[2]] end
  if kind == "^" then return apply(kind, evaluate(term[2], values), term[3]) end
  return apply(kind, evaluate(term[2], values), (evaluate(term[3], values)))
end

local function measure(term, counts)
  local kind = term[1]
  counts[kind] = (counts[kind] or 0) + 1
  if kind == "n" or kind == "v" then return 1 end
  if kind == "^" then return 1 + measure(term[2], counts) end
  return 1 + math.max(measure(term[2], counts), (measure(term[3], counts)))
end

local random, counts = {20240229}, {}
local checksum, depths = 0, 0
for round = 1, tonumber(arg[1]) do
  local formula = grow(random, 6)
  local bindings = {z = grow(random, 2)}
  for _, name in ipairs({"x", "y"}) do
    formula = simplify(substitute(derive(formula, name), bindings))
    depths = depths + measure(formula, counts)
    for point = 1, 3 do
      local values = {x = round % 100, y = point, z = 7}
      checksum = (checksum * 31 + evaluate(formula, values)) % 1000000007
    end
  end
end
print(checksum)
print(depths)
local kinds = {}
for kind in pairs(counts) do kinds[#kinds + 1] = kind end
table.sort(kinds)
for _, kind in ipairs(kinds) do print(kind .. " " .. counts[kind]) end
