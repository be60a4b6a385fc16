benchmark_dep = dependency('benchmark', required: false, include_type: 'system')
if not benchmark_dep.found() or not openmp_dep.found()
  subdir_done()
endif

# Aligned loops keep the luck of code placement out of the ratios. Both sides get the flag.
bench_args = own_warnings + cpp.get_supported_arguments('-falign-loops=64')

plain_loops = []
foreach name, flags : {'at_o2': ['-O2'], 'at_o3_native': ['-O3', '-march=native']}
  plain_loops += static_library(name, 'plain_loops.cpp',
    cpp_args: [bench_args, flags, '-DPLAIN_LOOPS_NAME=' + name],
    override_options: own_options,
    build_by_default: false)
endforeach

at_o0 = shared_library('at_o0', 'unoptimised.cpp',
  dependencies: headers_dep,
  cpp_args: own_warnings,
  gnu_symbol_visibility: 'hidden',
  link_args: '-Wl,-Bsymbolic',
  override_options: own_options + ['optimization=0'],
  build_by_default: false)

compile_command = ' '.join(cpp.cmd_array()) + ' -I\'@0@\''.format(meson.project_source_root() / 'include')
executable('ratios',
  'ratios.cpp', 'words.cpp', 'checks.cpp', 'codes.cpp', 'sensors.cpp', 'search.cpp', 'logic.cpp',
  'bulk.cpp', 'arrays.cpp', 'keys.cpp', 'queries.cpp', 'standard.cpp', 'permanent.cpp',
  'compile_times.cpp',
  include_directories: tools_include,
  dependencies: [gray_dep, benchmark_dep, openmp_dep],
  link_with: [plain_loops, at_o0],
  cpp_args: [bench_args, '-DCOMPILE_COMMAND="@0@"'.format(compile_command)],
  override_options: own_options + ['optimization=2'],
  build_by_default: false)
