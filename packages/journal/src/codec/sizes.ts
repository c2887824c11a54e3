/** The size of the length that comes before text or bytes. */
export const LENGTH_BYTES = 4

/** The size of an index into `count` values. */
export function indexBytes(count: number): 1 | 2 {
  return count > 256 ? 2 : 1
}
