local band, bor, lshift = bit.band, bit.bor, bit.lshift
local max, min = math.max, math.min

local function roll(random, sides)
  random[1] = random[1] * 48271 % 2147483647
  return random[1] % sides
end

local function new_table(last_row, last_column, value)
  local rows = {}
  for i = 0, last_row do
    local row = {}
    for j = 0, last_column do row[j] = value end
    rows[i] = row
  end
  return rows
end

local function strand(random, length)
  local bases = {}
  for i = 1, length do
    local choice = roll(random, 4) + 1
    bases[i] = ("ACGT"):sub(choice, choice)
  end
  return table.concat(bases)
end

local function mutate(random, original)
  local parts = {}
  for i = 1, #original do
    local luck = roll(random, 100)
    if luck < 6 then
      parts[#parts + 1] = strand(random, 1)
    elseif luck < 8 then
      parts[#parts + 1] = original:sub(i, i) .. strand(random, 1 + roll(random, 3))
    elseif luck >= 11 then
      parts[#parts + 1] = original:sub(i, i)
    end
  end
  return table.concat(parts)
end

local function likeness(x, y)
  return x == y and 2 or -1
end

local function align(a, b)
  local gap, score = 2, new_table(#a, #b, 0)
  for i = 1, #a do score[i][0] = -gap * i end
  for j = 1, #b do score[0][j] = -gap * j end
  for i = 1, #a do
    for j = 1, #b do
      local diagonal = score[i - 1][j - 1] + likeness(a:byte(i), b:byte(j))
      score[i][j] = max(diagonal, max(score[i - 1][j], score[i][j - 1]) - gap)
    end
  end
  local marks, i, j = {}, #a, #b
  while i > 0 or j > 0 do
    if i > 0 and j > 0 and score[i][j] == score[i - 1][j - 1] + likeness(a:byte(i), b:byte(j)) then
      marks[#marks + 1] = a:byte(i) == b:byte(j) and "=" or "x"
      i, j = i - 1, j - 1
    elseif i > 0 and score[i][j] == score[i - 1][j] - gap then
      marks[#marks + 1] = "d"
      i = i - 1
    else
      marks[#marks + 1] = "i"
      j = j - 1
    end
  end
  return {score = score[#a][#b], marks = table.concat(marks):reverse()}
end

local function edit_distance(a, b)
  local above = {}
  for j = 0, #b do above[j] = j end
  for i = 1, #a do
    local x, row = a:byte(i), {[0] = above[0] + 1}
    for j = 1, #b do
      local cost = x == b:byte(j) and 0 or 1
      row[j] = min(above[j] + 1, row[j - 1] + 1, above[j - 1] + cost)
    end
    above = row
  end
  return above[#b]
end

local partner = {A = "T", T = "A", C = "G", G = "C"}

local function fold(bases, length)
  local best = new_table(length, length, 0)
  for span = 5, length do
    for start = 0, length - span do
      local stop = start + span
      local most = best[start + 1][stop]
      local wanted = partner[bases:sub(start + 1, start + 1)]:byte()
      for k = start + 4, stop - 1 do
        if bases:byte(k + 1) == wanted then most = max(most, 1 + best[start + 1][k] + best[k + 1][stop]) end
      end
      best[start][stop] = most
    end
  end
  return best[0][length]
end

local codes = {A = 0, C = 1, G = 2, T = 3}

local function words_of(bases)
  local words, word = {}, 0
  for i = 1, #bases do
    word = band(bor(lshift(word, 2), codes[bases:sub(i, i)]), 0xFFFF)
    if i >= 8 then words[#words + 1] = word end
  end
  return words
end

local function index_of(words)
  local index = {}
  for place, word in ipairs(words) do
    local places = index[word]
    if places then places[#places + 1] = place else index[word] = {place} end
  end
  return index
end

local function support_of(index, sample)
  local votes, most = {}, 0
  for offset, word in ipairs(words_of(sample)) do
    local places = index[word]
    if places then
      for _, place in ipairs(places) do votes[place - offset] = (votes[place - offset] or 0) + 1 end
    end
  end
  for _, count in pairs(votes) do most = max(most, count) end
  return most
end

local random = {2718}
local score, distance, paired, support = 0, 0, 0, 0
local columns = {["="] = 0, x = 0, d = 0, i = 0}
for _ = 1, tonumber(arg[1]) do
  local genes = {}
  for gene = 1, 40 do genes[gene] = strand(random, 300) end
  local index = index_of(words_of(table.concat(genes)))
  for _, gene in ipairs(genes) do support = support + support_of(index, mutate(random, gene)) end
  for trial = 1, 4 do
    local copy = mutate(random, genes[trial])
    local alignment = align(genes[trial], copy)
    score = score + alignment.score
    for i = 1, #alignment.marks do
      local mark = alignment.marks:sub(i, i)
      columns[mark] = columns[mark] + 1
    end
    distance = distance + edit_distance(genes[trial], copy)
  end
  paired = paired + fold(genes[#genes], 150)
end
print("score " .. score)
print("columns " .. table.concat({columns["="], columns.x, columns.d, columns.i}, " "))
print("distance " .. distance)
print("pairs " .. paired)
print("support " .. support)
