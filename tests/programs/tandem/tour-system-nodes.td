node Ordered(list) list.sort end
print 2
print 'delta'
[3, 1, 2] | Ordered | print

write('Tide Tables.txt', 'w', ["high", "low"])
write('Ferry Times.txt', 'w', ["noon"])
tides = read('Tide Tables.txt')
write('Tide Tables Copy.txt', 'w', tides)
write('Ferry Times.txt', 'a', tides)
for line in read('Ferry Times.txt')
  print line
end
print (read 'Tide Tables Copy.txt' == tides)

print (Math.abs -4) " " (Math.sqrt 6.25) " " (Math.gamma 4) " " (Math.floor Math.pi) " " (Math.ceil Math.e)
print (Random 5..5) (Random [6]) (Random {7}) (Random {8 => 0}) (Random "9") " " (Random < 1)
