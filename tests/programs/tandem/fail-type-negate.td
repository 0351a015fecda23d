word = "one"
print -word #~ fails
