values = [1, "1"]
values[0] < values[1] #~ fails
