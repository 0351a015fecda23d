subdir('cxx')
subdir('dump')
subdir('driver')
