# Each operator on each kind of operand that the language's manual shows it with.
print (12 + 12.5) " " ("rail" + "way") " " (66 + "route") " " ([1] + [2])
print (20.25 - 20) " " ([5, 6, 7, 8] - [6, 8]) " " ({5, 6} - {6})
print (21 * 3) " " ("la" * 4) " " (27 / 2) " " (5.5 % 2.0) " " (5.5 mod 2.0) " " (3 ** 4)
# Doubles are binary fractions, so a decimal result is only near.
print (7.1 - 7) " " (4.1 % 4.0)
print (~0xFFFF) " " (0xFFFF & 0x5555AA) " " (0xFFFF ^ 0xAA) " " (0xF000 | 0xAA) " " (0xF000 \/ 0xAA)
print ([2, 4, 6, 8] & [6, 7, 8]) ({2, 4, 6} ^ {6, 7}) ([2, 4] | {4, 5})
print (0xFFFFFFFF << 4) " " (0xFFFFFFFF >> 4) " " (-32 >> 2)
yes = true
no = false
print (yes && yes) (yes and no) (yes xor no) (yes xor yes) (no or yes) (no || no)
print (3 == 3) ("ab" is "ab") (3 != 4) ("ab" is not "ab") (!3) (not null)
print (2 < 3) ("pear" <= "plum") (2 > 3) ("b" >= "b")
print ({1} < {1, 2}) ({1, 2} <= {1, 2}) ({1, 2} > {1, 2}) ({1, 2, 3} >= {3})
