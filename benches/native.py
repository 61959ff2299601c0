"""Times native RapidFuzz. Reads {function, pairs} as JSON, and writes each pair's length and time."""

import json
import sys
import time

import rapidfuzz
from rapidfuzz.distance import LCSseq

task = json.load(sys.stdin)
lengths, times = [], []
for x, y in task["pairs"]:
    start = time.perf_counter()
    result = getattr(LCSseq, task["function"])(x, y)
    times.append(1000 * (time.perf_counter() - start))
    lengths.append(result if isinstance(result, int) else (len(x) + len(y) - len(result)) // 2)
json.dump({"version": rapidfuzz.__version__, "lengths": lengths, "times": times}, sys.stdout)
