// node memoization.js X Y
const [first = "AGGTAB", second = "GXTXAYB"] = process.argv.slice(2);
const [x, y] = [[...first], [...second]];
const [m, n] = [x.length, y.length];
const memo = Array.from({ length: m + 1 }, () => Array(n + 1).fill(-1));

/** @type {(i: number, j: number) => number} */
function solve(i, j) {
  if (i === 0 || j === 0) {
    // A base case
    return 0;
  }
  if (memo[i][j] !== -1) {
    // A memo hit
    return memo[i][j];
  }
  let best;
  if (x[i - 1] === y[j - 1]) {
    // A match
    best = solve(i - 1, j - 1) + 1;
  } else {
    // A mismatch
    best = Math.max(solve(i - 1, j), solve(i, j - 1));
  }
  // Remember it
  memo[i][j] = best;
  return best;
}

// The whole problem
const length = solve(m, n);
// To print it for Check my table:
// console.log(JSON.stringify(memo));

let [i, j, kept] = [m, n, ""];
while (i > 0 && j > 0) {
  if (x[i - 1] === y[j - 1]) {
    // Keep the match
    kept = x[i - 1] + kept;
    i--;
    j--;
  } else if (solve(i - 1, j) >= solve(i, j - 1)) {
    // Go up
    i--;
  } else {
    // Go left
    j--;
  }
}
console.log(`${length} ${kept}`);
