/**
 * Lengths of a back-off, in turns of a loop. A longer one leaves the writer alone for longer, until the
 * ring fills up meanwhile. ringbuf.js is fastest with MEDIUM. The ceilings are fastest with BRIEF for
 * batches, and with LONG for single events on `Atomics`.
 */
export const BRIEF = 2_000
export const SHORT = 16_000
export const MEDIUM = 64_000
export const LONG = 200_000

/** A reader that gets fewer events than this is on the writer's heels, and backs off. */
export const FEW = 2048

const sink = new Int32Array(1)

/** Spins without touching shared memory, so the other thread keeps its cache lines. */
export function backOff(spins = SHORT): void {
  let noise = sink[0]!
  for (let i = 0; i < spins; i++) noise = (Math.imul(noise, 31) + i) | 0
  sink[0] = noise
}
