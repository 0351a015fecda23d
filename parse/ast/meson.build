# The tree without the parsers, for the stages that only read it.

ast_library = static_library('ta-ast', files('ast.cc', 'schema.cc', 'stream.cc', 'text.cc'), dependencies: stream_dep)
ast_dep = declare_dependency(link_with: ast_library, dependencies: stream_dep)
