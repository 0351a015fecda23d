# The IR without the checkers, for the stages that only read it.

ir_library = static_library(
  'ta-ir',
  files(
    'builder.cc',
    'constants.cc',
    'demote.cc',
    'dominators.cc',
    'legacy.cc',
    'module.cc',
    'ops.cc',
    'primitives.cc',
    'stream.cc',
    'text.cc',
    'verifier.cc',
  ),
  dependencies: stream_dep,
)
ir_dep = declare_dependency(link_with: ir_library, dependencies: stream_dep)
