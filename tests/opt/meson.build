unit_tests += {
  'opt': {
    'sources': files('call_graph.cc', 'pipeline.cc', 'range.cc'),
    'dependencies': check_support + [opt_dep],
  },
}

# tests/run gives it each file in passes/.
test_executables += executable(
  'check-pass',
  files('check_pass.cc'),
  dependencies: [text_reader_dep, opt_dep],
  include_directories: root,
  override_options: ['optimization=0'],
  build_by_default: false,
)
