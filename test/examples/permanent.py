import math
import os
import pty
import random
import unittest
from decimal import Decimal
from fractions import Fraction

from harness import ON_WINDOWS, Example, as_csv, derangements, lines, main, permanent, run, saved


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

    def assert_digits(self, rows, expected, at_least):
        """Each printed digit is right, but for a unit in the last place."""
        (printed,) = lines(*saved(as_csv(rows)))
        shown = Decimal(printed).normalize()
        unit = Fraction(10) ** min(shown.as_tuple().exponent, shown.adjusted() + 1 - at_least)
        self.assertLessEqual(abs(Fraction(shown) - expected), unit, printed)
        return printed

    def test_digits_that_rounding_has_taken_are_not_printed(self):
        done = run(*saved("0.1 0.7\n0.3 -2.1\n"))
        self.assertEqual(done.stdout, "0\n")
        self.assertIn("Rounding leaves no digit", done.stderr)
        # A block that nearly cancels, beside one of halves; in both kinds of floating point.
        for n, at_least in ((2, 6), (8, 5), (22, 1)):
            rows = [["0.5" if min(i, j) > 1 else 0 for j in range(n)] for i in range(n)]
            rows[0][:2], rows[1][:2] = ["0.1", "0.7"], ["0.3", "-2.0999999876543"]
            halves = Fraction(math.factorial(n - 2), 2 ** (n - 2))
            self.assert_digits(rows, Fraction("0.00000000123457") * halves, at_least)

    def test_scale_and_shape_cancel_no_digits(self):
        self.assertEqual(lines(*saved("1e10 1e-10\n1e10 1e-10\n")), ["2"])
        self.assertEqual(lines(*saved("1e300 1e300\n1e-300 3e-300\n")), ["4"])
        for n, entry, above in ((20, "1.0", "1.0"), (20, "1.1", "1.1"), (23, "0.3", "7e9")):
            triangle = [[0] * i + [entry] + [above] * (n - 1 - i) for i in range(n)]
            self.assert_digits(triangle, Fraction(entry) ** n, 11)
        self.assertEqual(lines(*saved(as_csv([["1.0"] * 20] * 20))), [str(math.factorial(20))])
        self.assertEqual(lines(*saved("1e30 0\n0 1e30\n")), ["1e+60"])
        self.assertEqual(lines(*saved("0.5 0.5\n0 0\n")), ["0"])
        self.assertIn("beyond the range", run(*saved("1e-4000 0\n0 1e-4000\n")).stderr)

    def test_a_matrix_of_rank_one_keeps_ten_digits_on_any_count_of_threads(self):
        seeded = random.Random(2008)
        left, right = ([Decimal(seeded.randint(1, 9999)) / 100 for _ in range(24)] for _ in "lr")
        rows = [[a * b for b in right] for a in left]
        expected = math.factorial(24) * math.prod(map(Fraction, left + right))
        printed = self.assert_digits(rows, expected, 10)
        self.assertEqual(lines(*saved(as_csv(rows)), "--threads", 3), [printed])

    def test_signed_decimals_agree_with_the_same_matrix_in_integers(self):
        seeded = random.Random(2008)
        for n, at_least in ((9, 12), (21, 4)):
            rows = [[seeded.randint(-4, 4) for _ in range(n)] for _ in range(n)]
            (exact,) = lines(*saved(as_csv(rows)))
            tenths = [[Decimal(each) / 10 for each in row] for row in rows]
            self.assert_digits(tenths, Fraction(int(exact), 10**n), at_least)

    def test_integers_are_exact_on_both_sides_of_the_halved_term_count(self):
        for bits in range(118, 127):
            for sign in (1, -1):
                rows = [[2**60, 1, 0], [1, sign * 2**60, 0], [0, 0, 2 ** (bits - 118) // 4 + 1]]
                self.assertEqual(lines(*saved(as_csv(rows))), [str(permanent(rows))])

    def test_a_permanent_that_could_overflow(self):
        for content, cause in [
            (str(2**63), "could overflow"),
            (as_csv([[2**62, 0, 0], [0, 2**62, 0], [0, 0, -15]]), "128 bits and overflow the limit of 127"),
        ]:
            self.assert_refused(cause, *saved(content))

    @unittest.skipIf(ON_WINDOWS, "needs a POSIX terminal")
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


main(Permanent)
