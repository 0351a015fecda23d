# Integers that are larger than any double.
huge = 1 << 2000
print(huge >> 1990)
print(huge - huge)
print((huge - 1) >> 1998)
print((-3 << 1100) >> 1099)
print(huge < huge + 1)
