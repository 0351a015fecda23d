# A compound assignment is its operator and an assignment.
left = 1
right = 3
left = right
print left
print (left **= right) " " (left %= 10) " " (left += right) " " (left -= 1) " " (left *= 2) " " (left /= 4)
mask = 5
print (mask <<= right) " " (mask >>= 1) " " (mask \/= 3) " " (mask /\= 14) " " (mask &= 3) " " (mask ^= 7)
flag = true
print (flag &&= false) " " (flag ||= "set")
