count = 3
count.push 1 #~ fails
