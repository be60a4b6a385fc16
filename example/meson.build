programs = {
  'table': {'sources': 'tools/table.cpp'},
  'paper': {'sources': ['tools/paper/main.cpp', 'tools/paper/comparison.cpp', heap_meter]},
  'hanoi': {'sources': 'tools/hanoi.cpp'},
  'encoder': {'sources': 'tools/encoder/main.cpp'},
  'disc': {'sources': 'tools/disc.cpp'},
  'kmap': {'sources': 'tools/kmap/main.cpp'},
  'qam': {'sources': 'tools/qam.cpp'},
  'curve': {'sources': 'tools/curve.cpp'},
  'sweep': {'sources': 'tools/sweep.cpp'},
}

if openmp_dep.found()
  programs += {'permanent': {'sources': 'tools/permanent/threads.cpp', 'needs': openmp_dep}}
endif

mpi_dep = dependency('mpi', language: 'cpp', required: false, include_type: 'system')
if mpi_dep.found()
  # Only the C interface is used; Open MPI's C++ one ties a program to one standard library.
  mpi_c_dep = declare_dependency(dependencies: mpi_dep, compile_args: '-DOMPI_SKIP_MPICXX')
  programs += {'permanent_mpi': {'sources': 'tools/permanent/mpi.cpp', 'needs': mpi_c_dep}}
endif

examples = {}
foreach name, program : programs
  examples += {name: executable(name, program['sources'],
    include_directories: tools_include,
    dependencies: [headers_dep, program.get('needs', [])],
    cpp_args: own_warnings,
    override_options: own_options)}
endforeach
