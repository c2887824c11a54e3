import * as types from 'node:util/types'
import { callers, type Frame } from '../../report/site.js'
import { Entry, isPlain } from '../log.js'
import { MOST_THREADS } from '../scenario.js'
import type { Baton } from './baton.js'

/** A real view of a buffer in the state. */
export interface SharedView {
  raw: ArrayBufferView & { [index: number]: number | bigint }
  /** The place of its first byte. */
  place: number
  /** Bytes in an element. */
  size: number
  /** Its length if `Atomics` takes its type, and otherwise 0. */
  atomicLength: number
  name: string
  /** The index, under that name, of its first element. */
  origin: number
}

interface Region {
  buffer: SharedArrayBuffer
  place: number
  name: string
}

/** How many entries back a plain access looks for one to merge with. */
const LOOK_BACK = 8

/** The buffers that the threads share, which are those in the state. Any other is private to its thread. */
export class Memory {
  /** False while the scenario module loads. */
  live = false
  /** Counts the plain writes of this thread. */
  writes = 0
  private readonly views = new Map<unknown, SharedView>()
  private readonly known = new Map<ArrayBufferLike, Region | undefined>()
  private readonly privates = new Map<ArrayBufferLike, number>()
  private regions: Region[] = []
  private end = 0
  private readonly Bytes = Uint8Array
  private lastTarget: unknown
  private lastView: SharedView | undefined
  /** In a traced schedule, the source line of each plain entry. */
  private readonly lines = new Map<number, string>()

  constructor(private readonly baton: Baton) {}

  reset(): void {
    this.live = true
    this.views.clear()
    this.lastTarget = this.lastView = undefined
    this.known.clear()
    this.privates.clear()
    this.regions = []
    this.end = 0
  }

  /** Takes in a buffer of the state. Each thread meets them in the same order, and so gives them the same places. */
  share(buffer: SharedArrayBuffer, name: string): void {
    if (this.regionOf(buffer)) return
    const region = { buffer, place: this.end, name }
    const room = (buffer as { maxByteLength?: number }).maxByteLength ?? buffer.byteLength
    this.end += Math.ceil(room / 8) * 8
    this.regions.push(region)
    this.known.set(buffer, region)
  }

  /** Describes a real view, or gives `undefined` if its buffer is not shared. */
  describe(raw: ArrayBufferView, name?: string): SharedView | undefined {
    const region = this.regionOf(raw.buffer)
    if (!region) return undefined
    const size = (raw as Partial<Int32Array>).BYTES_PER_ELEMENT ?? 1
    const atomic = types.isTypedArray(raw) && !/Float|Clamped/.test(raw[Symbol.toStringTag])
    return {
      raw: raw as SharedView['raw'],
      place: region.place + raw.byteOffset,
      size,
      atomicLength: atomic ? raw.length : 0,
      name: name ?? region.name,
      origin: name === undefined ? raw.byteOffset / size : 0,
    }
  }

  /** Notes that `standIn` is what the code under test holds for `view`. */
  register(standIn: object, view: SharedView): void {
    this.views.set(standIn, view)
  }

  /** The view behind a stand-in. */
  behind(target: unknown): SharedView | undefined {
    return this.views.get(target)
  }

  /** The shared view that `target` is or stands for. */
  find(target: unknown): SharedView | undefined {
    if (target === this.lastTarget) return this.lastView
    const view = this.behind(target)
    if (!view) return types.isArrayBufferView(target) ? this.describe(target) : undefined
    this.lastTarget = target
    return (this.lastView = view)
  }

  /** A place below zero for an element of a private buffer, on which only this thread can wait or notify. */
  privatePlace(raw: SharedView['raw'], index: number): number {
    if (!this.privates.has(raw.buffer)) this.privates.set(raw.buffer, this.privates.size + 1)
    const offset = raw.byteOffset + index * (raw as Int32Array).BYTES_PER_ELEMENT
    return -((this.privates.get(raw.buffer)! * 2 ** 32 + offset) * MOST_THREADS + this.baton.thread)
  }

  label(view: SharedView, index: number, count = 1): string {
    const first = view.origin + index
    return `${view.name}[${count > 1 ? `${first}..${first + count - 1}` : first}]`
  }

  /** Whether the state holds any shared buffer. */
  get shared(): boolean {
    return this.regions.length > 0
  }

  /** Comes before a plain write. A thread that may be killed can die between any two of its writes. */
  beforeWrite(): void {
    if (this.baton.mortal) this.baton.step()
  }

  /** Records a plain access to `count` elements. */
  touch(view: SharedView, index: number, count: number, write: boolean): void {
    if (count <= 0) return
    const { baton } = this
    baton.checkAlive()
    if (write) this.writes++
    const { log } = baton.board
    const kind = write ? Entry.PlainWrite : Entry.PlainRead
    const place = view.place + index * view.size
    const size = count * view.size
    const frames: Frame[] = baton.traced ? callers() : []
    const line = baton.traced ? JSON.stringify(frames) : undefined
    // Accesses with no atomic call between them are alike to other threads, so a loop needs only one entry.
    for (let entry = log.length - 1, oldest = Math.max(0, log.length - LOOK_BACK); entry >= oldest; entry--) {
      if (!isPlain(log.kind(entry)) || log.thread(entry) !== baton.thread) break
      const start = log.place(entry)
      if (log.kind(entry) !== kind || place < start || place > start + log.size(entry)) continue
      if (this.lines.get(entry) !== line) continue
      return log.resize(entry, Math.max(log.size(entry), place + size - start))
    }
    baton.record(kind, place, size)
    if (line === undefined) return
    this.lines.set(log.length - 1, line)
    baton.note(`${write ? 'write' : 'read'} ${this.label(view, index, count)}`, frames)
  }

  private regionOf(buffer: ArrayBufferLike): Region | undefined {
    const region = this.known.get(buffer)
    if (region || !types.isSharedArrayBuffer(buffer) || this.known.has(buffer)) return region
    const same = this.regions.find((other) => this.aliases(buffer, other.buffer))
    this.known.set(buffer, same)
    return same
  }

  /** Whether two objects are clones of one buffer. Only a write can tell, and no other thread is running. */
  private aliases(one: SharedArrayBuffer, other: SharedArrayBuffer): boolean {
    if (one.byteLength !== other.byteLength || one.byteLength === 0) return false
    const [a, b] = [new this.Bytes(one, 0, 1), new this.Bytes(other, 0, 1)]
    const before = b[0]
    a[0]! ^= 1
    const same = b[0] !== before
    a[0]! ^= 1
    return same
  }
}
