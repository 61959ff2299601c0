//! rustc tabulation.rs && ./tabulation X Y

fn main() {
    let argument = |place, or: &str| std::env::args().nth(place).unwrap_or(or.into());
    let x: Vec<char> = argument(1, "AGGTAB").chars().collect();
    let y: Vec<char> = argument(2, "GXTXAYB").chars().collect();
    let (m, n) = (x.len(), y.len());

    // Row 0 and column 0 are 0
    let mut dp = vec![vec![0; n + 1]; m + 1];
    for i in 1..=m {
        for j in 1..=n {
            if x[i - 1] == y[j - 1] {
                // A match
                dp[i][j] = dp[i - 1][j - 1] + 1;
            } else {
                // A mismatch
                dp[i][j] = dp[i - 1][j].max(dp[i][j - 1]);
            }
        }
    }
    let length = dp[m][n];
    // To print it for Check my table:
    // println!("{dp:?}");

    let (mut i, mut j, mut kept) = (m, n, String::new());
    while i > 0 && j > 0 {
        if x[i - 1] == y[j - 1] {
            // Keep the match
            kept.insert(0, x[i - 1]);
            i -= 1;
            j -= 1;
        } else if dp[i - 1][j] >= dp[i][j - 1] {
            // Go up
            i -= 1;
        } else {
            // Go left
            j -= 1;
        }
    }
    println!("{length} {kept}");
}
