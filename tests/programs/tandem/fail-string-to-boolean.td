print "maybe".to_b #~ fails
