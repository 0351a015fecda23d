# Dynamic programming on tables, and hashes with integer keys: mutated copies of a strand of DNA are aligned with it,
# folded, compared by edit distance, and searched for short reads through an index of packed words.
#~ args 30

node Roll(random, sides)
  random[0] = random[0] * 48271 % 2147483647
  random[0] % sides
end

node Table(rows, columns, value)
  table = []
  for row in 1..rows
    table.push([value] * columns)
  end
  table
end

node Max(a, b)
  if a > b
    a
  else
    b
  end
end

node Strand(random, length)
  bases = []
  for i in 1..length
    bases.push "ACGT"[Roll random 4]
  end
  bases.join
end

node Mutate(random, strand)
  copy = ""
  for base in strand
    luck = Roll random 100
    cond
      luck < 6
        copy += Strand random 1
      end
      luck < 8
        copy += base + Strand(random, 1 + Roll(random, 3))
      end
      luck >= 11
        copy += base
      end
    end
  end
  copy
end

# Global alignment. The result has a mark for each column: "=" match, "x" mismatch, "d" deletion, "i" insertion.
node Align(a, b)
  node Likeness(x, y)
    if x == y
      2
    else
      -1
    end
  end

  gap = 2
  score = Table (a.size + 1) (b.size + 1) 0
  for i in 1..a.size
    score[i][0] = -gap * i
  end
  for j in 1..b.size
    score[0][j] = -gap * j
  end
  for i in 1..a.size
    for j in 1..b.size
      diagonal = score[i - 1][j - 1] + Likeness(a[i - 1], b[j - 1])
      score[i][j] = Max(diagonal, Max(score[i - 1][j], score[i][j - 1]) - gap)
    end
  end
  marks = []
  i = a.size
  j = b.size
  while i > 0 or j > 0
    cond
      i > 0 and j > 0 and score[i][j] == score[i - 1][j - 1] + Likeness(a[i - 1], b[j - 1])
        i -= 1
        j -= 1
        marks.push(a[i] == b[j] && "=" || "x")
      end
      i > 0 and score[i][j] == score[i - 1][j] - gap
        i -= 1
        marks.push "d"
      end
      true
        j -= 1
        marks.push "i"
      end
    end
  end
  {"score" => score[-1][-1], "marks" => marks.reverse.join}
end

node Distance(a, b)
  above = (0..b.size).to_a
  for x in a
    row = [above[0] + 1]
    for j in 1..b.size
      cost = x == b[j - 1] && 0 || 1
      row.push [above[j] + 1, row[j - 1] + 1, above[j - 1] + cost].min
    end
    above = row
  end
  above.last
end

# The most pairs that the first bases can form without crossing, with at least three bases in each loop.
node Fold(strand, length)
  partner = {"A" => "T", "T" => "A", "C" => "G", "G" => "C"}
  best = Table (length + 1) (length + 1) 0
  for span in 5..length
    for start in 0..length - span
      stop = start + span
      most = best[start + 1][stop]
      wanted = partner[strand[start]]
      for k in start + 4..stop - 1
        if strand[k] == wanted
          most = Max(most, 1 + best[start + 1][k] + best[k + 1][stop])
        else
        end
      end
      best[start][stop] = most
    end
  end
  best[0][length]
end

# Every run of eight bases, at two bits a base.
node Words(strand)
  codes = {"A" => 0, "C" => 1, "G" => 2, "T" => 3}
  words = []
  word = 0
  for i in 0..strand.size - 1
    word = (word << 2 \/ codes[strand[i]]) & 0xFFFF
    unless i < 7
      words.push word
    end
  end
  words
end

node Index(words)
  index = {}
  for place in 0..words.size - 1
    (index[words[place]] ||= []).push place
  end
  index
end

# The number of words that agree on the likeliest place of a read.
node Support(index, sample)
  votes = {}
  words = Words sample
  for offset in 0..words.size - 1
    for place in index[words[offset]] || []
      votes[place - offset] = (votes[place - offset] || 0) + 1
    end
  end
  votes.values.max || 0
end

random = [2718]
score = distance = pairs = support = 0
columns = {"=" => 0, "x" => 0, "d" => 0, "i" => 0}
for round in 1..ARGV[0].to_i
  genes = []
  for gene in 1..40
    genes.push(Strand random 300)
  end
  index = genes.join | Words | Index
  for gene in genes
    support += Support index (Mutate random gene)
  end
  for trial in 0..3
    copy = Mutate random genes[trial]
    alignment = Align genes[trial] copy
    score += alignment["score"]
    for mark in alignment["marks"]
      columns[mark] += 1
    end
    distance += Distance genes[trial] copy
  end
  pairs += Fold genes.last 150
end
print "score " score
print "columns " (columns.values.join " ")
print "distance " distance
print "pairs " pairs
print "support " support
