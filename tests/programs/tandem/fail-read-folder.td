read "." #~ fails: directory
