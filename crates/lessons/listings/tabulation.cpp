// g++ tabulation.cpp && ./a.out X Y
// A symbol is one byte here, so keep to ASCII.
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  std::string x = argc == 3 ? argv[1] : "AGGTAB";
  std::string y = argc == 3 ? argv[2] : "GXTXAYB";
  int m = x.size(), n = y.size();

  // Row 0 and column 0 are 0
  std::vector<std::vector<int>> dp(m + 1, std::vector<int>(n + 1));
  for (int i = 1; i <= m; i++) {
    for (int j = 1; j <= n; j++) {
      if (x[i - 1] == y[j - 1]) {
        // A match
        dp[i][j] = dp[i - 1][j - 1] + 1;
      } else {
        // A mismatch
        dp[i][j] = std::max(dp[i - 1][j], dp[i][j - 1]);
      }
    }
  }
  int length = dp[m][n];
  // To print it for Check my table:
  // for (auto& row : dp) { for (int v : row) std::cout << v << " "; std::cout << "\n"; }

  std::string kept;
  int i = m, j = n;
  while (i > 0 && j > 0) {
    if (x[i - 1] == y[j - 1]) {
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
  std::cout << length << " " << kept << "\n";
}
