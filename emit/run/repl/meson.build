tools += {
  'ta-repl': {
    'sources': files('completion.cc', 'evaluator.cc', 'main.cc', 'polls.cc', 'terminal.cc', 'transcript.cc'),
    'dependencies': [lex_dep, parse_dep, check_dep, run_dep, dependency('libedit')],
  },
}
