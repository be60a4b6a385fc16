import itertools
import random
import resource

from harness import ON_WINDOWS, PROGRAM, Case, as_csv, lines, main, permanent, run, saved, typed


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

    def assert_settled(self, result, text, *option, cause=""):
        """The file is refused with a message that names the option, and is read with the option."""
        for part in (cause, " ".join(map(str, option))):
            self.assert_refused(part, *typed(text))
        self.assertEqual(lines(*typed(text), *option), [str(result)])

    def test_rows_without_separators(self):
        self.assert_read(2, "3 / 011 / 101 / 110", "011 / 101 / 110", "A title / 3 3 / 011 / 101 / 110")
        self.assert_read(3628800, "10" + " / 1111111111" * 10)
        self.assert_read(11, "11", "1 / 11")
        self.assert_refused("it says 4, but 3 by 3", *typed("4 / 011 / 101 / 110"))
        self.assert_refused("line 2: 2 entries, where the first row has 3", *typed("011 / 10 / 110"))

    def test_a_mark_that_may_separate_thousands(self):
        self.assert_settled(3.234, "1.234;1 / 2;1", "--decimal", cause="thousands or decimals")
        self.assert_settled(3.234, "1,234;1 / 2;1", "--decimal", cause="thousands or decimals")
        self.assert_read(1.734, "1.234;1 / 0.5;1", "1.234 1 / 0.500 1")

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
        banners = (f"%%MatrixMarket {kind}", f"\ufeff%%MatrixMarket {kind}",
                   f"%%MATRIXMARKET\t{kind.upper()}", f"%MatrixMarket {kind}",
                   f'"%%MatrixMarket {kind}"', f"# %%Matrix Market {kind}", f"```\n%%MatrixMarket {kind}",
                   f"%%MatrixMarket\xa0{kind}", f"\x1b[1;32m%%MatrixMarket\x1b[0m {kind}")
        self.assert_read(35, *(f"{banner} / 2 2 2 / 1 1 5 / 2 2 7" for banner in banners))
        self.assert_settled(76, "2 2 2 / 1 1 5 / 2 2 7", "--first-row", 1, cause="%%MatrixMarket")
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
                         "[[2 /  3] /  [5 /  7]]", "A = [2 3; 5 7];", ">>> np.array([[2, 3], [5, 7]])",
                         "{{2,3},{5,7}}", "(2 3) / (5 7)", "⎡2  3⎤ / ⎢    ⎥ / ⎣5  7⎦",
                         "2×2 Matrix{Int64}: /  2  3 /  5  7", "2×2 int32 matrix / 2 3 / 5 7",
                         r"\begin{pmatrix} 2 & 3 \\ 5 & 7 \end{pmatrix}")

    def test_continued_rows(self):
        self.assert_read(450, "M = [1 2 3;... / 4 5 6;... / 7 8 9]", "M = [1, 2, ... / 3; 4 5 6 / 7 8 9];",
                         "M = [ ... / 1 2 3; ... / 4 5 6; ... / 7 8 9 ... / ]", "M = ... / [1 2 3; 4 5 6; 7 8 9]",
                         "M = [[1, 2, 3], \\ / [4, 5, \\ / 6], [7, 8, 9]]")

    def test_boolean_entries(self):
        self.assert_read(2, "TRUE,FALSE,TRUE / TRUE,TRUE,FALSE / FALSE,TRUE,TRUE",
                         '\ufeffTRUE;FALSE;TRUE / "TRUE";"TRUE";"FALSE" / FALSE;TRUE;TRUE',
                         "[[ True False  True] /  [ True  True False] /  [False  True  True]]",
                         "array([[ True, False,  True], / [ True,  True, False], / [False,  True,  True]], dtype=bool)",
                         "[ / [true, false, true], / [true, true, false], / [false, true, true] / ]",
                         "       0      1      2 / 0   True  False   True / 1   True   True  False / 2  False   True   True",
                         ",a,b,c / 0,True,False,True / 1,True,True,False / 2,False,True,True",
                         "      [,1]  [,2]  [,3] / [1,]  TRUE FALSE  TRUE / [2,]  TRUE  TRUE FALSE / [3,] FALSE  TRUE  TRUE",
                         '"","V1","V2","V3" / "1",TRUE,FALSE,TRUE / "2",TRUE,TRUE,FALSE / "3",FALSE,TRUE,TRUE')
        self.assert_read(29, ",False,True / False,2,3 / True,5,7", "FALSE TRUE / FALSE 2 3 / TRUE 5 7")
        self.assert_read(29, "a,b,ok / 2,3,TRUE / 5,7,FALSE", hint="the column 'ok' has no numbers")
        self.assert_refused("line 1: 'NA' is not a number", *typed("TRUE,NA / TRUE,TRUE"))

    def test_titles_with_numbers(self):
        for title, separator in itertools.product(("Run 5", "10 bit encoder", "Version 1.2 / Serial no. 4711"), ",;\t "):
            self.assert_read(450, f"{title} / " + "a|b|c / 1|2|3 / 4|5|6 / 7|8|9".replace("|", separator))
        self.assert_read(29, "Rate,1000 / a,b / 2,3 / 5,7", hint="line 1: 'Rate,1000' is skipped")

    def test_a_damaged_first_row_is_no_title(self):
        for text in ("1 x 3 / 0 5 6 / 1 8 9", "x,ERR,2 / y,3,4 / z,5,6", "x,1,2,3 / y,4,5 / z,6,7",
                     ",a,b / x,1,ERR / y,3", "a,b,note / ,2,ok / 3,4,ok"):
            self.assert_refused("line ", *typed(text))

    def test_a_column_of_remarks_is_left_out(self):
        self.assert_read(29, "a,b,note,by / 2,3,ok,A / 5,7,,B", hint="the column 'note' has no numbers")
        self.assert_read(29, "Run 5 / a,b,note / 2,3,ok / 5,7,late; see above", hint="the column 'note'")

    def test_a_title_is_no_factor(self):
        for title in ("n = 2", "**Results**", "Some fractions", r"% was \frac{1}{2}"):
            self.assert_read(29, f"{title} / [[2, 3], [5, 7]]")

    def test_sizes_and_labels(self):
        self.assert_read(29, "2 / 2 3 / 5 7", "2 / 2,3 / 5,7", '"","V1","V2" / "1",2,3 / "2",5,7',
                         '"V1" "V2" / "1" 2 3 / "2" 5 7', '"","10","20" / "1",2,3 / "2",5,7', "a,2,3 / b,5,7",
                         "     [,1] [,2] / [1,]    2    3 / [2,]    5    7", ",0,1 / 0,2,3 / 1,5,7",
                         '"a","b" / "2","3" / "5","7"', ",,, / ,2,3, / ,5,7,")
        self.assert_read(29, "2 2 / 2 3 / 5 7")
        self.assert_read(29, "   0  1 / 0  2  3 / 1  5  7", "id,a,b / 1,2,3 / 2,5,7")
        self.assert_settled(11, "id,a / 1,3 / 2,5", "--first-column", 1, cause="may hold labels")
        self.assert_read(10, "2 2 / 2 3")

    def test_a_total_row_is_refused_whatever_the_first_row_holds(self):
        for (a, b), form in itertools.product(((1, 2), (0, 1), (5, 2)), (
                "name,a,b / x,{},{} / y,3,4 / Total,{},{}",
                "A title / name;a;b / x;{};{} / y;3;4 / ;{};{}",
                ",a,b / x,{},{} / y,3,4 / All,{},{}",
                '"","a","b" / "x",{},{} / "y",3,4 / "Sum",{},{}',
                '"a" "b" / "x" {} {} / "y" 3 4 / "Sum" {} {}',
                "a b / x {} {} / y 3 4 / Summe {} {}",
                "a,b / {},{} / 3,4 / {},{}")):
            self.assert_refused("it has 3 rows of 2; if it has a total row",
                                *typed(form.format(a, b, a + 3, b + 4)))
        self.assert_refused("the cell is empty", *typed("name,a,b,c / x,1,2, / y,3,4, / z,2,7,"))
        self.assert_refused("the cell is empty", *typed(",0,1,2 / 0,1,2, / 1,3,4, / 2,2,7,"))
        self.assert_refused("total column", *typed("name,a,b,Total / x,1,2,3 / y,3,4,7"))

    def test_totals_that_leave_a_square_are_refused(self):
        self.assert_settled(34, "A title / name,1,2 / x,3,4 / y,4,6", "--first-row", 3, cause="a header or a row")
        self.assert_refused("total row", *typed("A title /  / name 1 2 / x 3 4 / y 4 6"))
        self.assert_refused("a header or a row", *typed("x,1,2 / y,3,4 / Total,4,6"))
        self.assert_settled(permanent([[1, 2, 3], [3, 4, 7], [4, 6, 10]]),
                            "name,a,b,Total / x,1,2,3 / y,3,4,7 / Total,4,6,10", "--first-column", 2,
                            cause="line 4: the row 'Total'")
        for total, corner in (("", 17), ("Gesamtergebnis", 17), ("Total général", 18)):
            self.assert_refused("line 4: the row", *typed(f",a,b,c / x,2,3,5 / y,5,7,12 / {total},7,10,{corner}"))
        self.assert_refused("total row", *typed(",a,b,c / x,0.1,0.2,0.3 / y,0.7,0.1,0.8 / z,0.8,0.3,1.1"))
        for rows in ([[1, 0, 0], [0, 1, 0], [1, 1, 0]], [[1, 1], [1, 1]], [[0] * 3] * 3):
            self.assert_read(permanent(rows), as_csv([name, *row] for name, row in zip("xyz", rows)))
        self.assert_read(4, ",0,1,2 / 0,1,0,1 / 1,0,1,1 / 2,1,1,2", "[1,] 1 0 1 / [2,] 0 1 1 / [3,] 1 1 2")
        self.assert_read(29, ",total_bill,tip / total_bill,2,3 / tip,5,7")
        self.assert_read(34, ",1,2 / x,3,4 / y,4,6", "kind,a,b / ,1,2 / x,3,4 / y,4,6")

    def test_a_label_may_hold_another_separator_or_start_with_a_digit(self):
        for between, odd in [(",", "x; left"), (",", '"1, left"'), (",", "x\tleft"), (",", "2nd"), (",", "NA"),
                             (";", "x, left"), (";", "x\tleft"), ("\t", "x; a, b"), (" ", "x;left"),
                             (" ", "x,left")]:
            for header, labels in itertools.product(("name|a|b / ", ""), ((odd, "y"), ("y", odd))):
                self.assert_read(10, (header + "{}|1|2 / {}|3|4").replace("|", between).format(*labels))
        self.assert_read(10, "name,a,b / x; left,1,2 / y; right,3,4", "x; left,1,2 / y; right,3,4")
        self.assert_read(10, 'name,a,b / "1, left",1,2 / "2, right",3,4', "name,a,b / 7,1,2 / y,3,4")
        self.assert_read(1, "Run 5, shaft A / x 1 0 0 / y 0 1 0 / z 0 0 1")
        self.assert_refused("line 3: 'Made", *typed("1, 2 / 3, 4 / Made at 5"))

    def test_markdown_and_typography(self):
        self.assert_read(29, "```text / 2 3 / 5 7 / ```", "| a | b | / |---|---| / | 2 | 3 | / | 5 | 7 |",
                         "−2 3 / 5 –7", "# saved by NumPy / 2.0e+00 3 / 5 0.7D+01")

    def test_a_refusal_names_the_true_cause(self):
        for text, cause in [
            *((text, "complex") for text in ("0.5+0.5j", "(1+2j) 1 / 1 1", "[[1.+2.j]]", "1 + 2i 1 / 1 1")),
            *((text, "not square") for text in ("1 2 3", "[1, 2, 3]", ",a,b / 1,2,3 / 2,5,7 / 3,1,1",
                                                '"a" "b" / "1" 2 3 / "2" 5 7 / "3" 1 1')),
            ("", "it is empty"),
            ("\n" * 4_000_000, "it is empty"),
            ("3 / 2 3 / 5 7", "it says 3, but 2 by 2"),
            (f"{10**12} / 2 3 / 5 7", "the limit is 34"),
            ("1 / " * 2000, "the limit is 34"),
            ("3 3 3 / 1 1 5 / 2 2 7 / 3 3 1", "%%MatrixMarket"),
            ("[[2 3] / [5 7]", "never closed"),
            ("2 * [[2 3] / [5 7]]", "comes before the matrix"),
            *((f"{factor}np.array([[2, 3], [5, 7]])", "before the brackets") for factor in ("0.5 * ", "-", "B @ ")),
            ("2*[2 3;5 7]", "before the brackets"),
            *((factor + r" / \begin{pmatrix} / 2&3\\ / 5&7 / \end{pmatrix}", "common factor")
              for factor in (r"\frac{1}{2}", r"A &= \frac12", r"\sqrt{2}", r"0.5 \cdot", "A = 2", "A = -")),
            *((f"A = 0.5 *{end} / [2 3; 5 7]", "common factor") for end in ("", " ...", " \\")),
            ("Common scale factor is 1000 / 2 3 / 5 7", "common factor"),
            ("# name: A / 2 3 / # name: B / 5 7", "line 3: a second variable"),
            ("2 x 2 / 2 3 / 5 7", "--first-row"),
            ("[[1 2 ... /  3 4] /  ... / [5 6 ... / 7 8]]", "left values out"),
            ("[1 2 / ... / 3 4]", "left values out"),
            ("[[1 ... 3] / [4 ... 6]]", "left values out"),
            ("1.0e+03 * / 2 3 / 5 7", "common factor"),
            ("0,5 1,5 / 2,5 3,5", "decimal commas"),
            ("1.200;1 / 1;1", "thousands or decimals"),
            ("1/2 1 / 1 1", "fraction"),
            ("NaN 1 / 1 1", "missing or not finite"),
            ("1e5000", "outside the range"),
        ]:
            self.assert_refused(cause, *typed(text))

    def test_a_table_far_past_the_limit_is_refused_in_little_memory(self):
        def limit_memory():
            resource.setrlimit(resource.RLIMIT_AS, (100_000 * 1024,) * 2)

        # Wine and AddressSanitizer need far more address space than that.
        limited = not ON_WINDOWS and b"__asan_init" not in PROGRAM.read_bytes()
        n = 1300
        row = ["0.123456789012345"] * n
        banner = "%%MatrixMarket matrix array real general\n"
        for form, text in {
            "spaces": (" ".join(row) + "\n") * n,
            "commas": (",".join(row) + "\n") * n,
            "size line": f"{n}\n" + ("1 " * n + "\n") * n,
            "Markdown": ("| 1 " * n + "|\n") * n,
            "mostly empty": ("1" + "," * n + "1\n") * n,
            "brackets": "[" + ("[" + "1, " * n + "],\n") * n + "]",
            "LaTeX": "\\begin{pmatrix}\n" + ("1&" * n + "1\\\\\n") * n + "\\end{pmatrix}",
            "one line": "[" + ("1 " * n + ";") * n + "]",
            "one column": "1\n" * n * n,
            "35 by 35 in one column": "1\n" * 35 * 35,
            "Booleans": ("TRUE," * n + "\n") * n,
            "100 by 100": ("1 " * 100 + "\n") * 100,
            "Matrix Market": f"{banner}{n} {n}\n" + "1\n" * n * n,
            "Matrix Market on one line": banner + "1 " * n * n,
        }.items():
            with self.subTest(form):
                done = run(*saved(text), preexec_fn=limit_memory if limited else None)
                self.assert_one_error_line(done, 2)
                self.assertIn("the limit is 34", done.stderr)

    def test_the_largest_matrix_may_have_much_padding(self):
        # The letter in the last entry stops the run, after the whole table has been accepted.
        rows = [["1." + "0" * 500] * 34 + [""] * 16_000 for _ in range(34)]
        rows[-1][33] = "z"
        title = "some words of a long title above the table\n" * 99
        self.assert_refused("line 133: 'z' is not a number", *saved(title + as_csv(rows)))

    def test_row_labels_without_a_header(self):
        for form in ('"{}" ', "{} ", "{}: ", "{}) ", "({}) ", "{}. ", "{}0 ", "Row {}: ", "{} | ", "2026-01-0{} "):
            self.assert_refused("labels", *typed(f"{form.format(1)}1 3 / {form.format(2)}2 4"))
        self.assert_refused("labels", *typed("0,1,3 / 1,2,4"))
        self.assert_refused("labels", *saved(as_csv([i] + [1] * 34 for i in range(34))))
        self.assert_read(10, "[1] 1 3 / [2] 2 4", "r1 1 3 / r2 2 4", "'1' 1 3 / '2' 2 4")
        self.assert_settled(11, '"1" 3 / "2" 5', "--first-column", 1, cause="labels")
        self.assertEqual(lines(*typed("0,1,3 / 1,2,4"), "--first-column", 2), ["10"])

    def test_a_quote_in_a_comment_opens_no_cell(self):
        banner = "%%MatrixMarket matrix array integer general"
        for mark in ("%\t", "%,", "%;", "% ", "  % ", "\t%\t", "%% "):
            self.assert_read(29, f'{banner} / {mark}"x / 2 2 / 2 / 5 / 3 / 7',
                             f'{banner} / {mark}"x / 2 2 / 2 / 5 / {mark}y" / 3 / 7')
        self.assert_refused("line 2: ", *typed('2,3 / #\t"x / "5","7"'))
        for mark in ("# ", "  # ", "// ", "% ", "; size ", "\x1b[32m# "):
            self.assert_read(29, f'{mark}"x / 2 3 / 5 7', f'2,3 / {mark}"x / "5","7"')
        self.assert_read(29, '#\t"a\nb"\tc / r\t2\t3 / s\t5\t7')

    def test_the_rule_for_exact_results_is_the_bound_and_not_the_value(self):
        # The permanent is 0, but the smallest bound is 2^131.
        rows = [[2**43, 2**43, 0], [2**43, -2**43, 0], [0, 0, 2**43]]
        self.assert_refused("overflow the limit of 127", *saved(as_csv(rows)))
        self.assert_read(0, as_csv([[each // 4 for each in row] for row in rows]))


main(PermanentFiles)
