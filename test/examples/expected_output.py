"""Runs a program and compares its output with a file. Usage: expected_output.py FILE PROGRAM

Lines may end in LF or CRLF. In a cross build, the program runs through meson's exe_wrapper.
"""

import difflib
import os
import shlex
import subprocess
import sys
from pathlib import Path

file, program = map(Path, sys.argv[1:])
wrapper = shlex.split(os.environ.get("MESON_EXE_WRAPPER", ""))
done = subprocess.run([*wrapper, program.resolve()], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                      encoding="utf-8", check=False)
expected = file.read_text(encoding="utf-8")
sys.stdout.writelines(difflib.unified_diff(expected.splitlines(True), done.stdout.splitlines(True),
                                           str(file), "the output"))
if done.returncode != 0:
    sys.exit(f"{program.name} ended with status {done.returncode}")
if done.stdout != expected:
    sys.exit(f"the output of {program.name} differs from {file.name}")
