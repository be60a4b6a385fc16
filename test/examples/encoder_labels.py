"""The encoder on a board's serial log, in which a label comes before each word."""

import itertools
import re
import subprocess

from harness import COMMAND, lines, main, run, saved, typed
from log_case import LogCase, sequence

S = sequence(10)
GRAY = "Gray: 0 / Gray: 1 / Gray: 3"


class Labels(LogCase):
    def test_several_labelled_values(self):
        self.assertEqual(lines(*S, *typed("gray:0,ms:10 / gray:1,ms:20 / gray:3,ms:30"), "--column", "gray"),
                         ["0: position 0, start", "1: position 1, forward", "3: position 2, forward"])
        self.assert_words([1, 3], *S, *typed("node1 Old 0 new 1 / node1 Old 1 new 3"), "--column", "new")

    def test_each_way_to_write_a_label(self):
        for form in ("gray={}", "GRAY = {};", "gray\t{}", "t:5 raw_gray:9 gray:{} gray2:7", ">gray:{}", "gray: 0x{}",
                     '{{"ms": 5, "gray": {}}}', "\x1b[0;32mI (312) app: gray={}\x1b[0m", "(gray {})", "gray:{},20ms",
                     "{{'ms': 5, 'gray': {}}}", "\x1b[2J\x1b[Hgray: {}\x1b[K", "gray: {} bits: 0101",
                     "gray {} bit changed", "\x1b[1mgray:\x1b(B\x1b[m {}"):
            for words in ([3], [0, 1, 3]):
                self.assert_words(words, *S, *typed(" / ".join(map(form.format, words))), "--column", "gray")
        for after in ("bits: 1010", "bit_errors=0", "bit changed"):
            self.assert_words([10], *S, *typed(f"gray 10 {after}"), "--column", "gray", "--decimal")
        self.assert_words([12, 13], *S, *typed("gray C / gray D"), "--column", "gray", "--hex")
        self.assert_words([0, 1], *sequence(2), *typed("A:0 B:0 / B:1 A:0"), "--column", "A,B")

    def test_each_encoding_and_line_end(self):
        for name, end, column in itertools.product(("utf-8-sig", "utf-16"), ("\n", "\r\n", "\r"), ("gray", 2)):
            self.assert_words([0, 1, 3], *S, *saved(GRAY.replace(" / ", end).encode(name)), "--column", column)

    def test_a_boot_banner(self):
        for banner in ("load:0x3fff0030,len:1344 / entry 0x400805e4", "Gray code reader / 115200 baud", "Gray: ready",
                       'ssid "home', "booting / " * 500 + "done"):
            for label in ("Gray", "Gray:"):
                self.assert_words([0, 1, 3], *S, *typed(f"{banner} / {GRAY}"), "--column", label)

    def test_one_hint_counts_the_lines_between_readings(self):
        log = "=~=~ log 2024.01.02 10:00:00 =~=~"
        self.assert_words([0, 1, 3], *S, *typed(f"{log} / Gray: 0 / {log} / Gray: 1 / Gray: ERR / Gray: 3 / {log}"),
                          "--column", "Gray", hint="between readings: 2, of which the first is line 3\n")

    def test_a_damaged_last_reading_is_counted(self):
        for last in ("Gray: ovf", "pos: 1Gray: 2"):
            self.assert_words([0, 1, 3], *S, *typed(f"{GRAY} / {last}"), "--column", "Gray",
                              hint="1, of which the first is line 4\n")

    def test_two_series_are_not_mixed(self):
        for one, other in (("enc1.gray", "enc2.gray"), ("left gray", "right gray"), ("gray", "expected gray"),
                           ("enc[0].gray", "enc[1].gray"), ("left-gray", "right-gray"),
                           ("left: gray", "right: gray"), ("left motor gray", "right motor gray")):
            given = *S, *typed(f"{one}=0 / {other}=7 / {one}=1"), "--column"
            self.assert_refused(f"line 2: the label changes from '{one}=' to '{other}='", *given, "gray")
            self.assert_words([7], *given, other)
            self.assert_words([0, 7, 1], *given, "gray", "--one-series")

    def assert_two_series(self, form, one, other):
        """The refusal names a longer label, and that label gives the first series alone."""
        with self.subTest(form):
            given = *S, *typed(" / ".join(map(form.format, (one, other, one), (5, 7, 4)))), "--column"
            done = run(*given, "gray")
            self.assert_one_error_line(done, 2)
            self.assertIn("--one-series", done.stderr)
            label = re.search("a longer label such as '(.*)', ", done.stderr)[1]
            words, hint = ([5, 4], "skipped between readings: 1") if str(other) not in label else ([7], None)
            self.assert_words(words, *given, label, hint=hint)
            self.assert_words([5, 7, 4], *given, "gray", "--one-series")

    def test_the_letters_before_the_label_must_stay_the_same(self):
        for form in ("INFO:root:{} gray: {}", "{}, gray: {}", "axis={} gray={}", '{{"sensor":"{}","gray":{}}}',
                     "10:15:01.100 -> [{}] gray: {}", "{} | gray {}", "Dir: {}, gray:{}"):
            self.assert_two_series(form, "left", "right")
        for one, other in (("左", "右"), ("E", "W"), ("true", "error"), (">", "<")):
            self.assert_two_series("{} gray: {}", one, other)
        self.assert_refused("give --column a longer label, ", *S, "--column", "gray",
                            *typed("left t=1 gray:5 / right t=2 gray:7"))
        self.assert_refused("'left A:' to 'right A:'", *sequence(2), "--column", "A,B",
                            *typed("left A:0 B:0 / right A:0 B:1"))

    def test_a_number_before_the_label_must_not_go_down(self):
        for form in ("Encoder {} gray: {}", "id={} gray={}", '{{"id": {}, "gray": {}}}', "sensors/{}/gray {}",
                     "10.0.0.{} gray: {}"):
            self.assert_two_series(form, 1, 2)
        for text in ("Old 3 gray 1 / Old 1 gray 0", "10:15:02 gray:1 / 10:15:01 gray:0", "[100] gray:1 / [99] gray:0",
                     "10:15:01.5 gray:1 / 10:15:01.25 gray:0"):
            self.assert_refused("line 2: a number before the label goes down", *S, *typed(text), "--column", "gray")
            self.assert_words([1, 0], *S, *typed(text), "--column", "gray", "--one-series")

    def test_counters_clocks_and_log_levels_may_change(self):
        for first, second in [
            ("5ms ", "6ms "), ("[ 99] ", "[100] "), ("009 ", "10 "), ("[10:15:01]", "[10:15:02]"),
            ("9:59:59.9 ", "10:00:00.0 "), ("10:15:01.25 ", "10:15:01.5 "), ("volt=3.30 ", "volt=3.29 "),
            ("2026-01-02 10:15:01,900 ", "2026-01-02 10:15:02,100 "), ("Jan  2 23:59:59 ", "Jan  3 00:00:00 "),
            ("2026-01-31T23:59:59Z ", "2026-02-01T00:00:00Z "), ("31.01.2026 23:59 ", "01.02.2026 00:00 "),
            ("INFO ", "WARN "), ("2026-01-02 [INFO] ", "2026-01-02 [ERROR] "), ("INFO:root:", "WARNING:root:"),
            ("W (5) a: ", "I (6) a: "), ("<inf> app: ", "<wrn> app: "), ("level=info ", "level=warn "),
            ("", "WARNING: "),
        ]:
            self.assert_words([0, 1], *S, *typed(f"{first}gray:0 / {second}gray:1"), "--column", "gray")

    def test_a_value_must_be_alone(self):
        for text, options, cause in [
            ("Encoder 1 = 106 / Encoder 1 = 107", ["Encoder"], "give --column 'Encoder 1'"),
            ("Encoder 1 -> 106", ["Encoder"], "'1' may be part of the label"),
            ("Encoder: 1 = 106", ["Encoder"], "'1 = 106' may be one number or two"),
            ("Gray: 0 0 0 1  Pos: 1 / Gray: 0 0 1 1  Pos: 2", ["Gray", "--binary"], "'0 0' may be one number or two"),
            ("RX: 01 6A / RX: 01 6B", ["RX", "--hex"], "'01 6A' may be one number or two"),
            ("RX: 01 AB", ["RX", "--hex"], "'01 AB' may be one number or two"),
            ("RX: 0x01, 0x6A", ["RX"], "'0x01, 0x6A' may be one number or two"),
            ("gray:0,20", ["gray"], "give --separator ','"),
            ("gray:0\t20", ["gray"], "give --separator tab"),
            (">gray:1000:106", ["gray"], "give --separator : --column 3"),
        ]:
            self.assert_refused(cause, *S, *typed(text), "--column", *options)
        self.assert_words([106, 107], *S, *typed("Encoder 1 = 106 / Encoder 1 = 107"), "--column", "Encoder 1")
        self.assert_words([0, 1], *S, *typed("gray:0,20 / gray:1,20"), "--column", "gray", "--separator", ",")
        self.assert_words([106], *S, *typed(">gray:1000:106"), "--separator", ":", "--column", 3)
        self.assert_words([1, 3], *sequence(4), *typed("Gray: 0 0 0 1  Pos: 1 / Gray: 0 0 1 1  Pos: 2"),
                          "--column", "2,3,4,5")

    def test_a_transcript_is_made_of_comments(self):
        for form in ("# Time={} Count={}", "# {} Count {}", "// t={} Count: {}"):
            self.assert_refused("line 1: the lines with 'Count' are comments", *S, "--column", "Count", "--binary",
                                *typed(f"{form.format(0, '000')} / {form.format(5, '001')}"))
        self.assert_words([1], *S, *typed("# gray: 0 / gray: 1"), "--column", "gray")

    def test_a_line_with_thousands_of_labels(self):
        self.assert_refused("several values have the label", *S, *typed("gray:1 " * 9000), "--column", "gray")
        self.assert_refused("no value has that label", *S, *typed("gray:" * 12_600), "--column", "gray")

    def test_timestamps_of_a_serial_monitor(self):
        middle = "10:15:01.100 -> gray:0 / 10:15:01.200 -> gray:1"
        self.assert_words([0, 1], *S, *typed(f"10:15:01.100 -> Ready / {middle} / 10:15:01.300 ->"), "--column", "gray")
        for text in (middle, "[10:15:01] gray:0"):
            self.assert_refused("'15' is part of a time; omit --separator, and give --column gray",
                                *S, *typed(text), "--separator", ":", "--column", 2)
        self.assert_refused("part of a time", *S, *typed("10:15:01.100 -> 3"), "--separator", ":", "--column", 2)

    def test_a_header_comes_before_a_label(self):
        for text in ("Gray 10 bits / t,gray / 1,0 / 2,1", "t,gray,note / 1,0,gray 5 / 2,1,gray 7"):
            self.assert_words([0, 1], *S, *typed(text), "--column", "gray")

    def test_a_line_with_two_meanings_is_refused(self):
        for text, cause in [
            (f"Gray 2 test / {GRAY}", "the label changes from 'gray ' to 'gray:'"),
            (f"Gray 10 bit encoder / {GRAY}", "--first-row"),
            (f"I (300) Gray: 9 Bits (360 positions) / {GRAY}", "--first-row after a banner"),
            (f"Gray: 9 Bits (360 positions) / {GRAY}", "from 'gray: N bits' to 'gray:'"),
            ("old gray: 0 new gray: 1", "several values have the label"),
            ("gray: 0 / gray: 1,023", "line 2: '1,023' may be one number or two"),
            ("gray: 9'h6A", "is not a number"),
            ("gray: 0 / gray: 1O6", "line 2: '1O6' is not a number"),
            ("gray: 9 / gray: A / gray: 10", "--hex"),
            ("gray: 10 ms / gray: 5 kHz / t,gray / 1,0 / 2,1", "line 3: 't,gray' may be the header"),
            ("grey: 0 / grey: 1", "no value has that label"),
        ]:
            self.assert_refused(cause, *S, *typed(text), "--column", "gray")
        self.assert_words([0, 1, 3], *S, *typed(f"Gray 2 test / {GRAY}"), "--column", "gray:")
        self.assert_words([0, 1, 3], *S, *typed(f"Gray: 10 bits / {GRAY}"), "--column", "gray", "--first-row", 2)
        self.assert_refused("one number or two", *S, *typed("gray: 0110 1010"), "--column", "gray", "--binary")
        self.assert_refused("only 1 of the labels", *sequence(2), *typed("A:0 B:0 / A:0"), "--column", "A,B")

    def test_it_answers_a_pipe_from_the_second_reading_on(self):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen([*COMMAND, "--file", "-", "--column", "gray"], text=True, **pipes) as encoder:
            print("Ready\ngray:106,ms:1\ngray:107,ms:2", file=encoder.stdin, flush=True)
            self.assertEqual(encoder.stdout.readline(), "106: 0 degrees, start\n")
            self.assertEqual(encoder.stdout.readline(), "107: 1 degrees, forward\n")


main(Labels)
