# What is installed for make, pkg-config and bash.
install_data('tacc.mk', install_dir: get_option('includedir'))

up = ['..']
foreach _ : get_option('libdir').split('/')
  up += '..'
endforeach
configure_file(
  input: 'ta-rt.pc.in',
  output: 'ta-rt.pc',
  configuration: {
    'UP': '/'.join(up),
    'INCLUDE_FOLDER': get_option('includedir'),
    'LIBRARY_FOLDER': get_option('libdir'),
    'VERSION': meson.project_version(),
    'CXX_FLAGS': emitted_code_flags,
  },
  install_dir: get_option('libdir') / 'pkgconfig',
)

completions = get_option('datadir') / 'bash-completion/completions'
install_data('completion.sh', rename: 'tacc', install_dir: completions)
foreach tool : ['tamago', 'ta-lex', 'ta-parse', 'ta-check', 'ta-opt', 'ta-emit', 'ta-run', 'ta-dump']
  install_symlink(tool, pointing_to: 'tacc', install_dir: completions)
endforeach
