word = "one"
print -word #~ fails: string
