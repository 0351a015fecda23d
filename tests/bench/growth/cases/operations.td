chosen = ARGV[0]
n = ARGV[1].to_i
list = (1..n).to_a
set = Set.new 0
hash = {}
for i in list
  set.add i
  hash[i] = i
end
wide = "é" + "word " * (n / 5).to_i
other = "ü" + wide
seen = 0

cond
  chosen == "list: push, pop, index, first, last, size"
    for i in 1..n
      list.push i
      list[i] = list[-i] + list.first + list.last + list.size
      list[-1] = list.pop % 7
    end
  end
  chosen == "list: pad by assigning"
    for i in 1..n
      list[n + 3 * i] = i
    end
  end
  chosen == "list: sort, reverse, min, max, sum, join"
    pairs = []
    for i in list
      pairs.push [i * 7919 % 1000, i.to_s]
    end
    print(pairs.sort.size, pairs.max, list.reverse.sort.min, list.sum, list.join(",").size)
  end
  chosen == "list: + * - and the set operators"
    print((list + list * 2 - set).size, (list /\ list).size, (list \/ set).size, (list ^ [1]).size, 0 in list)
  end
  chosen == "range: index, in, sum, min, max"
    range = 1..n
    for i in range
      seen += range[-i] + range.sum + range.min + range.max
      assert i in range
    end
  end
  chosen == "hash: delete a key and add it again"
    for i in 1..n
      hash.delete 1
      hash[1] = i
    end
  end
  chosen == "hash: evict the oldest key"
    for i in 1..n
      for oldest in hash
        break
      end
      hash[n + i] = hash.delete oldest
    end
  end
  chosen == "hash: use one that was once large"
    for i in 2..(n - 1)
      hash.delete i
    end
    for i in 1..n
      seen += hash.keys.size + hash.values.size + hash.to_s.size + (hash | Size)
    end
  end
  chosen == "hash: keys of every kind"
    for i in 1..(n / 5).to_i
      for key in [i * 4096, i + 0.5, i << 70, "key" + i, [i, -i], [[[[[i]]]]], {i, 0}, {0 => {1 => {2 => [i]}}}, 0..i]
        hash[key] = i
      end
    end
  end
  chosen == "set: take the first or the last"
    while set.size > 1
      set.delete set.first
      set.delete set.last
    end
  end
  chosen == "set: Random"
    for i in 1..n
      seen += Random(set) + Random(hash) + Random(list)
    end
  end
  chosen == "set: operators, comparison, to_a"
    print((set - list).size, (set /\ set).size, (set \/ {-1}).size, set <= set, set == (set ^ {-1}), set.to_a.size)
  end
  chosen == "string: index two that are not ASCII"
    for i in 1..n
      if wide[i] == other[-i]
        seen += wide.size + other.size
      else end
    end
  end
  chosen == "string: index one while it grows"
    for i in 1..n
      wide += "ö"
      seen += wide.size + wide[i].size + wide[-1].size
    end
  end
  chosen == "string: split, reverse, case, strip, for"
    for character in wide
      seen += 1
    end
    print(wide.split.size, wide.split("").size, wide.split("o").size, wide.reverse.upcase.downcase.strip.chomp.size)
  end
  chosen == "string: search for a near miss"
    print(("a" * n + "b") in ("a" * (2 * n)))
  end
  chosen == "string: prepend"
    for i in 1..n
      wide = "x" + wide
    end
    print wide.size
  end
  chosen == "nested: print, compare, order, copy, key"
    left = []
    right = []
    for i in 1..n
      left = [0, left]
      right = [0, right]
    end
    hash[left] = 1
    print(left.to_s.size, left == right, [left, right].max.size, left | Size, hash[right])
  end
  chosen == "integer: from and to text"
    print(("7" * n).to_i.to_s.size)
  end
  chosen == "file: write, append, read"
    write "lines" "w" list
    file = File.open "lines" "a"
    for i in list
      file.write "é\n"
    end
    file.close
    print read("lines").size
  end
end
print seen

node Size(group)
  group[0] = 0
  group.size
end
