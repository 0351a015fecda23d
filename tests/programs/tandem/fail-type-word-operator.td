print (true mod 2) #~ fails
