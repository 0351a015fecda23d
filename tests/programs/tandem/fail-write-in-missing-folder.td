write "nowhere/out.txt" "w" ["line"] #~ fails: nowhere/out.txt
