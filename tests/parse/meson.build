unit_tests += {
  'parse': {
    'sources': files('errors.cc', 'grammar.cc', 'stream.cc', 'tamago.cc', 'tandem.cc', 'tangent.cc', 'tangoflex.cc'),
    'dependencies': [lex_dep, parse_dep],
  },
}
