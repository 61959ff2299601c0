"""Times a native peer. Reads {function, pairs} as JSON, and writes each pair's length and time."""

import json
import sys
import time
from importlib.metadata import version

from pywfa import WavefrontAligner
from rapidfuzz.distance import Indel, LCSseq


def kept(x, y, edits):
    return (len(x) + len(y) - edits) // 2


def doubling(x, y):
    """RapidFuzz computes only a band if it has a cut-off."""
    cutoff = max(64, abs(len(x) - len(y)))
    while (distance := Indel.distance(x, y, score_cutoff=cutoff)) > cutoff:
        cutoff *= 2
    return kept(x, y, distance)


def wavefront(memory_mode):
    def align(x, y):
        aligner = WavefrontAligner(
            x, distance="indel", span="end-to-end", heuristic=None, memory_mode=memory_mode
        )
        return kept(x, y, abs(aligner.wavefront_align(y)))

    return align


FUNCTIONS = {
    "similarity": ("rapidfuzz", LCSseq.similarity),
    "editops": ("rapidfuzz", lambda x, y: kept(x, y, len(LCSseq.editops(x, y)))),
    "doubling": ("rapidfuzz", doubling),
    "biwfa": ("pywfa", wavefront("biwfa")),
    "wfa": ("pywfa", wavefront("high")),
}

task = json.load(sys.stdin)
package, function = FUNCTIONS[task["function"]]
lengths, times = [], []
for x, y in task["pairs"]:
    start = time.perf_counter()
    lengths.append(function(x, y))
    times.append(1000 * (time.perf_counter() - start))
json.dump({"version": version(package), "lengths": lengths, "times": times}, sys.stdout)
