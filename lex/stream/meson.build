# What every tool is built on: sources, diagnostics, the stream format and the shell round a stage.

stream_needs = [fmt, msgpack, threads, utf8proc]
stream_library = static_library(
  'ta-stream',
  files(
    'common_records.cc',
    'diagnostics.cc',
    'excerpt.cc',
    'file.cc',
    'filter.cc',
    'language.cc',
    'large_stack.cc',
    'options.cc',
    'reader.cc',
    'source.cc',
    'suggest.cc',
    'text.cc',
    'unpacker.cc',
    'writer.cc',
  ) + utf8_sources,
  dependencies: stream_needs,
  include_directories: root,
)
stream_dep = declare_dependency(link_with: stream_library, dependencies: stream_needs, include_directories: root)
