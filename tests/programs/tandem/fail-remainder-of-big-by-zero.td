print (2 ** 70 % 0) #~ fails
