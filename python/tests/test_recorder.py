"""The recorder against plain CPython. Each runs in a process of its own, since the recorder changes it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
DRIVER = """
import sys
from recorder.runner import start
out, job = sys.stdout, sys.stdin.read()
start(lambda text: print(text, file=out))(job)
"""


def python(code, stdin):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, input=stdin, cwd=ROOT, capture_output=True, text=True).stdout


def messages(program, call=None, cases=({},), **more):
    cases = [{"x": "", "y": "", "k": 0, "input": "", **case} for case in cases]
    job = {"program": program, "call": call, "cases": cases, "records": True, **more}
    return [json.loads(line) for line in python(DRIVER, json.dumps(job)).splitlines()]


def of_kind(sent, kind):
    return [message[kind] for message in sent if kind in message]


ORDER = """
def note(x):
    print(x)
    return x
t = [[0, 1], [2, 3]]
note(t)[note(0)][note(1)] = note(5)
note(t)[note(1)][note(0)] += note(t)[note(0)][note(1)]
i = 0
i, t[i][i] = 1, 9
t[0][:], *t[1:] = [7, 8], [4], [6]
del t[0][0]
print(t, f"{t[0][-1]=}")
"""

FEATURES = '''
from functools import cache, lru_cache
from collections import defaultdict
import doctest
class Loud(list):
    def append(self, x):
        super().append(x * 2)
        return "done"
class Box:
    rows = [[k for k in range(n)] for n in range(3)]
    def __getitem__(self, key): return key
    @lru_cache(maxsize=2)
    def twice(self, n): return 2 * n
@cache
def fib(n: int) -> list[int]:
    """
    >>> fib(10)
    55
    """
    return n if n < 2 else fib(n - 1) + fib(n - 2)
def evens():
    for n in range(5):
        if n % 2 == 0: yield n
d = defaultdict(lambda: defaultdict(int))
d[1][2] += d[3][4] + 10**30
loud = Loud()
print(loud.append(2), loud, Box()[1:2, 3], Box.rows[2][1], Box().twice(4), list(evens()), list[int])
print(doctest.testmod(), fib(n=12), tuple(fib.cache_info()), fib.__name__, d[1].get(2), sorted(d))
cycle = [float("nan"), "\\ud800"]
cycle.append(cycle)
try:
    cycle[2][5] = 1
except IndexError as error:
    print(error, sorted(name for name in dir() if "lab" in name))
'''


@pytest.mark.parametrize("program", [ORDER, FEATURES])
def test_a_program_prints_what_it_does_in_plain_cpython(program):
    sent = messages(program)
    output = "".join(batch["output"] for batch in of_kind(sent, "batch"))
    assert of_kind(sent, "ending") == [{}]
    assert output == python(program, "") != ""


def test_a_write_is_logged_after_its_reads_with_an_index_from_the_end_marked():
    sent = messages("t = [[1, 2], [3, 4]]\nt[1][0] = t[0][-1] + t[1][1]")
    flat = [value for batch in of_kind(sent, "batch") for value in batch["events"]]
    events = [flat[at + 2 : at + 5] for at in range(5, len(flat), 5)]
    assert events == [[0, {"back": [-1, 1]}, 2], [1, 1, 4], [1, 0, 6]]


@pytest.mark.parametrize(
    ("program", "kind", "line"),
    [
        ("x = 1\nwhile True:\n    try: pass\n    except: pass", "Timeout", 2),
        ("x = 1\nsum(1 for _ in count())", "Timeout", 2),
        ("while True:\n    print('flood')", "Timeout", 2),
        (
            "sys.setrecursionlimit(10**6)\n\ndef f(n): return f(n + 1)\nf(0)",
            "RecursionError",
            3,
        ),
        ("x = 1\nif x = 2: pass", "SyntaxError", 2),
        ("x = 1\nreturn x", "SyntaxError", 2),
        ("x = 1\ninput()", "EOFError", 2),
    ],
)
def test_trouble_ends_at_its_line(program, kind, line):
    [ending] = of_kind(messages(program), "ending")
    assert (ending["exception"]["type"], ending["exception"]["line"]) == (kind, line)


@pytest.mark.parametrize(("continues", "answers"), [(False, [1, 1]), (True, [1, 2])])
def test_a_case_starts_afresh_unless_it_continues(continues, answers):
    program = (
        "X = 'own'\ndef f(x, seen=[]):\n    seen.append(x)\n    return len(seen) * len(X) // 3"
    )
    sent = messages(program, "f(X)", [{}, {}], records=False, continues=continues, turns=100)
    assert [ending["answer"] for ending in of_kind(sent, "ending")] == answers


def test_a_case_frees_the_tables_of_the_one_before():
    program = """
import gc
gc.disable()
class Table: pass
table = Table()
def alive(): return sum(type(it).__name__ == "Table" for it in gc.get_objects())
"""
    sent = messages(program, "alive()", [{}] * 3, records=False, continues=False, turns=10**6)
    assert [ending["answer"] for ending in of_kind(sent, "ending")] == [1, 1, 1]


def test_a_contest_may_open_its_streams_in_any_usual_way():
    program = """
first = os.read(0, 2)
sys.stdout.reconfigure(line_buffering=True)
sys.stdout.buffer.write(first)
with open(os.environ["OUTPUT_PATH"], "w") as file:
    file.write(open(0).read())
print("done", file=sys.stderr)
"""
    sent = messages("import os" + program, cases=[{"input": "a\né\n"}], records=False, turns=99)
    assert [ending["printed"] for ending in of_kind(sent, "ending")] == ["a\né\n"]


def test_a_case_finds_no_change_that_another_made_to_a_module():
    program = "math.pi += 1\ndef f(): return int(math.pi)"
    sent = messages(program, "f()", [{}, {}], records=False, continues=False, turns=99)
    assert [ending["answer"] for ending in of_kind(sent, "ending")] == [4, 4]
