import * as types from 'node:util/types'
import { bufferOf, mapLeaves } from './leaves.js'
import type { Memory, SharedView } from './memory.js'

/**
 * Stand-ins for views of shared buffers. Element access cannot be intercepted on a real typed array, so the
 * code under test holds a proxy, and whatever takes a view natively is handed the real one.
 */
export class Views {
  /** False while a native method runs that must get a real view back from a constructor. */
  wrapping = true

  constructor(readonly memory: Memory) {}

  /** A stand-in for `raw` if its buffer is shared, and otherwise `raw`. */
  wrap<View extends ArrayBufferView>(raw: View, name?: string): View {
    const view = this.wrapping ? this.memory.describe(raw, name) : undefined
    if (!view) return raw
    const standIn = new Proxy(view.raw, new Traps(this.memory, view))
    this.memory.register(standIn, view)
    return standIn as ArrayBufferView as View
  }

  /** The real view behind a stand-in. Any other value is returned as it is. */
  unwrap(value: unknown): unknown {
    return this.memory.behind(value)?.raw ?? value
  }

  /** Records a plain access to the elements from `start` to `end`, if `value` is a view of shared memory. */
  touch(value: unknown, write: boolean, start = 0, end = Infinity): void {
    const view = this.memory.find(value)
    if (view) this.memory.touch(view, start, Math.min(end, view.raw.byteLength / view.size) - start, write)
  }

  /**
   * Replaces the views in a fresh clone with stand-ins. With `name`, its buffers become the shared ones, and
   * `onUnshared` is told of those that cannot be.
   */
  adopt(clone: unknown, name?: string, onUnshared?: (buffer: ArrayBuffer, path: string) => void): unknown {
    return mapLeaves(clone, name ?? '', true, (leaf, path) => {
      const buffer = bufferOf(leaf)
      const label = path.startsWith('state.') ? path.slice('state.'.length) : path
      if (name && types.isSharedArrayBuffer(buffer)) this.memory.share(buffer, label)
      if (types.isArrayBuffer(buffer)) onUnshared?.(buffer, path)
      return types.isArrayBufferView(leaf) ? this.wrap(leaf, name && label) : leaf
    })
  }

  /** A copy of `value` with real views for stand-ins, which cannot be cloned. */
  release(value: unknown): unknown {
    return mapLeaves(value, '', false, (leaf) => this.unwrap(leaf))
  }
}

/** The handler of one stand-in. Its methods are the prototype's, which `natives.ts` teaches to take stand-ins. */
class Traps implements ProxyHandler<SharedView['raw']> {
  constructor(
    private readonly memory: Memory,
    private readonly view: SharedView,
  ) {}

  get(raw: SharedView['raw'], key: string | symbol): unknown {
    const index = indexOf(key)
    const value = index < 0 ? Reflect.get(raw, key) : raw[index]
    if (index >= 0 && value !== undefined) this.memory.touch(this.view, index, 1, false)
    return value
  }

  set(raw: SharedView['raw'], key: string | symbol, value: number | bigint): boolean {
    const index = indexOf(key)
    if (index < 0) return Reflect.set(raw, key, value)
    this.memory.beforeWrite()
    raw[index] = value
    if (raw[index] !== undefined) this.memory.touch(this.view, index, 1, true)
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
