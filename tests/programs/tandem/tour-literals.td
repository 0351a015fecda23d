# One of each kind of literal, and the comments.
/* A comment
   of two lines. */
count = 17
ratio = 12.07
ready = false
greeting = "good day"
print count " " ratio " " ready " " greeting " " null
print [9, 8, 7] " " {9, 8, 7} " " {9 => 8, 7 => 6}
print 0b110101 " " 0xC0FFEE " " 0Xc0ffee
print "a\sb" " " "\#\'\"\\" " " "\q" " " ["\t\n"]
