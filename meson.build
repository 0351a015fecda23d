project(
  'tacc',
  'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: ['cpp_std=c++20', 'warning_level=2', 'werror=true', 'optimization=2', 'debug=false'],
)

root = include_directories('.')
add_project_arguments('-DTA_VERSION="@0@"'.format(meson.project_version()), '-ffp-contract=off', language: 'cpp')

fmt = dependency('fmt')
threads = dependency('threads')
utf8proc = dependency('libutf8proc')
msgpack = dependency('msgpack-c', required: false)
if not msgpack.found()
  msgpack = dependency('msgpack')
endif

# Each stage is a library and a thin main. A stage adds its executables to `tools`, name to dependency and
# main, and they are all linked in one folder so that they find each other before they are installed too.
tools = {}

subdir('rt')
subdir('lex')
subdir('parse')
subdir('check')
subdir('opt')
subdir('emit')
subdir('man')
subdir('tests')
