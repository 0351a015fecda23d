# The attributes of values.

node @string(x, why)
  if @is.string(x)
    x
  else
    @fail_about(why, x, x)
  end
end

# Each is given its value, its arguments, and last the message for a value that lacks it.
node @Attributes()
  node size(x, why)
    cond
      @is.vector(x)
        @vector.length(x)
      end
      @is.table(x) || @is.set(x)
        @table.size(x)
      end
      @is.string(x)
        @string.count(x)
      end
      @is.record(x)
        @range_size(x)
      end
      true
        @fail_about(why, x, x)
      end
    end
  end

  node length(x, why) size(x, why) end

  node first(x, why)
    cond
      @is.vector(x)
        if @int.less(0, @vector.length(x))
          @vector.get(x, 0)
        else end
      end
      @is.record(x)
        @member_of(x, 0)
      end
      @is.set(x)
        if @int.less(0, @table.size(x))
          @item(x, @table.next(x, 0))
        else end
      end
      true
        @fail_about(why, x, x)
      end
    end
  end

  node last(x, why)
    cond
      @is.record(x)
        return @member_of(x, @int.negate(1))
      end
      @is.set(x) && @int.less(0, @table.size(x))
        return @item(x, @table.position(x, @int.subtract(@table.size(x), 1)))
      end
    end
    list = @as_list(x, why)
    if @int.less(0, @vector.length(list))
      @vector.get(list, @int.subtract(@vector.length(list), 1))
    else end
  end

  node min(x, why)
    if @is.record(x)
      @member_of(x, 0)
    else
      @extreme(x, @int.negate(1), "min", why)
    end
  end
  node max(x, why)
    if @is.record(x)
      @member_of(x, @int.negate(1))
    else
      @extreme(x, 1, "max", why)
    end
  end

  node sum(x, why)
    unless @is.record(x)
      return @total(@as_list(x, why))
    end
    @int.divide(@int.multiply(@int.add(@first(x), @last(x)), @range_size(x)), 2)
  end

  node sort(x, why)
    sorted = @list_of(x, why)
    @sort(sorted)
    sorted
  end

  node reverse(x, why)
    if @is.string(x)
      @string.reverse(x)
    else
      @backwards(@as_list(x, why))
    end
  end
  node to_a(x, why) @as_list(x, why) end

  node push(x, element, why)
    if @is.vector(x)
      @vector.push(x, element)
    else
      @fail_about(why, x, x)
    end
    x
  end

  node pop(x, why)
    unless @is.vector(x)
      @fail_about(why, x, x)
    end
    if @int.less(0, @vector.length(x))
      @vector.pop(x, "")
    else end
  end

  node join(x, @separator, why)
    between = if @is.nil(@separator)
      ""
    else
      @string(@separator, "'join' takes a string, not {0}")
    end
    @join(@as_list(x, why), between)
  end

  node add(x, element, why)
    if @is.set(x)
      @table.set(x, element, null)
    else
      @fail_about(why, x, x)
    end
    x
  end

  node delete(x, key, why)
    unless @is.table(x) || @is.set(x)
      @fail_about(why, x, x)
    end
    value = @table.remove(x, key)
    if @is.set(x)
      x
    else
      value
    end
  end

  node keys(x, why)
    if @is.table(x)
      @keys(x)
    else
      @fail_about(why, x, x)
    end
  end
  node values(x, why)
    if @is.table(x)
      @values(x)
    else
      @fail_about(why, x, x)
    end
  end

  node chomp(x, why) @chomp(@string(x, why)) end
  node strip(x, why) @string.trim(@string(x, why)) end
  node upcase(x, why) @string.upper(@string(x, why)) end
  node downcase(x, why) @string.lower(@string(x, why)) end

  node split(x, @separator, why)
    @string(x, why)
    cond
      @is.nil(@separator) || @separator == " "
        @split_words(x)
      end
      @string(@separator, "'split' takes a string, not {0}") == ""
        @string.characters(x)
      end
      true
        @without_trailing_blanks(@string.split(x, @separator))
      end
    end
  end

  node to_i(x, why)
    if @is.string(x)
      @leading_integer(x)
    else
      @truncated(@plus(x, why))
    end
  end
  node to_f(x, why)
    if @is.string(x)
      @leading_double(x)
    else
      @double(@plus(x, why))
    end
  end
  node to_s(x, why) @to_string(x) end

  node to_b(x, why)
    if @is.bool(x)
      return x
    else end
    word = @string.lower(@string(x, why))
    unless word == "true" || word == "false"
      @fail("only \"true\" and \"false\" can be made booleans")
    end
    word == "true"
  end

  node abs(x, why)
    cond
      @is.integer(x)
        if @int.less(x, 0)
          @int.negate(x)
        else
          x
        end
      end
      true
        @float.abs(@plus(x, why))
      end
    end
  end

  node floor(x, why)
    if @is.integer(x)
      x
    else
      @integer(@float.floor(@plus(x, why)))
    end
  end
  node ceil(x, why)
    if @is.integer(x)
      x
    else
      @integer(@float.ceil(@plus(x, why)))
    end
  end
  node round(x, why)
    if @is.integer(x)
      x
    else
      @integer(@float.round(@plus(x, why)))
    end
  end

  node write(x, value, why)
    if @is.handle(x)
      @write_to(x, @to_string(value))
    else
      @fail_about(why, x, x)
    end
  end
  node close(x, why)
    if @is.handle(x)
      @close_file(x)
    else
      @fail_about(why, x, x)
    end
  end
end
