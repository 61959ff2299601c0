// node tabulation.js X Y
const [first = "AGGTAB", second = "GXTXAYB"] = process.argv.slice(2);
const [x, y] = [[...first], [...second]];
const [m, n] = [x.length, y.length];

// Row 0 and column 0 are 0
const dp = Array.from({ length: m + 1 }, () => Array(n + 1).fill(0));
for (let i = 1; i <= m; i++) {
  for (let j = 1; j <= n; j++) {
    if (x[i - 1] === y[j - 1]) {
      // A match
      dp[i][j] = dp[i - 1][j - 1] + 1;
    } else {
      // A mismatch
      dp[i][j] = Math.max(dp[i - 1][j], dp[i][j - 1]);
    }
  }
}
const length = dp[m][n];
// To print it for Check my table:
// console.log(JSON.stringify(dp));

let [i, j, kept] = [m, n, ""];
while (i > 0 && j > 0) {
  if (x[i - 1] === y[j - 1]) {
    // Keep the match
    kept = x[i - 1] + kept;
    i--;
    j--;
  } else if (dp[i - 1][j] >= dp[i][j - 1]) {
    // Go up
    i--;
  } else {
    // Go left
    j--;
  }
}
console.log(`${length} ${kept}`);
