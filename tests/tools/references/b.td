node Outer()
  node inner(n)
    n
  end
end
