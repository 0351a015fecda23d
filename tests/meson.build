# The Criterion suites, one executable a stage. A stage's folder declares its suite in its own meson.build:
#
#   unit_tests += {'lex': {'sources': files('scanner.cc', 'stream.cc'), 'dependencies': [lex]}}
#
# That builds tests/test-lex, where tests/run finds it. TA_TEST_DIR is the suite's source folder, for tests that read
# files. The suites are built by the target `unit-tests`, not by default, so that using the compiler does not wait for them.

criterion = dependency('criterion', required: false)
unit_tests = {}
test_executables = []

if criterion.found()
  foreach stage : ['lex', 'parse', 'check', 'opt', 'emit', 'rt']
    subdir(stage)
  endforeach
endif

subdir('fuzz')

foreach stage, suite : unit_tests
  suite_executable = executable(
    'test-' + stage,
    suite['sources'],
    cpp_args: '-DTA_TEST_DIR="@0@"'.format(meson.current_source_dir() / stage),
    dependencies: [criterion, suite['dependencies']],
    include_directories: root,
    override_options: ['optimization=0'],
    build_by_default: false,
  )
  test(stage, suite_executable)
  test_executables += suite_executable
endforeach

if test_executables.length() > 0
  alias_target('unit-tests', test_executables)
endif
