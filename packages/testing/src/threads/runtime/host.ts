import { EPOCH, installClock, type Clock } from '../../host/clock.js'
import type { Patches } from '../../host/patches.js'
import { draw } from '../../search/hash.js'

/** A worker runs nothing but the scenario, so its clocks are virtual throughout. */
export function installWorkerClock(patches: Patches, clock: Clock): void {
  installClock(patches, clock)
  patches.replace(performance, 'timeOrigin', EPOCH)
}

/** A fixed stream of random numbers. */
export class RandomStream {
  /** What is drawn while modules load comes from another part of the stream than what a schedule draws. */
  drawn = 2 ** 30

  restart(): void {
    this.drawn = 0
  }
}

/** Makes `Math.random` a fixed stream, different for each seat. */
export function installRandom(patches: Patches, seat: number): RandomStream {
  const stream = new RandomStream()
  patches.replace(Math, 'random', () => draw(seat + 1, stream.drawn++))
  return stream
}
