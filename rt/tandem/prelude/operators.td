# Tandem's operators. The prelude is the files of this folder, end to end.
#
# Only a prelude can write a name that starts with `@`. One that is not a node here is an IR op or a runtime
# primitive, and trusts that its operands are of the right kinds. A parameter with such a name is null when it is left
# out, and `@rest` is a list of all the arguments. A failure in any of these nodes is reported where it was called.
#
# An operator is a choice by kind that is inlined and then mostly folded away. Each arm tests all of its operands for
# itself, so that inference can rule it out without knowing why the earlier arms were not taken. `why` is the message
# for operands that the operator does not take.

# Numbers

node @double(n)
  if @is.float(n)
    n
  else
    @int.to.float(n)
  end
end

node @is_finite(x) @float.less(@float.abs(x), 1e999) end

# The integer that a double without a fraction is.
node @integer(x)
  unless @is_finite(x)
    @fail("Infinity and NaN cannot be made integers")
  end
  @int.of_float(x)
end

node @truncated(n)
  cond
    @is.integer(n)
      n
    end
    @float.less(n, 0.0)
      @integer(@float.ceil(n))
    end
    true
      @integer(@float.floor(n))
    end
  end
end

node @add(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      @int.add(a, b)
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      @float.add(@double(a), @double(b))
    end
    @is.string(a) || @is.string(b)
      @string.concatenate(@to_string(a), @to_string(b))
    end
    @is.vector(a) && @is.vector(b)
      @joined(a, b)
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @subtract(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      @int.subtract(a, b)
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      @float.subtract(@double(a), @double(b))
    end
    (@is.vector(a) || @is.set(a)) && (@is.vector(b) || @is.set(b))
      @difference(a, b)
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @multiply(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      @int.multiply(a, b)
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      @float.multiply(@double(a), @double(b))
    end
    @is.string(a) && @is.integer(b)
      @string.repeat(a, @times(b))
    end
    @is.vector(a) && @is.integer(b)
      @repeated(a, @times(b))
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @times(count)
  if @int.less(count, 0)
    @fail("nothing can be repeated a negative number of times")
  else
    count
  end
end

node @divide(a, b, why)
  unless @is.number(a) && @is.number(b)
    @fail_about(why, a, b)
  end
  if @float.equal(@double(b), 0.0)
    @fail.division("division by zero")
  else end
  if @is.integer(a) && @is.integer(b)
    @int.ratio(a, b)
  else
    @float.divide(@double(a), @double(b))
  end
end

node @modulo(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      if @int.equal(b, 0)
        @fail.division("division by zero")
      else
        @int.modulo(a, b)
      end
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      divisor = @double(b)
      if @float.equal(divisor, 0.0)
        @fail.division("division by zero")
      else end
      rest = @float.remainder(@double(a), divisor)
      opposed = @float.less(rest, 0.0) && @float.less(0.0, divisor) || @float.less(0.0, rest) && @float.less(divisor, 0.0)
      if opposed
        @float.add(rest, divisor)
      else
        rest
      end
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @power(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      cond
        @int.equal(b, 2)
          @int.multiply(a, a)
        end
        @int.less(b, 0)
          @pow(@double(a), @double(b))
        end
        true
          @int.power(a, b)
        end
      end
    end
    @is.float(a) && @is.number(b) || @is.integer(a) && @is.float(b)
      if @float.equal(@double(b), 2.0)
        @float.multiply(@double(a), @double(a))
      else
        @pow(@double(a), @double(b))
      end
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @negate(a, why)
  cond
    @is.integer(a)
      @int.negate(a)
    end
    @is.float(a)
      @float.negate(a)
    end
    true
      @fail_about(why, a, a)
    end
  end
end

node @plus(a, why)
  if @is.number(a)
    a
  else
    @fail_about(why, a, a)
  end
end

node @complement(a, why) @int.complement(@truncated(@plus(a, why))) end

node @shift_left(a, b, why)
  if @is.number(a) && @is.number(b)
    @shifted(@truncated(a), @truncated(b))
  else
    @fail_about(why, a, b)
  end
end

node @shift_right(a, b, why)
  if @is.number(a) && @is.number(b)
    @shifted(@truncated(a), @int.negate(@truncated(b)))
  else
    @fail_about(why, a, b)
  end
end

node @shifted(n, leftward)
  if @int.less(leftward, 0)
    return @int.shift.right(n, @int.negate(leftward))
  else end
  if @int.less(64, leftward)
    @int.check_shift(n, leftward)
  else end
  @int.shift.left(n, leftward)
end

node @bit_and(a, b, why)
  if @is.number(a) && @is.number(b)
    @int.and(@truncated(a), @truncated(b))
  else
    @combined(a, b, true, false, why)
  end
end

node @bit_or(a, b, why)
  if @is.number(a) && @is.number(b)
    @int.or(@truncated(a), @truncated(b))
  else
    @combined(a, b, true, true, why)
  end
end

node @bit_xor(a, b, why)
  if @is.number(a) && @is.number(b)
    @int.xor(@truncated(a), @truncated(b))
  else
    @combined(a, b, false, true, why)
  end
end

# Comparisons

node @equal(a, b, why)
  cond
    @is.integer(b)
      if @is.integer(a)
        @int.equal(a, b)
      else
        @is.float(a) && @float.equal(@int.compare_exactly(b, a), 0.0)
      end
    end
    @is.float(b)
      if @is.float(a)
        @float.equal(a, b)
      else
        @is.integer(a) && @float.equal(@int.compare_exactly(a, b), 0.0)
      end
    end
    @is.string(b)
      @is.string(a) && @string.equal(a, b)
    end
    @is.nil(b) || @is.bool(b)
      @identical(a, b)
    end
    true
      @deep_equal(a, b)
    end
  end
end

node @less(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      @int.less(a, b)
    end
    @is.float(a) && @is.float(b)
      @float.less(a, b)
    end
    @is.integer(a) && @is.float(b)
      @float.less(@int.compare_exactly(a, b), 0.0)
    end
    @is.float(a) && @is.integer(b)
      @float.less(0.0, @int.compare_exactly(b, a))
    end
    @is.string(a) && @is.string(b)
      @int.less(@string.compare(a, b), 0)
    end
    @is.set(a) && @is.set(b)
      @int.less(@table.size(a), @table.size(b)) && @is_subset(a, b)
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @less_equal(a, b, why)
  cond
    @is.integer(a) && @is.integer(b)
      @int.less.equal(a, b)
    end
    @is.float(a) && @is.float(b)
      @float.less.equal(a, b)
    end
    @is.integer(a) && @is.float(b)
      @float.less.equal(@int.compare_exactly(a, b), 0.0)
    end
    @is.float(a) && @is.integer(b)
      @float.less.equal(0.0, @int.compare_exactly(b, a))
    end
    @is.string(a) && @is.string(b)
      @int.less.equal(@string.compare(a, b), 0)
    end
    @is.set(a) && @is.set(b)
      @is_subset(a, b)
    end
    true
      @fail_about(why, a, b)
    end
  end
end

node @in(x, group, why)
  cond
    @is.table(group) || @is.set(group)
      @table.has(group, x)
    end
    @is.vector(group)
      @list_has(group, x)
    end
    @is.record(group)
      @is.number(x) && @first(group) <= x && x <= @last(group)
    end
    @is.string(group) && @is.string(x)
      @int.less.equal(0, @string.find(group, x))
    end
    true
      @fail_about(why, x, group)
    end
  end
end
