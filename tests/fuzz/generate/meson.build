test_executables += executable(
  'generate',
  files(
    'main.cc',
    'tachyon.cc',
    'tamago.cc',
    'tandem.cc',
    'tangent.cc',
    'tangoflex.cc',
  ),
  dependencies: opt_dep,
  include_directories: root,
  override_options: ['optimization=0'],
  build_by_default: false,
)
