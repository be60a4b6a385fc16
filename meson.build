project('gray', 'cpp',
  version: '0.3.0',
  meson_version: '>=1.0.1',
  # A recent meson applies a subproject's build type even if the parent has another.
  default_options: ['cpp_std=c++20', 'default_library=static'] +
                   (meson.is_subproject() ? [] : ['buildtype=release']))

cpp = meson.get_compiler('cpp')
top_project = not meson.is_subproject()

# A parent's older standard, or a packager's, must not stop our own sources from building.
own_options = get_option('cpp_std').contains('++2') ? [] : ['cpp_std=c++20']

# Passed to our targets one by one, never to those of a dependent.
own_warnings = cpp.get_supported_arguments(
  '-Wall', '-Wextra', '-Wpedantic', '-Wconversion', '-Wsign-conversion', '-Wshadow')

# Debian ships range-v3 without a .pc file, and cmake may be absent: look for the headers first.
force_wrap = (get_option('wrap_mode') == 'forcefallback' or
              get_option('force_fallback_for').contains('range-v3'))
without_range_v3 = cpp.get_define('GRAY_NO_RANGE_V3') != ''
if without_range_v3 or (not force_wrap and cpp.has_header('range/v3/version.hpp'))
  range_v3_dep = declare_dependency()
else
  range_v3_dep = dependency('range-v3', version: '>=0.12.0', include_type: 'system')
  if top_project
    warning('`meson install` does not install the range-v3 that this build uses. Users of the',
            'installed gray need range-v3 on their include path, or -DGRAY_NO_RANGE_V3.')
  endif
endif

# For <gray/parallel.hpp>. Most C libraries contain the threads, and firmware has none.
thread_flags = []
starts_thread = '#include <pthread.h>\nauto* f = &pthread_create;\nint main() { return !f; }'
if not cpp.links(starts_thread, name: 'threads without a flag')
  if cpp.links(starts_thread, args: '-pthread', name: 'threads with -pthread')
    thread_flags = ['-pthread']
  endif
endif

gray_include = include_directories('include')
subdir('src')

headers_dep = declare_dependency(include_directories: gray_include, dependencies: range_v3_dep,
  link_args: thread_flags)
gray_dep = declare_dependency(link_with: gray_lib, dependencies: headers_dep)
meson.override_dependency('gray', gray_dep)

# As a subproject, only an explicit gray:tests or gray:examples turns these on.
wanted = {}
foreach part : ['tests', 'examples']
  feature = get_option(part)
  wanted += {part: top_project ? feature.allowed() : feature.enabled()}
endforeach

if wanted['tests'] or wanted['examples']
  openmp_dep = dependency('openmp', required: false)
  # meson 1.0.1 does not know the version of OpenMP that clang 19 has.
  if not openmp_dep.found() and cpp.has_function('omp_get_max_threads', args: '-fopenmp',
                                                 prefix: '#include <omp.h>')
    openmp_dep = declare_dependency(compile_args: '-fopenmp', link_args: '-fopenmp')
  endif
  heap_meter = files('example/tools/support/heap_meter.cpp')
  tools_include = include_directories('example/tools')
endif
if wanted['examples']
  subdir('example')
endif
if wanted['tests']
  subdir('test')
endif
