import type { Memory } from '@ring/core/adapter'
import { keepAlive } from '@ring/core/internal'
import { decodeError, encodeError } from '../error-codec.js'
import {
  CAUSE,
  CAUSES_OFFSET,
  CAUSE_BLOCKS,
  CAUSE_BYTES,
  CAUSE_COUNT,
  COUNTERS_OFFSET,
  HEADER_WORDS,
} from './layout.js'
import { park } from './park.js'
import { SharedThread } from './thread.js'
import { wasmExchanges, type WasmMemory } from './wasm.js'

/** An awaited wait. A pending `waitAsync` does not keep Node alive, so the wait holds the process itself. */
interface Parked {
  release: (() => void) | undefined
}

/** Core's memory port over a shared buffer. Which store pairs with which load is said where core makes it. */
export class SharedMemory implements Memory {
  readonly thread: SharedThread
  private readonly counters: Int32Array
  private readonly header: Int32Array
  /** The parks that do not hold the process, because no other thread could end them, by their counter. */
  private readonly unheld = new Map<number, Set<Parked>>()
  /** The cause, once it is known here. On the thread that saved it, it is the very object. */
  private cause: { value: unknown } | undefined

  constructor(
    private readonly buffer: SharedArrayBuffer,
    counters: number,
    readonly id: string,
    shared: boolean,
  ) {
    this.header = new Int32Array(buffer, 0, HEADER_WORDS)
    this.counters = new Int32Array(buffer, COUNTERS_OFFSET, counters)
    this.thread = new SharedThread(this.counters, this.header, shared)
  }

  load(index: number): number {
    return Atomics.load(this.counters, index)
  }

  store(index: number, value: number): void {
    Atomics.store(this.counters, index, value)
  }

  add(index: number, amount: number): number {
    return Atomics.add(this.counters, index, amount)
  }

  exchange(index: number, value: number): number {
    return Atomics.exchange(this.counters, index, value)
  }

  compareExchange(index: number, expected: number, value: number): number {
    return Atomics.compareExchange(this.counters, index, expected, value)
  }

  /** Makes the two exchanges, with which events are published, through WebAssembly. `memory` must hold this buffer. */
  exchangeThrough(memory: WasmMemory): void {
    Object.assign(this, wasmExchanges(memory, COUNTERS_OFFSET))
  }

  park(index: number, value: number, callback: () => void, background = false): () => void {
    if (background) return park(this.counters, index, value, callback)
    const parked: Parked = { release: this.thread.shared ? keepAlive() : undefined }
    if (!parked.release) this.unheld.set(index, (this.unheld.get(index) ?? new Set<Parked>()).add(parked))
    const end = (): void => {
      const others = this.unheld.get(index)
      if (others?.delete(parked) && others.size === 0) this.unheld.delete(index)
      parked.release?.()
    }
    const cancel = park(this.counters, index, value, () => {
      end()
      callback()
    })
    return () => {
      end()
      cancel()
    }
  }

  wake(index: number): void {
    Atomics.notify(this.counters, index)
    // The wake-up arrives in a later turn of the event loop, and the process must not end before then.
    if (this.unheld.size > 0) this.holdParks(index)
  }

  /** Says that another thread now has a way in, and so could end any wait. */
  share(): void {
    this.thread.shared = true
    for (const index of this.unheld.keys()) this.holdParks(index)
  }

  saveCause(cause: unknown): void {
    const { header } = this
    if (Atomics.load(header, CAUSE) !== 0) return
    const bytes = encodeError(cause)
    const block = Atomics.add(header, CAUSE_COUNT, 1)
    if (block >= CAUSE_BLOCKS) {
      // Others are in the midst of writing theirs. They may die there, so this wait has an end.
      for (let left = 1000; left > 0 && Atomics.load(header, CAUSE) === 0; left--) this.thread.pause(3000)
      return
    }
    this.causeBlock(block, bytes.length).set(bytes)
    // Pairs with the load in `loadCause`.
    const first = Atomics.compareExchange(header, CAUSE, 0, ((block + 1) << 16) | bytes.length) === 0
    if (first) this.cause = { value: cause }
  }

  loadCause(): unknown {
    const saved = this.cause ? 0 : Atomics.load(this.header, CAUSE)
    if (saved) this.cause = { value: decodeError(this.causeBlock((saved >> 16) - 1, saved & 0xffff).slice()) }
    return this.cause?.value
  }

  /** Makes the parks on a counter keep the process alive. */
  private holdParks(index: number): void {
    for (const parked of this.unheld.get(index) ?? []) parked.release = keepAlive()
    this.unheld.delete(index)
  }

  private causeBlock(block: number, length: number): Uint8Array {
    return new Uint8Array(this.buffer, CAUSES_OFFSET + block * CAUSE_BYTES, length)
  }
}
