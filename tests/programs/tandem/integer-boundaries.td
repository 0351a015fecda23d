# Every operator on every pair of integers from round the sizes at which a representation could change.
# Each line is a digest of the digits of one operator's results.
values = [0, 1, -1, 2, 3, -7]
for power in [31, 32, 48, 49, 50, 53, 62, 63, 64]
  for offset in -1..1
    values.push (2 ** power + offset)
    values.push (offset - 2 ** power)
  end
end

digests = {}
node Note(digests, name, result)
  digest = digests[name] || 0
  for character in result.to_s + ","
    digest = (digest * 31 + character.to_i + (character == "-" && 11 || 1)) % 1000003
  end
  digests[name] = digest
end
node Bit(flag) flag && 1 || 0 end

for a in values
  Note digests "negate" -a
  Note digests "~" (~a)
  Note digests "abs" a.abs
  Note digests "to_i" a.to_s.to_i
  Note digests "to_f" a.to_f.to_i
  Note digests "/" (a / 4 * 4).round
  for n in [0, 1, 2, 3, 13, 14, 15, 49, 62, 63, 64, 65]
    Note digests "<<" (a << n)
    Note digests ">>" (a >> n)
    Note digests "**" (a ** (n % 5))
  end
  for b in values
    Note digests "+" (a + b)
    Note digests "-" (a - b)
    Note digests "*" (a * b)
    unless b == 0
      Note digests "%" (a % b)
      Note digests "* %" (a * a % b)
    end
    Note digests "and" (a /\ b)
    Note digests "or" (a \/ b)
    Note digests "^" (a ^ b)
    Note digests "order" (Bit(a < b) + 2 * Bit(a <= b) + 4 * Bit(a > b) + 8 * Bit(a >= b))
    Note digests "==" (Bit(a == b) + 2 * Bit(a != b) + 4 * Bit(a + b - b == a))
    Note digests "with a double" (Bit(a == b.to_f) + 2 * Bit(a < b.to_f) + 4 * Bit(a.to_f <= b))
  end
end
for name in digests
  print name " " digests[name]
end
