/** A seeded generator of numbers in [0, 1): a Weyl sequence through a 32-bit integer hash. */
export function createRandom(seed: number): () => number {
  let state = Math.imul(seed | 0, 0x85ebca6b) ^ Math.floor(seed / 2 ** 32);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}
