dump_needs = [tokens_dep, ast_dep, ir_dep, jansson]
dump_library = static_library('ta-dump', files('dot.cc', 'json.cc', 'pack.cc'), dependencies: dump_needs)
dump_dep = declare_dependency(link_with: dump_library, dependencies: dump_needs)

tools += {'ta-dump': {'sources': files('main.cc'), 'dependencies': [dump_dep]}}
