print "before"
read "no such file.txt" #~ fails
