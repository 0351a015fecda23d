subdir('ast')
