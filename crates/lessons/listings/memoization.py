# python3 memoization.py X Y
import sys

sys.setrecursionlimit(10_000)


def lcs(x, y):
    memo = {}

    def solve(i, j):
        if i == 0 or j == 0:
            # A base case
            return 0
        if (i, j) in memo:
            # A memo hit
            return memo[i, j]
        if x[i - 1] == y[j - 1]:
            # A match
            best = solve(i - 1, j - 1) + 1
        else:
            # A mismatch
            best = max(solve(i - 1, j), solve(i, j - 1))
        # Remember it
        memo[i, j] = best
        return best

    # The whole problem
    length = solve(len(x), len(y))
    # To print it for Check my table:
    # print(memo)

    kept = []
    i, j = len(x), len(y)
    while i > 0 and j > 0:
        if x[i - 1] == y[j - 1]:
            # Keep the match
            kept.append(x[i - 1])
            i, j = i - 1, j - 1
        elif solve(i - 1, j) >= solve(i, j - 1):
            # Go up
            i -= 1
        else:
            # Go left
            j -= 1
    return length, "".join(reversed(kept))


print(*lcs(*sys.argv[1:3] or ("AGGTAB", "GXTXAYB")))
