subdir('cxx')
subdir('run')
subdir('dump')
subdir('driver')
