"""Times RapidFuzz on some rotations. Reads {x, y, rotations} as JSON, and writes JSON."""

import json
import sys
import time

import rapidfuzz
from rapidfuzz.distance import LCSseq

task = json.load(sys.stdin)
x, y = task["x"], task["y"]
lengths, times = [], []
for rotation in task["rotations"]:
    turned = x[rotation:] + x[:rotation]
    start = time.perf_counter()
    lengths.append(LCSseq.similarity(turned, y))
    times.append(1000 * (time.perf_counter() - start))
json.dump({"version": rapidfuzz.__version__, "lengths": lengths, "times": times}, sys.stdout)
