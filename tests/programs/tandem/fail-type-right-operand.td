print (2 ** [1]) #~ fails
