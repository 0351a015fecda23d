from "lib/routes.td" import Direct, Scenic.coastal
from "lib/routes.td" import *

# A sub-node has variables of its own, and the last statement that is no declaration gives the value.
node Outer(explicit)
  depth = 10
  node Inner()
    depth = 99
    return depth
  end
  print Inner
  unless !explicit
    return depth
  end
  width = 4
  node Unused() 0 end
end
print (Outer true) " " (Outer false)

private node Dose(grams)
  node Double(n) n * 2 end
  node Label(n) n + " g" end
  Double grams | Label
end
print (Dose 21)

node Pick(a, b, c)
  if a > 5
    return first = "a"
  else
  end
  if b < 5
    return second = "b"
  else
  end
  node Triple(n)
    return n * 3
  end
  third = Triple c
end
print (Pick 6 0 0) (Pick 0 0 0) (Pick 0 9 4)

node Volume(a, b, c) a * b * c end
node Halve(n) n / 2 end
node Negate(n) -n end
side = 7
Volume 2 3 4 | Halve | Negate | print
Volume side 1 2 | Halve | print
print (Direct 5) " " (coastal 5) " " (Scenic.inland 5)
