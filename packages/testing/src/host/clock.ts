import os from 'node:os'
import type { Patches } from './patches.js'

/** What `Date.now()` gives as each schedule starts: the first moment of 2001. */
export const EPOCH = 978_307_200_000

/** Gives the virtual milliseconds since the schedule began, or `undefined` if the caller is not under test. */
export type Clock = () => number | undefined

/** Makes every clock of the host read `clock`. */
export function installClock(patches: Patches, clock: Clock): void {
  function virtual(owner: object, key: string, convert: (ms: number, args: unknown[]) => unknown): void {
    patches.intercept(owner, key, (real, self, args) => {
      const ms = clock()
      return ms === undefined ? Reflect.apply(real, self, args) : convert(ms, args)
    })
  }
  const date = (ms: number): number => EPOCH + Math.floor(ms)
  const nanoseconds = (ms: number): bigint => BigInt(Math.round(ms * 1e6))

  virtual(performance, 'now', (ms) => ms)
  virtual(process, 'uptime', (ms) => ms / 1000)
  virtual(os, 'uptime', (ms) => ms / 1000)
  virtual(process.hrtime, 'bigint', nanoseconds)
  virtual(process, 'hrtime', (ms, [since]) => {
    const [seconds, nanos] = (since ?? [0, 0]) as [number, number]
    const elapsed = nanoseconds(ms) - BigInt(seconds) * 1_000_000_000n - BigInt(nanos)
    return [Number(elapsed / 1_000_000_000n), Number(elapsed % 1_000_000_000n)]
  })
  virtual(Date, 'now', date)
  patches.interceptClass<DateConstructor>(globalThis, 'Date', {
    construct(real, args, newTarget) {
      const ms = args.length === 0 ? clock() : undefined
      return Reflect.construct(real, ms === undefined ? args : [date(ms)], newTarget)
    },
    apply(real) {
      const ms = clock()
      return ms === undefined ? real() : String(new real(date(ms)))
    },
  })
}
