import { inspect } from 'node:util'
import { isSharedArrayBuffer } from 'node:util/types'
import { mix, widen } from '../search/hash.js'
import { buffersIn } from './runtime/leaves.js'

/** More shared memory than this takes too long to compare after every schedule. */
const MOST_BYTES = 2 ** 20
const PAGE = 1024
const IN_FULL = { depth: Infinity, maxArrayLength: null, maxStringLength: null }

/** The shared memory as `setup` left it. */
export class Baseline {
  private readonly buffers: { now: Buffer; before: Buffer }[] | undefined

  constructor(state: unknown) {
    const shared = buffersIn(state).filter(isSharedArrayBuffer)
    if (shared.reduce((bytes, buffer) => bytes + buffer.byteLength, 0) > MOST_BYTES) return
    this.buffers = shared
      .map((buffer) => Buffer.from(buffer, 0, buffer.byteLength))
      .map((now) => ({ now, before: Buffer.from(now) }))
  }

  /**
   * A hash of all that `check` can see of a schedule, or `undefined` if there is too much of it. It takes in only
   * the bytes that have changed, because `setup` may write a new id each time.
   */
  outcome(results: unknown): number | undefined {
    if (!this.buffers || buffersIn(results).some(isSharedArrayBuffer)) return undefined
    let [high, low] = [0, 1]
    const add = (value: number): void => {
      high = mix(high, value)
      low = mix(low, high)
    }
    for (const byte of Buffer.from(inspect(results, IN_FULL))) add(byte)
    for (const { now, before } of this.buffers) {
      add(-1)
      for (let start = 0; start < now.length; start += PAGE) {
        const end = Math.min(start + PAGE, now.length)
        if (now.compare(before, start, end, start, end) === 0) continue
        for (let at = start; at < end; at++) if (now[at] !== before[at]) add(at * 256 + now[at]!)
      }
    }
    return widen(high, low)
  }
}
