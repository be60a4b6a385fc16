"""What must and must not compile. Usage: compile.py CLASS COMPILER [FLAG...]"""

import contextlib
import os
import re
import signal
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
INCLUDE = HERE.parents[1] / "include"
COMPILER = [*sys.argv[2:], "-Werror", f"-I{INCLUDE}"]
HEADERS = [header for header in INCLUDE.rglob("*.hpp") if header.name != "fmt.hpp"]

# Enough of the library in use that its templates are instantiated.
IN_USE = """
#include <gray/gray.hpp>
#include <gray/parallel.hpp>
int main() {
    int total = gray::is_gray_code(gray::generate(3), 3) ? 0 : 1;
    for (const auto change : gray::steps(gray::permutations(3))) { total += change.position; }
    for (const auto term : gray::minterms(2) | std::views::take(2)) { total += term.width(); }
    return total;
}
"""

# What other people's code has before gray.hpp, and the flags that it then needs.
NEIGHBOURS = [
    ("#include <cstddef>\n#define min(a, b) a\n#define max(a, b) b", []),
    ("int element, step, range, width, rank, f, it, first, last;", []),
    ("#include <ranges>\nusing namespace std;", ["-DGRAY_NO_RANGE_V3"]),
    ("int meta(), ranges, concepts;", ["-DGRAY_NO_RANGE_V3"]),
    ("#if __has_include(<curses.h>)\n#include <curses.h>\n#endif", ["-DGRAY_NO_RANGE_V3"]),
]

# A statement, what may stand in it, what may not, and a pattern that the refusal must contain.
MISUSES = [
    ("(void)gray::encode({});", "1", "1.0", "any_word"),
    ("(void)gray::encode({});", "1U", "true", "any_word"),
    ("(void)gray::decode({});", "1L", "'a'", "any_word"),
    ("(void)gray::sequence({});", "3", "3.0", "detail::integer"),
    ("(void)gray::views::reflect(gray::{}(3), 3);", "sequence", "generate", "bidirectional_range"),
    ("struct own {{ int size() const {{ return 1; }} int {}(std::uint64_t) const {{ return 0; }} }};"
     "(void)gray::code(own{{}});", "unrank", "at", r"own\.unrank\(rank\)|member named 'unrank'"),
    ("struct own {{ int {}() const {{ return 1; }} int unrank(std::uint64_t) const {{ return 0; }} }};"
     "(void)gray::code(own{{}});", "size", "count", r"own\.size\(\)|member named 'size'"),
    ("auto words = gray::generate(3); auto other = {};", "std::move(words)", "words", "deleted"),
    ("std::vector<{}> words(1); gray::bulk::fill(words);", "unsigned", "int", "output_buffer"),
    ("(void)gray::from_table<std::array{{0, 1, {}}}>();", "3", "0", "a word comes twice"),
    ("[](std::allocator_arg_t, {}) -> gray::generator<int> {{ co_return; }}"
     "(std::allocator_arg, {{}}).begin();",
     "std::allocator<int>", "void*", "must be followed by an allocator"),
]

# Mistakes that a `static_assert` refuses, each with what the first error must say.
PICK = "[](auto) { return pick{}; }"
ZERO = "[](auto) { return 0; }"
COUNT = "[](int& count, auto) { ++count; }"
STEP = "gray::binary_step<std::uint64_t>"
LOST = "[](auto sum, auto step) { sum += step.bit; }"
BY_REFERENCE = "must take the state by reference"
GRID = "gray::hilbert_grid<3>({0, 0, 0}, {9, 9, 9}, 8)"


def loop_over(source):
    return f"struct pick {{ int sum = 0; }}; for ([[maybe_unused]] const auto& each : {source}) {{}}"


REFUSALS = [
    *((loop_over(f"gray::sequence(3) | gray::views::incremental({start}, {update})"), cause)
      for start, update, cause in [
          ("0", COUNT, "start must be a function"),
          ("[] { return 0; }", COUNT, "start must be a function that takes the first element"),
          ("[](auto& first) { return first; }", COUNT, "takes the first element, by value"),
          (ZERO, "[](int& sum, auto& step) { sum += step.bit; }", "must take its step by value"),
          ("[](auto) {}", COUNT, "returns the state"),
          (ZERO, "[](double& sum, auto) { ++sum; }", "the type that start returns"),
          (ZERO, "[](int& sum) { ++sum; }", r"update\(state, step\)"),
          (ZERO, LOST, BY_REFERENCE),
          (ZERO, "[](int sum, auto step) { sum += step.bit; }", BY_REFERENCE),
          (ZERO, "[](long sum, auto step) { return sum += step.bit; }", BY_REFERENCE),
          (ZERO, "[](const auto& sum, auto step) { return sum + step.bit; }", BY_REFERENCE),
          (ZERO, f"std::function<void(int, {STEP})>()", BY_REFERENCE),
          (ZERO, "std::bind_front([](int, int sum, auto) { return ++sum; }, 0)", BY_REFERENCE),
          (PICK, "[](auto p, const auto& step) mutable noexcept { p.sum += step.bit; }", BY_REFERENCE),
          (PICK, f"+[](pick p, {STEP}) {{ (void)++p.sum; }}", BY_REFERENCE),
          (PICK, f"[](std::optional<pick> p, {STEP}) {{ ++p->sum; }}", BY_REFERENCE)]),
    (loop_over(f"gray::views::incremental(gray::sequence(3), {ZERO}, {LOST}, {{.restart_every = 9}})"), BY_REFERENCE),
    (loop_over(f"gray::permutations<3>() | std::views::take(3) | gray::views::incremental({ZERO}, {COUNT})"), "slice"),
    *((f"(void){call};", "one number for each entry") for call in [
        "gray::hilbert_grid<3>({0, 0}, {9, 9, 9}, 8)", GRID + ".key({1, 2})", GRID + ".cell({{1, 2}})",
        GRID + ".cover({1, 1, 1}, {2}, 16)", "gray::permutations<3>().contains({1, 2})",
        "gray::displacement(gray::permutations<3>(), {0, 1, 2}, {1, 2})",
        "gray::permutations<3>().metric()({0, 1, 2}, {1, 2})"]),
    *((loop_over(f"gray::sequence(3) | gray::views::incremental([](auto) {{ return {state}; }}, [](auto&, auto) {{}})"),
       "subset_sums or quadratic_sums.*restart_every.*exact") for state in ["0.1", "std::pair(1, std::vector{1.0F})"]),
    (loop_over("gray::sequence(3) | gray::views::with_input(gray::views::hamming)"), "with_input takes one of"),
    (loop_over("gray::views::with_input(gray::sequence(3), gray::views::decode | gray::views::encode)"), "with_input takes one of"),
    *((loop_over(f"std::vector<double>() | gray::views::{view}"), "gray: .*a word is") for view in [
        "decode", "hamming", "hamming_to(1)", "minterms(3)", "reflect(1)", "steps", "violations", "subset_sums({1})"]),
    ("if (gray::truth_table(2, {1}).at(0)) {}", r"at\(x\) == true|write_at_x_equals_true"),
    *((f"(void)gray::{name}(std::vector<std::valarray<double>>(), [](const auto& x) {{ return x * x; }});",
       "give it a return type") for name in ["argmin", "sum_of"]),
]

# Members of an order of `int`s that are meant as ours but have the wrong shape, with the name that
# the refusal must give.
WALK = "struct w {{ {} }}; w walk(std::uint64_t) const {{ return {{}}; }}"
ELEMENT = "int element() const { return 0; }"
MISFITS = [
    ("rank", "std::optional<int> rank(int) { return 0; }"),
    ("rank", "void rank(unsigned) const {}"),
    ("rank", "int rank() const { return 0; } int rank(int, int) const { return 0; }"),
    ("rank", "private: std::optional<int> rank(int) const { return 0; }"),
    ("walk", "void walk(int) const {}"),
    ("distance", "int distance(int, int) { return 0; }"),
    ("distance", "int distance(int&, int&) const { return 0; }"),
    ("distance", "double distance(int, int) const { return 0; }"),
    ("distance", "template <class T> int distance(T, T) { return 0; }"),
    ("step", "int step(int, int) { return 0; }"),
    ("step", "template <class T> int step(T, T) { return 0; }"),
    ("step", "void step(int, int) const {}"),
    ("step_at", "int step_at(std::uint64_t) { return 0; }"),
    ("step_at", "void step_at(std::uint64_t) const {}"),
    ("visit", "template <class F> bool visit(std::uint64_t, std::uint64_t, F) { return true; }"),
    ("visit", "template <class F> void visit(std::uint64_t, std::uint64_t, F) const {}"),
    ("visit", "bool visit(std::uint64_t, std::uint64_t, bool (*)(int)) const { return true; }"),
    ("visit_steps", "int step_at(std::uint64_t) const { return 0; }"
     "template <class F> bool visit_steps(std::uint64_t, std::uint64_t, F) { return true; }"),
    ("walk", f"struct w {{ {ELEMENT} void next() {{}} }}; w walk(std::uint64_t) {{ return {{}}; }}"),
    ("walk", WALK.format(ELEMENT + "void next() {} std::unique_ptr<int> own;")),
    ("element", WALK.format("int element() { return 0; } void next() {}")),
    ("next", WALK.format(ELEMENT)),
    ("next", WALK.format(ELEMENT + "int start() const { return 0; } void next() {}")),
    ("start", WALK.format(ELEMENT + "int start() { return 0; } void next(int&) {} void next() {}")),
    ("element_in_place", WALK.format(ELEMENT + "void next() {} int element_in_place() const { return 0; }")),
    ("visit", WALK.format(ELEMENT + "void next() {}"
                          "template <class F> bool visit(std::uint64_t, F) { return true; }")),
]
ORDER_IN_USE = """
struct own{0} {{
    int size() const {{ return 1; }}
    int unrank(std::uint64_t) const {{ return 0; }}
    {1}
}};
int use{0}() {{
    const auto code = gray::code(own{0}{{}});
    gray::for_each(code, [](int) {{}});
    gray::for_each(gray::steps(code), [](auto) {{}});
    return code.metric()(0, 1);
}}
"""
ORDER_HEADERS = "#include <gray/algorithms/for_each.hpp>\n#include <gray/order/steps.hpp>\n"


def check(source, *flags):
    return subprocess.run([*COMPILER, *flags, "-fsyntax-only", "-x", "c++", "-"],
                          input=source, text=True, capture_output=True, check=False)


def flat_diagnostics():
    """Newer compilers draw a tree, with blank lines, which says nothing of our own errors' length."""
    flag = "-fno-diagnostics-show-nesting"
    return [flag] if check("", flag).returncode == 0 else []


def is_clang():
    return check("#ifndef __clang__\n#error\n#endif").returncode == 0


def check_each(sources, *flags):
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(lambda source: check(source, *flags), sources))


def including(headers):
    return [f"#include <{header.relative_to(INCLUDE)}>\n" for header in sorted(headers)]


def main_of(statements):
    return "int main() {" + "".join(f"{{{s}}}" for s in statements) + "}"


def program(statements):
    return "#include <gray/gray.hpp>\n" + main_of(statements)


@contextlib.contextmanager
def precompiled_gray():
    """The flags that include gray.hpp without parsing it again."""
    with tempfile.TemporaryDirectory() as folder:
        header = Path(folder) / "all.hpp"
        header.write_text("#include <gray/gray.hpp>\n#include <valarray>\n", encoding="utf-8")
        subprocess.run([*COMPILER, "-c", "-x", "c++-header", header, "-o", f"{header}.gch"], check=True)
        yield ["-include", header]


class Headers(unittest.TestCase):
    def test_each_public_header_compiles_alone(self):
        public = [header for header in HEADERS if header.parent.name != "detail"]
        for done in check_each(including(public)):
            self.assertEqual(done.returncode, 0, done.stderr)


class Programs(unittest.TestCase):
    def test_it_compiles_beside_other_code(self):
        with ThreadPoolExecutor(2) as pool:
            for done in pool.map(lambda each: check(each[0] + IN_USE, *each[1]), NEIGHBOURS):
                self.assertEqual(done.returncode, 0, done.stderr)

    def test_two_units_link_and_run_without_exceptions(self):
        with tempfile.TemporaryDirectory() as folder:
            firmware = Path(folder) / "firmware"
            subprocess.run([*COMPILER, "-fno-exceptions", "-o", firmware,
                            HERE / "firmware.cpp", HERE / "firmware_checks.cpp"], check=True)
            subprocess.run([firmware], check=True)
            done = subprocess.run([firmware, "fail"], text=True, capture_output=True, check=False)
        self.assertEqual((done.returncode, done.stderr),
                         (-signal.SIGABRT, "gray::at: rank 8 is outside 0 to 7\n"))

    def test_very_short_codes_of_arrays_draw_no_warning_when_optimised(self):
        subprocess.run([*COMPILER, "-O2", "-c", "-o", os.devnull, HERE / "short_codes.cpp"], check=True)


class Compile(unittest.TestCase):
    def test_the_main_header_includes_all_the_others(self):
        reached = check(program([]), "-H").stderr
        self.assertEqual([header for header in HEADERS if str(header) not in reached],
                         [header for header in HEADERS if "parallel" in str(header.relative_to(INCLUDE))])

    def test_gnu_extensions_are_spelled_in_one_header(self):
        self.assertEqual([header.name for header in HEADERS if re.search(
            "gnu::|__attribute__|__builtin|pragma GCC", header.read_text(encoding="utf-8"))],
            ["compiler.hpp"])

    def test_an_older_standard_gets_one_error(self):
        done = check(program([]), "-std=c++17")
        self.assertEqual(done.stderr.count("error:"), 1, done.stderr)
        self.assertIn("gray needs C++20", done.stderr)

    def test_a_cuda_kernel_is_refused_unless_the_file_uses_only_the_host(self):
        source = "#include <gray/words/encode.hpp>"
        self.assertIn("define GRAY_HOST_ONLY", check(source, "-D__CUDACC_RELAXED_CONSTEXPR__").stderr)
        self.assertEqual(check(source, "-D__CUDACC_RELAXED_CONSTEXPR__", "-DGRAY_HOST_ONLY").stderr, "")

    def test_misuse_does_not_compile(self):
        with precompiled_gray() as flags:
            control, *results = check_each(
                [main_of(form.format(good) for form, good, _, _ in MISUSES),
                 *(main_of([form.format(bad)]) for form, _, bad, _ in MISUSES)],
                *flags, *flat_diagnostics())
        self.assertEqual(control.returncode, 0, control.stderr)
        for (form, _, bad, reason), done in zip(MISUSES, results):
            with self.subTest(form.format(bad)):
                self.assertNotEqual(done.returncode, 0)
                self.assertRegex(done.stderr, reason)
                if reason.startswith("own"):
                    self.assertLess(done.stderr.count("\n"), 25, done.stderr)

    def test_each_refusal_is_short_and_says_what_to_write(self):
        with precompiled_gray() as flags:
            results = check_each([main_of([statement]) for statement, _ in REFUSALS], *flags, *flat_diagnostics())
        for (statement, cause), done in zip(REFUSALS, results):
            with self.subTest(statement):
                self.assertRegex(re.search("error: .*|$", done.stderr)[0], cause)
                self.assertLessEqual(done.stderr.count("\n"), 30, done.stderr)

    def test_a_bad_format_does_not_compile(self):
        def formatting(options, value):
            return f'''#include <gray/algorithms/ranked.hpp>
                #include <gray/words/minterm.hpp>
                #ifdef __cpp_lib_format
                auto text = std::format("{options}", {value});
                #else
                #include <gray/fmt.hpp>
                auto text = fmt::format(FMT_STRING("{options}"), ({value}));
                #endif'''
        control, *results = check_each([formatting("{:#x}", "gray::minterm()"), formatting("{:q}", "gray::minterm()"),
                                        formatting("{:d}", "gray::ranked{1, 0.5}")])
        self.assertEqual(control.returncode, 0, control.stderr)
        self.assertEqual([done.returncode for done in results], [1, 1])

    def test_no_helper_is_found_by_argument_dependent_lookup(self):
        """Every free function of `detail` is in `helpers`, and no public type leads there."""
        text = "".join(header.read_text(encoding="utf-8") for header in HEADERS)
        declared = set(re.findall(r"(?m)^(?!template|concept|using|static_assert|inline constexpr)"
                                  r"(?:[\w\[][^(={\n]* )?(?!decltype)([a-z]\w*)\((?!.*->.*;)", text))
        self.assertLess({"size_of", "advance_by", "checked", "drive", "hold", "sequence"}, declared)
        # A variable cannot be declared beside a function of its name.
        clashes = "namespace gray::detail {" + "".join(f"int {name};\n" for name in sorted(declared)) + "}"
        done = check((HERE / "public_types.cpp").read_text(encoding="utf-8") + clashes, "-Wno-shadow")
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_each_member_of_the_wrong_shape_gets_one_short_error(self):
        done = check(ORDER_HEADERS + "".join(ORDER_IN_USE.format(i, members)
                                             for i, (_, members) in enumerate(MISFITS)),
                     *flat_diagnostics(), *(["-ferror-limit=0"] if is_clang() else []))
        errors = re.findall(r"error: (.*)", done.stderr)
        self.assertEqual(sorted(re.search(r"gray: .*?\b(rank|distance|step|step_at|visit|visit_steps|"
                                          r"walk|element|element_in_place|next|start)\b|$", each)[1] or each for each in errors),
                         sorted(name for name, _ in MISFITS), done.stderr)
        self.assertLess(done.stderr.count("\n"), 16 * len(MISFITS), done.stderr)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:2])
