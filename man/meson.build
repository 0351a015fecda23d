# The manual: each NAME.SECTION.scd here becomes a man page.

fs = import('fs')
scdoc = find_program('scdoc')

pages = [
  'ta-check.1',
  'ta-dump.1',
  'ta-emit.1',
  'ta-lex.1',
  'ta-opt.1',
  'ta-parse.1',
  'ta-stream.5',
  'tacc.1',
  'tachyon.7',
]

foreach page : pages
  if fs.exists(page + '.scd')
    custom_target(
      page,
      input: page + '.scd',
      output: page,
      command: [scdoc],
      feed: true,
      capture: true,
      install: true,
      install_dir: get_option('mandir') / 'man' + page.split('.')[1],
    )
  endif
endforeach
