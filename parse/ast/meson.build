# The tree without the parsers, for the stages that only read it.

ast_sources = files('ast.cc', 'schema.cc', 'spelling.cc', 'stream.cc', 'text.cc')
foreach language : languages.keys()
  ast_sources += files('shapes' / language + '.cc')
endforeach

ast_library = static_library('ta-ast', ast_sources, dependencies: stream_dep)
ast_dep = declare_dependency(link_with: ast_library, dependencies: stream_dep)
