print([1, null].sum) #~ fails: 'sum' cannot add an integer and null
