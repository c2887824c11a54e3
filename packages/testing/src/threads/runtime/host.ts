import { EPOCH, installClock, type Clock } from '../../host/clock.js'
import type { Patches } from '../../host/patches.js'

/** A worker runs nothing but the scenario, so its clocks are virtual throughout. */
export function installWorkerClock(patches: Patches, clock: Clock): void {
  installClock(patches, clock)
  patches.replace(performance, 'timeOrigin', EPOCH)
}
