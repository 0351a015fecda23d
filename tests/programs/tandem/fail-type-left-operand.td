total = null
total += 1 #~ fails
