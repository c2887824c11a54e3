import * as types from 'node:util/types'
import type { Copies } from './copies.js'
import { bufferOf, mapLeaves } from './leaves.js'
import type { Memory, SharedView } from './memory.js'
import type { Records } from './records.js'

/**
 * Stand-ins for views of shared buffers. Element access cannot be intercepted on a real typed array, so the
 * code under test holds a proxy, and whatever takes a view natively is handed the real one.
 */
export class Views {
  /** False while a native method runs that must get a real view back from a constructor. */
  wrapping = true

  /** The real view behind each stand-in for a view that `Copies` watches. A module may keep one for good. */
  private readonly copyViews = new WeakMap<object, SharedView['raw']>()

  constructor(
    readonly memory: Memory,
    readonly copies: Copies,
    private readonly records: Records,
  ) {}

  /** A stand-in for `raw` if its buffer is shared or is a watched copy, and otherwise `raw`. */
  wrap<View extends ArrayBufferView>(raw: View, name?: string): View {
    if (!this.wrapping) return raw
    const view = this.memory.describe(raw, name)
    if (!view && !this.copies.watches(raw)) return raw
    const target = raw as ArrayBufferView as SharedView['raw']
    const standIn = new Proxy(target, new Traps(this, view))
    if (view) this.memory.register(standIn, view)
    else this.copyViews.set(standIn, target)
    return standIn as ArrayBufferView as View
  }

  isStandIn(value: unknown): boolean {
    return typeof value === 'object' && this.unwrap(value) !== value
  }

  /** The real view behind a stand-in. Any other value is returned as it is. */
  unwrap(value: unknown): unknown {
    return this.memory.behind(value)?.raw ?? this.copyViews.get(value as object) ?? value
  }

  /** Records a plain access to the elements from `start` to `end`, if `value` is a view of watched memory. */
  touch(value: unknown, write: boolean, start = 0, end = Infinity): void {
    const view = this.memory.find(value)
    if (view) this.memory.touch(view, start, Math.min(end, view.raw.byteLength / view.size) - start, write)
    else if (write && end > start && this.isStandIn(value))
      this.copies.wrote(this.copyViews.get(value as object)!, false)
  }

  /** Makes the buffers in a fresh clone of the state the shared ones, and gives it stand-ins throughout. */
  adoptState(clone: unknown): unknown {
    const adoptLeaf = (leaf: object, path: string): unknown => {
      const buffer = bufferOf(leaf)
      const label = path.startsWith('state.') ? path.slice('state.'.length) : path
      if (types.isSharedArrayBuffer(buffer)) this.memory.share(buffer, label)
      if (types.isArrayBuffer(buffer)) this.copies.addUnshared(buffer, path)
      return types.isArrayBufferView(leaf) ? this.wrap(leaf, label) : leaf
    }
    return mapLeaves(clone, 'state', true, adoptLeaf, (container, path) =>
      this.records.watch(container, path),
    )
  }

  /** Replaces the views in any other fresh clone with stand-ins. */
  adopt(clone: unknown): unknown {
    return mapLeaves(clone, '', true, (leaf) => (types.isArrayBufferView(leaf) ? this.wrap(leaf) : leaf))
  }

  /** A copy of `value` with real views for stand-ins, which cannot be cloned. */
  release(value: unknown): unknown {
    return mapLeaves(value, '', false, (leaf) => this.unwrap(leaf))
  }
}

/** The handler of one stand-in. Its methods are the prototype's, which `natives/` teaches to take stand-ins. */
class Traps implements ProxyHandler<SharedView['raw']> {
  constructor(
    private readonly views: Views,
    /** `undefined` for a view of a copy. */
    private readonly view: SharedView | undefined,
  ) {}

  get(raw: SharedView['raw'], key: string | symbol): unknown {
    const index = indexOf(key)
    const value = index < 0 ? Reflect.get(raw, key) : raw[index]
    if (this.view && index >= 0 && value !== undefined) this.views.memory.touch(this.view, index, 1, false)
    return value
  }

  set(raw: SharedView['raw'], key: string | symbol, value: number | bigint): boolean {
    const index = indexOf(key)
    if (index < 0) return Reflect.set(raw, key, value)
    const { memory, copies } = this.views
    if (this.view) memory.beforeWrite()
    raw[index] = value
    if (raw[index] === undefined) return true
    if (this.view) memory.touch(this.view, index, 1, true)
    else copies.wrote(raw, false)
    return true
  }

  defineProperty(raw: SharedView['raw'], key: string | symbol, descriptor: PropertyDescriptor): boolean {
    const element = indexOf(key) >= 0 && 'value' in descriptor
    return element ? this.set(raw, key, descriptor.value) : Reflect.defineProperty(raw, key, descriptor)
  }
}

/** The element that `key` names, or -1. */
function indexOf(key: string | symbol): number {
  if (typeof key !== 'string' || key.charCodeAt(0) > 57) return -1
  const index = Number(key)
  return Number.isInteger(index) && key !== '' ? index : -1
}
