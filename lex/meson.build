subdir('stream')

# The token format without the scanners, for the tools that only read it.
tokens_library = static_library('ta-tokens', files('tokens/stream.cc'), dependencies: stream_dep)
tokens_dep = declare_dependency(link_with: tokens_library, dependencies: stream_dep)

# Spells the bytes of some files as the items of a C++ array.
embed = ['sh', '-c', 'od -An -v -td1 "$@" | sed "s/-*[0-9][0-9]*/char(&),/g"', 'sh', '@INPUT@']

scanners = []
foreach language, parts : languages
  scanners += custom_target(
    language + '_scanner.cc',
    input: language + '.re',
    output: language + '_scanner.cc',
    depend_files: 'common.re',
    command: [re2c, '-W', '-Werror', '--no-generation-date', '-o', '@OUTPUT@', '@INPUT@'],
  )
  if parts.has_key('prelude')
    scanners += custom_target(
      language + '_prelude.h',
      input: parts['prelude'],
      output: language + '_prelude.h',
      command: embed,
      capture: true,
    )
  endif
endforeach

lex_library = static_library(
  'ta-lex',
  files('decode.cc', 'depfile.cc', 'escapes.cc', 'load.cc', 'scanner.cc'),
  scanners,
  dependencies: tokens_dep,
)
lex_dep = declare_dependency(link_with: lex_library, dependencies: tokens_dep)

tools += {'ta-lex': {'sources': files('main.cc'), 'dependencies': [lex_dep]}}
