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

# The rows that need an instruction set. ratios.cpp runs them only on a CPU that has it.
on_x86 = host_machine.cpu_family() == 'x86_64'
popcnt = on_x86 ? ['-mpopcnt'] : []
builds = {
  'sums': ['sums.cpp', '-DBENCH_FLAGS="O2"'],
  'totals': ['totals.cpp', '-DBENCH_FLAGS="O2"'],
  'wide': ['wide.cpp', popcnt],
}
if on_x86
  builds += {
    'sums_with_popcnt': ['sums.cpp', ['-DBENCH_FLAGS="popcnt"', popcnt]],
    'sums_with_avx2': ['sums.cpp', ['-DBENCH_FLAGS="AVX2"', '-march=x86-64-v3']],
    'totals_with_avx2': ['totals.cpp', ['-DBENCH_FLAGS="AVX2"', '-mavx2']],
  }
endif
with_own_flags = []
foreach name, build : builds
  with_own_flags += static_library('bench_' + name, build[0],
    dependencies: [headers_dep, benchmark_dep],
    cpp_args: [bench_args, build[1], '-DBENCH_FUNCTION=add_' + name],
    override_options: own_options + ['optimization=2'],
    build_by_default: false)
endforeach

apart = []
foreach name, flags : {'unoptimised': ['-O0'], 'widest': ['-O3', on_x86 ? '-march=x86-64-v4' : []]}
  apart += shared_library(name, name + '.cpp',
    dependencies: headers_dep,
    cpp_args: [bench_args, flags],
    gnu_symbol_visibility: 'hidden',
    link_args: '-Wl,-Bsymbolic',
    override_options: own_options,
    build_by_default: false)
endforeach

compile_command = ' '.join(cpp.cmd_array()) + ' -I\'@0@\''.format(meson.project_source_root() / 'include')
executable('ratios',
  'matrix_of_codes.cpp', 'matrix_of_generators.cpp', 'matrix_of_subsets.cpp', 'matrix_of_vectors.cpp',
  'ratios.cpp', 'words.cpp', 'checks.cpp', 'codes.cpp', 'sensors.cpp', 'search.cpp', 'logic.cpp',
  'bulk.cpp', 'arrays.cpp', 'keys.cpp', 'queries.cpp', 'standard.cpp', 'permanent.cpp',
  'quadratic.cpp', 'threads.cpp', 'compile_times.cpp', 'pipelines.cpp', 'one_size.cpp',
  'small_jobs.cpp',
  include_directories: tools_include,
  dependencies: [gray_dep, benchmark_dep, openmp_dep, dependency('threads')],
  link_with: [with_own_flags, plain_loops, apart],
  cpp_args: [bench_args, '-DCOMPILE_COMMAND="@0@"'.format(compile_command)],
  override_options: own_options + ['optimization=2'],
  build_by_default: false)
