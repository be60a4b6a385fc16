# A project that uses gray. Copy this folder, and set the url in subprojects/gray.wrap.
project('shaft', 'cpp', default_options: ['cpp_std=c++20'])

executable('shaft', 'shaft.cpp', dependencies: dependency('gray'))
