subdir('ast')

grammars = []
foreach language : languages.keys()
  grammars += custom_target(
    language + '_grammar.cc',
    input: language / 'grammar.y',
    output: language + '_grammar.cc',
    command: [bison, '-Wall', '-Werror', '-o', '@OUTPUT@', '@INPUT@'],
  )
endforeach

parse_library = static_library(
  'ta-parse',
  files(
    'blocks.cc',
    'habits.cc',
    'line_ends.cc',
    'parse.cc',
    'recovery.cc',
    'session.cc',
    'syntax_error.cc',
    'tachyon/braces.cc',
    'tachyon/habits.cc',
    'tamago/actions.cc',
    'tamago/filter.cc',
    'tamago/habits.cc',
    'tamago/rules.cc',
    'tandem/actions.cc',
    'tandem/filter.cc',
    'tandem/habits.cc',
    'tangent/actions.cc',
    'tangent/filter.cc',
    'tangent/habits.cc',
    'tangoflex/filter.cc',
    'tangoflex/habits.cc',
    'token_list.cc',
    'tree_builder.cc',
  ),
  grammars,
  cpp_args: '-Wno-unused-but-set-variable',  # Bison's parser counts errors that nobody asks about.
  dependencies: [ast_dep, tokens_dep],
)
parse_dep = declare_dependency(link_with: parse_library, dependencies: [ast_dep, tokens_dep])

tools += {'ta-parse': {'sources': files('main.cc'), 'dependencies': [parse_dep]}}
