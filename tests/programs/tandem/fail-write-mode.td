write "out.txt" "x" ["line"] #~ fails
