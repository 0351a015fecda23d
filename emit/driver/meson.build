# What this system can link is found out here, once, so that a user's build does not spend time asking.
empty_program = 'int main() {}'
runtime_needs = []
foreach library : ['gc', 'gmp', 'utf8proc']
  archive = '-l:lib@0@.a'.format(library)
  runtime_needs += cxx.links(empty_program, args: archive, name: archive) ? archive : '-l' + library
endforeach
has_static_cxx_library = cxx.links(empty_program, args: ['-static-libstdc++', '-static-libgcc'], name: 'libstdc++.a')

# Left to itself, C++ takes a loop that has no effect to end, and address 0 never to be touched.
emitted_code_flags = '-std=c++20 -ffp-contract=off -fno-math-errno -fno-finite-loops -fno-delete-null-pointer-checks'

tools += {
  'tacc': {
    'sources': files(
      'cache.cc',
      'flags.cc',
      'inputs.cc',
      'installation.cc',
      'interpreter.cc',
      'job_slots.cc',
      'listings.cc',
      'main.cc',
      'manifest.cc',
      'native.cc',
      'pipeline.cc',
      'progress.cc',
      'request.cc',
      'tap.cc',
      'unlined_headers.cc',
      'witnesses.cc',
      'words.cc',
      'workspace.cc',
    ) + libraries_source,
    'dependencies': [lex_dep, dl],
    'cpp_args': [
      '-DTA_LIBRARY_FOLDER="@0@"'.format(get_option('libdir')),
      '-DTA_INCLUDE_FOLDER="@0@"'.format(get_option('includedir')),
      '-DTA_EMITTED_CODE_FLAGS="@0@"'.format(emitted_code_flags),
      '-DTA_RUNTIME_NEEDS="@0@"'.format(' '.join(runtime_needs)),
      '-DTA_HAS_STATIC_CXX_LIBRARY=' + has_static_cxx_library.to_string(),
    ],
  },
}

# Links give the build folder the layout of an install prefix, so tacc has one way to find the runtime.
custom_target(
  'prefix.stamp',
  input: rt_library,
  output: 'prefix.stamp',
  command: [
    'sh',
    '-c',
    'mkdir -p "$1" "$2" && ln -sfr "$3" "$1" && ln -sf "$4" "$2" && ln -sf "$5" "$2/.." && touch "$6"',
    'sh',
    '@0@/@1@'.format(meson.project_build_root(), get_option('libdir')),
    '@0@/@1@/tacc'.format(meson.project_build_root(), get_option('includedir')),
    '@INPUT@',
    meson.project_source_root() / 'rt',
    meson.current_source_dir() / 'share/tacc.mk',
    '@OUTPUT@',
  ],
  build_by_default: true,
)

subdir('share')

# Tamago's users know its tool by the language's name.
install_symlink('tamago', pointing_to: 'tacc', install_dir: get_option('bindir'))
custom_target(
  'tamago.stamp',
  output: 'tamago.stamp',
  command: ['sh', '-c', 'mkdir -p "$1" && ln -sf tacc "$1/tamago" && touch "$2"', 'sh', meson.project_build_root() / 'bin', '@OUTPUT@'],
  build_by_default: true,
)
