import { beforeExit, keepAlive } from '@ring/core/internal'
import type { Child } from './child.js'
import type { Port } from './protocol.js'

/**
 * Keeps the process from ending before it has printed what an unref'd worker has logged. Node sends a worker's
 * output through its parent, a piece at a time, and would drop the rest.
 */
export class OutputGuard {
  readonly #stopListening: () => void
  #release: (() => void) | undefined
  /** How far the worker had got when it was last asked to flush. */
  #flushedAt: number | undefined

  /** `progress` gives the worker's last commit. */
  constructor(child: Child, port: Port, progress: () => number) {
    this.#stopListening = beforeExit(() => {
      if (progress() === this.#flushedAt) return
      this.#flushedAt = progress()
      this.#release ??= keepAlive()
      port.postMessage({ flush: child.streamsBeingRead() })
    })
  }

  /** The worker has answered. */
  flushed(): void {
    this.#release?.()
    this.#release = undefined
  }

  close(): void {
    this.#stopListening()
    this.flushed()
  }
}
