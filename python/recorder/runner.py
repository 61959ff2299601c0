"""The two jobs: recording one run, and trying a program on many inputs."""

import ast
import gc
import json
import time
import warnings
from collections.abc import Callable
from types import CodeType
from typing import Any

from . import log, surroundings
from .instrument import FILE, Counter, Recorder, rewritten

Job = dict[str, Any]

#: The turns of loops and the calls that a run may take.
MOST_TURNS = 5_000_000


def take_lines(error: BaseException) -> list[int]:
    """The program's lines in a traceback, which is taken apart from its inner end.

    Python would free a long one by recursion, and run out of the browser's stack.
    """
    links = []
    link, error.__traceback__ = error.__traceback__, None
    while link is not None:
        links.append(link)
        link = link.tb_next
    lines = [link.tb_lineno for link in links if link.tb_frame.f_code.co_filename == FILE]
    while links:
        links.pop().tb_next = None
    return lines


def describe(error: BaseException) -> dict[str, Any]:
    lines = take_lines(error)
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename == FILE:
        lines, message = [error.lineno or 1], error.msg
    line = lines[-1] if lines else None
    return {"type": type(error).__name__, "line": line, "message": log.clean(message[:300])}


def run_top(code: CodeType, case: Job, depth: int) -> dict[str, Any]:
    surroundings.most_depth = depth
    names = surroundings.fresh_main(case["input"])
    try:
        exec(code, names)
    except SystemExit:
        pass
    return names


def run_call(call: str, names: dict[str, Any], case: Job) -> Any:
    for cache in surroundings.caches:
        cache.cache_clear()
    # The fields are no globals of the program, which may have its own by these names.
    fields = {name: case[name.lower()] for name in "XYK"}
    expression = ast.unparse(ast.parse(call.strip(), "the call", "eval"))
    return eval(f"lambda X, Y, K: ({expression})", names)(**fields)


def record(job: Job) -> None:
    case, ending = job["cases"][0], {}
    log.start(MOST_TURNS, records=True)
    try:
        recorder = Recorder(job["program"])
        code = rewritten(job["program"], recorder)
        log.sites = recorder.sites
        log.post("sites", {"sites": recorder.sites, "made": list(recorder.made.items())})
        names = run_top(code, case, surroundings.MOST_DEPTH)
        if job["call"] is not None:
            log.flush()
            log.post("calling", True)
            log.start(MOST_TURNS, records=True)
            value = run_call(job["call"], names, case)
            ending = {
                "value": log.clean(repr(value)[: log.MOST_OUTPUT]),
                "answer": log.plain(value),
            }
    except BaseException as error:
        ending = {"exception": describe(error)}
    log.flush()
    log.spent = 0
    # Methods such as `sort` write unseen, so each table is sent again as it ends.
    for number in log.outermost[:20] + log.outermost[20:][-20:]:
        if isinstance(log.containers[number - 1], (list, dict)):
            log.post("last", log.contents(log.containers[number - 1]))
    log.post("ending", ending)


def check(job: Job) -> None:
    """Reports on each case, as far as the first that raises."""
    log.start(MOST_TURNS, records=False)
    names, code = None, None
    for case in job["cases"]:
        started, ending = time.perf_counter(), {}
        try:
            code = code or rewritten(job["program"], Counter(job["program"]))
            if names is None or not job["continues"]:
                # Only the part that takes the input is held to a case's limits.
                turns, depth = MOST_TURNS, surroundings.MOST_DEPTH
                if job["call"] is None:
                    turns, depth = job["turns"], surroundings.CHECKED_DEPTH
                log.start(turns, records=False)
                names = run_top(code, case, depth)
            if job["call"] is not None:
                surroundings.most_depth = surroundings.CHECKED_DEPTH
                surroundings.set_depth(log.deepest)
                log.start(job["turns"], records=False)
                log.output.clear()
                ending["answer"] = log.plain(run_call(job["call"], names, case))
        except BaseException as error:
            ending["exception"] = describe(error)
        ending["printed"] = log.clean("".join(log.output[-200:])[-4000:])
        ending["seconds"] = time.perf_counter() - started
        log.post("ending", ending)
        if "exception" in ending:
            return


def start(send: Callable[[str], object]) -> Callable[[str], None]:
    """Prepares Python, and gives the function that does a job. Each message goes to `send`."""
    log.send = send
    warnings.simplefilter("ignore", SyntaxWarning)
    surroundings.install()

    def work(text: str) -> None:
        job = json.loads(text)
        (record if job["records"] else check)(job)
        log.start(0, records=False)
        gc.collect()

    return work
