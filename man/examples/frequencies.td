# A text-processing pipeline: the commonest words of standard input.
#
#   tacc run frequencies.td < frequencies.in

node Input()
  lines = []
  while line = Kernel.gets
    lines.push line
  end
  lines.join
end

node Letters(text)
  kept = []
  for character in text.downcase
    kept.push (character >= "a" && character <= "z" && character || " ")
  end
  kept.join
end

node Words(text)
  text.split - {"a", "and", "for", "in", "is", "it", "of", "the", "to"}
end

node Count(words)
  counts = {}
  for word in words
    counts[word] = (counts[word] || 0) + 1
  end
  counts
end

# Lists sort element by element, so this gives the commonest first, and equals in alphabetical order.
node Rank(counts)
  rows = []
  for word in counts
    rows.push [-counts[word], word]
  end
  rows.sort
end

node Report(rows)
  for row in rows
    count = -row[0]
    unless count > 1
      break
    end
    print ("#" * count) " " row[1]
  end
end

Input | Letters | Words | Count | Rank | Report
