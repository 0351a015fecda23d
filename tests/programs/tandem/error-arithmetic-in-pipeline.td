node Mix(a, b) a + b end
level = 2
Mix level+1 4 | print #~ error
