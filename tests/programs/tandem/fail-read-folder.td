read "." #~ fails
