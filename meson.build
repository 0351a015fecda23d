project(
  'tacc',
  'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: ['cpp_std=c++20', 'warning_level=2', 'werror=true', 'optimization=2', 'debug=false'],
)

# Each has a scanner in lex/ and a grammar in parse/, found by its name, and may have a prelude in rt/.
languages = {
  'tachyon': {'prelude': files('rt/tachyon/prelude.tachyon')},
  'tangoflex': {},
  'tandem': {
    'prelude': files(
      'rt/tandem/prelude/operators.td',
      'rt/tandem/prelude/collections.td',
      'rt/tandem/prelude/attributes.td',
      'rt/tandem/prelude/system.td',
    ),
  },
  'tamago': {'prelude': files(
      'rt/tamago/prelude/operators.tamago',
      'rt/tamago/prelude/collections.tamago',
      'rt/tamago/prelude/roles.tamago',
      'rt/tamago/prelude/control.tamago',
    )},
  'tangent': {
    'prelude': files(
      'rt/tangent/prelude/control.tan',
      'rt/tangent/prelude/numbers.tan',
      'rt/tangent/prelude/text.tan',
      'rt/tangent/prelude/sequences.tan',
      'rt/tangent/prelude/collections.tan',
      'rt/tangent/prelude/system.tan',
    ),
  },
}

root = include_directories('.')
add_project_arguments('-DTA_VERSION="@0@"'.format(meson.project_version()), '-ffp-contract=off', '-Werror', language: 'cpp')

cxx = meson.get_compiler('cpp')
oldest_compiler = {'gcc': '11', 'clang': '14'}.get(cxx.get_id(), '0')
if cxx.version().version_compare('<' + oldest_compiler)
  error('tacc needs @0@ @1@ or later, but this is @2@'.format(cxx.get_id(), oldest_compiler, cxx.version()))
endif

# The oldest version of everything that the build needs is stated here.
re2c = find_program('re2c', version: '>=3.0')
bison = find_program('bison', version: '>=3.8')
gc = dependency('bdw-gc', version: '>=8.2')
gmp = dependency('gmp', version: '>=6.2')
jansson = dependency('jansson', version: '>=2.13')
fmt = dependency('fmt', version: '>=8.1')
threads = dependency('threads')
utf8proc = dependency('libutf8proc', version: '>=2.6')
msgpack = dependency('msgpack-c', required: false)
if not msgpack.found()
  msgpack = dependency('msgpack', version: '>=3.3')
endif

# Each stage is a library, exported as a dependency (stream_dep, lex_dep, ast_dep, parse_dep...), and a thin main.
# It registers its executables here, with anything else they need in 'cpp_args':
#
#   tools += {'ta-parse': {'sources': files('main.cc'), 'dependencies': [parse_dep]}}
tools = {}

subdir('rt')
subdir('lex')
subdir('parse')
subdir('check')
subdir('opt')
subdir('emit')

# The tools are gathered in the build folder's bin/, where they find each other as they do once installed. A target
# can only be made in the folder of its meson.build, so each is linked here and then given a second name.
# `ninja ta-lex.stamp` builds bin/ta-lex alone.
gather = 'mkdir -p "$1" && ln -f "$2" "$1" && touch "$3"'
foreach name, tool : tools
  linked = executable(
    name,
    tool['sources'],
    cpp_args: tool.get('cpp_args', []),
    dependencies: tool['dependencies'],
    include_directories: root,
    install: true,
  )
  custom_target(
    name + '.stamp',
    input: linked,
    output: name + '.stamp',
    command: ['sh', '-c', gather, 'sh', meson.current_build_dir() / 'bin', '@INPUT@', '@OUTPUT@'],
    build_by_default: true,
  )
endforeach

subdir('man')
subdir('tests')
