import itertools
import shlex

from harness import ON_WINDOWS, Example, drawn, lines, main, run


class Kmap(Example):
    quick = [2]
    bad = [[], [13], [2, 4], [2, "1x"], [2, 1, "--dont-care", 1], [2, "--names", "a"], [2, "--names", "a,a"],
           [1, "--names", "\x01"], [7, "--svg", "map.svg"], [2, "--nonsense"]]
    if not ON_WINDOWS:  # Windows passes arguments as UTF-16, so they cannot be invalid UTF-8.
        bad.append([1, "--names", "\udcff"])

    def test_lists_as_people_copy_them(self):
        expected = lines(3, 0, 2, "--dont-care", 5, 7, "--names", "x", "y", "z")
        self.assertEqual(expected[-2], "Sum of products: x'z'")
        self.assertEqual(lines("--names", "x,y,z", 3, "(0,", "2)", "--dont-care=5, 7"), expected)
        self.assertEqual(lines("--names", "x", "y", "z", 3, "--svg", "map.svg", "[0,2]", "--dont-care", 5,
                               "--dont-care", 7), expected)

    def test_groups_wrap_and_names_stay_text(self):
        lines(4, 0, 2, 5, 7, 8, 10, 13, 15, "--names", "a,<b>,c,&é", "--svg", "map.svg")
        self.assertIn("<b>'&é'", [text.text for text in drawn("text", "map.svg")])
        colours = [box.get("stroke") for box in drawn("rect", "map.svg") if box.get("rx")]
        self.assertEqual([len([*same]) for _, same in itertools.groupby(colours)], [4 + 1, 1 + 1])

    def assert_same(self, clean, *forms, start=()):
        expected = [*start, *lines(*shlex.split(clean))]
        for form in forms:
            with self.subTest(form):
                self.assertEqual(lines(*shlex.split(form)), expected)

    def test_minterms_in_binary(self):
        self.assertEqual(lines(4, "0000", "0001", "0010", "0011")[-2], "Sum of products: A'B'")
        self.assert_same("4 2 3 --dont-care 8", "4 0010 0011 --dont-care 1000",
                         "4 0b10 0b11 --dont-care 0b1000",
                         "4 'm(0010, 0011) + d(1000)'")
        self.assert_same("4 1 2 10", "4 01 02 10")

    def test_an_output_column(self):
        self.assert_same("3 0 2 3 5 7", "3 1 0 1 1 0 1 0 1", "3 10110101", "3 1011 0101",
                         "3 [1,0,1,1,0,1,0,1]",
                         "3 F = 10110101", "3 0xAD", "3 F = 0Xad", start=["m(0, 2, 3, 5, 7)"])
        self.assert_same("2 3 --dont-care 0", "2 X 0 0 1", "2 x001", "2 - 0 0 1", "2 d 0 0 1",
                         "2 0001 --dont-care 0", start=["m(3) + d(0)"])
        self.assert_same("3 0 1 2 4", "3 11101000", start=["m(0, 1, 2, 4)"])
        self.assert_same("2 3 --dont-care 1", "2 0x01", start=["m(3) + d(1)"])
        self.assert_refused("has 8 values, not 7", 3, *"1011010")
        self.assert_refused("an output column has 8", 3, "1011010")

    def test_a_truth_table_in_hex(self):
        odd = [str(number) for number in range(16) if bin(number).count("1") % 2]
        self.assert_same(" ".join(["4", *odd]), "4 0x6996", start=[f"m({', '.join(odd)})"])
        self.assertEqual(lines(7, "0x8" + "0" * 30 + "2")[0], "m(1, 127)")
        self.assertEqual(lines(1, "0x2")[0], "m(1)")
        for n, table in ((4, "0x6"), (4, "0x69960"), (4, "0x69g6"), (1, "0x4")):
            self.assert_refused(f"has {2**n} bits", n, table)

    def test_a_list_that_may_mean_something_else_is_refused(self):
        for given, cause in [
            ("4 00 01 10 11", "for binary"),
            ("4 0010 3", "for binary"),
            ("3 0000001", "an output column has 8"),
            ("3 1 0 1 1 0 1 0 2", "output column"),
            ("1 1 0", "minterms or an output column"),
            ("1 0 1", "minterms or an output column"),
            ("4 1011 0101 0000 1111", "minterms or an output column"),
        ]:
            self.assert_refused(cause, *given.split())
        self.assert_same("4 11 5 0 15", "4 'm(1011 0101 0000 1111)'")
        self.assert_same("1 'm(1)'", "1 01", start=["m(1)"])

    def test_product_terms_are_not_taken_for_an_output_column(self):
        for n, terms in ((4, "11-0 0010 1-11 -001"), (4, "11X0,0010,1x11,0001"), (8, "1-00110- " * 32)):
            for part in ("product terms or an output column", "minterms in m(...)", "without spaces"):
                self.assert_refused(part, n, *terms.split())
        self.assert_same("4 0 1 6 8 10 11 15 --dont-care 2 9 12", "4 11-000101-11-001", "4 11d0 0010 1d11 d001",
                         start=["m(0, 1, 6, 8, 10, 11, 15) + d(2, 9, 12)"])

    def test_the_end_of_the_options(self):
        self.assert_same("3 1 2", "3 -- 1 2", "-- 3 1 2", "3 1 2 --", "3 1 -- 2")
        self.assert_same("3 1 2 --dont-care 0", "3 --dont-care 0 -- 1 2")
        self.assert_same("2 XX01", "2 -- --01")
        self.assert_refused("MINTERM must be", 3, "--", "--help")

    def test_an_empty_function_has_a_hint(self):
        for empty in ("", " ", ",", "()", "[]", "F = {}"):
            with self.subTest(empty):
                done = run(3, empty)
                self.assertEqual((done.returncode, done.stdout.splitlines()), (0, lines(3, "m()")))
                self.assertIn("the function is empty", done.stderr)
        self.assert_same("3 'm()'", "3")
        self.assert_same("3 'm()'", "3 00000000", start=["m()"])

    def test_rows_of_a_truth_table_are_refused(self):
        for given in ("3 000 1 001 0", "3 001 1 110 1", "3 000 1", "2 00 1 01 0", "4 0010 1 0011 X",
                      "3 000,1 001,0", "3 000:1 001:0", "3 000=1 001=0", "3 '000 -> 1, 001 -> 0'", "3 000→1",
                      "3 '000 | 1' '001 | 0'", "3 'F(000)=1, F(001)=0'", "3 'f(0,0,0)=1 f(0,1,1)=1'",
                      "4 A B C D F 0000 1 0001 0", "3 0 000 1 1 001 0", "3 1 000 0 001", "3 000 10 001 01",
                      "3 0 0 0 1 0 0 1 0 0 1 0 1", "2 001 010 100 111", "3 0001 0010 0101",
                      "3 '| 0 | 0 | 0 | 1 |' '| 0 | 0 | 1 | 0 |'", "3 1-0 1 01- 1", "1 0 1 1 0"):
            with self.subTest(given):
                self.assert_refused("rows of inputs and outputs", *shlex.split(given))

    def test_a_valid_list_that_may_be_rows_is_refused(self):
        for given in ("3 0001", "3 0001 0010", "3 0,0,1,1 1,1,0,1", "3 '0 0 1 1; 1 1 0 1'", "3 4 1 5 0 6 1",
                      "3 000 001 1 0", "2 0 1 1"):
            self.assert_refused("rows of inputs and outputs", *shlex.split(given))
        self.assert_same("3 0 1", "3 'm(000, 1)'", "3 000 001")
        self.assert_same("3 0 1", "3 1100 0000", "3 1 1 0 0 0 0 0 0", start=["m(0, 1)"])
        self.assert_same("4 1 --dont-care 0", "4 '0001 + d(0)'", "4 'F(A,B,C,D) = 0001' --dont-care 0")

    def test_textbook_notation(self):
        self.assert_same("3 1 4 5 6 --dont-care 0", "3 'Σm(1, 4-6) + d(0)'", "3 '∑ m (1, 4 – 6) + Σd(0)'",
                         r"3 '$\sum_m(1, 4..6) + d(0)$'", "3 m1 + m₄ + m_5 + m6 + d0",
                         "3 'ΠM(2, 3, 7) · D(0)'",
                         "3 'πM(2,3,7).d(0)'", "3 M2 M3 M7 --dont-care 'd(0)'")
        self.assert_same("3 1 2 3 4 5 6", "3 'ΠM(0, 7)'", "3 'Π(0, 7)'", "3 1-6")
        self.assert_same("3 1 2 3 4 5 6 --names x,y,z", "3 'F(x,y,z) = ΠM(0, 7)'", "3 'f₁(x, y, z)=Σm(1-6)'",
                         "3 --names x y z 'Σm(1-6)'")

    def test_notation_that_is_not_read_is_refused(self):
        for text, cause in [
            ("Σm(1) + ΠM(2)", "cannot follow '+'"),
            ("ΣM(1)", "both minterms"),
            ("ΠM(1) d(1)", "both a maxterm and a don't-care"),
            ("m(6-4)", "must go upwards"),
            ("m(1-99999999999)", "from 0 to 7, not '99999999999'"),
            ("m(1, 2", "ends too early"),
            ("F =", "ends too early"),
            ("F(x,y) = m(1)", "must have 3 names"),
            ("A'B + C", "not an expression"),
            ("1-0", "product term"),
            ("A.B = m(1)", "a name such as F"),
            *((f"{complement} = m(1)", "a name such as F") for complement in ("F'", "F̅", "¬F", "not F",
                                                                              r"\bar{F}")),
        ]:
            self.assert_refused(cause, 3, text)

    def test_names_of_several_letters_are_kept_apart(self):
        shown = lines(3, 1, 2, "--names", "clk,rst,en", "--svg", "map.svg")
        self.assertEqual(shown[0].split("  ")[0], "clk\\rst en")
        self.assertEqual(shown[-2:], ["Sum of products: clk' rst' en + clk' rst en'",
                                      "Product of sums: clk'(rst + en)(rst' + en')"])
        self.assertLessEqual({"rst en", "clk' rst' en"}, {text.text for text in drawn("text", "map.svg")})
        self.assertEqual(lines(2, 1, 2, 3, "--names", "en,(a>b)")[-1], "Product of sums: (en + (a>b))")
        self.assertEqual(lines(2, 3, "--names", "(a>b),a+(b)")[-2], "Sum of products: (a>b) a+(b)")
        self.assertEqual(lines(2, 3, "--names", "x1,x₀")[-2], "Sum of products: x1x₀")

    def test_the_drawing_has_the_colours_of_svg_1_1_and_names_as_text(self):
        lines(3, "F(<b>,&,c) = m(1, 2, 4, 7)", "--svg", "map.svg")
        self.assertIn("<b>&c", [text.text for text in drawn("text", "map.svg")])
        colours = {box.get(part) for box in drawn("rect", "map.svg") if box.get("rx") for part in ("fill",
                                                                                                   "stroke")}
        self.assertRegex(" ".join(colours), r"\A(#[0-9a-f]{6} ?){4}\Z")


main(Kmap)
