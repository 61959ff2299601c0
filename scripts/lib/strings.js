// Seeded input for tests and benchmarks.

/**
 * The same `length` random letters for the same `seed`.
 * @param {number} length
 * @param {number} seed
 */
export function randomText(length, seed, alphabet = "ACGT") {
  let state = seed * 7919 + 1;
  const letter = () => alphabet[(state = (state * 48271) % 2147483647) % alphabet.length];
  return Array.from({ length }, letter).join("");
}
