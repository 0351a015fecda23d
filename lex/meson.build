subdir('stream')
