unit_tests += {
  'emit': {
    'sources': files('cxx.cc', 'dump.cc', 'literals.cc', 'partition.cc', 'run.cc'),
    'dependencies': check_support + [cxx_dep, dump_dep, run_dep],
  },
}
