if not cpp.has_header('boost/test/included/unit_test.hpp', required: get_option('tests'))
  warning('Boost.Test is missing, so there are no tests')
  subdir_done()
endif

# Boost 1.74 uses std::unary_function, which C++17 removed.
test_args = own_warnings + ['-DBOOST_NO_CXX98_FUNCTION_BASE']
# g++ takes the files of a group for headers, in which an unnamed namespace would be a mistake.
test_args += cpp.get_supported_arguments('-Wno-subobject-linkage')
# g++ is faster if it collects its garbage less often.
if cpp.get_id() == 'gcc'
  test_args += '--param=ggc-min-heapsize=700000'
endif
unoptimised = ['optimization=0', 'debug=false']
lightly = ['optimization=1', 'debug=false']

test_main = static_library('test_main', 'support/main.cpp',
  cpp_args: test_args,
  override_options: own_options + unoptimised)

# Apart from the tests, so that no compiler sees into its operator new.
test_meter = static_library('test_meter', heap_meter, cpp_args: test_args,
  override_options: own_options)

python = find_program('python3')
no_cache = {'PYTHONDONTWRITEBYTECODE': '1'}
# For a test that runs none of our programs. If it depends on nothing, meson 1.0.1 builds everything.
script = {'env': no_cache, 'depends': test_meter}

# A group is a folder of include/gray, and has the name of that folder. Its files are compiled as
# one, so that they share their instantiations. Each of these subfolders is a further program.
parts = {
  '.': {},
  'slow': {'suites': ['slow']},
  'matrix': {'suites': ['slow', 'once'], 'options': unoptimised},
  'long': {'suites': ['slow', 'once'], 'options': lightly},
}

# What a group needs beyond the defaults, in its subfolders too. Optimising the others would take minutes.
folders = {
  'algorithms': {},
  'blocks': {'options': ['optimization=2', 'debug=false']},
  'bulk': {'options': lightly, 'needs': [gray_dep, hwy_dep], 'args': hwy_dep.found() ? ['-DWITH_HIGHWAY'] : []},
  'codes': {},
  'coroutines': {'options': lightly, 'links': test_meter},
  'detail': {},
  'logic': {'options': lightly},
  'order': {},
  'parallel': {},
  'ranges': {'links': test_meter},
  'spatial': {},
  'sums': {},
  'views': {},
  'words': {},
}

groups = {}
foreach folder, needs : folders
  foreach part, kind : parts
    found = run_command(python, '-c', 'import glob, os, sys; os.chdir(sys.argv[2]); print(*sorted(glob.glob(sys.argv[1])))',
      (part == '.' ? folder : folder / part) / '*.cpp', meson.current_source_dir(), check: true).stdout().split()
    if found != []
      groups += {folder + (part == '.' ? '' : '_' + part): kind + needs + {'name': folder, 'files': found}}
    endif
  endforeach
endforeach

manual = files('../README.md')
foreach page : ['guide', 'searches', 'sensors', 'hilbert_keys', 'logic_design', 'paper', 'reference',
                'reference/algorithms', 'reference/bulk', 'reference/checks',
                'reference/codes', 'reference/coroutines', 'reference/hilbert', 'reference/logic',
                'reference/orders', 'reference/parallel', 'reference/views', 'reference/words']
  manual += files('../docs' / page + '.md')
endforeach

groups += {'docs': {'needs': gray_dep, 'options': unoptimised, 'files': custom_target(
  input: manual,
  output: 'snippets.cpp',
  command: [python, files('programs/snippets.py'), '@INPUT@'],
  env: no_cache,
  capture: true)}}

if cpp.get_define('__cpp_lib_generator', prefix: '#include <version>',
                  args: get_option('cpp_args')) != ''
  groups += {'standard': {'suites': ['slow'], 'files': ['foreign/standard.cpp']}}
else
  test('standard', python, args: ['-c', 'exit(77)'], suite: ['unit', 'slow'], kwargs: script) # 77 means skipped.
endif

# The totals with optimisation: as they are, without the copies of the loop, and with fused multiply-add.
if host_machine.cpu_family() == 'x86_64' and not meson.is_cross_build()
  totals = {'name': 'blocks', 'options': ['optimization=2'], 'suites': ['slow', 'once'], 'files': ['algorithms/totals.cpp']}
  groups += {'totals': totals, 'totals_without_dispatch': totals + {'args': ['-DGRAY_NO_DISPATCH']}}
  if cpp.run('int main() { return !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("avx2"); }',
             name: 'FMA').returncode() == 0
    groups += {'totals_with_fma': totals + {'args': ['-mavx2', '-mfma', '-ffp-contract=fast']}}
  endif
endif

# Only libstdc++ runs the parallel algorithms on oneTBB.
tbb_dep = dependency('tbb', required: false, include_type: 'system')
on_libstdcxx = cpp.get_define('__GLIBCXX__', prefix: '#include <version>') != ''
if tbb_dep.found() and on_libstdcxx
  groups += {'tbb': {'needs': tbb_dep, 'suites': ['slow'], 'files': ['foreign/tbb.cpp']}}
endif

# The system's Google Mock is built for libstdc++.
gmock_dep = dependency('gmock', method: 'pkg-config', required: false, include_type: 'system')
if gmock_dep.found() and on_libstdcxx
  groups += {'mock': {'needs': gmock_dep, 'suites': ['slow'], 'files': ['foreign/mock.cpp']}}
endif

foreach name, group : groups
  as_one = name != 'docs' and group['files'].length() > 1 ? ['unity=on', 'unity_size=99'] : []
  # Forced inlining doubles the time to compile. A group that names its options keeps it.
  inlining = group.has_key('options') ? [] : ['-DGRAY_DETAIL_NO_FORCED_INLINING']
  program = executable(name + '_tests', group['files'],
    include_directories: tools_include,
    dependencies: [headers_dep, dependency('threads'), group.get('needs', [])],
    link_with: [test_main, group.get('links', [])],
    cpp_args: test_args + inlining + group.get('args', []),
    override_options: own_options + as_one + group.get('options', unoptimised))
  test(group.get('name', name), program, timeout: 300, suite: ['unit'] + group.get('suites', []))
endforeach

if wanted['examples']
  subdir('examples')
endif

test('builds', python, args: files('programs/builds.py'), kwargs: script)
test('manual', python, args: [files('programs/manual.py'), manual], kwargs: script)
test('layers', python, args: files('programs/layers.py'), kwargs: script)

# It calls the compiler itself, which then has to find range-v3 without meson's help.
if cpp.has_header('range/v3/version.hpp')
  standard = own_options == [] ? get_option('cpp_std') : 'c++20'
  compiler = [cpp.cmd_array(), '-std=' + standard, own_warnings, get_option('cpp_args')]
  foreach name, suites : {'Compile': ['slow'], 'Headers': ['slow', 'headers'], 'Programs': ['slow', 'programs']}
    test(name.to_lower(), python, timeout: 600, priority: 1, suite: ['compiler'] + suites,
      args: [files('programs/compile.py'), name, compiler], kwargs: script)
  endforeach
  test('replaced_data', python, timeout: 600, suite: ['compiler', 'slow', 'programs'], kwargs: script,
    args: [files('examples/replaced_data.py'), cpp.cmd_array(), '-std=' + standard, get_option('cpp_args')])
  test('linking', python, timeout: 600, suite: ['compiler', 'slow', 'programs'], kwargs: script,
    args: [files('programs/linking.py'), compiler])
endif

subdir('bench')
