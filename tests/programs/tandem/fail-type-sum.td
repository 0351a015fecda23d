print([1, null].sum) #~ fails
