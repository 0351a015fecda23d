print(3 ** (2 ** 32)) #~ fails: 2^32 bits
