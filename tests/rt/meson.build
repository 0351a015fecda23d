unit_tests += {
  'rt': {
    'sources': files('decimal.cc', 'files.cc', 'heap.cc', 'machine.cc', 'members.cc', 'properties.cc', 'strings.cc', 'values.cc', 'vectors.cc'),
    'dependencies': [rt_dep, stream_dep],
  },
}
