opt_library = static_library('ta-opt', files('call_graph.cc'), dependencies: ir_dep)
opt_dep = declare_dependency(link_with: opt_library, dependencies: ir_dep)
