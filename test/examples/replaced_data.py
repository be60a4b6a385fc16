"""The short examples with a user's data, under ASan and UBSan. Usage: replaced_data.py COMPILER [FLAG...]"""

import itertools
import re
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

NOTES_SYNCS = r"""
#include <cstdio>
#include <sys/stat.h>
#include <unistd.h>
inline int noting_fsync(int file) {
    struct stat status {};
    std::puts(fstat(file, &status) == 0 && S_ISDIR(status.st_mode) ? "folder" : "file");
    return fsync(file);
}
#define fsync noting_fsync
"""


def source_of(name):
    return (ROOT / "example" / f"{name}.cpp").read_text(encoding="utf-8")


def lines_of(source):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*sys.argv[1:], f"-I{ROOT / 'include'}", "-fsanitize=address,undefined",
                        "-fno-sanitize-recover=all", "-pthread", "-o", f"{folder}/program", "-x", "c++", "-"],
                       input=source, text=True, check=True)
        return subprocess.run([f"{folder}/program"], cwd=folder, text=True, capture_output=True,
                              check=True).stdout.splitlines()


def with_each(name, pattern, replacements):
    """One program that runs a copy of the example for each replacement."""
    source = source_of(name)
    body = re.sub(r"(?m)^#include.*\n", "", source).replace("int main()", "void run()")
    copies = [f"namespace copy{i} {{{re.sub(pattern, each, body, count=1, flags=re.DOTALL)}}}\n"
              for i, each in enumerate(replacements)]
    calls = "".join(f"copy{i}::run();" for i in range(len(copies)))
    return "".join([*re.findall(r"(?m)^#include.*\n", source), *copies, f"int main() {{{calls}}}"])


def count_as_extreme(data):
    """By the definition, in fractions."""
    exact = [Fraction(first) - sum(map(Fraction, rest))
             for first, *rest in (each.split(" - ") for each in data.split(", "))]
    return sum(abs(sum(sign * each for sign, each in zip(signs, exact))) >= abs(sum(exact))
               for signs in itertools.product((1, -1), repeat=len(exact)))


class ReplacedData(unittest.TestCase):
    def test_a_permutation_test_counts_as_exact_arithmetic_does(self):
        sets = ["-1, -2, -3, -4", "0.4, 1.1, 0.7, 0.9, 1.3, 0.2, 0.8, 0.6, 1.2, 0.1",
                "72.4 - 72.1, 68.9 - 69.2, 81.3 - 80.7, 77.7 - 77.4, 65.2 - 64.6, 90.1 - 89.8, 70.5 - 70.8, 74.3 - 73.4",
                "0, 0, 0", "1, -1, 2, -2", "1e18, 1.0, 2.0, -1.0", "2000000000, 2000000000, -5"]
        lines = lines_of(with_each("permutation_test", r"differences\{.*?\}",
                                   [f"differences{{{data}}}" for data in sets]))
        self.assertEqual([int(line.split()[0]) for line in lines], [count_as_extreme(data) for data in sets])

    def test_a_cold_model_has_a_finite_logarithm(self):
        # Only the two ground states count: ln Z = 32 beta + ln 2.
        self.assertEqual(lines_of(with_each("ising", r"beta = 0\.4", ["beta = 25"]))[-1], "ln Z = 800.693")

    def test_each_save_syncs_the_file_and_then_its_folder(self):
        self.assertEqual(lines_of(NOTES_SYNCS + source_of("long_search"))[:-1], ["file", "folder"] * 2)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
