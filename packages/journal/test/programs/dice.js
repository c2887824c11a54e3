/** Seeded whole numbers: `roll(n)` is from 0 to `n - 1`. */
export function dice(seed) {
  let state = seed
  return (sides) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * sides)
  }
}
