write_steps = executable('write-steps', 'write_steps.cc', dependencies: ir_dep)
steps = custom_target('steps.cc', output: 'steps.cc', command: write_steps, capture: true)

# The driver asks this whether a program's libraries can be loaded.
dl = cxx.find_library('dl', required: false)
libraries_source = files('libraries.cc')

run_needs = [opt_dep, rt_dep, dependency('libffi'), dl]
run_library = static_library(
  'ta-run',
  files('commons.cc', 'control.cc', 'externs.cc', 'hosted.cc', 'image.cc', 'primitives.cc', 'program.cc', 'slots.cc', 'translate.cc'),
  libraries_source,
  steps,
  dependencies: run_needs,
)
run_dep = declare_dependency(link_with: run_library, dependencies: run_needs)
tools += {'ta-run': {'sources': files('main.cc'), 'dependencies': [run_dep]}}

subdir('repl')
