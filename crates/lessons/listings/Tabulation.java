// java Tabulation.java X Y
public class Tabulation {
  public static void main(String[] args) {
    boolean given = args.length == 2;
    int[] x = (given ? args[0] : "AGGTAB").codePoints().toArray();
    int[] y = (given ? args[1] : "GXTXAYB").codePoints().toArray();
    int m = x.length, n = y.length;

    // Row 0 and column 0 are 0
    int[][] dp = new int[m + 1][n + 1];
    for (int i = 1; i <= m; i++) {
      for (int j = 1; j <= n; j++) {
        if (x[i - 1] == y[j - 1]) {
          // A match
          dp[i][j] = dp[i - 1][j - 1] + 1;
        } else {
          // A mismatch
          dp[i][j] = Math.max(dp[i - 1][j], dp[i][j - 1]);
        }
      }
    }
    int length = dp[m][n];
    // To print it for Check my table:
    // System.out.println(java.util.Arrays.deepToString(dp));

    String kept = "";
    int i = m, j = n;
    while (i > 0 && j > 0) {
      if (x[i - 1] == y[j - 1]) {
        // Keep the match
        kept = Character.toString(x[i - 1]) + kept;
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
    System.out.println(length + " " + kept);
  }
}
