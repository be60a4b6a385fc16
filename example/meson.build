# Each NAME is the whole program NAME.cpp. Its output must be test/examples/expected/NAME.txt.
short_examples = ['best_subset', 'glynn_permanent', 'golay_weights', 'ising', 'karnaugh_map',
                  'long_search', 'own_code', 'permutation_test', 'pipeline', 'recursive_generator',
                  'shaft_sensor', 'spatial_index']

short_programs = {}
foreach name : short_examples
  short_programs += {name: executable(name, name + '.cpp',
    dependencies: [headers_dep, dependency('threads')],
    cpp_args: own_warnings,
    override_options: own_options)}
endforeach

# Only the tools need Boost's headers and CLI11. With -Dexamples=enabled, meson downloads CLI11.
tools = {}
cli11_dep = dependency('', required: false)
if cpp.has_header('boost/nowide/args.hpp')
  if not get_option('force_fallback_for').contains('cli11') and cpp.has_header('CLI/CLI.hpp')
    cli11_dep = declare_dependency()
  else
    cli11_dep = dependency('CLI11', version: '>=2.1.2', include_type: 'system',
      required: get_option('examples'))
  endif
endif
if not cli11_dep.found()
  message('The tools are left out, because they need CLI11 and the headers of Boost')
  subdir_done()
endif

# For code that is slow to optimise, and in which a run spends little time.
not_optimised = own_options + ['optimization=0']

support_lib = static_library('support', 'tools/support/cli.cpp', 'tools/support/platform.cpp',
  dependencies: cli11_dep,
  cpp_args: own_warnings,
  override_options: not_optimised)

readers_lib = static_library('readers', 'tools/readers/decode.cpp', 'tools/readers/split.cpp',
  include_directories: tools_include,
  link_with: support_lib,
  cpp_args: own_warnings,
  override_options: own_options)

matrix_file_dep = declare_dependency(link_with: static_library('matrix_file',
  'tools/permanent/matrix_file.cpp',
  include_directories: tools_include,
  link_with: readers_lib,
  cpp_args: own_warnings,
  override_options: not_optimised))

tool_sources = {
  'table': {'sources': 'tools/table.cpp'},
  'paper': {'sources': ['tools/paper/main.cpp', heap_meter]},
  'hanoi': {'sources': 'tools/hanoi.cpp'},
  'encoder': {'sources': 'tools/encoder/main.cpp',
              'needs': [declare_dependency(link_with: readers_lib)]},
  'disc': {'sources': 'tools/disc.cpp'},
  'kmap': {'sources': 'tools/kmap/main.cpp'},
  'qam': {'sources': 'tools/qam.cpp'},
  'curve': {'sources': 'tools/curve.cpp'},
  'sweep': {'sources': 'tools/sweep.cpp'},
}

# Unoptimised, a permanent of 24 rows takes many seconds.
if openmp_dep.found()
  tool_sources += {'permanent': {'sources': 'tools/permanent/threads.cpp', 'options': kernel_options,
                                 'needs': [openmp_dep, matrix_file_dep]}}
endif

mpi_dep = dependency('mpi', language: 'cpp', required: false, include_type: 'system')
if mpi_dep.found()
  # Use only the C interface. Open MPI's C++ interface works with only one standard library.
  mpi_c_dep = declare_dependency(dependencies: mpi_dep, compile_args: '-DOMPI_SKIP_MPICXX')
  tool_sources += {'permanent_mpi': {'sources': 'tools/permanent/mpi.cpp',
                                     'needs': [mpi_c_dep, matrix_file_dep]}}
endif

foreach name, program : tool_sources
  tools += {name: executable(name, program['sources'],
    include_directories: tools_include,
    dependencies: [headers_dep, program.get('needs', [])],
    link_with: support_lib,
    cpp_args: own_warnings,
    override_options: own_options + program.get('options', []))}
endforeach

tool_targets = []
foreach name, program : tools
  tool_targets += program
endforeach
if not meson.is_subproject()
  alias_target('tools', tool_targets)
endif
