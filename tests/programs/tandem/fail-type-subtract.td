node Less(a, b)
  a - b #~ fails
end
Less 3 1
Less "3" 1
