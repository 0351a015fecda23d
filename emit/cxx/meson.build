cxx_library = static_library(
  'ta-cxx',
  files('callers.cc', 'function.cc', 'literals.cc', 'partition.cc', 'symbols.cc', 'unit.cc'),
  dependencies: opt_dep,
)
cxx_dep = declare_dependency(link_with: cxx_library, dependencies: opt_dep)
tools += {'ta-emit': {'sources': files('main.cc'), 'dependencies': [cxx_dep]}}
