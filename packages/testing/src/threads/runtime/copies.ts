import { isSharedArrayBuffer, isUint8Array } from 'node:util/types'
import type { Patches } from '../../host/patches.js'
import { MODULE_BUFFER, SHARE_IT, writtenCopy } from '../../report/gaps.js'
import { callers, callPath, whereabouts } from '../../report/site.js'
import type { Memory } from './memory.js'

/** A buffer of the present state that is not shared. */
interface Unshared {
  path: string
  bytes: Buffer
  /** What it held at the start, and whether that was all zeros. */
  before: Buffer
  blank: boolean
}

/** Where and when the thread made a shared buffer. */
interface Origin {
  path: string
  schedule: number
}

/**
 * Notices writes to memory that looks shared, but of which each thread has its own copy: an unshared buffer in the
 * state, or a shared one that a module keeps. A buffer that a thread makes and then drops is its own business.
 */
export class Copies {
  /** Counts the writes to all of these. */
  writes = 0
  private schedule = 0
  private readonly unshared = new Map<ArrayBufferLike, Unshared>()
  private readonly origins = new WeakMap<object, Origin>()
  /** The call paths that have made a buffer in this schedule which was then written. */
  private readonly makers = new Set<string>()
  /** The buffers that have been reported. */
  private readonly reported = new WeakSet<object>()

  /** `onMaker` is told of each of the `makers`, for `Repeats`. */
  constructor(
    private readonly memory: Memory,
    private readonly report: (gap: string) => void,
    private readonly onMaker: (path: string) => void,
  ) {}

  install(patches: Patches): void {
    const onConstruct = (owner: object, key: string, bufferOf: (made: object) => object): void =>
      void patches.interceptClass<new () => object>(owner, key, {
        construct: (real, args, newTarget) => {
          const made = Reflect.construct(real, args, newTarget) as object
          if (this.memory.live)
            this.origins.set(bufferOf(made), { path: callPath(), schedule: this.schedule })
          return made
        },
      })
    onConstruct(globalThis, 'SharedArrayBuffer', (buffer) => buffer)
    const wasm: unknown = Reflect.get(globalThis, 'WebAssembly')
    if (wasm) onConstruct(wasm, 'Memory', (memory) => (memory as ArrayBufferView).buffer)
  }

  reset(): void {
    this.schedule++
    if (this.unshared.size > 0) this.unshared.clear()
    if (this.makers.size > 0) this.makers.clear()
  }

  /** Takes in a buffer of the state that is not shared. */
  addUnshared(buffer: ArrayBuffer, path: string): void {
    if (this.unshared.has(buffer)) return
    const bytes = Buffer.from(buffer)
    this.unshared.set(buffer, {
      path,
      bytes,
      before: Buffer.from(bytes),
      blank: bytes.equals(Buffer.alloc(bytes.length)),
    })
  }

  /**
   * Whether a view, which is not of the shared memory, needs a stand-in to see its writes. Unshared bytes that
   * `setup` has filled get none: they are mostly input for native functions, which refuse a proxy. `compareUnshared`
   * covers those.
   */
  watches(view: ArrayBufferView): boolean {
    const unshared = this.unshared.get(view.buffer)
    if (!unshared) return isSharedArrayBuffer(view.buffer)
    return !isUint8Array(view) || unshared.blank
  }

  /** Whether the thread has made a buffer in this schedule. */
  isOwn(buffer: object): boolean {
    return this.origins.get(buffer)?.schedule === this.schedule
  }

  /** Comes after a write to any view that is not of the shared memory. */
  wrote({ buffer }: ArrayBufferView, atomically: boolean): void {
    if (!this.memory.live) return
    this.writes++
    const origin = this.origins.get(buffer)
    if (origin && this.isOwn(buffer)) {
      if (!this.makers.has(origin.path)) this.onMaker(origin.path)
      this.makers.add(origin.path)
    } else if (!this.reported.has(buffer)) {
      this.reported.add(buffer)
      if (!atomically || origin)
        return this.report(writtenCopy(this.unshared.get(buffer)?.path ?? MODULE_BUFFER))
      this.report(
        `Atomics at ${whereabouts(callers())} writes to memory that the state does not share. ${SHARE_IT}`,
      )
    }
  }

  /** Comes wherever another thread could run. */
  compareUnshared(): void {
    if (this.unshared.size === 0) return
    for (const [buffer, { path, bytes, before }] of this.unshared) {
      // A buffer that has been transferred is empty.
      if (!this.reported.has(buffer) && bytes.length > 0 && !bytes.equals(before))
        this.report(writtenCopy(path))
    }
  }
}
