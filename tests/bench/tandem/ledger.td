# String building and cells of mixed type: orders are written as comma-separated text, read back a character at a
# time, grouped under computed keys, and laid out as a table and as wrapped letters from a template.
#~ args 500

node Next(random)
  random[0] = random[0] * 48271 % 2147483647
end

node Export(seed)
  towns = ["Ashby", "Brook End", "Carne", "Dunmow, Great", "Eye", "Frome", "Goole"]
  goods = ["nails", "rope", "tar", "lamp oil", "canvas", "salt", "hooks, brass", "twine", "pitch"]
  random = [seed]
  text = ""
  for order in 1..200
    town = towns[Next random % 7]
    item = goods[Next random % 9]
    line = order + ",\"" + town + "\",\"" + item + "\"," + (1 + Next random % 40) + ","
    unless Next random % 8 == 0
      line += Next random % 5000
    end
    line += if Next random % 3 == 0
      ",yes"
    else
      ",no"
    end
    text += line + "\n"
  end
  text
end

# A cell is a string if it was quoted, and otherwise null, a boolean or an integer.
node Parse(text)
  node Cell(field, quoted)
    cond
      quoted
        field
      end
      field == ""
        null
      end
      field == "yes" || field == "no"
        field == "yes"
      end
      true
        field.to_i
      end
    end
  end

  rows = []
  for line in text.split "\n"
    row = []
    field = ""
    quoted = inside = false
    for character in line
      cond
        character == "\""
          inside = !inside
          quoted = true
        end
        character == "," && !inside
          row.push (Cell field quoted)
          field = ""
          quoted = false
        end
        true
          field += character
        end
      end
    end
    row.push (Cell field quoted)
    rows.push row
  end
  rows
end

node Group(rows)
  groups = {}
  for row in rows
    key = row[1].upcase + "/" + row[2]
    group = groups[key] ||= {"town" => row[1], "item" => row[2], "count" => 0, "cents" => null, "urgent" => false}
    group["count"] += row[3]
    unless row[4] == null
      group["cents"] = (group["cents"] || 0) + row[3] * row[4]
    end
    group["urgent"] ||= row[5]
  end
  sorted = []
  for key in groups.keys.sort
    sorted.push groups[key]
  end
  sorted
end

node Money(cents)
  unless cents
    return "unpriced"
  end
  text = "." + (100 + cents % 100).to_s[1] + cents % 10
  whole = (cents / 100).floor
  while whole >= 1000
    digits = (whole % 1000).to_s
    text = "," + "0" * (3 - digits.size) + digits + text
    whole = (whole / 1000).floor
  end
  "$" + whole + text
end

node Table(groups)
  rows = [["town", "item", "count", "total", "urgent"]]
  for group in groups
    rows.push [group["town"], group["item"], group["count"], Money group["cents"], group["urgent"]]
  end
  widths = [0] * 5
  for row in rows
    for column in 0..4
      widths[column] = [widths[column], row[column].to_s.size].max
    end
  end
  lines = []
  for row in rows
    cells = []
    for column in 0..4
      text = row[column].to_s
      cells.push (text + " " * (widths[column] - text.size))
    end
    lines.push ("| " + cells.join " | " + " |")
  end
  lines.join "\n"
end

node Letter(group)
  template = "To the harbour master of %town%: we have %count% lots of %item% ready for you, at %total% in all. "
  template += "Kindly tell us on which tide a boat from %town% can fetch the %item%. Urgent: %urgent%."
  text = ""
  literal = true
  for part in template.split "%"
    text += cond
      literal
        part
      end
      part == "total"
        Money group["cents"]
      end
      true
        group[part]
      end
    end
    literal = !literal
  end
  text
end

node Wrap(text)
  lines = []
  line = null
  for word in text.split
    cond
      !line
        line = word
      end
      line.size + word.size >= 36
        lines.push line
        line = word
      end
      true
        line += " " + word
      end
    end
  end
  lines.push line
end

node Digest(digest, text)
  (digest * 31 + text.size) % 1000000007
end

tables = letters = 0
for round in 1..ARGV[0].to_i
  groups = Export (round * 7919) | Parse | Group
  table = Table groups
  tables = Digest tables table
  for group in groups
    for line in Letter group | Wrap
      letters = Digest letters line
    end
  end
end
print tables
print letters
print table.split("\n").last
print line
