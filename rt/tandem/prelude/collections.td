# Ranges, loops and indexing, and the work on lists and sets behind the operators and attributes.

# Ranges

node @range(a, b, why)
  if @is.integer(a) && @is.integer(b)
    @range.new(a, b)
  else
    @fail_about(why, a, b)
  end
end
node @first(range) @member.get(range, "first") end
node @last(range) @member.get(range, "last") end

node @range_size(range)
  if @int.less(@last(range), @first(range))
    0
  else
    @int.add(@int.subtract(@last(range), @first(range)), 1)
  end
end

# Loops. A cursor is an index into a list, a byte of a string, a position in a table, or a member of a range.

node @start(group)
  cond
    @is.vector(group) || @is.string(group)
      0
    end
    @is.record(group)
      @first(group)
    end
    @is.table(group) || @is.set(group)
      @table.hold(group, 1)
      @table.next(group, 0)
    end
    true
      @fail_about("'for' cannot go over {0}", group, group)
    end
  end
end

node @goes_on(group, cursor)
  cond
    @is.vector(group)
      @int.less(cursor, @vector.length(group))
    end
    @is.string(group)
      @int.less(cursor, @string.length(group))
    end
    @is.record(group)
      @int.less.equal(cursor, @last(group))
    end
    true
      @int.less.equal(0, cursor)
    end
  end
end

node @item(group, cursor)
  cond
    @is.vector(group)
      @vector.get(group, cursor)
    end
    @is.string(group)
      @string.character(group, cursor)
    end
    @is.record(group)
      cursor
    end
    true
      @copy(@table.key(group, cursor))
    end
  end
end

node @advance(group, cursor, item)
  cond
    @is.vector(group) || @is.record(group)
      @int.add(cursor, 1)
    end
    @is.string(group)
      @int.add(cursor, @string.length(item))
    end
    true
      @table.next(group, @int.add(cursor, 1))
    end
  end
end

node @finish(group)
  if @is.table(group) || @is.set(group)
    @table.hold(group, @int.negate(1))
  else end
end

# The REPL lists the groups of the loops that are running, so as to finish those that a failure has cut short.

node @open_loop(groups, group)
  @vector.push(groups, group)
end

node @close_loop(groups, group)
  @vector.pop(groups, "no loop is running")
end

node @finish_loops(groups)
  while @is.vector(groups) && @int.less(0, @vector.length(groups))
    @finish(@close_loop(groups, null))
  end
  []
end

# Indexing

# An index as it counts from the start of something of that size.
node @position(group, index, size)
  unless @is.number(index)
    @fail_about("{0} cannot be indexed by {1}", group, index)
  end
  position = @truncated(index)
  if @int.less(position, 0)
    @int.add(position, size)
  else
    position
  end
end

node @index(group, index)
  cond
    @is.vector(group)
      # Nearly every index is in range as it stands.
      if @is.integer(index) && @int.less.equal(0, index) && @int.less(index, @vector.length(group))
        return @vector.get(group, index)
      else end
      @unlikely()
      position = @position(group, index, @vector.length(group))
      if @int.less.equal(0, position) && @int.less(position, @vector.length(group))
        @vector.get(group, position)
      else end
    end
    @is.table(group)
      @table.get(group, index)
    end
    @is.string(group)
      count = @string.count(group)
      position = @position(group, index, count)
      if @int.less.equal(0, position) && @int.less(position, count)
        @string.character(group, @string.offset(group, position))
      else end
    end
    @is.record(group)
      @member_of(group, index)
    end
    true
      @fail_about("{0} cannot be indexed", group, index)
    end
  end
end

node @member_of(range, index)
  position = @position(range, index, @range_size(range))
  if @int.less.equal(0, position) && @int.less(position, @range_size(range))
    @int.add(@first(range), position)
  else end
end

node @store(group, index, value)
  cond
    @is.vector(group)
      position = @position(group, index, @vector.length(group))
      cond
        @int.less(position, 0)
          @fail.range("an index before the start of a list cannot be assigned")
        end
        @int.less(position, @vector.length(group))
          @vector.set(group, position, value)
        end
        true
          @unlikely()
          if @int.less(@vector.length(group), position)
            @vector.pad(group, @length(position))
          else end
          @vector.push(group, value)
        end
      end
    end
    @is.table(group)
      @table.set(group, index, value)
    end
    true
      @fail_about("an element of {0} cannot be assigned", group, index)
    end
  end
end

# Lists and sets

node @length(count)
  if @int.less(count, 2147483647)
    count
  else
    @fail("a list cannot have 2^31 elements")
  end
end

node @joined(left, right)
  both = @vector.slice(left, 0, @vector.length(left))
  for x in right
    @vector.push(both, x)
  end
  both
end

node @repeated(list, count)
  result = []
  size = @length(@int.multiply(@vector.length(list), count))
  while @int.less(@vector.length(result), size)
    for x in list
      @vector.push(result, x)
    end
  end
  result
end

node @list_has(list, wanted)
  for x in list
    if x == wanted
      return true
    else end
  end
  false
end

node @is_subset(small, large)
  for x in small
    unless @table.has(large, x)
      return false
    end
  end
  true
end

node @set_of(group)
  set = @set.new()
  for x in group
    @table.set(set, x, null)
  end
  set
end

node @as_set(group)
  if @is.set(group)
    group
  else
    @set_of(group)
  end
end

# A new list of the elements.
node @list_of(group, why)
  cond
    @is.vector(group)
      return @vector.slice(group, 0, @vector.length(group))
    end
    @is.record(group)
      @length(@range_size(group))
    end
    !@is.set(group)
      @fail_about(why, group, group)
    end
  end
  list = []
  for x in group
    @vector.push(list, x)
  end
  list
end

node @as_list(group, why)
  if @is.vector(group)
    group
  else
    @list_of(group, why)
  end
end

node @difference(left, right)
  unwanted = @as_set(right)
  kept = []
  for x in left
    unless @table.has(unwanted, x)
      @vector.push(kept, x)
    end
  end
  if @is.set(left)
    @set_of(kept)
  else
    kept
  end
end

# The elements that both have, or that only one has, or either sort: each once, and the left's first.
node @combined(left, right, shared, unshared, why)
  unless (@is.vector(left) || @is.set(left)) && (@is.vector(right) || @is.set(right))
    @fail_about(why, left, right)
  end
  seen = @set.new()
  kept = []
  for side in [[left, @as_set(right)], [right, @as_set(left)]]
    other = @vector.get(side, 1)
    for x in @vector.get(side, 0)
      wanted = if @table.has(other, x)
        shared
      else
        unshared
      end
      if wanted && !@table.has(seen, x)
        @table.set(seen, x, null)
        @vector.push(kept, x)
      else end
    end
  end
  if @is.set(left)
    seen
  else
    kept
  end
end

node @extreme(group, sign, name, why)
  list = @as_list(group, why)
  if @int.equal(@vector.length(list), 0)
    return null
  else end
  best = @vector.get(list, 0)
  for x in list
    if @is.integer(x) && @is.integer(best)
      if @int.less(@int.multiply(sign, best), @int.multiply(sign, x))
        best = x
      else end
    else
      if !@identical(x, best) && @int.less(0, @int.multiply(sign, @order(x, best, name)))
        best = x
      else end
    end
  end
  best
end

node @total(list)
  if @int.equal(@vector.length(list), 0)
    return 0
  else end
  total = @vector.get(list, 0)
  index = 1
  while @int.less(index, @vector.length(list))
    total = @add(total, @vector.get(list, index), "'sum' cannot add {0} and {1}")
    index = @int.add(index, 1)
  end
  total
end

node @backwards(list)
  result = []
  index = @vector.length(list)
  while @int.less(0, index)
    index = @int.subtract(index, 1)
    @vector.push(result, @vector.get(list, index))
  end
  result
end

node @keys(hash)
  keys = []
  for key in hash
    @vector.push(keys, key)
  end
  keys
end

node @values(hash)
  values = []
  position = @table.next(hash, 0)
  while @int.less.equal(0, position)
    @vector.push(values, @table.value(hash, position))
    position = @table.next(hash, @int.add(position, 1))
  end
  values
end

node @without_trailing_blanks(pieces)
  while @int.less(0, @vector.length(pieces)) && @string.equal(@vector.get(pieces, @int.subtract(@vector.length(pieces), 1)), "")
    @vector.pop(pieces, "")
  end
  pieces
end
