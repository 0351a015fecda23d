print "before"
read "no such file.txt" #~ fails: no such file.txt
