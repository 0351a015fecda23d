# The later stages' tests are written in the IR's text form too.
text_reader_library = static_library(
  'ta-text-reader',
  files('text_reader.cc'),
  dependencies: ir_dep,
  override_options: ['optimization=0'],
  build_by_default: false,
)
text_reader_dep = declare_dependency(link_with: text_reader_library, dependencies: ir_dep)
check_support = [text_reader_dep, check_dep, parse_dep, lex_dep]

unit_tests += {
  'check': {
    'sources': files('dominators.cc', 'lowering.cc', 'names.cc', 'stream.cc', 'verifier.cc'),
    'dependencies': check_support,
  },
}
