"""Runs the example programs as their users do. Usage: examples.py DIRECTORY NAME"""

import math
import os
import pty
import re
import shlex
import subprocess
import sys
import unittest
from pathlib import Path

from markdown_blocks import blocks_of, manual

PROGRAMS = Path(sys.argv[1])
NAME = sys.argv[2]


def run(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.run([PROGRAMS / NAME, *map(str, arguments)], text=True, timeout=200, **options)


def lines(*arguments):
    done = run(*arguments)
    assert (done.returncode, done.stderr) == (0, ""), done
    return done.stdout.splitlines()


def reflected(n):
    return [0] if n == 0 else (half := reflected(n - 1)) + [len(half) + w for w in half[::-1]]


def derangements(n):
    return 1 if n == 0 else n * derangements(n - 1) + (-1) ** n


class Example(unittest.TestCase):
    quick = []
    bad = [["--nonsense"]]

    def assert_one_error_line(self, done, status):
        self.assertEqual(done.returncode, status)
        self.assertRegex(done.stderr, rf"\A{NAME}: [^\n]+\n\Z")

    def test_help(self):
        self.assertTrue(lines("--help")[0].startswith(f"Usage: {NAME}"))

    def test_bad_arguments(self):
        for arguments in self.bad:
            with self.subTest(arguments):
                done = run(*arguments)
                self.assert_one_error_line(done, 2)
                self.assertEqual(done.stdout, "")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write(self):
        with open("/dev/full", "w", encoding="utf-8") as full:
            self.assert_one_error_line(run(*self.quick, stdout=full), 1)


class Table(Example):
    quick = [64]
    bad = [[], [-1], [65], ["4x"], [""], [4, 5], [4, "--from"], [4, "--from", 16], [2**64 + 3]]

    def test_fig_7(self):
        self.assertEqual(lines(4), [" ".join(f"{word:04b}") for word in reflected(4)])
        self.assertEqual(lines(0), [""])

    def test_table_2_from_a_rank(self):
        self.assertEqual(lines(5, "--minterms", "--from", 30), ["17 10001 m17", "16 10000 m16"])
        self.assertEqual(lines(64, f"--from={2**64 - 1}"), ["1" + " 0" * 63])

    def test_the_message_names_the_value_and_the_limit(self):
        self.assertEqual(run(65).stderr, "table: N must be a whole number from 0 to 64, not '65'\n")

    def test_it_ends_quietly_when_the_reader_leaves(self):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        with subprocess.Popen([PROGRAMS / NAME, "64"], text=True, **pipes) as table:
            self.assertEqual(table.stdout.readline(), "0" + " 0" * 63 + "\n")
            table.stdout.close()
            self.assertEqual((table.wait(timeout=60), table.stderr.read()), (0, ""))


class Paper(Example):
    quick = ["--no-comparison"]
    bad = [["--widest", 1], ["--widest", 29], [4]]

    def test_tables_equations_and_examples(self):
        printed = [" ".join(line.split()) for line in lines("--no-comparison")]
        for line in [
            "3 0011 0010 010 10",
            "15 1111 1000",
            "12 01100 (m12) 1100 (m12)",
            "16 010000 (m16) 32 100000 (m32)",
            "k = 3 V = [0 1 3 2 6 7 5 4] Vi = [6 7 5 4]",
            "g1 = Σ(m1, m2, m5, m6)",
            "b1 = Σ(m1, m2, m4, m7)",
            "Example 1: binary 100 encodes to Gray 110",
            "Example 2: Gray 110 decodes to binary 100",
            "11 m12 m13 m15 m14",
            "Read in Gray order: 0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8",
        ]:
            self.assertIn(line, printed)

    def test_the_comparison_counts_bytes(self):
        printed = lines("--widest", 10)
        start = printed.index("Fig. 8: peak bytes on the heap") + 2
        rows = [list(map(int, line.split())) for line in printed[start : start + 9]]
        frame = rows[0][-1]
        self.assertGreater(frame, 0)
        self.assertEqual(rows, [[n, 16 << n, 8 << n, 8 << n, 0, frame] for n in range(2, 11)])


class Hanoi(Example):
    bad = [[65], [-1]]

    def test_the_moves_are_legal_fewest_and_end_on_c(self):
        for discs in range(8):
            pegs = {"A": list(range(discs, 0, -1)), "B": [], "C": []}
            moves = lines(discs)
            for move in moves:
                disc, source, target = re.fullmatch(r"disc (\d): (.) -> (.)", move).groups()
                self.assertEqual(pegs[source].pop(), int(disc))
                self.assertTrue(all(below > int(disc) for below in pegs[target]))
                pegs[target].append(int(disc))
            self.assertEqual((len(moves), len(pegs["C"])), (2**discs - 1, discs))


class Encoder(Example):
    bad = [[512], ["x"]]
    disc = reflected(9)[76:436]

    def verdicts(self, *words):
        return [line.split(": ")[1] for line in lines(*words)]

    def test_a_whole_turn_in_each_direction_crosses_the_wrap(self):
        for direction, step in (("forward", 1), ("backward", -1)):
            angles = [(180 + step * i) % 360 for i in range(361)]
            self.assertEqual(
                self.verdicts(*(self.disc[angle] for angle in angles))[1:],
                [f"{angle} degrees, {direction}" for angle in angles[1:]],
            )

    def test_each_kind_of_glitch(self):
        one = self.disc[1]
        self.assertEqual(
            self.verdicts(one, one ^ 256, one, self.disc[3], 0, self.disc[90], self.disc[91])[1:],
            [
                "glitch, one bit changed but jumps to 358 degrees",
                "1 degrees, at rest",
                "glitch, 2 bits changed",
                "glitch, no position has this word",
                f"glitch, {bin(one ^ self.disc[90]).count('1')} bits changed",
                "91 degrees, found again",
            ],
        )


class Qam(Example):
    quick = ["--symbols", 10]
    bad = [["--symbols", 0], ["--seed", -1]]

    def test_the_rates_follow_theory(self):
        printed = lines()
        self.assertEqual(printed[3], "0000 0100 1100 1000")
        self.assertEqual(len(printed[6:]), 6)
        for line in printed[6:]:
            decibels, gray, natural = map(float, line.split())
            distance = math.sqrt(0.4 * 10 ** (decibels / 10))
            q1, q3, q5 = (math.erfc(k * distance) / 2 for k in (1, 3, 5))
            for rate, exact in ((gray, (3 * q1 + 2 * q3 - q5) / 4), (natural, (4 * q1 - q3 + q5) / 4)):
                self.assertAlmostEqual(rate, exact, delta=6 * math.sqrt(exact / 800_000))

    def test_the_seed_decides(self):
        self.assertEqual(lines("--symbols", 999), lines("--symbols", 999, "--seed", 1))
        self.assertNotEqual(lines("--symbols", 999), lines("--symbols", 999, "--seed", 2))


class Sweep(Example):
    def test_each_combination_comes_once(self):
        start, *changes, _ = lines()
        state = dict(zip(start.split()[1::2], start.split()[2::2]))
        seen = {tuple(state.values())}
        for change in changes:
            name, before, _, after = change.split()
            self.assertEqual(state[name], before)
            state[name] = after
            seen.add(tuple(state.values()))
        self.assertEqual((len(changes), len(seen)), (11, 12))


class Permanent(Example):
    quick = [3]
    bad = [[], [35], [3, "--threads", 0]]

    def test_derangements(self):
        self.assertEqual(lines(20), ["895014631192902121"])
        for n, threads in ((0, 2), (1, 1), (2, 3), (9, 5), (21, 2)):
            self.assertEqual(lines(n, "--threads", threads), [str(derangements(n))])

    def test_a_long_run_shows_progress_on_a_terminal(self):
        terminal, device = pty.openpty()
        os.set_blocking(terminal, False)
        shown = b""
        for n in range(22, 30):  # Up to the first size that is a long run on this machine.
            self.assertEqual(run(n, "--threads", 1, stderr=device).stdout, f"{derangements(n)}\n")
            try:
                shown = os.read(terminal, 1 << 16)
                break
            except BlockingIOError:
                pass
        self.assertIn(b"\r100%", shown)


class PermanentMpi(unittest.TestCase):
    def test_two_ranks_over_shared_memory(self):
        this_machine_only = {
            "OMPI_MCA_pml": "ob1",
            "OMPI_MCA_btl": "self,vader",
            "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
            "OMPI_MCA_oob_tcp_if_include": "lo",
            "OMPI_MCA_plm": "isolated",
            "OMPI_MCA_rmaps_base_oversubscribe": "1",
            "OMPI_ALLOW_RUN_AS_ROOT": "1",
            "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
            "ASAN_OPTIONS": "detect_leaks=0",  # Open MPI keeps memory past MPI_Finalize.
        }
        for n in (0, 20):
            printed = subprocess.check_output(
                ["mpirun", "-np", "2", PROGRAMS / NAME, str(n)],
                env={**os.environ, **this_machine_only}, text=True, timeout=200)
            self.assertEqual(printed, f"{derangements(n)}\n")


def shown_in_the_manual():
    """A test for each `$ ./dev run NAME ...` that the manual prints with its output."""
    for block in (block for page in manual() for block in blocks_of(page)):
        command, *shown = block.text.splitlines()
        if block.language == "console" and shlex.split(command)[:4] == ["$", "./dev", "run", NAME]:
            yield unittest.FunctionTestCase(
                lambda arguments=shlex.split(command)[4:], shown=shown:
                unittest.TestCase().assertEqual(lines(*arguments), shown),
                description=command)


if __name__ == "__main__":
    suite = unittest.defaultTestLoader.loadTestsFromTestCase(globals()[NAME.title().replace("_", "")])
    suite.addTests(shown_in_the_manual())
    sys.exit(not unittest.TextTestRunner().run(suite).wasSuccessful())
