unit_tests += {
  'lex': {
    'sources': files(
      'diagnostics.cc',
      'filter.cc',
      'flags.cc',
      'imports.cc',
      'scanner.cc',
      'stream.cc',
      'tamago.cc',
      'tandem.cc',
      'tangent.cc',
      'tangoflex.cc',
    ),
    'dependencies': [lex_dep],
  },
}
