# This is a separate meson project. Set it up with: meson setup --cross-file cortex-m0.ini build
project('firmware', 'cpp', meson_version: '>=1.0.1',
  default_options: ['cpp_std=c++20', 'buildtype=minsize', 'warning_level=3', 'werror=true'])

gray_dep = declare_dependency(
  include_directories: '../../include',
  compile_args: ['-DGRAY_TRAP_ON_ERROR', '-DGRAY_NO_RANGE_V3'])

memory_map = meson.current_source_dir() / 'microbit.ld'
executable('firmware.elf', 'main.cpp', 'board.cpp',
  dependencies: gray_dep,
  link_args: ['-T', memory_map, '-lgcc'],
  link_depends: memory_map)
