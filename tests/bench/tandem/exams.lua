local floor, rshift = math.floor, bit.rshift

local syllables = {"an", "bel", "cor", "da", "el", "fin", "gar", "ho", "is", "jun", "ka", "lo"}

local function roll(random, sides)
  random[1] = random[1] * 48271 % 2147483647
  return random[1] % sides
end

local function new_set()
  return {has = {}, size = 0}
end

local function add(set, value)
  if not set.has[value] then set.has[value], set.size = true, set.size + 1 end
end

local function delete(set, value)
  if set.has[value] then set.has[value], set.size = nil, set.size - 1 end
end

local function sorted(set)
  local values = {}
  for value in pairs(set.has) do values[#values + 1] = value end
  table.sort(values)
  return values
end

local function new_name(random)
  local name = ""
  for _ = 1, 2 + roll(random, 2) do name = name .. syllables[roll(random, #syllables) + 1] end
  return name
end

local function enrol(random, count, exam_count)
  local students = {}
  for number = 1, count do
    local name, taken = new_name(random), new_set()
    local load = 2 + roll(random, 2)
    while taken.size < load do add(taken, roll(random, exam_count) + 1) end
    students[number] = {number = number, name = name, exams = sorted(taken), strain = 0}
  end
  return students
end

local function new_exams(students, count, sessions)
  local exams = {}
  for id = 1, count do
    local open = new_set()
    for session = 1, sessions do add(open, session) end
    exams[id] = {clashes = new_set(), open = open, session = false}
  end
  for _, student in ipairs(students) do
    for _, a in ipairs(student.exams) do
      for _, b in ipairs(student.exams) do
        if a ~= b then add(exams[a].clashes, b) end
      end
    end
  end
  return exams
end

local function tightest(exams)
  local best
  for _, exam in ipairs(exams) do
    if not exam.session then
      local slack = best and exam.open.size - best.open.size
      if not best or slack < 0 or slack == 0 and exam.clashes.size > best.clashes.size then best = exam end
    end
  end
  return best
end

local function close_session(exams, exam, session, closed)
  for id in pairs(exam.clashes.has) do
    local rival = exams[id]
    if not rival.session and rival.open.has[session] then
      delete(rival.open, session)
      closed[#closed + 1] = rival
      if rival.open.size == 0 then return false end
    end
  end
  return true
end

local function solve(exams, effort)
  local exam = tightest(exams)
  if not exam then return true end
  for _, session in ipairs(sorted(exam.open)) do
    if effort.tries >= effort.limit then break end
    effort.tries = effort.tries + 1
    exam.session = session
    local closed = {}
    if close_session(exams, exam, session, closed) and solve(exams, effort) then return true end
    for _, rival in ipairs(closed) do add(rival.open, session) end
  end
  exam.session = false
  return false
end

local function strain(student, exams)
  local sessions, total = {}, 0
  for i, id in ipairs(student.exams) do sessions[i] = exams[id].session end
  table.sort(sessions)
  for i = 2, #sessions do total = total + rshift(16, sessions[i] - sessions[i - 1]) end
  return total
end

local function before(a, b, fields)
  for _, field in ipairs(fields) do
    if a[field] ~= b[field] then return a[field] < b[field] end
  end
  return false
end

local function sort_part(records, low, high, fields)
  if high - low <= 1 then return {records[high]} end
  local middle = floor((low + high) / 2)
  local left, right = sort_part(records, low, middle, fields), sort_part(records, middle, high, fields)
  local merged, i, j = {}, 1, 1
  for k = 1, high - low do
    if i > #left or j <= #right and before(right[j], left[i], fields) then
      merged[k], j = right[j], j + 1
    else
      merged[k], i = left[i], i + 1
    end
  end
  return merged
end

local random = {1414}
local tries, sessions_used, digest, unluckiest = 0, 0, 0, ""
for _ = 1, tonumber(arg[1]) do
  local students, sessions = enrol(random, 400, 90), 5
  local exams, ranked
  repeat
    sessions = sessions + 1
    exams = new_exams(students, 90, sessions)
    local effort = {tries = 0, limit = 1500}
    local solved = solve(exams, effort)
    tries = tries + effort.tries
  until solved
  sessions_used = sessions_used + sessions
  for _, student in ipairs(students) do student.strain = strain(student, exams) end
  for _, fields in ipairs({{"name"}, {"strain", "name"}}) do
    ranked = sort_part(students, 0, #students, fields)
    for _, student in ipairs(ranked) do digest = (digest * 31 + student.number) % 1000000007 end
  end
  unluckiest = ranked[#ranked].name .. " " .. ranked[#ranked].strain
end
print("tries " .. tries)
print("sessions " .. sessions_used)
print("digest " .. digest)
print("unluckiest " .. unluckiest)
