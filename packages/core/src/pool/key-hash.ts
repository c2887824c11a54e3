/** A hash of a key as text: the same on every thread, and for 7, 7n and '7' alike. */
export function hashOf(key: unknown): number {
  // Small integers are the commonest keys, so they stand for themselves and are never turned into text.
  const hash = typeof key === 'number' && key === (key | 0) ? key | 0 : hashOfText(String(key))
  // Multiplying by 2^32 over the golden ratio spreads neighbouring integers evenly over the high bits.
  return Math.imul(hash, 0x9e3779b1)
}

/** FNV-1a, or the integer that the text spells. */
function hashOfText(text: string): number {
  const mayBeNumber = text.charCodeAt(0) <= 0x39
  if (mayBeNumber && String(Number(text) | 0) === text) return Number(text) | 0
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}
