"""What a rewritten program calls as it runs. It is one module of functions, since they must be fast.

The log is a flat list with five values for each event: its site, the number of its list or
dictionary, two keys, and a value.
"""

import json
import sys
import time
from collections.abc import Callable
from itertools import islice
from math import isfinite
from types import FrameType
from typing import Any

#: The sites that are no place in the program.
MET, LEFT, STORED, RECALLED = -1, -2, -3, -4

MOST_EVENTS = 1_500_000
MOST_CELLS = 260_000
#: Of a list or a table with more cells than that, only so much is reported as it is made.
LONGEST_CUT, SIDE_OF_CUT = 20_000, 200
MOST_OUTPUT = 100_000
MOST_SECONDS = 8
LARGEST = 2**53
LONGEST_BATCH = 50_000


class Timeout(BaseException):
    """The program is cut off. `except Exception` does not catch this."""


send: Callable[[str], object] = print
sites: list[dict[str, Any]] = []
events: list[Any] = []
output: list[str] = []
#: Each container's number by its `id`, and the containers, which must live to keep those unique.
numbers: dict[int, int] = {}
containers: list[Any] = []
#: The numbers of those that were not met inside another.
outermost: list[int] = []
is_recording = False
turns_left = depth = deepest = spent = printed = batch = 0
deadline = 0.0


def start(turns: int, records: bool) -> None:
    global turns_left, depth, spent, batch, is_recording, deadline
    deadline = time.monotonic() + MOST_SECONDS
    turns_left, depth, spent, batch, is_recording = turns, 0, 0, 0, records
    numbers.clear()
    containers.clear()
    outermost.clear()


def post(kind: str, content: object) -> None:
    send(json.dumps({kind: content}, separators=(",", ":"), check_circular=False))


def flush() -> None:
    """Batches grow with the run, so that a program that has to be killed loses few of its steps."""
    global spent, batch
    if is_recording and (events or output):
        post("batch", {"events": events, "output": clean("".join(output))})
        spent += len(events) // 5
        batch = min(spent, LONGEST_BATCH)
        events.clear()
        output.clear()


def send_if_due() -> None:
    flush()
    if spent > MOST_EVENTS:
        raise Timeout("It read and wrote more than 1,500,000 cells")


def write_output(text: str) -> None:
    global printed
    output.append(text[: max(MOST_OUTPUT - printed, 0)])
    printed += len(text)
    if printed > MOST_OUTPUT:
        raise Timeout("It printed more than 100,000 characters")
    if printed < 2000 and "\n" in text:
        flush()


def turn() -> bool:
    global turns_left
    turns_left -= 1
    if turns_left < 0:
        raise Timeout("Its loops and calls went on and on")
    if not turns_left % 64 and time.monotonic() > deadline:
        turns_left = 0
        raise Timeout("It ran for more than 8 seconds")
    if len(events) > batch:
        send_if_due()
    return True


def enter(site: int) -> None:
    global depth
    turn()
    if depth >= deepest:
        raise RecursionError("maximum recursion depth exceeded")
    depth += 1
    if is_recording:
        events.extend((site, 0, None, None, None))


def leave() -> None:
    global depth
    depth -= 1
    if is_recording:
        events.extend((LEFT, 0, None, None, None))


def clean(text: str) -> str:
    """Half of a surrogate pair is no text to JSON."""
    return text.encode(errors="replace").decode()


def plain(value: Any, levels: int = 3) -> Any:
    """A value as JSON has it. None of the program's own code runs for that."""
    kind = type(value)
    if value is None or kind is bool or (kind is int and -LARGEST <= value <= LARGEST):
        return value
    if kind is float:
        return value if isfinite(value) else {"float": repr(value)}
    if kind is str:
        return clean(value[:2000])
    if kind is int:
        return {"other": str(value) if value.bit_length() < 10_000 else "a huge number"}
    if levels and kind in (tuple, list, set, frozenset) and len(value) <= 2000:
        return [plain(item, levels - 1) for item in value]
    return {"other": f"<{kind.__name__}>"}


def contents(value: Any, levels: int = 3, most: int = MOST_CELLS) -> Any:
    """The same, with the number of each list and dictionary in it."""
    global spent
    if not isinstance(value, (list, dict)) or not levels:
        return plain(value)
    number = number_of(value)
    if (isinstance(value, dict) and len(value) > most) or spent > MOST_EVENTS:
        return {"other": "<too large>"}
    if isinstance(value, dict):
        spent += len(value) // 4
        pairs = [[plain(key), contents(item, levels - 1)] for key, item in dict.items(value)]
        return {"dict": [number, pairs]}
    first = next(list.__iter__(value), None)
    if type(first) is list and len(value) * len(first) > MOST_CELLS:
        most = SIDE_OF_CUT
    length = len(value) if len(value) <= most else min(most, LONGEST_CUT)
    spent += length // 4
    items = [
        item
        if type(item) is int and -LARGEST < item < LARGEST
        else contents(item, levels - 1, most)
        for item in islice(list.__iter__(value), length)
    ]
    return {"list": [number, items]}


def number_of(container: Any) -> int:
    if id(container) not in numbers:
        containers.append(container)
        numbers[id(container)] = len(containers)
    return numbers[id(container)]


def meet(container: Any, name: str) -> int:
    """Reports a container as it is when the program first touches it."""
    number = number_of(container)
    outermost.append(number)
    events.extend((MET, number, name, None, contents(container)))
    return number


def meet_holder(row: Any) -> None:
    """A row with a name of its own may lie in a table that has yet to be touched."""
    if type(row) not in (list, dict) or len(containers) > 200:
        return
    frame: FrameType | None = sys._getframe(2)
    named: dict[str, Any] = {}
    for _ in range(3):
        if frame is not None and frame.f_globals.get("__name__") == "__main__":
            # The nearest name comes first.
            for name, value in (*frame.f_locals.items(), *frame.f_globals.items()):
                named.setdefault(name, value)
            frame = frame.f_back
    own = getattr(named.get("self"), "__dict__", {})
    named.update({f"self.{name}": value for name, value in own.items()})
    for name, value in named.items():
        is_new = isinstance(value, (list, dict)) and id(value) not in numbers and len(value) <= 2000
        if is_new and not name.startswith("__"):
            items = dict.values(value) if isinstance(value, dict) else list.__iter__(value)
            if any(item is row for item in items):
                meet(value, name)
                return


def key_in(container: Any, key: Any) -> Any:
    """An index from the end is given as it was written, and as the place that it means."""
    if not isinstance(container, (list, str, tuple)) or not isinstance(key, int):
        return plain(key)
    return {"back": [key, len(container) + key]} if key < 0 else int(key)


def get(container: Any, key: Any, site: int) -> Any:
    number = numbers.get(id(container))
    if number is None:
        if issubclass(type(container), type):
            return container[key]
        meet_holder(container)
        number = numbers.get(id(container)) or meet(container, sites[site]["name"])
    value = container[key]
    events.extend((
        site,
        number,
        key if type(key) is int and 0 <= key < LARGEST else key_in(container, key),
        None,
        value if type(value) is int and -LARGEST < value < LARGEST else brief(value),
    ))  # fmt: skip
    return value


def get_in_row(table: Any, row: Any, key: Any, site: int) -> Any:
    number = numbers.get(id(table)) or meet(table, sites[site]["name"])
    container = table[row]
    value = container[key]
    events.extend((
        site,
        number,
        row if type(row) is int and 0 <= row < LARGEST else key_in(table, row),
        key if type(key) is int and 0 <= key < LARGEST else key_in(container, key),
        value if type(value) is int and -LARGEST < value < LARGEST else brief(value),
    ))  # fmt: skip
    return value


def brief(value: Any) -> Any:
    """A value that was only looked at, which is not worth a copy if it is a container."""
    if type(value) is str and len(value) == 1 and value < "\ud800":
        return value
    return plain(value, 1 if type(value) is tuple else 0)


def see(value: Any, site: int) -> Any:
    events.extend((site, 0, None, None, brief(value)))
    return value


class Target:
    """Stands for a container, or a row of one, for the one operation that may write to it."""

    __slots__ = ("container", "number", "row", "site")

    def __init__(self, site: int, container: Any, *row: Any) -> None:
        number = numbers.get(id(container))
        if number is None:
            meet_holder(container)
            number = numbers.get(id(container)) or meet(container, sites[site]["name"])
        self.site, self.number, self.container, self.row = site, number, container, row
        if row:
            self.container = container[row[0]]
            if type(row[0]) is not int or not 0 <= row[0] < LARGEST:
                self.row = (key_in(container, row[0]),)

    def report(self, key: Any, value: Any) -> None:
        if type(key) is not int or not 0 <= key < LARGEST:
            key = key_in(self.container, key)
        if type(value) is not int or not -LARGEST < value < LARGEST:
            value = contents(value)
        if self.row:
            events.extend((self.site, self.number, self.row[0], key, value))
        else:
            events.extend((self.site, self.number, key, None, value))
        if len(events) > batch:
            send_if_due()

    def __getitem__(self, key: Any) -> Any:
        return self.container[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        self.container[key] = value
        if type(key) is slice:
            self.report_all()
        else:
            self.report(key, value)

    def report_all(self) -> None:
        """A write to a slice has no key, and the whole container for its value."""
        row = self.row[0] if self.row else None
        events.extend((self.site, self.number, row, None, contents(self.container)))

    def append(self, value: Any) -> Any:
        result = self.container.append(value)
        if type(self.container) is list:
            self.report(len(self.container) - 1, value)
        return result

    def setdefault(self, key: Any, *default: Any) -> Any:
        is_new = isinstance(self.container, dict) and not dict.__contains__(self.container, key)
        value = self.container.setdefault(key, *default)
        if is_new:
            self.report(key, value)
        return value

    def get(self, key: Any, *default: Any) -> Any:
        value = self.container.get(key, *default)
        events.extend((self.site, self.number, plain(key), None, brief(value)))
        return value
