# Tandem's operators, attributes and system nodes.
#
# Only a prelude can write a name that starts with `@`. One that is not a node here is an IR op or a runtime
# primitive, and trusts that its operands are of the right kinds. A parameter with such a name is null when it is left
# out, and `@rest` is a list of all the arguments. A failure in any of these nodes is reported where it was called.
#
# An operator is a choice by kind that is inlined and then mostly folded away. Each arm tests all of its operands for
# itself, so that inference can rule it out without knowing why the earlier arms were not taken. `why` is the message
# for operands that the operator does not take.

# Numbers

node @double(n) if @is.float(n) n else @int.to.float(n) end end

node @is_finite(x) @float.less(@float.abs(x), 1e999) end

# The integer that a double without a fraction is.
node @integer(x)
  unless @is_finite(x) @fail("Infinity and NaN cannot be made integers") end
  @int.of_float(x)
end

node @truncated(n)
  cond
    @is.integer(n) n end
    @float.less(n, 0.0) @integer(@float.ceil(n)) end
    true @integer(@float.floor(n)) end
  end
end

node @add(a, b, why)
  cond
    @is.integer(a) && @is.integer(b) @int.add(a, b) end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b) @float.add(@double(a), @double(b)) end
    @is.string(a) || @is.string(b) @string.concatenate(@to_string(a), @to_string(b)) end
    @is.vector(a) && @is.vector(b) @joined(a, b) end
    true @fail_types(why, a, b) end
  end
end

node @subtract(a, b, why)
  cond
    @is.integer(a) && @is.integer(b) @int.subtract(a, b) end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b) @float.subtract(@double(a), @double(b)) end
    (@is.vector(a) || @is.set(a)) && (@is.vector(b) || @is.set(b)) @difference(a, b) end
    true @fail_types(why, a, b) end
  end
end

node @multiply(a, b, why)
  cond
    @is.integer(a) && @is.integer(b) @int.multiply(a, b) end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b) @float.multiply(@double(a), @double(b)) end
    @is.string(a) && @is.integer(b) @string.repeat(a, @times(b)) end
    @is.vector(a) && @is.integer(b) @repeated(a, @times(b)) end
    true @fail_types(why, a, b) end
  end
end

node @times(count)
  if @int.less(count, 0) @fail("nothing can be repeated a negative number of times") else count end
end

node @divide(a, b, why)
  unless @is.number(a) && @is.number(b) @fail_types(why, a, b) end
  if @float.equal(@double(b), 0.0) @fail("division by zero") else end
  if @is.integer(a) && @is.integer(b) @int.ratio(a, b) else @float.divide(@double(a), @double(b)) end
end

node @modulo(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      if @int.equal(b, 0) @fail("division by zero") else @int.modulo(a, b) end
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      divisor = @double(b)
      if @float.equal(divisor, 0.0) @fail("division by zero") else end
      rest = @float.remainder(@double(a), divisor)
      opposed = @float.less(rest, 0.0) && @float.less(0.0, divisor) || @float.less(0.0, rest) && @float.less(divisor, 0.0)
      if opposed @float.add(rest, divisor) else rest end
    end
    true @fail_types(why, a, b) end
  end
end

node @power(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      cond
        @int.equal(b, 2) @int.multiply(a, a) end
        @int.less(b, 0) @pow(@double(a), @double(b)) end
        true @int.power(a, b) end
      end
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      if @float.equal(@double(b), 2.0) @float.multiply(@double(a), @double(a)) else @pow(@double(a), @double(b)) end
    end
    true @fail_types(why, a, b) end
  end
end

node @negate(a, why)
  cond
    @is.integer(a) @int.negate(a) end
    @is.float(a) @float.negate(a) end
    true @fail_types(why, a, a) end
  end
end

node @plus(a, why) if @is.number(a) a else @fail_types(why, a, a) end end

node @complement(a, why) @int.complement(@truncated(@plus(a, why))) end

node @shift_left(a, b, why)
  if @is.number(a) && @is.number(b) @shifted(@truncated(a), @truncated(b)) else @fail_types(why, a, b) end
end

node @shift_right(a, b, why)
  if @is.number(a) && @is.number(b) @shifted(@truncated(a), @int.negate(@truncated(b))) else @fail_types(why, a, b) end
end

node @shifted(n, leftward)
  if @int.less(leftward, 0) return @int.shift.right(n, @int.negate(leftward)) else end
  if @int.less(64, leftward) @int.check_shift(n, leftward) else end
  @int.shift.left(n, leftward)
end

node @bit_and(a, b, why)
  if @is.number(a) && @is.number(b) @int.and(@truncated(a), @truncated(b)) else @combined(a, b, true, false, why) end
end

node @bit_or(a, b, why)
  if @is.number(a) && @is.number(b) @int.or(@truncated(a), @truncated(b)) else @combined(a, b, true, true, why) end
end

node @bit_xor(a, b, why)
  if @is.number(a) && @is.number(b) @int.xor(@truncated(a), @truncated(b)) else @combined(a, b, false, true, why) end
end

# Comparisons

node @equal(a, b, why)
  cond
    @is.integer(b)
      if @is.integer(a) @int.equal(a, b) else @is.float(a) && @float.equal(@int.compare_exactly(b, a), 0.0) end
    end
    @is.float(b)
      if @is.float(a) @float.equal(a, b) else @is.integer(a) && @float.equal(@int.compare_exactly(a, b), 0.0) end
    end
    @is.string(b) @is.string(a) && @string.equal(a, b) end
    @is.nil(b) || @is.bool(b) @identical(a, b) end
    true @deep_equal(a, b) end
  end
end

node @less(a, b, why)
  cond
    @is.integer(a) && @is.integer(b) @int.less(a, b) end
    @is.float(a) && @is.float(b) @float.less(a, b) end
    @is.integer(a) && @is.float(b) @float.less(@int.compare_exactly(a, b), 0.0) end
    @is.float(a) && @is.integer(b) @float.less(0.0, @int.compare_exactly(b, a)) end
    @is.string(a) && @is.string(b) @int.less(@string.compare(a, b), 0) end
    @is.set(a) && @is.set(b) @int.less(@table.size(a), @table.size(b)) && @is_subset(a, b) end
    true @fail_types(why, a, b) end
  end
end

node @less_equal(a, b, why)
  cond
    @is.integer(a) && @is.integer(b) @int.less.equal(a, b) end
    @is.float(a) && @is.float(b) @float.less.equal(a, b) end
    @is.integer(a) && @is.float(b) @float.less.equal(@int.compare_exactly(a, b), 0.0) end
    @is.float(a) && @is.integer(b) @float.less.equal(0.0, @int.compare_exactly(b, a)) end
    @is.string(a) && @is.string(b) @int.less.equal(@string.compare(a, b), 0) end
    @is.set(a) && @is.set(b) @is_subset(a, b) end
    true @fail_types(why, a, b) end
  end
end

node @in(x, group, why)
  cond
    @is.table(group) || @is.set(group) @table.has(group, x) end
    @is.vector(group) @list_has(group, x) end
    @is.record(group) @is.number(x) && @first(group) <= x && x <= @last(group) end
    @is.string(group) && @is.string(x) @int.less.equal(0, @string.find(group, x)) end
    true @fail_types(why, x, group) end
  end
end

# Ranges

node @range(a, b, why) if @is.integer(a) && @is.integer(b) @range.new(a, b) else @fail_types(why, a, b) end end
node @first(range) @member.get(range, "first") end
node @last(range) @member.get(range, "last") end

node @range_size(range)
  if @int.less(@last(range), @first(range)) 0 else @int.add(@int.subtract(@last(range), @first(range)), 1) end
end

# Loops. A cursor is an index into a list, a byte of a string, a position in a table, or a member of a range.

node @start(group)
  cond
    @is.vector(group) || @is.string(group) 0 end
    @is.record(group) @first(group) end
    @is.table(group) || @is.set(group)
      @table.hold(group, 1)
      @table.next(group, 0)
    end
    true @fail_types("'for' cannot go over {0}", group, group) end
  end
end

node @goes_on(group, cursor)
  cond
    @is.vector(group) @int.less(cursor, @vector.length(group)) end
    @is.string(group) @int.less(cursor, @string.length(group)) end
    @is.record(group) @int.less.equal(cursor, @last(group)) end
    true @int.less.equal(0, cursor) end
  end
end

node @item(group, cursor)
  cond
    @is.vector(group) @vector.get(group, cursor) end
    @is.string(group) @string.character(group, cursor) end
    @is.record(group) cursor end
    true @copy(@table.key(group, cursor)) end
  end
end

node @advance(group, cursor, item)
  cond
    @is.vector(group) || @is.record(group) @int.add(cursor, 1) end
    @is.string(group) @int.add(cursor, @string.length(item)) end
    true @table.next(group, @int.add(cursor, 1)) end
  end
end

node @finish(group) if @is.table(group) || @is.set(group) @table.hold(group, @int.negate(1)) else end end

# Indexing

# An index as it counts from the start of something of that size.
node @position(group, index, size)
  unless @is.number(index) @fail_types("{0} cannot be indexed by {1}", group, index) end
  position = @truncated(index)
  if @int.less(position, 0) @int.add(position, size) else position end
end

node @index(group, index)
  cond
    @is.vector(group)
      # Nearly every index is in range as it stands.
      if @is.integer(index) && @int.less.equal(0, index) && @int.less(index, @vector.length(group))
        return @vector.get(group, index)
      else end
      position = @position(group, index, @vector.length(group))
      if @int.less.equal(0, position) && @int.less(position, @vector.length(group)) @vector.get(group, position) else end
    end
    @is.table(group) @table.get(group, index) end
    @is.string(group)
      count = @string.count(group)
      position = @position(group, index, count)
      if @int.less.equal(0, position) && @int.less(position, count)
        @string.character(group, @string.offset(group, position))
      else end
    end
    @is.record(group) @member_of(group, index) end
    true @fail_types("{0} cannot be indexed", group, index) end
  end
end

node @member_of(range, index)
  position = @position(range, index, @range_size(range))
  if @int.less.equal(0, position) && @int.less(position, @range_size(range)) @int.add(@first(range), position) else end
end

node @store(group, index, value)
  cond
    @is.vector(group)
      position = @position(group, index, @vector.length(group))
      cond
        @int.less(position, 0) @fail("an index before the start of a list cannot be assigned") end
        @int.less(position, @vector.length(group)) @vector.set(group, position, value) end
        true
          if @int.less(@vector.length(group), position) @vector.pad(group, @length(position)) else end
          @vector.push(group, value)
        end
      end
    end
    @is.table(group) @table.set(group, index, value) end
    true @fail_types("an element of {0} cannot be assigned", group, index) end
  end
end

# Lists and sets

node @length(count) if @int.less(count, 2147483647) count else @fail("a list cannot have 2^31 elements") end end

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
    if x == wanted return true else end
  end
  false
end

node @is_subset(small, large)
  for x in small
    unless @table.has(large, x) return false end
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

node @as_set(group) if @is.set(group) group else @set_of(group) end end

# A new list of the elements.
node @list_of(group, why)
  cond
    @is.vector(group) return @vector.slice(group, 0, @vector.length(group)) end
    @is.record(group) @length(@range_size(group)) end
    !@is.set(group) @fail_types(why, group, group) end
  end
  list = []
  for x in group
    @vector.push(list, x)
  end
  list
end

node @as_list(group, why) if @is.vector(group) group else @list_of(group, why) end end

node @difference(left, right)
  unwanted = @as_set(right)
  kept = []
  for x in left
    unless @table.has(unwanted, x) @vector.push(kept, x) end
  end
  if @is.set(left) @set_of(kept) else kept end
end

# The elements that both have, or that only one has, or either sort: each once, and the left's first.
node @combined(left, right, shared, unshared, why)
  unless (@is.vector(left) || @is.set(left)) && (@is.vector(right) || @is.set(right)) @fail_types(why, left, right) end
  seen = @set.new()
  kept = []
  for side in [[left, @as_set(right)], [right, @as_set(left)]]
    other = @vector.get(side, 1)
    for x in @vector.get(side, 0)
      wanted = if @table.has(other, x) shared else unshared end
      if wanted && !@table.has(seen, x)
        @table.set(seen, x, null)
        @vector.push(kept, x)
      else end
    end
  end
  if @is.set(left) seen else kept end
end

node @extreme(group, sign, name, why)
  list = @as_list(group, why)
  if @int.equal(@vector.length(list), 0) return null else end
  best = @vector.get(list, 0)
  for x in list
    if @is.integer(x) && @is.integer(best)
      if @int.less(@int.multiply(sign, best), @int.multiply(sign, x)) best = x else end
    else
      if !@identical(x, best) && @int.less(0, @int.multiply(sign, @order(x, best, name))) best = x else end
    end
  end
  best
end

node @total(list)
  if @int.equal(@vector.length(list), 0) return 0 else end
  total = @vector.get(list, 0)
  index = 1
  while @int.less(index, @vector.length(list))
    total += @vector.get(list, index)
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

node @spread(list, count, why)
  unless @is.vector(list) @fail_types(why, list, list) end
  unless @int.equal(@vector.length(list), count)
    @fail_types(@string.concatenate(why, " of length " + @vector.length(list)), list, list)
  end
end

node @string(x, why) if @is.string(x) x else @fail_types(why, x, x) end end

node @real(x) if @is.number(x) @double(x) else @fail_types("'Math' works on numbers, not on {0}", x, x) end end

node @within(x, least, most)
  if @float.less(@real(x), least) || @float.less(most, @real(x)) @fail("the argument is outside this function's domain") else end
  @real(x)
end

node @appends(mode)
  unless mode == "w" || mode == "a" @fail("the mode must be \"w\" or \"a\"") end
  mode == "a"
end

# Each is given its value, its arguments, and last the message for a value that lacks it.
node @Attributes()
  node size(x, why)
    cond
      @is.vector(x) @vector.length(x) end
      @is.table(x) || @is.set(x) @table.size(x) end
      @is.string(x) @string.count(x) end
      @is.record(x) @range_size(x) end
      true @fail_types(why, x, x) end
    end
  end

  node length(x, why) size(x, why) end

  node first(x, why)
    cond
      @is.vector(x) if @int.less(0, @vector.length(x)) @vector.get(x, 0) else end end
      @is.record(x) @member_of(x, 0) end
      @is.set(x) if @int.less(0, @table.size(x)) @item(x, @table.next(x, 0)) else end end
      true @fail_types(why, x, x) end
    end
  end

  node last(x, why)
    if @is.record(x) return @member_of(x, @int.negate(1)) else end
    list = @as_list(x, why)
    if @int.less(0, @vector.length(list)) @vector.get(list, @int.subtract(@vector.length(list), 1)) else end
  end

  node min(x, why) if @is.record(x) @member_of(x, 0) else @extreme(x, @int.negate(1), "min", why) end end
  node max(x, why) if @is.record(x) @member_of(x, @int.negate(1)) else @extreme(x, 1, "max", why) end end

  node sum(x, why)
    unless @is.record(x) return @total(@as_list(x, why)) end
    @int.divide(@int.multiply(@int.add(@first(x), @last(x)), @range_size(x)), 2)
  end

  node sort(x, why)
    sorted = @list_of(x, why)
    @sort(sorted)
    sorted
  end

  node reverse(x, why) if @is.string(x) @string.reverse(x) else @backwards(@as_list(x, why)) end end
  node to_a(x, why) @as_list(x, why) end

  node push(x, element, why)
    if @is.vector(x) @vector.push(x, element) else @fail_types(why, x, x) end
    x
  end

  node pop(x, why)
    unless @is.vector(x) @fail_types(why, x, x) end
    if @int.less(0, @vector.length(x)) @vector.pop(x, "") else end
  end

  node join(x, @separator, why)
    @join(@as_list(x, why), if @is.nil(@separator) "" else @string(@separator, "'join' takes a string, not {0}") end)
  end

  node add(x, element, why)
    if @is.set(x) @table.set(x, element, null) else @fail_types(why, x, x) end
    x
  end

  node delete(x, key, why)
    unless @is.table(x) || @is.set(x) @fail_types(why, x, x) end
    value = @table.remove(x, key)
    if @is.set(x) x else value end
  end

  node keys(x, why) if @is.table(x) @keys(x) else @fail_types(why, x, x) end end
  node values(x, why) if @is.table(x) @values(x) else @fail_types(why, x, x) end end

  node chomp(x, why) @chomp(@string(x, why)) end
  node strip(x, why) @string.trim(@string(x, why)) end
  node upcase(x, why) @string.upper(@string(x, why)) end
  node downcase(x, why) @string.lower(@string(x, why)) end

  node split(x, @separator, why)
    @string(x, why)
    cond
      @is.nil(@separator) || @separator == " " @split_words(x) end
      @string(@separator, "'split' takes a string, not {0}") == "" @string.characters(x) end
      true @without_trailing_blanks(@string.split(x, @separator)) end
    end
  end

  node to_i(x, why) if @is.string(x) @leading_integer(x) else @truncated(@plus(x, why)) end end
  node to_f(x, why) if @is.string(x) @leading_double(x) else @double(@plus(x, why)) end end
  node to_s(x, why) @to_string(x) end

  node to_b(x, why)
    if @is.bool(x) return x else end
    word = @string.lower(@string(x, why))
    unless word == "true" || word == "false" @fail("only \"true\" and \"false\" can be made booleans") end
    word == "true"
  end

  node abs(x, why)
    cond
      @is.integer(x) if @int.less(x, 0) @int.negate(x) else x end end
      true @float.abs(@plus(x, why)) end
    end
  end

  node floor(x, why) if @is.integer(x) x else @integer(@float.floor(@plus(x, why))) end end
  node ceil(x, why) if @is.integer(x) x else @integer(@float.ceil(@plus(x, why))) end end
  node round(x, why) if @is.integer(x) x else @integer(@float.round(@plus(x, why))) end end

  node write(x, value, why) if @is.handle(x) @write_to(x, @to_string(value)) else @fail_types(why, x, x) end end
  node close(x, why) if @is.handle(x) @close_file(x) else @fail_types(why, x, x) end end
end

# System nodes

node print(@rest) @print(@rest, true) end
node Println(@rest) @print(@rest, true) end
node Print(@rest) @print(@rest, false) end

node read(name) @read_lines(@string(name, "the name of a file is a string, not {0}")) end

node write(name, mode, lines)
  list = @as_list(lines, "'write' takes a list of lines, not {0}")
  text = @join(list, "\n")
  if @int.less(0, @vector.length(list)) text = @string.concatenate(text, "\n") else end
  @write_text(@string(name, "the name of a file is a string, not {0}"), @appends(mode), text)
end

node require(name) null end
node ARGV() @argv() end
node PI() 3.141592653589793 end
node E() 2.718281828459045 end

node Math()
  node pi() PI end
  node e() E end
  node inf() 1e999 end
  node abs(x) @Attributes.abs(x, "'Math' works on numbers, not on {0}") end
  node floor(x) @Attributes.floor(x, "'Math' works on numbers, not on {0}") end
  node ceil(x) @Attributes.ceil(x, "'Math' works on numbers, not on {0}") end
  node sqrt(x) @float.sqrt(@within(x, 0.0, inf)) end
  node log(x) @log(@within(x, 0.0, inf)) end
  node sin(x) @sin(@real(x)) end
  node cos(x) @cos(@real(x)) end
  node tan(x) @tan(@real(x)) end
  node asin(x) @asin(@within(x, @float.negate(1.0), 1.0)) end
  node acos(x) @acos(@within(x, @float.negate(1.0), 1.0)) end
  node atan(x) @atan(@real(x)) end
  node sinh(x) @sinh(@real(x)) end
  node cosh(x) @cosh(@real(x)) end
  node tanh(x) @tanh(@real(x)) end
  node gamma(x) @gamma(@real(x)) end
end

node Random(@group)
  node seed(n) @seed(n) end

  choices = cond
    @is.nil(@group) return @random() end
    @is.table(@group) @keys(@group) end
    @is.string(@group) || @is.record(@group) @group end
    true @as_list(@group, "'Random' cannot pick from {0}") end
  end
  if choices.size == 0 @fail("'Random' cannot pick from nothing") else end
  choices[@int.random_below(choices.size)]
end

node Kernel()
  node print(@rest) @print(@rest, false) end
  node gets() @next_line() end

  node exit(@status)
    cond
      @is.nil(@status) @exit(0) end
      @is.integer(@status) @exit(@status) end
      true @fail_types("an exit status is an integer, not {0}", @status, @status) end
    end
  end
end

node Set()
  node new(@rest) @set_of(@rest) end
end

node File()
  node open(name, mode) @open_file(@string(name, "the name of a file is a string, not {0}"), @appends(mode)) end
end
