write "nowhere/out.txt" "w" ["line"] #~ fails
