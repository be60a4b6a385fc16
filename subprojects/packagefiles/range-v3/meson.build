# Only the headers: no test or example of range-v3 reaches a project that depends on it.
project('range-v3', version: '0.12.0', license: 'BSL-1.0')

range_v3_dep = declare_dependency(
  include_directories: include_directories('include', is_system: true))
