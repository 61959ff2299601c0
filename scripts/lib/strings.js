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

/**
 * `symbols` with about `share` of them removed, replaced or given a new neighbour.
 * @param {string[]} symbols
 * @param {number} share
 * @param {(place: number) => string} fresh Makes a symbol to put in.
 */
export function edited(symbols, share, fresh) {
  let state = 12345;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return symbols.flatMap((symbol, place) =>
    random() >= share
      ? [symbol]
      : [[], [fresh(place)], [symbol, fresh(place)]][Math.floor(3 * random())],
  );
}
