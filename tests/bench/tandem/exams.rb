require "set"

SYLLABLES = %w[an bel cor da el fin gar ho is jun ka lo].freeze

def roll(random, sides)
  random[0] = random[0] * 48271 % 2147483647
  random[0] % sides
end

def new_name(random)
  name = +""
  (2 + roll(random, 2)).times { name << SYLLABLES[roll(random, SYLLABLES.size)] }
  name
end

def enrol(random, count, exam_count)
  (1..count).map do |number|
    name = new_name(random)
    taken = Set.new
    load = 2 + roll(random, 2)
    taken << roll(random, exam_count) while taken.size < load
    {number: number, name: name, exams: taken.sort, strain: 0}
  end
end

def new_exams(students, count, sessions)
  exams = Array.new(count) { {clashes: Set.new, open: Set.new(1..sessions), session: nil} }
  students.each do |student|
    student[:exams].each do |a|
      student[:exams].each { |b| exams[a][:clashes] << b unless a == b }
    end
  end
  exams
end

def tightest(exams)
  best = nil
  exams.each do |exam|
    next if exam[:session]
    slack = best && exam[:open].size - best[:open].size
    best = exam if !best || slack < 0 || slack == 0 && exam[:clashes].size > best[:clashes].size
  end
  best
end

def close_session(exams, exam, session, closed)
  exam[:clashes].each do |id|
    rival = exams[id]
    next if rival[:session] || !rival[:open].include?(session)
    rival[:open].delete(session)
    closed << rival
    return false if rival[:open].empty?
  end
  true
end

def solve(exams, effort)
  exam = tightest(exams)
  return true unless exam
  exam[:open].sort.each do |session|
    break if effort[:tries] >= effort[:limit]
    effort[:tries] += 1
    exam[:session] = session
    closed = []
    return true if close_session(exams, exam, session, closed) && solve(exams, effort)
    closed.each { |rival| rival[:open] << session }
  end
  exam[:session] = nil
  false
end

def strain(student, exams)
  sessions = student[:exams].map { |id| exams[id][:session] }.sort
  (1...sessions.size).sum { |i| 16 >> (sessions[i] - sessions[i - 1]) }
end

def before?(a, b, fields)
  fields.each { |field| return a[field] < b[field] unless a[field] == b[field] }
  false
end

def sort_part(records, low, high, fields)
  return [records[low]] if high - low <= 1
  middle = (low + high) / 2
  left = sort_part(records, low, middle, fields)
  right = sort_part(records, middle, high, fields)
  merged = []
  i = j = 0
  while i < left.size || j < right.size
    if i == left.size || j < right.size && before?(right[j], left[i], fields)
      merged << right[j]
      j += 1
    else
      merged << left[i]
      i += 1
    end
  end
  merged
end

random = [1414]
tries = sessions_used = digest = 0
unluckiest = ""
ARGV[0].to_i.times do
  students = enrol(random, 400, 90)
  sessions = 5
  exams = ranked = nil
  loop do
    sessions += 1
    exams = new_exams(students, 90, sessions)
    effort = {tries: 0, limit: 1500}
    solved = solve(exams, effort)
    tries += effort[:tries]
    break if solved
  end
  sessions_used += sessions
  students.each { |student| student[:strain] = strain(student, exams) }
  [[:name], [:strain, :name]].each do |fields|
    ranked = sort_part(students, 0, students.size, fields)
    ranked.each { |student| digest = (digest * 31 + student[:number]) % 1000000007 }
  end
  unluckiest = "#{ranked.last[:name]} #{ranked.last[:strain]}"
end
puts "tries #{tries}", "sessions #{sessions_used}", "digest #{digest}", "unluckiest #{unluckiest}"
