// g++ memoization.cpp && ./a.out X Y
// A symbol is one byte here, so keep to ASCII.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

std::string x, y;
std::vector<std::vector<int>> memo;

int solve(int i, int j) {
  if (i == 0 || j == 0) {
    // A base case
    return 0;
  }
  if (memo[i][j] != -1) {
    // A memo hit
    return memo[i][j];
  }
  int best;
  if (x[i - 1] == y[j - 1]) {
    // A match
    best = solve(i - 1, j - 1) + 1;
  } else {
    // A mismatch
    best = std::max(solve(i - 1, j), solve(i, j - 1));
  }
  // Remember it
  memo[i][j] = best;
  return best;
}

int main(int argc, char** argv) {
  x = argc == 3 ? argv[1] : "AGGTAB";
  y = argc == 3 ? argv[2] : "GXTXAYB";
  int m = x.size(), n = y.size();
  memo.assign(m + 1, std::vector<int>(n + 1, -1));

  // The whole problem
  int length = solve(m, n);
  // To print it for Check my table:
  // for (auto& row : memo) { for (int v : row) std::cout << v << " "; std::cout << "\n"; }

  std::string kept;
  int i = m, j = n;
  while (i > 0 && j > 0) {
    if (x[i - 1] == y[j - 1]) {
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
  std::cout << length << " " << kept << "\n";
}
