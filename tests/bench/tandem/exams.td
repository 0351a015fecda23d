# Backtracking over sets, and sorting records: exams that share a student must get different sessions. The search
# keeps a set of open sessions for each exam; the students are then ranked by their timetables with a merge sort.
#~ args 60

node Roll(random, sides)
  random[0] = random[0] * 48271 % 2147483647
  random[0] % sides
end

node Name(random)
  syllables = ["an", "bel", "cor", "da", "el", "fin", "gar", "ho", "is", "jun", "ka", "lo"]
  name = ""
  for i in 1..2 + Roll(random, 2)
    name += syllables[Roll random syllables.size]
  end
  name
end

node Enrol(random, count, exam_count)
  students = []
  for number in 1..count
    name = Name random
    taken = Set.new
    load = 2 + Roll(random, 2)
    while taken.size < load
      taken.add Roll(random, exam_count)
    end
    students.push {"number" => number, "name" => name, "exams" => taken.sort, "strain" => 0}
  end
  students
end

node Exams(students, count, sessions)
  exams = []
  for id in 1..count
    open = Set.new
    for session in 1..sessions
      open.add session
    end
    exams.push {"clashes" => Set.new, "open" => open, "session" => null}
  end
  for student in students
    for a in student["exams"]
      for b in student["exams"]
        unless a == b
          exams[a]["clashes"].add b
        end
      end
    end
  end
  exams
end

node Solve(exams, effort)
  # The unplaced exam with the fewest open sessions and, among those, the most clashes.
  node Tightest(exams)
    best = null
    for exam in exams
      if exam["session"]
        continue
      else
        slack = best && exam["open"].size - best["open"].size
        if !best or slack < 0 or slack == 0 and exam["clashes"].size > best["clashes"].size
          best = exam
        else
        end
      end
    end
    best
  end

  # Closes the session to the exam's rivals, noting each in `closed`. False if one is left with none.
  node Close(exams, exam, session, closed)
    for id in exam["clashes"]
      rival = exams[id]
      if !rival["session"] and session in rival["open"]
        rival["open"].delete session
        closed.push rival
        unless rival["open"].size > 0
          return false
        end
      else
      end
    end
    true
  end

  exam = Tightest exams
  unless exam
    return true
  end
  for session in exam["open"].sort
    unless effort["tries"] < effort["limit"]
      break
    end
    effort["tries"] += 1
    exam["session"] = session
    closed = []
    if Close(exams, exam, session, closed) and Solve(exams, effort)
      return true
    else
      for rival in closed
        rival["open"].add session
      end
    end
  end
  exam["session"] = null
  false
end

# Exams in sessions that are close together are a strain.
node Strain(student, exams)
  sessions = []
  for id in student["exams"]
    sessions.push exams[id]["session"]
  end
  sessions = sessions.sort
  strain = 0
  for i in 1..sessions.size - 1
    strain += 16 >> sessions[i] - sessions[i - 1]
  end
  strain
end

# A stable sort by the named fields, which hold numbers or strings.
node SortBy(records, fields)
  node Before(a, b, fields)
    for field in fields
      unless a[field] == b[field]
        return a[field] < b[field]
      end
    end
    false
  end

  node Part(records, low, high, fields)
    unless high - low > 1
      return [records[low]]
    end
    middle = ((low + high) / 2).floor
    left = Part records low middle fields
    right = Part records middle high fields
    merged = []
    i = j = 0
    while i < left.size or j < right.size
      if i == left.size or j < right.size and Before(right[j], left[i], fields)
        merged.push right[j]
        j += 1
      else
        merged.push left[i]
        i += 1
      end
    end
    merged
  end

  Part records 0 records.size fields
end

random = [1414]
tries = sessions_used = digest = 0
unluckiest = ""
for term in 1..ARGV[0].to_i
  students = Enrol random 400 90
  sessions = 5
  do
    sessions += 1
    exams = Exams students 90 sessions
    effort = {"tries" => 0, "limit" => 1500}
    solved = Solve exams effort
    tries += effort["tries"]
  while !solved
  end
  sessions_used += sessions
  for student in students
    student["strain"] = Strain student exams
  end
  for fields in [["name"], ["strain", "name"]]
    ranked = SortBy students fields
    for student in ranked
      digest = (digest * 31 + student["number"]) % 1000000007
    end
  end
  unluckiest = ranked.last["name"] + " " + ranked.last["strain"]
end
print "tries " tries
print "sessions " sessions_used
print "digest " digest
print "unluckiest " unluckiest
