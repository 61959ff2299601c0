"""What a program finds around it: the names that LeetCode supplies, caches that report, and limits."""

import builtins
import functools
import gc
import importlib
import importlib.util
import io
import os
import sys
import threading
from collections.abc import Callable
from types import ModuleType
from typing import Any

from . import log
from .instrument import FILE

#: Each of these can be named without an import, and so can all that is in the first seven.
MODULES = "typing collections functools itertools heapq bisect math string operator random re sys"
HOOKS = ["turn", "enter", "leave", "get", "get_in_row", "see", "Target"]
USUAL_DEPTH = 1000
MOST_DEPTH = 20_000
#: Calls through `min` or `sum` fill the browser's stack at about 550, and Python must then start anew.
CHECKED_DEPTH = 300

#: The program's own cached functions.
caches: list[Any] = []
most_depth = MOST_DEPTH
#: The names of the latest run.
main_names: dict[str, Any] = {}
#: The names of each module that is supplied, as they were before any program ran.
pristine: dict[ModuleType, dict[str, Any]] = {}
set_real_limit, real_open, real_read = sys.setrecursionlimit, open, os.read


class Output(io.RawIOBase):
    """What lies under `sys.stdout`, which is the usual wrapper."""

    def __init__(self, is_kept: bool) -> None:
        self.is_kept = is_kept

    def writable(self) -> bool:
        return True

    def write(self, data: Any, /) -> int:
        if self.is_kept:
            log.write_output(bytes(data).decode(errors="replace"))
        return len(data)


def new_output(is_kept: bool = True) -> io.TextIOWrapper:
    raw: Any = Output(is_kept)
    return io.TextIOWrapper(raw, encoding="utf-8", newline="\n", write_through=True)


def open_file(file: Any, mode: str = "r", *arguments: Any, **named: Any) -> Any:
    """Contests open the standard streams by number or by name."""
    if file in (0, "/dev/stdin"):
        return sys.stdin.buffer if "b" in mode else sys.stdin
    if file in (1, "/dev/stdout"):
        return Output(is_kept=True) if "b" in mode else new_output()
    return real_open(file, mode, *arguments, **named)


def read_file(descriptor: int, length: int, /) -> bytes:
    if descriptor == 0:
        return sys.stdin.buffer.read(length or -1)
    return real_read(descriptor, length)


def functools_without_c() -> ModuleType:
    """Its caches in C would recurse on the browser's stack, which is small."""
    spec = importlib.util.find_spec("functools")
    assert spec is not None and spec.loader is not None
    module, accelerator = importlib.util.module_from_spec(spec), sys.modules["_functools"]
    sys.modules["_functools"] = ModuleType("_functools")
    try:
        spec.loader.exec_module(module)
    finally:
        sys.modules["_functools"] = accelerator
    return module


plain_functools = functools_without_c()


def reporting(function: Any, cache: Callable[[Any], Any]) -> Any:
    """`cache(function)`, which reports each value that it stores or gives."""
    if getattr(getattr(function, "__code__", None), "co_filename", None) != FILE:
        return cache(function)
    first = int(function.__code__.co_varnames[:1] in (("self",), ("cls",)))
    table: dict[Any, Any] = {}

    def place(name: str) -> int:
        return (*function.__code__.co_varnames, name).index(name)

    def own_name() -> str:
        """A lambda has only the name that it was assigned to."""
        names = (name for name, value in function.__globals__.items() if value is recall)
        return next(names, "cache") if function.__name__ == "<lambda>" else str(function.__name__)

    def report(site: int, arguments: tuple[Any, ...], named: dict[str, Any], value: Any) -> None:
        if log.is_recording:
            number = log.numbers.get(id(table)) or log.meet(table, own_name())
            in_order = [named[name] for name in sorted(named, key=place)] if named else ()
            key = log.plain((*arguments[first:], *in_order))
            log.events.extend((site, number, key, None, log.plain(value)))

    def solve(*arguments: Any, **named: Any) -> Any:
        value = function(*arguments, **named)
        report(log.STORED, arguments, named, value)
        return value

    cached = cache(solve)

    @functools.wraps(function)
    def recall(*arguments: Any, **named: Any) -> Any:
        value = cached(*arguments, **named)
        report(log.RECALLED, arguments, named, value)
        return value

    for name in ("cache_info", "cache_clear", "cache_parameters"):
        setattr(recall, name, getattr(cached, name))
    caches.append(cached)
    return recall


def lru_cache(maxsize: Any = 128, typed: bool = False) -> Any:
    if callable(maxsize):
        return lru_cache(128, typed)(maxsize)
    cache = plain_functools.lru_cache(maxsize, typed)
    return lambda function: reporting(function, cache)


def set_depth(limit: int) -> None:
    """The program's calls are counted as it sees them. The recorder adds frames of its own to each."""
    log.deepest = min(limit, most_depth)
    set_real_limit(5 * log.deepest + 200)


def run_in_place(thread: threading.Thread) -> None:
    """There are no threads, and a solution starts one only for its larger stack."""
    thread.run()


def install() -> None:
    replacements: list[tuple[object, str, object]] = [
        (functools, "lru_cache", lru_cache),
        (functools, "cache", lru_cache(None)),
        # Programs use it for infinity, and in a browser it would be only 2**31 - 1.
        (sys, "maxsize", 2**63 - 1),
        (builtins, "open", open_file),
        (os, "read", read_file),
        (sys, "setrecursionlimit", set_depth),
        (sys, "getrecursionlimit", lambda: log.deepest),
        (threading, "stack_size", lambda size=0: 0),
        (threading.Thread, "start", run_in_place),
        (threading.Thread, "join", lambda thread, timeout=None: None),
    ]
    for owner, name, replacement in replacements:
        setattr(owner, name, replacement)
    modules = [importlib.import_module(name) for name in MODULES.split()]
    supplied: dict[str, object] = {}
    for module in modules[:7]:
        supplied.update({name: getattr(module, name) for name in dir(module) if name[0] != "_"})
    # As on LeetCode, `bisect` is the module. `Counter` is the one that can be called.
    supplied.update({module.__name__: module for module in modules})
    for name in ("e", "pi", "tau", "nan"):
        del supplied[name]
    for name, value in supplied.items():
        vars(builtins).setdefault(name, value)
    vars(builtins).update({f"_lab_{name}": getattr(log, name) for name in HOOKS})
    pristine.update({module: vars(module).copy() for module in (builtins, *modules[:7])})
    # HackerRank's template writes its answer there.
    os.environ["OUTPUT_PATH"] = "/dev/stdout"
    # None of this is ever garbage, so a collection need not look at it.
    gc.freeze()


def fresh_main(stdin: str) -> dict[str, Any]:
    """The names of a new `__main__`, with new input, output and limits."""
    global main_names
    # Its functions and its names refer to each other, and so would outlive many runs.
    main_names.clear()
    main = sys.modules["__main__"] = ModuleType("__main__")
    main_names = vars(main)
    sys.argv = [FILE]
    sys.stdin = io.TextIOWrapper(io.BytesIO(stdin.encode()), encoding="utf-8")
    # Check takes no answer from the errors.
    sys.stdout, sys.stderr = new_output(), new_output(is_kept=log.is_recording)
    for module, names in pristine.items():
        vars(module).update(names)
    caches.clear()
    log.output.clear()
    log.printed = 0
    set_depth(USUAL_DEPTH)
    return main_names
