# python3 tabulation.py X Y
import sys


def lcs(x, y):
    m, n = len(x), len(y)
    # Row 0 and column 0 are 0
    dp = [[0] * (n + 1) for _ in range(m + 1)]
    for i in range(1, m + 1):
        for j in range(1, n + 1):
            if x[i - 1] == y[j - 1]:
                # A match
                dp[i][j] = dp[i - 1][j - 1] + 1
            else:
                # A mismatch
                dp[i][j] = max(dp[i - 1][j], dp[i][j - 1])
    length = dp[m][n]
    # To print it for Check my table:
    # print(dp)

    kept = []
    i, j = len(x), len(y)
    while i > 0 and j > 0:
        if x[i - 1] == y[j - 1]:
            # Keep the match
            kept.append(x[i - 1])
            i, j = i - 1, j - 1
        elif dp[i - 1][j] >= dp[i][j - 1]:
            # Go up
            i -= 1
        else:
            # Go left
            j -= 1
    return length, "".join(reversed(kept))


print(*lcs(*sys.argv[1:3] or ("AGGTAB", "GXTXAYB")))
