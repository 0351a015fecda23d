def roll(random, sides)
  random[0] = random[0] * 48271 % 2147483647
  random[0] % sides
end

def table(rows, columns, value)
  Array.new(rows) { Array.new(columns, value) }
end

def max(a, b)
  a > b ? a : b
end

def strand(random, length)
  Array.new(length) { "ACGT"[roll(random, 4)] }.join
end

def mutate(random, original)
  copy = +""
  original.each_char do |base|
    luck = roll(random, 100)
    if luck < 6
      copy << strand(random, 1)
    elsif luck < 8
      copy << base << strand(random, 1 + roll(random, 3))
    elsif luck >= 11
      copy << base
    end
  end
  copy
end

def likeness(x, y)
  x == y ? 2 : -1
end

def align(a, b)
  gap = 2
  score = table(a.size + 1, b.size + 1, 0)
  1.upto(a.size) { |i| score[i][0] = -gap * i }
  1.upto(b.size) { |j| score[0][j] = -gap * j }
  1.upto(a.size) do |i|
    1.upto(b.size) do |j|
      diagonal = score[i - 1][j - 1] + likeness(a.getbyte(i - 1), b.getbyte(j - 1))
      score[i][j] = max(diagonal, max(score[i - 1][j], score[i][j - 1]) - gap)
    end
  end
  marks = []
  i = a.size
  j = b.size
  while i > 0 || j > 0
    if i > 0 && j > 0 && score[i][j] == score[i - 1][j - 1] + likeness(a.getbyte(i - 1), b.getbyte(j - 1))
      i -= 1
      j -= 1
      marks << (a.getbyte(i) == b.getbyte(j) ? "=" : "x")
    elsif i > 0 && score[i][j] == score[i - 1][j] - gap
      i -= 1
      marks << "d"
    else
      j -= 1
      marks << "i"
    end
  end
  {score: score[-1][-1], marks: marks.reverse.join}
end

def edit_distance(a, b)
  above = (0..b.size).to_a
  a.each_byte do |x|
    row = [above[0] + 1]
    1.upto(b.size) do |j|
      cost = x == b.getbyte(j - 1) ? 0 : 1
      row << [above[j] + 1, row[j - 1] + 1, above[j - 1] + cost].min
    end
    above = row
  end
  above.last
end

PARTNER = {"A" => "T", "T" => "A", "C" => "G", "G" => "C"}.freeze

def fold(bases, length)
  best = table(length + 1, length + 1, 0)
  5.upto(length) do |span|
    0.upto(length - span) do |start|
      stop = start + span
      most = best[start + 1][stop]
      wanted = PARTNER[bases[start]].ord
      (start + 4).upto(stop - 1) do |k|
        most = max(most, 1 + best[start + 1][k] + best[k + 1][stop]) if bases.getbyte(k) == wanted
      end
      best[start][stop] = most
    end
  end
  best[0][length]
end

CODES = {"A" => 0, "C" => 1, "G" => 2, "T" => 3}.freeze

def words_of(bases)
  words = []
  word = 0
  bases.size.times do |i|
    word = (word << 2 | CODES[bases[i]]) & 0xFFFF
    words << word if i >= 7
  end
  words
end

def index_of(words)
  index = {}
  words.each_with_index { |word, place| (index[word] ||= []) << place }
  index
end

def support_of(index, sample)
  votes = Hash.new(0)
  words_of(sample).each_with_index do |word, offset|
    index[word]&.each { |place| votes[place - offset] += 1 }
  end
  votes.values.max || 0
end

random = [2718]
score = distance = pairs = support = 0
columns = {"=" => 0, "x" => 0, "d" => 0, "i" => 0}
ARGV[0].to_i.times do
  genes = Array.new(40) { strand(random, 300) }
  index = index_of(words_of(genes.join))
  genes.each { |gene| support += support_of(index, mutate(random, gene)) }
  genes.first(4).each do |gene|
    copy = mutate(random, gene)
    alignment = align(gene, copy)
    score += alignment[:score]
    alignment[:marks].each_char { |mark| columns[mark] += 1 }
    distance += edit_distance(gene, copy)
  end
  pairs += fold(genes.last, 150)
end
puts "score #{score}", "columns #{columns.values.join(" ")}", "distance #{distance}", "pairs #{pairs}"
puts "support #{support}"
