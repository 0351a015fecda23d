local floor, concat = math.floor, table.concat
local TOWNS = {"Ashby", "Brook End", "Carne", "Dunmow, Great", "Eye", "Frome", "Goole"}
local GOODS = {"nails", "rope", "tar", "lamp oil", "canvas", "salt", "hooks, brass", "twine", "pitch"}
local TEMPLATE = "To the harbour master of %town%: we have %count% lots of %item% ready for you, at %total% in all. "
  .. "Kindly tell us on which tide a boat from %town% can fetch the %item%. Urgent: %urgent%."

local function next_random(random)
  random[1] = random[1] * 48271 % 2147483647
  return random[1]
end

local function split(text, separator)
  local parts, from = {}, 1
  while from <= #text do
    local at = text:find(separator, from, true) or #text + 1
    parts[#parts + 1] = text:sub(from, at - 1)
    from = at + 1
  end
  return parts
end

local function export(seed)
  local random, lines = {seed}, {}
  for order = 1, 200 do
    local town = TOWNS[next_random(random) % 7 + 1]
    local item = GOODS[next_random(random) % 9 + 1]
    local line = order .. ',"' .. town .. '","' .. item .. '",' .. 1 + next_random(random) % 40 .. ","
    if next_random(random) % 8 ~= 0 then line = line .. next_random(random) % 5000 end
    lines[order] = line .. (next_random(random) % 3 == 0 and ",yes" or ",no") .. "\n"
  end
  return concat(lines)
end

local function cell(field, quoted)
  if quoted then return field end
  if field == "" then return nil end
  if field == "yes" or field == "no" then return field == "yes" end
  return tonumber(field)
end

local function parse(text)
  local rows = {}
  for index, line in ipairs(split(text, "\n")) do
    local row, column, field, quoted, inside = {}, 1, "", false, false
    for at = 1, #line do
      local character = line:sub(at, at)
      if character == '"' then
        inside, quoted = not inside, true
      elseif character == "," and not inside then
        row[column] = cell(field, quoted)
        column, field, quoted = column + 1, "", false
      else
        field = field .. character
      end
    end
    row[column] = cell(field, quoted)
    rows[index] = row
  end
  return rows
end

local function group_rows(rows)
  local groups, keys, sorted = {}, {}, {}
  for _, row in ipairs(rows) do
    local key = row[2]:upper() .. "/" .. row[3]
    local group = groups[key]
    if not group then
      group = {town = row[2], item = row[3], count = 0, cents = nil, urgent = false}
      groups[key], keys[#keys + 1] = group, key
    end
    group.count = group.count + row[4]
    if row[5] then group.cents = (group.cents or 0) + row[4] * row[5] end
    group.urgent = group.urgent or row[6]
  end
  table.sort(keys)
  for index, key in ipairs(keys) do sorted[index] = groups[key] end
  return sorted
end

local function money(cents)
  if not cents then return "unpriced" end
  local text = "." .. tostring(100 + cents % 100):sub(2, 2) .. cents % 10
  local whole = floor(cents / 100)
  while whole >= 1000 do
    local digits = tostring(whole % 1000)
    text = "," .. ("0"):rep(3 - #digits) .. digits .. text
    whole = floor(whole / 1000)
  end
  return "$" .. whole .. text
end

local function lay_out(groups)
  local rows, widths, lines = {{"town", "item", "count", "total", "urgent"}}, {0, 0, 0, 0, 0}, {}
  for _, group in ipairs(groups) do
    rows[#rows + 1] = {group.town, group.item, group.count, money(group.cents), group.urgent}
  end
  for _, row in ipairs(rows) do
    for column = 1, 5 do widths[column] = math.max(widths[column], #tostring(row[column])) end
  end
  for index, row in ipairs(rows) do
    local cells = {}
    for column = 1, 5 do
      local text = tostring(row[column])
      cells[column] = text .. (" "):rep(widths[column] - #text)
    end
    lines[index] = "| " .. concat(cells, " | ") .. " |"
  end
  return concat(lines, "\n")
end

local function letter(group)
  local text, literal = "", true
  for _, part in ipairs(split(TEMPLATE, "%")) do
    text = text .. (literal and part or part == "total" and money(group.cents) or tostring(group[part]))
    literal = not literal
  end
  return text
end

local function wrap(text)
  local lines, line = {}, nil
  for _, word in ipairs(split(text, " ")) do
    if not line then
      line = word
    elseif #line + #word >= 36 then
      lines[#lines + 1] = line
      line = word
    else
      line = line .. " " .. word
    end
  end
  lines[#lines + 1] = line
  return lines
end

local function digest(sum, text)
  return (sum * 31 + #text) % 1000000007
end

local tables, letters, sheet, last = 0, 0, nil, nil
for round = 1, tonumber(arg[1]) do
  local groups = group_rows(parse(export(round * 7919)))
  sheet = lay_out(groups)
  tables = digest(tables, sheet)
  for _, group in ipairs(groups) do
    for _, line in ipairs(wrap(letter(group))) do
      letters, last = digest(letters, line), line
    end
  end
end
print(tables)
print(letters)
print(table.remove(split(sheet, "\n")))
print(last)
