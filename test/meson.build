if not cpp.has_header('boost/test/included/unit_test.hpp', required: get_option('tests'))
  warning('Boost.Test is missing, so there are no tests')
  subdir_done()
endif

# Boost 1.74 uses std::unary_function, which C++17 removed.
test_args = own_warnings + ['-DBOOST_NO_CXX98_FUNCTION_BASE']
# g++ takes the files of a group for headers, in which an unnamed namespace would be a mistake.
test_args += cpp.get_supported_arguments('-Wno-subobject-linkage')
# Optimising these would take minutes and test nothing more.
unoptimised = ['optimization=0', 'debug=false']
lightly = ['optimization=1', 'debug=false']

test_main = static_library('test_main', 'support/main.cpp',
  cpp_args: test_args,
  override_options: own_options + unoptimised)

# Apart from the tests, so that no compiler sees into its operator new.
test_meter = static_library('test_meter', heap_meter, cpp_args: test_args,
  override_options: own_options)

# The files of a group are compiled as one, since most of the time goes into what they all include.
groups = {
  'ranges': {'options': unoptimised, 'links': test_meter, 'suites': ['slow'], 'files': [
    'detail/text', 'ranges/drive', 'ranges/iterator', 'ranges/saved_element', 'ranges/post_increment',
    'ranges/single_pass']},
  'order': {'options': unoptimised, 'suites': ['slow'], 'files': [
    'order/code_view', 'order/members', 'order/properties', 'order/steps',
    'algorithms/displacement', 'algorithms/function_objects', 'algorithms/split']},
  'words': {'files': ['words/words', 'codes/sequence', 'coroutines/generate']},
  'minterms': {'options': unoptimised, 'files': ['words/minterm']},
  'wide': {'options': unoptimised, 'suites': ['slow'], 'files': [
    'codes/wide_sequence', 'codes/from_table']},
  'sensors': {'options': lightly, 'files': [
    'codes/balanced', 'codes/cycle', 'codes/gillham', 'codes/long_run', 'codes/monotone',
    'codes/single_track']},
  'search': {'options': unoptimised, 'suites': ['slow'], 'files': [
    'codes/compositions', 'codes/multiset_permutations', 'codes/set_partitions', 'codes/subsets']},
  'lists': {'options': unoptimised, 'files': [
    'codes/combinations', 'codes/hilbert', 'codes/modular_tuples', 'codes/permutations',
    'codes/tuples']},
  'arrays': {'options': unoptimised, 'suites': ['slow'], 'files': [
    'codes/array_codes', 'spatial/hilbert_cover', 'spatial/hilbert_grid', 'spatial/hilbert_key',
    'spatial/hilbert_runs', 'spatial/wide_hilbert_key']},
  'states': {'options': unoptimised, 'files': ['views/incremental', 'algorithms/argmin']},
  'sums': {'options': unoptimised, 'files': ['views/subset_sums', 'algorithms/smallest']},
  'decimals': {'options': unoptimised, 'suites': ['slow'], 'files': [
    'views/decimal_sums', 'views/quadratic_sums', 'views/with_input']},
  'totals': {'suites': ['slow'], 'files': ['algorithms/totals']},
  'drift': {'options': ['optimization=2'], 'suites': ['slow', 'long'], 'files': ['views/drift']},
  'threads': {'options': unoptimised, 'suites': ['slow'], 'files': [
    'parallel/transform', 'parallel/smallest', 'parallel/totals']},
  'coroutines': {'links': test_meter, 'files': ['coroutines/generator', 'coroutines/references']},
  'views': {'options': lightly, 'files': ['views/views', 'algorithms/checks', 'codes/vector_codes']},
  'our_sources': {'options': unoptimised, 'suites': ['slow', 'matrix'], 'files': [
    'views/matrix_of_our_sources']},
  'other_sources': {'options': unoptimised, 'suites': ['slow', 'matrix'], 'files': [
    'views/matrix_of_containers', 'views/matrix_of_foreign_views']},
  'logic': {'options': lightly, 'files': ['logic/logic', 'logic/minimal', 'logic/paper']},
  'allocations': {'options': lightly, 'links': test_meter, 'suites': ['slow', 'counts'],
                  'files': ['allocations']},
  'bulk': {'needs': [gray_dep, hwy_dep], 'args': hwy_dep.found() ? ['-DWITH_HIGHWAY'] : [],
           'files': ['bulk']},
}

python = find_program('python3')
no_cache = {'PYTHONDONTWRITEBYTECODE': '1'}

manual = files('../README.md')
foreach page : ['guide', 'searches', 'sensors', 'hilbert_keys', 'logic_design', 'paper', 'reference',
                'reference/algorithms', 'reference/bulk', 'reference/checks',
                'reference/codes', 'reference/coroutines', 'reference/hilbert', 'reference/logic',
                'reference/orders', 'reference/parallel', 'reference/views', 'reference/words']
  manual += files('../docs' / page + '.md')
endforeach

groups += {'docs': {'needs': gray_dep, 'options': unoptimised,
                    'sources': custom_target(
  input: manual,
  output: 'snippets.cpp',
  command: [python, files('programs/snippets.py'), '@INPUT@'],
  env: no_cache,
  capture: true)}}

if cpp.get_define('__cpp_lib_generator', prefix: '#include <version>',
                  args: get_option('cpp_args')) != ''
  groups += {'standard': {'options': unoptimised, 'suites': ['slow'], 'files': ['coroutines/standard']}}
else
  test('standard', python, args: ['-c', 'exit(77)'], suite: ['unit', 'slow']) # 77 means skipped.
endif

# The loop over blocks without its second copy, and with fused multiply-add.
if host_machine.cpu_family() == 'x86_64' and not meson.is_cross_build()
  totals = {'suites': ['slow', 'long'], 'files': ['algorithms/totals']}
  groups += {'totals_without_dispatch': totals + {'args': ['-DGRAY_NO_DISPATCH']}}
  if cpp.run('int main() { return !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("avx2"); }',
             name: 'FMA').returncode() == 0
    groups += {'totals_with_fma': totals + {'args': ['-mavx2', '-mfma', '-ffp-contract=fast']}}
  endif
endif

# Only libstdc++ runs the parallel algorithms on oneTBB.
tbb_dep = dependency('tbb', required: false, include_type: 'system')
on_libstdcxx = cpp.get_define('__GLIBCXX__', prefix: '#include <version>') != ''
if tbb_dep.found() and on_libstdcxx
  groups += {'parallel': {'needs': tbb_dep, 'suites': ['slow'], 'files': ['algorithms/parallel']}}
endif

# The system's Google Mock is built for libstdc++.
gmock_dep = dependency('gmock', method: 'pkg-config', required: false, include_type: 'system')
if gmock_dep.found() and on_libstdcxx
  groups += {'mock': {'needs': gmock_dep, 'options': unoptimised, 'suites': ['slow'],
                      'files': ['ranges/view_base']}}
endif

foreach name, group : groups
  sources = [group.get('sources', [])]
  foreach file : group.get('files', [])
    sources += file + '.cpp'
  endforeach
  as_one = sources.length() > 2 ? ['unity=on', 'unity_size=99'] : []
  program = executable(name + '_tests', sources,
    include_directories: tools_include,
    dependencies: [headers_dep, dependency('threads'), group.get('needs', [])],
    link_with: [test_main, group.get('links', [])],
    cpp_args: test_args + group.get('args', []),
    override_options: own_options + as_one + group.get('options', []))
  test(name, program, timeout: 300, suite: ['unit'] + group.get('suites', []))
endforeach

if wanted['examples']
  subdir('examples')
endif

test('builds', python, args: files('programs/builds.py'))
test('manual', python, args: [files('programs/manual.py'), manual], env: no_cache)
test('layers', python, args: files('programs/layers.py'))

# It calls the compiler itself, which then has to find range-v3 without meson's help.
if cpp.has_header('range/v3/version.hpp')
  standard = own_options == [] ? get_option('cpp_std') : 'c++20'
  compiler = [cpp.cmd_array(), '-std=' + standard, own_warnings, get_option('cpp_args')]
  foreach name, suites : {'Compile': ['slow'], 'Headers': ['slow', 'headers'], 'Programs': ['slow', 'programs']}
    test(name.to_lower(), python, timeout: 600, priority: 1, suite: ['compiler'] + suites,
      args: [files('programs/compile.py'), name, compiler])
  endforeach
  test('linking', python, timeout: 600, suite: ['compiler', 'slow', 'programs'],
    args: [files('programs/linking.py'), compiler])
endif

subdir('bench')
