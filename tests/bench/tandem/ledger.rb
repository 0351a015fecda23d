# frozen_string_literal: true

TOWNS = ["Ashby", "Brook End", "Carne", "Dunmow, Great", "Eye", "Frome", "Goole"].freeze
GOODS = ["nails", "rope", "tar", "lamp oil", "canvas", "salt", "hooks, brass", "twine", "pitch"].freeze
TEMPLATE = "To the harbour master of %town%: we have %count% lots of %item% ready for you, at %total% in all. " \
           "Kindly tell us on which tide a boat from %town% can fetch the %item%. Urgent: %urgent%."

def next_random(random)
  random[0] = random[0] * 48271 % 2147483647
end

def export(seed)
  random = [seed]
  text = +""
  1.upto(200) do |order|
    town = TOWNS[next_random(random) % 7]
    item = GOODS[next_random(random) % 9]
    line = "#{order},\"#{town}\",\"#{item}\",#{1 + next_random(random) % 40},"
    line << (next_random(random) % 5000).to_s unless next_random(random) % 8 == 0
    line << (next_random(random) % 3 == 0 ? ",yes" : ",no")
    text << line << "\n"
  end
  text
end

def cell(field, quoted)
  if quoted then field
  elsif field.empty? then nil
  elsif field == "yes" || field == "no" then field == "yes"
  else field.to_i
  end
end

def parse(text)
  text.split("\n").map do |line|
    row = []
    field = +""
    quoted = inside = false
    line.each_char do |character|
      if character == '"'
        inside = !inside
        quoted = true
      elsif character == "," && !inside
        row << cell(field, quoted)
        field = +""
        quoted = false
      else
        field << character
      end
    end
    row << cell(field, quoted)
  end
end

def group_rows(rows)
  groups = {}
  rows.each do |row|
    key = "#{row[1].upcase}/#{row[2]}"
    group = groups[key] ||= {"town" => row[1], "item" => row[2], "count" => 0, "cents" => nil, "urgent" => false}
    group["count"] += row[3]
    group["cents"] = (group["cents"] || 0) + row[3] * row[4] if row[4]
    group["urgent"] ||= row[5]
  end
  groups.keys.sort.map { |key| groups[key] }
end

def money(cents)
  return "unpriced" unless cents
  text = ".#{(100 + cents % 100).to_s[1]}#{cents % 10}"
  whole = cents / 100
  while whole >= 1000
    text = ",#{(whole % 1000).to_s.rjust(3, "0")}#{text}"
    whole /= 1000
  end
  "$#{whole}#{text}"
end

def lay_out(groups)
  rows = [%w[town item count total urgent]]
  groups.each { |group| rows << [group["town"], group["item"], group["count"], money(group["cents"]), group["urgent"]] }
  widths = [0] * 5
  rows.each do |row|
    5.times { |column| widths[column] = [widths[column], row[column].to_s.size].max }
  end
  lines = rows.map do |row|
    cells = Array.new(5) { |column| row[column].to_s.ljust(widths[column]) }
    "| #{cells.join(" | ")} |"
  end
  lines.join("\n")
end

def letter(group)
  text = +""
  literal = true
  TEMPLATE.split("%").each do |part|
    text << (literal ? part : part == "total" ? money(group["cents"]) : group[part].to_s)
    literal = !literal
  end
  text
end

def wrap(text)
  lines = []
  line = nil
  text.split.each do |word|
    if !line
      line = word
    elsif line.size + word.size >= 36
      lines << line
      line = word
    else
      line << " " << word
    end
  end
  lines << line
end

def digest(sum, text)
  (sum * 31 + text.size) % 1000000007
end

tables = letters = 0
table = last = nil
1.upto(ARGV[0].to_i) do |round|
  groups = group_rows(parse(export(round * 7919)))
  table = lay_out(groups)
  tables = digest(tables, table)
  groups.each do |group|
    wrap(letter(group)).each { |line| letters = digest(letters, last = line) }
  end
end
puts tables, letters, table.split("\n").last, last
