subdir('generate')

# Only clang can link this, in the build folder that the script `fuzz` sets up.
executable(
  'fuzz-target',
  files('mutator.cc', 'target.cc'),
  dependencies: [lex_dep, parse_dep, check_dep, cxx_dep, dump_dep],
  include_directories: root,
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
)
