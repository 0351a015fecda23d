print([Math.gamma(1), Math.gamma(23), Math.gamma(0), Math.gamma(172), Math.gamma(0.5)])
print([Math.log(2 ** 1024), Math.log(2 ** 1023), Math.log(0)])
Math.gamma(-1) #~ fails
