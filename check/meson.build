subdir('ir')

check_library = static_library(
  'ta-check',
  files(
    'check.cc',
    'common/bindings.cc',
    'common/frame.cc',
    'common/intrinsics.cc',
    'common/literals.cc',
    'common/primitives.cc',
    'tachyon/intrinsics.cc',
    'tachyon/lower.cc',
    'tachyon/names.cc',
    'tandem/calls.cc',
    'tandem/context.cc',
    'tandem/control.cc',
    'tandem/expressions.cc',
    'tandem/intrinsics.cc',
    'tandem/lower.cc',
    'tandem/nodes.cc',
    'tangoflex/context.cc',
    'tangoflex/declarations.cc',
    'tangoflex/expressions.cc',
    'tangoflex/for_loop.cc',
    'tangoflex/lower.cc',
    'tangoflex/statements.cc',
    'tangoflex/tree.cc',
    'tangoflex/types.cc',
  ),
  dependencies: [ast_dep, ir_dep],
)
check_dep = declare_dependency(link_with: check_library, dependencies: [ast_dep, ir_dep])
tools += {'ta-check': {'sources': files('main.cc'), 'dependencies': [check_dep]}}
