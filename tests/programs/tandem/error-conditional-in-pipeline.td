node Show(a) a end
Show if 1 < 2 | Show else | Show #~ error
