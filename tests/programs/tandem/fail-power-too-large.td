print(3 ** (2 ** 32)) #~ fails
