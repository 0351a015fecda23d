# The system nodes, and the check that a pipeline makes before it takes a list apart.

node @spread(list, count, why)
  unless @is.vector(list)
    @fail_about(why, list, list)
  end
  unless @int.equal(@vector.length(list), count)
    @fail_about(@string.concatenate(why, " of length " + @vector.length(list)), list, list)
  end
end

node @real(x)
  if @is.number(x)
    @double(x)
  else
    @fail_about("'Math' works on numbers, not on {0}", x, x)
  end
end

node @within(x, least, most)
  if @float.less(@real(x), least) || @float.less(most, @real(x))
    @fail.argument("the argument is outside this function's domain")
  else end
  @real(x)
end

node @appends(mode)
  unless mode == "w" || mode == "a"
    @fail.argument("the mode must be \"w\" or \"a\"")
  end
  mode == "a"
end

node print(@rest) @print(@rest, true) end
node Println(@rest) @print(@rest, true) end
node Print(@rest) @print(@rest, false) end

node read(name) @read_lines(@string(name, "the name of a file is a string, not {0}")) end

node write(name, mode, lines)
  list = @as_list(lines, "'write' takes a list of lines, not {0}")
  text = @join(list, "\n")
  if @int.less(0, @vector.length(list))
    text = @string.concatenate(text, "\n")
  else end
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
  node log(x)
    real = @within(x, 0.0, inf)
    if @is.integer(x) && @float.less(1e300, real)
      @int.log(x)
    else
      @log(real)
    end
  end
  node sin(x) @sin(@real(x)) end
  node cos(x) @cos(@real(x)) end
  node tan(x) @tan(@real(x)) end
  node asin(x) @asin(@within(x, @float.negate(1.0), 1.0)) end
  node acos(x) @acos(@within(x, @float.negate(1.0), 1.0)) end
  node atan(x) @atan(@real(x)) end
  node sinh(x) @sinh(@real(x)) end
  node cosh(x) @cosh(@real(x)) end
  node tanh(x) @tanh(@real(x)) end
  node gamma(x) @checked_gamma(@real(x)) end
end

node Random(@group)
  node seed(n) @seed(n) end

  choices = cond
    @is.nil(@group)
      return @random()
    end
    @is.table(@group) || @is.set(@group) || @is.string(@group) || @is.record(@group)
      @group
    end
    true
      @as_list(@group, "'Random' cannot pick from {0}")
    end
  end
  if choices.size == 0
    @fail("'Random' cannot pick from nothing")
  else end
  rank = @int.random_below(choices.size)
  if @is.table(choices) || @is.set(choices)
    @item(choices, @table.position(choices, rank))
  else
    choices[rank]
  end
end

node Kernel()
  node print(@rest) @print(@rest, false) end
  node gets() @next_line() end

  node exit(@status)
    cond
      @is.nil(@status)
        @exit(0)
      end
      @is.integer(@status)
        @exit(@status)
      end
      true
        @fail_about("an exit status is an integer, not {0}", @status, @status)
      end
    end
  end
end

node Set()
  node new(@rest) @set_of(@rest) end
end

node File()
  node open(name, mode) @open_file(@string(name, "the name of a file is a string, not {0}"), @appends(mode)) end
end
