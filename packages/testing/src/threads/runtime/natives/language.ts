import { isAnyArrayBuffer, isSharedArrayBuffer } from 'node:util/types'
import type { Method } from '../../../host/patches.js'
import { position, range, whole, type Bridge } from './bridge.js'

/** Methods that `Array.prototype` has in a form that works on any object, and so reads through the stand-in. */
const GENERIC = [
  Symbol.iterator,
  ...'at entries every find findIndex findLast findLastIndex forEach includes indexOf'.split(' '),
  ...'join keys lastIndexOf reduce reduceRight some values'.split(' '),
]

/** Makes new views of shared buffers stand-ins, and teaches the language's own functions to take those. */
export function bridgeLanguage(bridge: Bridge): void {
  const { patches, views } = bridge
  const Bytes = Uint8Array
  const TypedArray: { prototype: object } = Object.getPrototypeOf(Bytes)
  bridgeTypedArrays(bridge, TypedArray.prototype)
  bridgeDataViews(bridge)

  const names = Object.getOwnPropertyNames(globalThis).filter(
    (name) => name.endsWith('Array') && Object.getPrototypeOf(Reflect.get(globalThis, name)) === TypedArray,
  )
  for (const name of [...names, 'DataView']) {
    const proxy: object = patches.interceptClass<new (...args: unknown[]) => ArrayBufferView>(
      globalThis,
      name,
      {
        construct(real, [source, ...rest], newTarget) {
          const view = Reflect.construct(
            real,
            [views.unwrap(source), ...rest],
            newTarget === proxy ? real : newTarget,
          )
          if (typeof source !== 'object') return view
          bridge.read(source)
          return isAnyArrayBuffer(source) ? views.wrap(view) : view
        },
      },
    )
  }

  patches.intercept(ArrayBuffer, 'isView', (real, self, [value]) => real.call(self, views.unwrap(value)))
  patches.intercept(globalThis, 'structuredClone', (real, self, [value, options]) =>
    views.adopt(real.call(self, views.release(value), options)),
  )
  patches.intercept(SharedArrayBuffer.prototype, 'slice', (real, self, args) => {
    const copy: unknown = Reflect.apply(real, self, args)
    const bytes = new Bytes(self as SharedArrayBuffer)
    bridge.read(bytes, ...range(bytes, args[0], args[1]))
    return copy
  })
  patches.intercept(TextDecoder.prototype, 'decode', (real, self, [input, options]) => {
    bridge.read(isSharedArrayBuffer(input) ? new Bytes(input) : input)
    return real.call(self, views.unwrap(input), options)
  })
  bridge.writers(TextEncoder.prototype, 'encodeInto', ({ args, result }) =>
    bridge.write(args[1], 0, (result as { written: number }).written),
  )
}

function bridgeTypedArrays(bridge: Bridge, prototype: object): void {
  const { patches, views } = bridge
  for (const key of GENERIC) {
    const generic = Reflect.get(Array.prototype, key) as Method
    patches.intercept(prototype, key, (real, self, args) =>
      Reflect.apply(views.isStandIn(self) ? generic : real, self, args),
    )
  }
  for (const key of ['map', 'filter']) {
    patches.intercept(prototype, key, (real, self, [callback, thisArg]) => {
      if (!views.isStandIn(self) || typeof callback !== 'function') {
        return real.call(views.unwrap(self), callback, thisArg)
      }
      // The callback must get the stand-in, or what it does through its third argument would not be seen.
      const standIn = self as ArrayLike<unknown>
      return real.call(views.unwrap(self), (_: unknown, index: number) =>
        callback.call(thisArg, standIn[index], index, standIn),
      )
    })
  }
  bridgeSubviews(bridge, prototype, ['subarray'])

  bridge.readers(prototype, 'toLocaleString toReversed toSorted with')
  bridge.readers(prototype, 'slice', ({ self, args }) => bridge.read(self, ...range(self, args[0], args[1])))
  bridge.writers(prototype, 'reverse sort', ({ self }) => bridge.write(self))
  bridge.writers(prototype, 'fill', ({ self, args }) => bridge.write(self, ...range(self, args[1], args[2])))
  bridge.writers(prototype, 'set', ({ self, args: [source, offset] }) => {
    const start = whole(offset, 0)
    bridge.read(source)
    bridge.write(self, start, start + (source as ArrayLike<unknown>).length)
  })
  bridge.writers(prototype, 'copyWithin', ({ self, args }) => {
    const target = position(self, args[0], 0)
    const [start, end] = range(self, args[1], args[2])
    const count = Math.min(end - start, (self as ArrayLike<unknown>).length - target)
    bridge.read(self, start, start + count)
    bridge.write(self, target, target + count)
  })
}

/** Bridges methods that touch nothing, and return another view of the same memory. */
export function bridgeSubviews({ patches, views }: Bridge, prototype: object, keys: string[]): void {
  for (const key of keys) {
    patches.intercept(prototype, key, (real, self, args) => {
      const { wrapping } = views
      let view: ArrayBufferView
      views.wrapping = false
      try {
        view = Reflect.apply(real, views.unwrap(self), args) as ArrayBufferView
      } finally {
        views.wrapping = wrapping
      }
      return views.isStandIn(self) ? views.wrap(view) : view
    })
  }
}

function bridgeDataViews(bridge: Bridge): void {
  for (const key of Object.getOwnPropertyNames(DataView.prototype)) {
    const [, verb, bits] = /^(get|set)\D+(\d+)$/.exec(key) ?? []
    if (!verb) continue
    bridge[verb === 'set' ? 'writers' : 'readers'](DataView.prototype, key, ({ self, args }) => {
      const start = whole(args[0], 0)
      bridge.views.touch(self, verb === 'set', start, start + Number(bits) / 8)
    })
  }
}
