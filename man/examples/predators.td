# A simulation: hares and lynxes on an island. A year is a pipeline of seasons, and as each stage gets a copy,
# the earlier years stay as they were for the report.

node Year(island)
  private node Spring(island)
    room = 1 - island["hares"] / 1000
    island["hares"] += (island["hares"] * 0.9 * room).round
    island
  end

  private node Summer(island)
    island["caught"] = (island["hares"] * island["lynxes"] / 120).floor
    island["hares"] -= island["caught"]
    island
  end

  private node Winter(island)
    island["lynxes"] = (island["lynxes"] * 0.6 + island["caught"] / 12).round
    island["year"] += 1
    island
  end

  island | Spring | Summer | Winter
end

node Chart(island)
  node Pad(text, width) text + " " * (width - text.size) end

  hares = "h" * (island["hares"] / 25).ceil
  lynxes = "L" * (island["lynxes"] / 3).ceil
  Pad island["year"].to_s 4 + Pad hares 38 + lynxes
end

history = [{"year" => 1, "hares" => 300, "lynxes" => 8}]
while history.size < 20
  history.push (Year history.last)
end

peak = history.first
for island in history
  island | Chart | print
  unless island["lynxes"] <= peak["lynxes"]
    peak = island
  end
end
print "The lynxes peaked at " peak["lynxes"] " in year " peak["year"] "."
