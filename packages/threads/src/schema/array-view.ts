import { addInspection } from './inspection.js'
import type { ArrayLayout } from './layout.js'
import type { Accessor } from './storage.js'

/** What all views of arrays inherit. Having a class keeps a serialiser from taking one for a plain object. */
class Elements {
  at(index: number): unknown {
    return Array.prototype.at.call(this, index)
  }

  [Symbol.iterator](): Iterator<unknown> {
    return Array.prototype.values.call(this)
  }
}

/** Returns a function that makes a view of the array at an offset, for elements that no typed array holds. */
export function arrayView(layout: ArrayLayout, element: Accessor, path: string): (offset: number) => object {
  const { length } = layout
  const stride = layout.element.size
  const START = Symbol('offset')
  type Target = { [START]: number }

  const prototype = Object.create(Elements.prototype, {
    length: { value: length, enumerable: true },
  }) as object
  addInspection(prototype, layout, (object) =>
    START in object ? viewAt((object as Target)[START]) : undefined,
  )

  /** The element that `key` names, or -1. */
  function indexOf(key: string | symbol): number {
    const index = typeof key === 'string' ? Number(key) : -1
    return index >>> 0 === index && index < length && String(index) === key ? index : -1
  }

  const handler: ProxyHandler<Target> = {
    // Hides the offset from comparisons, or equal arrays in two slots would differ.
    getOwnPropertyDescriptor(target, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(target, key)
      return descriptor?.configurable ? { ...descriptor, enumerable: false } : descriptor
    },
    has: (target, key) => indexOf(key) >= 0 || key in target,
    get(target, key) {
      const index = indexOf(key)
      return index < 0 ? Reflect.get(target, key) : element.get(target[START] + index * stride)
    },
    set(target, key, value) {
      const index = indexOf(key)
      if (index < 0) {
        throw new RangeError(`Field ${path} has the elements 0 to ${length - 1}, but got ${String(key)}.`)
      }
      element.set(target[START] + index * stride, value)
      return true
    },
  }

  function viewAt(offset: number): object {
    const target = Object.create(prototype) as Target
    target[START] = offset
    return new Proxy(target, handler)
  }

  return viewAt
}
