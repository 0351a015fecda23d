cubes = [n ** 3 for n in 0..4] #~ error
