"""Runs the example programs as their users do. Usage: examples.py DIRECTORY NAME"""

import itertools
import math
import os
import pty
import random
import re
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from markdown_blocks import blocks_of, manual

PROGRAMS = Path(sys.argv[1]).resolve()
NAME = sys.argv[2]
SCRATCH = tempfile.TemporaryDirectory()
os.chdir(SCRATCH.name)


def run(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.run([PROGRAMS / NAME, *map(str, arguments)], text=True, timeout=200, **options)


def lines(*arguments):
    done = run(*arguments)
    assert (done.returncode, done.stderr) == (0, ""), done
    return done.stdout.splitlines()


def saved(content):
    Path("input").write_bytes(content if isinstance(content, bytes) else content.encode())
    return "--file", "input"


def drawn(tag, path):
    return list(ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}" + tag))


def permanent(rows):
    return sum(math.prod(row[j] for row, j in zip(rows, order))
               for order in itertools.permutations(range(len(rows))))


def as_csv(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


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

    def assert_refused(self, cause, *arguments):
        with self.subTest(cause):
            done = run(*arguments)
            self.assert_one_error_line(done, 2)
            self.assertIn(cause, done.stderr)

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
            "= b2'b1 + b2b1'",
            "b1 = Σ(m1, m2, m4, m7)",
            "= g3'g2'g1 + g3'g2g1' + g3g2'g1' + g3g2g1",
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
    bad = [[512], ["x"], ["--code", "grey"], ["--file", "missing"], ["--file", "."], ["--column", 1],
           ["--positions", 361], ["--code", "balanced", "--positions", 360]]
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

    def test_logs_as_people_save_them(self):
        expected = lines(106, 107, 105)
        table = 'Run 5, shaft "A" on 2026-03-01\n\nTime,Word é,Note\n0.1,106,"a,\nb"\n,,\n0.2,"107",\n0.3, 105 ,c'
        named = ["--column", "WORD é"]
        for content, options in [
            ("106\n107\n105", []),
            ("Log 7\nthe word\n\n0x6A\r0b1101011\r\n+105\n\n", []),
            ("001101010\n001101011\n1101001\n", ["--binary"]),
            ("a word log\nok word\nyes  106\nno\t107\n yes 105\n", ["--column", "word"]),
            ("0,5;106\n0,6;107\n0,7;105\n", ["--column", 2]),
            (table, ["--column", 2]),
            *((table.replace(",", mark), named) for mark in ",;\t"),
            *((table.encode(name), named) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le")),
        ]:
            with self.subTest(content):
                self.assertEqual(lines(*saved(content), *options), expected)

    def test_a_log_is_never_guessed_at(self):
        for content, options, cause in [
            ("word\n107\n1O6\n", [], "line 3: '1O6' is not a number"),
            ("word\n1O6\n107\n", [], "line 2: '1O6' is not a number"),
            ("word\nN/A\n107\n", [], "line 2: 'N/A' is not a number"),
            ("t,word\n1,106\n", [], "line 2: 2 columns; choose one with --column"),
            ("t,word\n1,106\n", ["--column", "w"], "no column is named 'w'; the header is 't,word'"),
            ("w,W\n1,106\n", ["--column", "w"], "line 1: several columns"),
            ("t,w\n1,106\n2,\n", ["--column", "w"], "line 3: 1 column, so column 2 has no word"),
            ("t,w\n1,5,106\n", ["--column", "w"], "line 2: 3 columns where there should be 2"),
            ("1 106 7\n2 7\n", ["--column", 2], "line 2: 2 columns where there should be 3"),
            ("1,106,ok\n2,107,ok\nreset\n4,104,ok", ["--column", 2], "line 3: 1 column"),
            ("Mon,106\nTue,ERR\nWed,105", ["--column", 2], "line 2: 'ERR' is not a number"),
            ("t,w,s\n1,106,ok\nt,w,s\n3,105,ok", ["--column", "w"], "line 3: 'w' is not a number"),
            ("512\n", [], "line 1: '512' is outside 0 to 511"),
            ("000000010\n", [], "give --binary"),
            ('106\n"107\n', [], "line 2: a quote is never closed"),
            ("1" * 70_000, [], "longer than 65536 bytes"),
            ("106\n".encode("utf-32"), [], "no text in UTF-8 or UTF-16"),
            ("", [], "has no readings"),
        ]:
            self.assert_refused(cause, *saved(content), *options)

    def test_it_answers_each_line_of_a_pipe_before_the_next_comes(self):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen([PROGRAMS / NAME, "--file", "-"], text=True, **pipes) as encoder:
            for word, answer in ((106, "0 degrees, start"), (107, "1 degrees, forward")):
                print(word, file=encoder.stdin, flush=True)
                self.assertEqual(encoder.stdout.readline(), f"{word}: {answer}\n")

    def test_other_codes(self):
        self.assertEqual(self.verdicts("--width", 10, 1002, 490), ["359 degrees, start", "0 degrees, forward"])
        self.assertEqual(self.verdicts("--code", "sequence", "--width", 3, 0, 4)[1], "position 7, backward")
        self.assertEqual(self.verdicts("--code", "gillham", 0b10000000001, 1),
                         ["126700 feet, start", "glitch, one bit changed but jumps to -1200 feet"])


class Disc(Example):
    bad = [["--code", "sequence", "--width", 17], ["--code", "long_run", "--width", 62], ["--code", ","], [3]]

    def figures(self, *arguments):
        return [line.split()[1:] for line in lines(*arguments)[2:]]

    def test_flips_and_runs(self):
        self.assertEqual(self.figures("--code", "sequence", "--width", 3), [["4", "2"], ["2", "4"], ["2", "4"]])
        self.assertEqual({flips for flips, _ in self.figures("--code", "balanced", "--width", 8)}, {"32"})
        self.assertEqual(min(int(run) for _, run in self.figures("--code", "long_run", "--width", 10)), 8)

    def test_a_band_for_each_track_and_each_run_of_ones(self):
        for style in ([], ["--stripes"]):
            lines("--code", "sequence", "--width", 4, *style)
            self.assertEqual(len(drawn("path", "disc.svg")), 4 + (4 + 2 + 1 + 1))

    def test_a_single_track_has_its_sensors(self):
        lines("--code", "single_track", "--svg", "track.svg")
        self.assertEqual(len(drawn("circle", "track.svg")), 9)
        self.assertEqual(sum(path.get("fill") == "#e4e8ee" for path in drawn("path", "track.svg")), 1)

    def test_a_drawing_that_cannot_be_saved(self):
        self.assert_one_error_line(run("--svg", "missing/disc.svg"), 1)


class Kmap(Example):
    quick = [2]
    bad = [[], [13], [2, 4], [2, "1x"], [2, 1, "--dont-care", 1], [2, "--names", "a"], [2, "--names", "a,a"],
           [1, "--names", "\x01"], [1, "--names", "\udcff"], [7, "--svg", "map.svg"], [2, "--nonsense"]]

    def test_lists_as_people_copy_them(self):
        expected = lines(3, 0, 2, "--dont-care", 5, 7, "--names", "x", "y", "z")
        self.assertEqual(expected[-2], "Sum of products: x'z'")
        self.assertEqual(lines("--names", "x,y,z", 3, "(0,", "2)", "--dont-care=5, 7"), expected)

    def test_groups_wrap_and_names_stay_text(self):
        lines(4, 0, 2, 5, 7, 8, 10, 13, 15, "--names", "a,<b>,c,&é", "--svg", "map.svg")
        self.assertIn("<b>'&é'", [text.text for text in drawn("text", "map.svg")])
        colours = [box.get("stroke") for box in drawn("rect", "map.svg") if box.get("rx")]
        self.assertEqual([len([*same]) for _, same in itertools.groupby(colours)], [4 + 1, 1 + 1])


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

    def test_a_matrix_from_a_file(self):
        seeded = random.Random(2008)
        for n in range(1, 7):
            rows = [[seeded.randint(-99_999, 99_999) for _ in range(n)] for _ in range(n)]
            self.assertEqual(lines(*saved("My matrix\n" + as_csv(rows))), [str(permanent(rows))])
        rows = [[seeded.random() for _ in range(7)] for _ in range(7)]
        (printed,) = lines(*saved(as_csv(rows)), "--threads", 1)
        self.assertAlmostEqual(float(printed) / permanent(rows), 1, delta=1e-13)
        self.assertEqual(lines(*saved(as_csv(rows)), "--threads", 3), [printed])
        self.assertEqual(lines(*saved("0,5;1\n2;3\n")), ["3.5"])
        self.assertEqual(lines(*saved(as_csv([[2**62, 0, 0], [0, 2**62, 0], [0, 0, 15]]))), [str(15 << 124)])

    def test_digits_that_rounding_has_taken_are_not_printed(self):
        done = run(*saved("1e10 1e-10\n1e10 1e-10\n"))
        self.assertEqual(done.stdout, "0\n")
        self.assertIn("Rounding leaves no digit", done.stderr)

    def test_a_bad_matrix(self):
        for content, cause in [
            ("1 2\n3\n", "line 2: 1 entries, where the first row has 2"),
            ("1 2\n3 4\n5 6\n", "line 3: the matrix is not square"),
            ("1 2 3\n\n4 5 6\n\n", "line 3: the matrix is not square"),
            ("1,2\n3,x\n", "line 2: 'x' is not a number"),
            ("1,234;1\n1;1\n", "thousands or decimals"),
            ("++5", "line 1: '++5' is not a number"),
            ("1 " * 35, "the limit is 34"),
            (str(2**63), "could overflow"),
            (as_csv([[2**62, 0, 0], [0, 2**62, 0], [0, 0, -15]]), "128 bits and overflow the limit of 127"),
        ]:
            self.assert_refused(cause, *saved(content))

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

        def on_two_ranks(*arguments):
            done = subprocess.run(["mpirun", "-np", "2", PROGRAMS / NAME, *arguments], capture_output=True,
                                  env={**os.environ, **this_machine_only}, text=True, timeout=200)
            return done.returncode, done.stdout

        for n in (0, 20):
            self.assertEqual(on_two_ranks(str(n)), (0, f"{derangements(n)}\n"))
        self.assertEqual(on_two_ranks(*saved("1,-2\n3,4\n")), (0, "-2\n"))
        self.assertEqual(on_two_ranks(*saved("0.5,1\n2,3\n")), (0, "3.5\n"))
        self.assertEqual(on_two_ranks(*saved("1,2\n3\n")), (2, ""))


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
