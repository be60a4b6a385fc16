import itertools
import random

from harness import Case, main, permanent, run, saved, typed


class PermanentFiles(Case):
    def test_a_bad_matrix(self):
        for content, cause in [
            ("1 2\n3\n", "line 2: 1 entries, where the first row has 2"),
            ("1 2\n3 4\n5 6\n", "line 3: the matrix is not square"),
            ("1 2 3\n\n4 5 6\n\n", "line 3: the matrix is not square"),
            ("1,2\n3,x\n", "line 2: 'x' is not a number"),
            ("1,234;1\n1;1\n", "thousands or decimals"),
            ("++5", "line 1: '++5' is not a number"),
            ("1 " * 35, "the limit is 34"),
        ]:
            self.assert_refused(cause, *saved(content))

    def assert_read(self, result, *texts, hint=None):
        for text in texts:
            with self.subTest(text):
                done = run(*typed(text))
                self.assertEqual((done.returncode, done.stdout), (0, f"{result}\n"), done.stderr)
                self.assertIn(hint, done.stderr) if hint else self.assertEqual(done.stderr, "")

    def test_each_kind_of_matrix_market(self):
        seeded = random.Random(1996)
        n = 4
        for layout, field, (symmetry, mirror) in itertools.product(
                ("coordinate", "array"), ("integer", "real", "pattern"),
                {"general": 0, "symmetric": 1, "skew-symmetric": -1}.items()):
            if field == "pattern" and (layout == "array" or mirror < 0):
                continue
            rows = [[0] * n for _ in range(n)]
            stored = [(i, j) for j in range(n) for i in range(n) if not mirror or i >= j + (mirror < 0)]
            if layout == "coordinate":
                stored = seeded.sample(stored, len(stored) - 1)
            entries = []
            for i, j in stored:
                rows[i][j] = 1 if field == "pattern" else seeded.choice((-7, -3, 2, 5, 11))
                if mirror:
                    rows[j][i] = mirror * rows[i][j]
                value = {"integer": f"{rows[i][j]}", "real": f"{rows[i][j]:e}", "pattern": ""}[field]
                entries.append(value if layout == "array" else f"{i + 1} {j + 1} {value}")
            size = f"{n} {n}" if layout == "array" else f"{n} {n} {len(stored)}"
            self.assert_read(permanent(rows), " / ".join(
                [f"%%MatrixMarket matrix {layout} {field} {symmetry}", '% a "comment', "%", "", size,
                 *entries]))

    def test_a_banner_is_never_taken_for_a_title(self):
        kind = "matrix coordinate integer symmetric"
        banners = (f"%%MatrixMarket {kind}", f"%%MATRIXMARKET\t{kind.upper()}", f"%MatrixMarket {kind}",
                   f'"%%MatrixMarket {kind}"', f"# %%Matrix Market {kind}", f"```\n%%MatrixMarket {kind}",
                   f"%%MatrixMarket\xa0{kind}", f"\x1b[1;32m%%MatrixMarket\x1b[0m {kind}")
        self.assert_read(35, *(f"{banner} / 2 2 2 / 1 1 5 / 2 2 7" for banner in banners))
        self.assert_read(76, "2 2 2 / 1 1 5 / 2 2 7", hint="%%MatrixMarket")
        self.assert_read(29, "Matrix Market sample / 2 3 / 5 7")

    def test_matrix_market_that_breaks_its_rules(self):
        for text, cause in [
            ("coordinate real / 1 1 0", "FORMAT FIELD SYMMETRY"),
            ("coordinate complex general / 1 1 0", "complex"),
            ("dense real general / 1 1", "'dense' in place of coordinate or array"),
            ("array pattern general / 1 1", "cannot be an array"),
            ("array real general", "ends before its size line"),
            ("array real general / 2 3", "not square: its size is 2 by 3"),
            ("array real general / 35 35", "'35', where the limit is 34"),
            (f"coordinate real general / {10**30} {10**30} 1", "the limit is 34"),
            (f"coordinate real general / 2 2 {10**12}", "from 0 to 4"),
            ("coordinate real general / 2 2 1 / 0 1 5",
             "line 3: a row must be a whole number from 1 to 2, not '0'"),
            ("coordinate real general / 2 2 2 / 1 1 5", "ends after 1 of its 2 entries"),
            ("coordinate real general / 2 2 1 / 1 1 5 / 2 2 7", "more than the 1 entries"),
            ("coordinate real general / 2 2 1 / 1 1", "must have 3 fields"),
            ("coordinate real symmetric / 2 2 2 / 2 1 5 / 1 2 5", "given twice"),
            ("coordinate real skew-symmetric / 2 2 1 / 1 1 5", "0 on its diagonal"),
            ("array integer general / 1 1 / 0.5", "no integer"),
        ]:
            self.assert_refused(cause, *typed(f"%%MatrixMarket matrix {text}"))

    def test_brackets(self):
        self.assert_read(29, "[[2 3] /  [5 7]]", "[[2, 3], [5, 7]]",
                         "array([[2., 3.], /  [5., 7.]], dtype=float32)",
                         "[[2 /  3] /  [5 /  7]]", "A = [2 3; 5 7];", "{{2,3},{5,7}}", "(2 3) / (5 7)",
                         "2×2 Matrix{Int64}: /  2  3 /  5  7", r"\begin{pmatrix} 2 & 3 \\ 5 & 7 \end{pmatrix}")

    def test_sizes_and_labels(self):
        self.assert_read(29, "2 / 2 3 / 5 7", "2 / 2,3 / 5,7", '"","V1","V2" / "1",2,3 / "2",5,7',
                         '"V1" "V2" / "1" 2 3 / "2" 5 7', '"","10","20" / "1",2,3 / "2",5,7', "a,2,3 / b,5,7",
                         "     [,1] [,2] / [1,]    2    3 / [2,]    5    7", ",0,1 / 0,2,3 / 1,5,7",
                         '"a","b" / "2","3" / "5","7"', ",,, / ,2,3, / ,5,7,")
        self.assert_read(29, "2 2 / 2 3 / 5 7", hint="read as the size")
        self.assert_read(29, "   0  1 / 0  2  3 / 1  5  7", "id,a,b / 1,2,3 / 2,5,7", hint="labels")
        self.assert_read(11, "id,a / 1,3 / 2,5", hint="'id' is read as entries")
        self.assert_read(10, "2 2 / 2 3")

    def test_markdown_and_typography(self):
        self.assert_read(29, "```text / 2 3 / 5 7 / ```", "| a | b | / |---|---| / | 2 | 3 | / | 5 | 7 |",
                         "−2 3 / 5 –7", "# saved by NumPy / 2.0e+00 3 / 5 0.7D+01")

    def test_a_refusal_names_the_true_cause(self):
        for text, cause in [
            *((text, "complex") for text in ("0.5+0.5j", "(1+2j) 1 / 1 1", "[[1.+2.j]]", "1 + 2i 1 / 1 1")),
            *((text, "not square") for text in ("1 2 3", "[1, 2, 3]", ",a,b / 1,2,3 / 2,5,7 / 3,1,1",
                                                '"a" "b" / "1" 2 3 / "2" 5 7 / "3" 1 1')),
            ("", "it is empty"),
            ("3 / 2 3 / 5 7", "it says 3, but 2 by 2"),
            (f"{10**12} / 2 3 / 5 7", "the limit is 34"),
            ("1 / " * 2000, "the limit is 34"),
            ("3 3 3 / 1 1 5 / 2 2 7 / 3 3 1", "%%MatrixMarket"),
            ("[[2 3] / [5 7]", "never closed"),
            ("2 * [[2 3] / [5 7]]", "comes before the matrix"),
            ("[[1 ... 3] / [4 ... 6]]", "left values out"),
            ("1.0e+03 * / 2 3 / 5 7", "common factor"),
            ("0,5 1,5 / 2,5 3,5", "decimal commas"),
            ("1.200;1 / 1;1", "thousands or decimals"),
            ("1/2 1 / 1 1", "fraction"),
            ("NaN 1 / 1 1", "missing or not finite"),
            ("1e5000", "outside the range"),
        ]:
            self.assert_refused(cause, *typed(text))


main(PermanentFiles)
