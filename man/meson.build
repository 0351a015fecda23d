# The manual: each NAME.SECTION.scd here becomes a man page.

scdoc = find_program('scdoc')
render = find_program('render')

pages = [
  'ta-check.1',
  'ta-dump.1',
  'ta-emit.1',
  'ta-ir.5',
  'ta-lex.1',
  'ta-opt.1',
  'ta-parse.1',
  'ta-repl.1',
  'ta-run.1',
  'ta-stream.5',
  'tacc-performance.7',
  'tacc.1',
  'tacc.7',
  'tachyon.7',
  'tamago.7',
  'tandem.7',
  'tangent.7',
  'tangoflex.7',
]

install_subdir('examples', install_dir: get_option('datadir') / 'doc/tacc')

foreach page : pages
  custom_target(
    page,
    input: page + '.scd',
    output: page,
    command: [render, scdoc, '@INPUT@'],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man' + page.split('.')[1],
  )
endforeach
