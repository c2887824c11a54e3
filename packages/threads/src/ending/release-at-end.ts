/* A worker that ends by itself lets go of what it holds in every buffer that it has opened. */

import type { Holdings } from '@ring/core/internal'
import type { Region } from '../memory/region.js'
import { currentThread, workerId } from '../memory/thread.js'
import { onThreadEnd } from './thread-end.js'

/** A buffer that this thread has opened. Nothing here keeps the application's handles alive. */
interface Opened {
  readonly holdings: () => Holdings
  readonly isShared: () => boolean
  /** How many of this thread's ways into the buffer have not been collected. */
  uses: number
}

const opened = new Map<string, Opened>()
let registry: FinalizationRegistry<string> | undefined
/** The size of `opened` at which to look again at the buffers that were kept only for what this thread holds. */
let reviewAt = 16

/** Call this for each region that is created or attached. `holdingsOf` must be a function that closes over nothing. */
export function releaseAtEnd<Spec>(
  region: Region<Spec>,
  holdingsOf: (region: Region<Spec>) => Holdings,
): void {
  // The main thread's end is that of the process, and a browser does not tell a worker of its own.
  if (workerId() === undefined) return
  if (region.ticketNumber !== undefined) region.tickets.noteAttached(region.ticketNumber, currentThread().id)
  // `@ring/testing` runs thousands of schedules on one worker, and their memory may be touched only in their turn.
  if (Symbol.for('@ring/checker-thread') in globalThis) return
  if (!registry) {
    registry = new FinalizationRegistry(collected)
    onThreadEnd(releaseAll)
  }
  const { id } = region.memory
  if (!opened.has(id)) opened.set(id, recordOf(region.copy(), holdingsOf))
  opened.get(id)!.uses++
  registry.register(region.memory, id)
}

function recordOf<Spec>(region: Region<Spec>, holdingsOf: (region: Region<Spec>) => Holdings): Opened {
  return { holdings: () => holdingsOf(region), isShared: () => !region.tickets.empty, uses: 0 }
}

function releaseAll(): void {
  for (const { holdings, isShared } of opened.values()) if (isShared()) holdings().release(currentThread().id)
}

function collected(id: string): void {
  opened.get(id)!.uses--
  forgetIfUnneeded(id)
  if (opened.size < reviewAt) return
  for (const other of opened.keys()) forgetIfUnneeded(other)
  reviewAt = Math.max(16, opened.size * 2)
}

/** A consumer that the application has dropped without closing it still holds its ring, so that buffer is kept. */
function forgetIfUnneeded(id: string): void {
  const { uses, isShared, holdings } = opened.get(id)!
  if (uses === 0 && (!isShared() || holdings().releaseUnreachable())) opened.delete(id)
}
