print([1, null].sum) #~ fails: 'sum' cannot add the integer 1 and null
