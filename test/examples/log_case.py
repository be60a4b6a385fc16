"""Shared code for the tests of the encoder's log reader."""

from pathlib import Path

from harness import Case, run


def sequence(width):
    return "--code", "sequence", "--width", width


class LogCase(Case):
    def assert_words(self, words, *arguments, hint=None):
        with self.subTest(arguments=arguments,
                          input=Path("input").read_bytes() if "--file" in arguments else ""):
            done = run(*arguments)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual([int(line.split(":")[0]) for line in done.stdout.splitlines()], words)
            self.assertIn(hint, done.stderr) if hint else self.assertEqual(done.stderr, "")
