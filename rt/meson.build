# One archive holds every language's runtime. Each object in it is linked only into the programs that use it.
rt_needs = [gc, gmp, utf8proc, threads]

# The compiler decodes text with the same code.
utf8_sources = files('core/utf8.cc')

rt_library = static_library(
  'ta-rt',
  files(
    'core/closure.cc',
    'core/copy.cc',
    'core/data.cc',
    'core/decimal.cc',
    'core/encoding.cc',
    'core/failure.cc',
    'core/heap.cc',
    'core/integer.cc',
    'core/interrupt.cc',
    'core/io.cc',
    'core/pacing.cc',
    'core/process.cc',
    'core/program.cc',
    'core/random.cc',
    'core/record.cc',
    'core/stack.cc',
    'core/streams.cc',
    'core/string.cc',
    'core/table.cc',
    'core/text_io.cc',
    'core/thread.cc',
    'core/trace.cc',
    'core/unicode.cc',
    'core/vector.cc',
    'tachyon/foreign.cc',
    'tachyon/inspect.cc',
    'tachyon/library.cc',
    'tamago/report.cc',
    'tamago/show.cc',
    'tamago/values.cc',
    'tandem/files.cc',
    'tandem/hash.cc',
    'tandem/numbers.cc',
    'tandem/show.cc',
    'tandem/text.cc',
    'tandem/values.cc',
    'tangent/system.cc',
    'tangent/text.cc',
    'tangent/values.cc',
  ) + utf8_sources,
  cpp_args: '-Wmissing-declarations',
  include_directories: root,
  dependencies: rt_needs,
  install: true,
)
rt_dep = declare_dependency(link_with: rt_library, include_directories: root, dependencies: rt_needs)

install_headers(
  files(
    'core/base.h',
    'core/closure.h',
    'core/copy.h',
    'core/failure.h',
    'core/heap.h',
    'core/integer.h',
    'core/kind.h',
    'core/machine.h',
    'core/math.h',
    'core/managed.h',
    'core/primitives.h',
    'core/program.h',
    'core/random.h',
    'core/record.h',
    'core/stack.h',
    'core/string.h',
    'core/table.h',
    'core/thread.h',
    'core/unicode.h',
    'core/value.h',
    'core/vector.h',
  ),
  subdir: 'tacc/rt/core',
)
install_headers(files('primitives.def'), subdir: 'tacc/rt')
install_headers(files('tachyon/foreign.h', 'tachyon/library.h'), subdir: 'tacc/rt/tachyon')
install_headers(files('tangoflex/libc.h', 'tangoflex/library.h', 'tangoflex/output.h'), subdir: 'tacc/rt/tangoflex')
install_headers(files('tamago/library.h'), subdir: 'tacc/rt/tamago')
install_headers(files('tandem/library.h'), subdir: 'tacc/rt/tandem')
install_headers(files('tangent/library.h'), subdir: 'tacc/rt/tangent')
