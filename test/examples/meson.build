# Each tool is tested by the module that has its name, and by the modules that are listed here.
further_modules = {'encoder': ['encoder_captures', 'encoder_labels'],
                   'permanent': ['permanent_files']}

foreach name, program : tools
  foreach module : [name] + further_modules.get(name, [])
    test('example/' + module, python, timeout: 300, env: no_cache, priority: 1, suite: ['slow', 'tools'],
      args: [files(module + '.py'), program])
  endforeach
endforeach

foreach name, program : short_programs
  test('example/' + name, python, timeout: 120, suite: ['slow', 'short_examples'],
    args: [files('expected_output.py', 'expected' / name + '.txt'), program])
endforeach

if host_machine.system() != 'windows'
  test('example/long_search_resumes', python, timeout: 300, env: no_cache, suite: 'slow',
    args: [files('long_search.py'), short_programs['long_search']])
endif

test('short_example_rules', python, suite: 'short_examples', kwargs: script,
  args: [files('short_example_rules.py'), short_examples])
