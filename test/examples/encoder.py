import itertools
import subprocess

from harness import COMMAND, Example, lines, main, reflected, run, saved, typed
from log_case import LogCase, sequence


class Encoder(Example):
    bad = [[512], ["x"], ["--code", "grey"], ["--file", "missing"], ["--file", "."], ["--column", 1],
           ["--positions", 361], ["--code", "balanced", "--positions", 360], ["--hex", "--hex=0"],
           ["--width", 9, "--width", 10]]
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
            *((table.encode(name), named) for name in ("utf-8-sig", "utf-16")),
            (f"\ufeff{table}".encode("utf-16-be"), named),
            # Pairs of surrogates lie across every boundary between two reads.
            (("#  " + "😀" * 9000 + "\n106\n107\n105").encode("utf-16"), []),
            (("# " + "😀" * 9000 + "\n106\n107\n105").encode("utf-16"), []),
        ]:
            with self.subTest(content):
                self.assertEqual(lines(*saved(content), *options), expected)

    def test_a_log_is_never_guessed_at(self):
        for content, options, cause in [
            ("word\n107\n1O6\n", [], "line 3: '1O6' is not a number"),
            ("word\n1O6\n107\n", [], "line 2: '1O6' is not a number"),
            ("word\nN/A\n107\n", [], "line 2: 'N/A' is not a number"),
            ("t,word\n1,106\n", [], "line 2: 2 columns; choose one with --column"),
            ("t,word\n1,106\n", ["--column", "w"], "no column is named 'w', and no value has that label; the first line is 't,word'"),
            ("w,W\n1,106\n", ["--column", "w"], "several columns are named 'w'"),
            ("t,w\n1,106\n2,\n", ["--column", "w"], "line 3: 1 column, so column 2 has no word"),
            ("t,w\n1,5,106\n", ["--column", "w"], "line 2: 3 columns where there should be 2"),
            ("1 106 7\n2 7\n", ["--column", 2], "line 2: 2 columns where there should be 3"),
            ("1,106,ok\n2,107,ok\nreset\n4,104,ok", ["--column", 2], "line 3: 1 column"),
            ("Mon,106\nTue,ERR\nWed,105", ["--column", 2], "line 2: 'ERR' is not a number"),
            ("t,w,s\n1,106,ok\nt,w,s\n3,105,ok", ["--column", "w"], "line 3: 'w' is not a number"),
            ("1\x1b[H06\n", [], "line 1: 2 columns"),
            ("107\n\x1b[0106\n", [], "line 2: '[0106' is not a number"),
            ("512\n", [], "line 1: '512' is outside 0 to 511"),
            ("000000010\n", [], "give --binary"),
            ('106\n"107\n', [], "line 2: '\"107' is not a number: a quote is never closed"),
            ("1" * 70_000, [], "longer than 65536 bytes"),
            ("106\n".encode("utf-32"), [], "NUL character"),
            ("106\n".encode("utf-16-le"), [], "UTF-16 with a byte-order mark"),
            ("106\n".encode("utf-16") + b"1", [], "ends in the middle of a UTF-16 character"),
            ("106".encode("utf-16") + b"\0\xdc7\0", [], "not valid UTF-16"),
            ("1,106,7\n107,7\n", ["--column", 2], "line 2: 2 columns where 3 came before"),
            ("", [], "has no readings"),
        ]:
            self.assert_refused(cause, *saved(content), *options)

    def test_it_answers_each_line_of_a_pipe_before_the_next_comes(self):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen([*COMMAND, "--file", "-"], text=True, **pipes) as encoder:
            for word, answer in ((106, "0 degrees, start"), (107, "1 degrees, forward")):
                print(word, file=encoder.stdin, flush=True)
                self.assertEqual(encoder.stdout.readline(), f"{word}: {answer}\n")

    def test_active_low_outputs(self):
        expected = lines(*sequence(10), 0, 1, 3, 2)
        self.assertEqual(lines(*sequence(10), "--invert", 1023, 1022, 1020, 1021), expected)
        self.assertEqual(lines(*sequence(10), "--invert", "--hex", *typed("3FF / 3FE / 3FC / 3FD")), expected)
        self.assertEqual(lines("--invert", 511 - 106), lines(106))
        self.assertEqual(lines(*sequence(62), "--invert", 2**62 - 1), lines(*sequence(62), 0))
        bits = *typed("a,b / 1,1 / 1,0 / 0,0 / 0,1"), "--column", "a,b", "--invert"
        for width in (2, 10):  # Bits that have no column stay 0.
            self.assertEqual(run(*sequence(width), *bits).stdout.splitlines(), expected)

    def test_other_codes(self):
        self.assertEqual(self.verdicts("--width", 10, 1002, 490), ["359 degrees, start", "0 degrees, forward"])
        self.assertEqual(self.verdicts("--code", "sequence", "--width", 3, 0, 4)[1], "position 7, backward")
        self.assertEqual(self.verdicts("--code", "gillham", 0b10000000001, 1),
                         ["126700 feet, start", "glitch, one bit changed but jumps to -1200 feet"])


class Logs(LogCase):
    def test_bare_binary_is_never_taken_for_decimal(self):
        words = "000 001 011 010 110 111".split()
        for given in (words, typed(" / ".join(words))):
            self.assertEqual([line.split(", ")[0].split()[-1] for line in lines(*sequence(10), "--binary",
                                                                                *given)],
                             [*"012345"])
            self.assert_refused("--binary", *sequence(10), *given)
            self.assert_words([0, 1, 11, 10, 110, 111], *sequence(10), "--decimal", *given)
        for words in ("0 1 11 10", "0010 0011", "101 1000 10"):
            self.assert_refused("give --binary or --decimal", *sequence(10), *words.split())
        self.assert_refused("--binary", *sequence(8), *typed("t,Data[Bin] / 1,10 / 2,11"), "--column", 2)
        given = *sequence(4), *typed("Gray Code: 11 -> Position: 2 / Gray Code: 10 -> Position: 3")
        for column in (3, "Gray Code"):
            self.assert_refused("line 1: '11' may be binary or decimal; give --binary or --decimal",
                                *given, "--column", column)
            self.assert_words([3, 2], *given, "--column", column, "--binary")
        self.assert_words([8, 9, 11, 10], *sequence(10), "008", "009", "011", "010")
        self.assert_words([106], "--binary", "0_0110 1010")
        self.assert_refused("'12' is not a binary number", "--binary", 12)
        self.assert_refused("only one of", "--binary", "--hex", 1)

    def test_a_later_word_can_show_that_the_words_are_decimal(self):
        self.assert_words([110, 111, 109], 110, 111, 109)
        self.assert_words([110] * 5000 + [111, 109], *typed("110 / " * 5000 + "111 / 109"))
        self.assert_refused("--decimal", *typed("110 / 111 / " * 501 + "109"))
        self.assert_words([1, 0, 1], *sequence(10), "1.000", "0.000", "1.000")
        self.assert_refused("'1.000' may mean thousands", *sequence(10), 0, "1.000")
        self.assert_words([0, 1], *sequence(10), "--decimal", 0, "1.000")

    def test_bare_hex_is_never_taken_for_decimal(self):
        for heading in ("Data[Hex]", "raw_hex", "HexValue", "Data (base 16)", "w (0x00-0xFF)"):
            given = *sequence(8), *typed(f"Time[s], {heading} / 0.1, 10 / 0.2, 11 / 0.3, 13 / 0.4, 12")
            for column in (2, heading):
                self.assert_refused("--hex", *given, "--column", column)
                self.assertEqual([line.split(", ")[0] for line in lines(*given, "--column", column, "--hex")],
                                 ["16: position 31", "17: position 30", "19: position 29", "18: position 28"])
        self.assert_refused("--hex or --decimal", *sequence(8), 10, 11, 13, 12)
        self.assert_words([10, 11, 13, 12], *sequence(8), "--decimal", 10, 11, 13, 12)
        for title in ("all in hex", "in the form 0xNN"):
            self.assert_refused("--hex", *sequence(8), *typed(f"# {title} / t,w / 1,10 / 2,11"), "--column", "w")
        self.assert_refused("--hex", *sequence(8), *typed("t,Data (0x) / 1,10"), "--column", 2)
        for address in ("entry 0x400805e4", "found a device at 0xAB"):
            self.assert_words([106], *typed(f"# {address} / t,w / 1,106"), "--column", "w")
        self.assert_refused("octal", *sequence(8), *typed("t,Data[Oct] / 1,10 / 2,11"), "--column", 2)
        self.assert_words([16], *sequence(8), *typed("t,Data[Hex] / 1,0x10"), "--column", 2)
        self.assert_words([0xAB, 0xAA, 0x1B], *sequence(8), "--hex", *typed("AB / aah / 0x1B"))
        self.assert_words([0xB1], *sequence(8), "--hex", "0b1")
        for text in ("1B / 10", "AB / FF", "10 / 6Ah", "1E2 / 100"):
            self.assert_refused("--hex", *sequence(12), *typed(text))

    def test_a_skipped_line_that_could_be_a_reading_is_named(self):
        for first in ("ERR", "--", "#ERR", "word"):
            for gap in ("\n", "\n\n"):
                self.assert_words([106, 107], *typed(f"{first}{gap}106 / 107"),
                                  hint=f"line 1: '{first}' is skipped")
        self.assert_words([106], *typed("Mon,ERR / Tue,106"), "--column", 2, hint="ERR' is skipped")
        self.assert_words([106], *typed("1,107 / t,w / 2,106"), "--column", "w", hint="'1,107' is skipped")
        self.assert_words([106], *typed("t,w / s,counts / 2,106"), "--column", "w",
                          hint="'s,counts' is skipped")
        self.assert_refused("'ERR' is not a number", *typed("0.0,ERR / 0.1,106"), "--column", 2)

    def test_a_line_that_may_be_a_header_or_a_reading_is_refused(self):
        for text, options, words in [(",0 / 0,106", ["--column", 2], [0, 106]),
                                     ("Rate:100 / 1:106", ["--column", 2, "--separator", ":"], [100, 106]),
                                     ("A / 6A", ["--hex"], [10, 106])]:
            given = *typed(text), *options
            self.assert_refused("--first-row 2 for a header, or --first-row 1 for a row", *given)
            self.assert_words(words, *given, "--first-row", 1)
            self.assert_words(words[1:], *given, "--first-row", 2)
        self.assert_refused("give --hex or --decimal", *typed("AB / 106"))
        self.assert_words([106], *typed("AB / 106"), "--first-row", 2)

    def test_a_row_that_has_the_name_is_no_header(self):
        for text in ("word,unit / 106,word / 107,5 / 105,6", "unit,word / word,106 / 5,107 / 6,105",
                     "word unit / 106 word / 107 5 / 105 6"):
            self.assert_words([106, 107, 105], *typed(text), "--column", "word")

    def test_the_header_settles_the_separator(self):
        for between, inside in (",;", ";,", ",\t", "\t,", " ,", " ;"):
            text = "tags|word / 1_5_9|106 / 2_7_8|107".replace("|", between).replace("_", inside)
            for column in (2, "word"):
                with self.subTest(text):
                    self.assertEqual(run(*typed(text), "--column", column).stdout.splitlines(),
                                     lines(106, 107))
        bare = *typed("1;5;9,106 / 2;7;8,107"), "--column", 2
        self.assert_refused("--separator", *bare)
        self.assert_words([106, 107], *bare, "--separator", ",")
        for note in ("a\tb", "&nbsp;"):
            self.assert_words([106, 107], *typed(f"1,106,{note} / 2,107,ok"), "--column", 2)
        for text in ("0,5 106 / 0,6 107", "1;5,106 / 2;7,107"):
            self.assert_refused("--separator", *typed(text), "--column", 2)
        self.assert_words([106], *typed("1|106"), "--column", 2, "--separator", "|")
        self.assert_words([106], *typed("sep=| / 1|106"), "--column", 2)

    def test_a_label_that_changes_is_refused(self):
        for text, options, labels in [
            ("Resolution: 8 / Position: 0 / Position: 1", [2], "'Resolution:' to 'Position:'"),
            ("Gray: 8 / Degrees: 0 / Gray: 1", [2], "'Gray:' to 'Degrees:'"),
            ("Gray 8 / Degrees 0 / Gray 1", [2], "'Gray' to 'Degrees'"),
            ("# A log / Gray = 8 / Degrees = 0 / Gray = 1", [3], "'Gray =' to 'Degrees ='"),
            ("0.1 Raw word: 8 / 0.2 Last word: 0 / 0.3 Raw word: 1", [4], "'Raw word:' to 'Last word:'"),
            ("gray:8 / deg:0 / gray:1", [2, "--separator", ":"], "'gray' to 'deg'"),
            (">gray:100:8 / >deg:100:0", [3, "--separator", ":"], "'gray 100' to 'deg 100'"),
            ("Encoder 1 5 / Encoder 2 7 / Encoder 1 4", [3], "goes down from 'Encoder 2' to 'Encoder 1'"),
            ("left 100 5 / right 101 7", [3], "'left 100' to 'right 101'"),
            ("A log of two shafts / left 5 / right 7", [2], "'left' to 'right'"),
            ("1: 5 / 2: 7 / 1: 4", [2], "goes down from '2:' to '1:'"),
        ]:
            self.assert_refused(labels, *sequence(10), *typed(text), "--column", *options)
        self.assert_words([106, 107], *typed("Mon 106 / Tue 107"), "--column", 2, "--one-series")
        self.assert_words([0, 1], *sequence(10), *typed("Position: 0 / Position: 1"), "--column", 2)
        self.assert_words([106, 107], *typed("INFO gray: 106 / WARN gray: 107"), "--column", 3)
        self.assert_words([106, 107], *typed("day,word / Mon,106 / Tue,107"), "--column", "word")

    def test_the_given_separator_also_finds_the_first_row(self):
        for mark, label in itertools.product(":=|", ("gray", "g", "raw word")):
            for words in ([0, 1, 3], [0, 512, 513], [512, 0, 1]):
                self.assert_words(words, *sequence(10), "--separator", mark, "--column", 2,
                                  *typed(" / ".join(f"{label}{mark}{word}" for word in words)))
        self.assert_words([106, 107], *typed("x; left,106 / y,107"), "--separator", ",", "--column", 2)
        self.assert_words([106], *typed("Run 5, shaft A / 1 106"), "--separator", "space", "--column", 2)
        self.assert_words([106, 107], *typed("Log 7 / 1:106 / 2:107"), "--separator", ":", "--column", 2)
        self.assert_refused("give --column the label", *typed("gray:0 / gray:1"))

    def test_a_timestamp_before_each_line_of_a_table(self):
        for stamp, mark in itertools.product(("10:15:01.{}00 -> ", "10:15:0{} > ", "[2026-01-02 10:15:0{}] "), ",;\t"):
            rows = "gray,time", "106,20", "107,30"
            given = typed(" / ".join(stamp.format(i) + row.replace(",", mark) for i, row in enumerate(rows)))
            for column in ("gray", 1):
                self.assert_words([106, 107], *given, "--column", column)
            self.assert_words([20, 30], *given, "--column", "time")
        self.assert_words([106], *typed("10:15:01.100 -> gray time / 10:15:01.200 -> 106 20"), "--column", "gray")
        self.assert_words([106], *typed("10:15:01.100 -> gray / 10:15:01.200 -> 106"), "--column", "gray")
        self.assert_words([106], *typed("10:15:01.200 -> 106"), "--column", 3)

    def test_a_first_row_is_never_lost_in_silence(self):
        self.assert_words([106, 107], *typed("Mon,106 / Tue,107,a remark"), "--column", 2)
        self.assert_words([106, 107], *typed("Mon,,106 / Tue,5,107"), "--column", 3)
        self.assert_words([106, 107], *typed("step,word / ,106 / 0.1,107"), "--column", 2, hint="line 1: ")
        self.assert_words([106, 107], *typed("Run 5 / 0.1\t106 / 0.2\t107"), "--column", 2)
        self.assert_refused("--first-row 2", *typed("10 bit encoder / 106 1 ok / 107 2 ok"), "--column", 1)
        self.assert_words([6, 7], *typed("Gray: 5 first / Gray: 6 / Gray: 7"), "--column", 2, hint="line 1: ")
        self.assert_refused("line 2: ',0' may be a header or a row", *typed("A title / ,0 / 0,106"), "--column", 2)
        self.assert_words([1, 3], *sequence(2), *typed("0.0,0,1 / 0.1,1,1"), "--column", "2,3")

    def test_a_total_row_is_no_reading(self):
        for column in (2, "word"):
            given = *typed("day,word / Mon,106 / Tue,107 / Total,213"), "--column", column
            self.assert_refused("line 4: the row 'Total' may be a total row", *given)
        self.assert_words([106, 107, 213], *given, "--one-series")
        self.assert_words([106, 107], *typed("Total: 106 / Total: 107"), "--column", 2)

    def test_a_log_of_blank_lines_is_empty(self):
        self.assert_refused("it is empty", *saved("\n" * 4_000_000 + " \r\n,,\n" * 1000))

    def test_headers_of_rfc_4180(self):
        for header, name in [('t,"a ""b"""', 'a "b"'), ('t,"a\r\nb"', "a b"), ('t,"a\nb"', "a\nb"),
                             ('t,"a,b"', "a,b"),
                             ("time;ms,word", "word"), ('"t\n1",word', "word"), (",word", "word")]:
            for column in (name, 2):
                with self.subTest(header):
                    self.assertEqual(run(*typed(f"{header} / 1,106 / 2,107"), "--column",
                                         column).stdout.splitlines(),
                                     lines(106, 107))
        for last in ("", '""'):
            self.assert_words([106, 107], *typed(f"t,word,{last} / 1,106,x / 2,107,"), "--column", "word")

    def test_one_column_for_each_bit(self):
        sigrok = "; CSV, generated by libsigrok / ; Channels (3/8): D0, D1, D2 / ; Samplerate: 1 MHz / "
        timed = "0.0,0,0,0 / 0.1,1,0,0 / 0.2,1,1,0"
        for text, columns in [
            (sigrok + "logic,logic,logic / 0,0,0 / ;trigger / 1,0,0 / 1,1,0", ["3,2,1", "D2,D1,D0"]),
            (sigrok + "Time,logic,logic,logic / " + timed, ["4,3,2", "D2, D1, D0"]),
            ("Time [s],Channel 0,Channel 1,Channel 2 / " + timed, ["4,3,2", "Channel 2,Channel 1,Channel 0"]),
        ]:
            for column in columns:
                self.assert_words([0, 1, 3], *sequence(3), *typed(text), "--column", column)
        self.assert_words([2, 1], *sequence(2), *typed("a,b / TRUE,0.0 / false,1e0"), "--column", "a,b")
        given = typed("a,b,c / 0,1,1 / 0,2,1")
        self.assert_refused("line 3: '2' is not a bit", *sequence(3), *given, "--column", "1,2,3")
        self.assert_refused("3 bits, but a word has 2", *sequence(2), *given, "--column", "1,2,3")
        self.assert_refused("column 1 more than once", *sequence(2), *given, "--column", "1,1")
        self.assert_words([1, 1], *sequence(3), *given, "--column", "a,c", hint="--width")

    def test_whole_numbers_in_any_notation(self):
        words = "106.0", "1.06e+02", "1060E-1", "１０６"
        self.assert_words([106] * 4, *words)
        self.assert_words([106] * 4, *typed(" / ".join(words)))
        self.assert_words([106], *typed("t;w / 0,5;106,0"), "--column", 2)
        self.assert_words([2**61 + 1], *sequence(62), f"{2**61 + 1}.0")
        self.assert_refused("may have been rounded", *sequence(24), "1.23457e+06")
        self.assert_words([1234570], *sequence(24), "1.23457e+06", "--decimal")
        for word, cause in [("106.5", "not a whole number"), ("1.065e2", "not a whole number"),
                            ("−106", "outside 0 to 511"), ("1.0e999999999999", "outside 0 to 511")]:
            self.assert_refused(cause, word)
        self.assert_refused("thousands", *sequence(12), *typed('"1,000"'))

    def test_markdown(self):
        self.assert_words([106, 107], *typed("```csv / 106 / 107 / ```"))
        self.assert_words([106], *typed("| t | w | / |---|--:| / | 1 | 106 |"), "--column", "w")

    def test_a_move_of_up_to_max_step_is_no_glitch(self):
        verdicts = lines("--max-step", 4, *(Encoder.disc[angle] for angle in (358, 2, 359, 4, 8)))
        self.assertEqual([line.split(": ")[1].split(", ")[-1] for line in verdicts],
                         ["start", "forward", "backward", "3 bits changed", "found again"])
        self.assert_refused("--max-step must be a whole number from 1 to 180, not '181'", "--max-step", 181)


main(Encoder, Logs)
