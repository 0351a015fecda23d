# Equal numbers are one key, whatever their type or size; the first spelling stays.
names = {1 => "one", 0.0 => "zero", 2 ** 53 => "wide", 2.0 ** 70 => "huge", 0.5 => "half"}
names[1.0] = "uno"
names[2 ** 70] = "vast"
print names
print names[0] " " names[0.0 * -1] " " names[2.0 ** 53] " " names[2 ** 53 + 1] " " names[1 / 2]
for power in [31, 32, 48, 49, 50, 52, 53, 62, 63, 64, 200]
  for sign in [1, -1]
    n = sign * 2 ** power
    Print {n, n.to_f, n + 1 - 1, n + 1}.size
  end
end
print
print {1, "1", true, [1], {1}, 1..1, {1 => 1}, null, false, 0, "", []}.size
