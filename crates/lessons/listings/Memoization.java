// java Memoization.java X Y
import java.util.Arrays;

public class Memoization {
  static int[] x, y;
  static int[][] memo;

  static int solve(int i, int j) {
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
      best = Math.max(solve(i - 1, j), solve(i, j - 1));
    }
    // Remember it
    memo[i][j] = best;
    return best;
  }

  public static void main(String[] args) {
    boolean given = args.length == 2;
    x = (given ? args[0] : "AGGTAB").codePoints().toArray();
    y = (given ? args[1] : "GXTXAYB").codePoints().toArray();
    int m = x.length, n = y.length;
    memo = new int[m + 1][n + 1];
    for (int[] row : memo) Arrays.fill(row, -1);

    // The whole problem
    int length = solve(m, n);
    // To print it for Check my table:
    // System.out.println(Arrays.deepToString(memo));

    String kept = "";
    int i = m, j = n;
    while (i > 0 && j > 0) {
      if (x[i - 1] == y[j - 1]) {
        // Keep the match
        kept = Character.toString(x[i - 1]) + kept;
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
    System.out.println(length + " " + kept);
  }
}
