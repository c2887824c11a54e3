import { createRequire } from 'node:module'
import { isBoxedPrimitive, isDate } from 'node:util/types'
import type { Patches } from '../host/patches.js'

/* What a loop can keep in the engine or in Node, where no property or variable shows it. */

/** The tags of the objects that hold a state which not even the inspector can read. */
const SEALED = /Iterator|^WebAssembly\.Instance$/

/** Whether an object may change with no sign of it: a built-in iterator, or a part of a WebAssembly instance. */
export function isSealed(object: object): boolean {
  // The name of a function that WebAssembly exports is its index.
  if (typeof object === 'function') return /^\d+$/.test(String(ownValue(object, 'name')))
  return SEALED.test(tagOf(object))
}

/** The value inside a built-in object, if it has one that can be read. */
export function innerValue(object: object): unknown {
  const tag = tagOf(object)
  if (tag === 'WebAssembly.Memory') return Reflect.get(object, 'buffer')
  return isDate(object) || isBoxedPrimitive(object) || tag === 'WebAssembly.Global'
    ? object.valueOf()
    : undefined
}

/** Calls `onCall` for each call of the functions of Node that give a new result, or reach a new state, each time. */
export function countNativeCalls(patches: Patches, onCall: () => void): void {
  const require = createRequire(import.meta.url)
  const crypto = require('node:crypto') as typeof import('node:crypto')
  const stateful: [object, string][] = [
    [crypto, 'randomBytes randomFillSync randomInt randomUUID'],
    [Object.getPrototypeOf(crypto.webcrypto), 'getRandomValues randomUUID'],
    [crypto.Hash.prototype, 'update'],
    [crypto.Hmac.prototype, 'update'],
    [require('node:fs'), 'appendFileSync readSync readvSync writeFileSync writeSync writevSync'],
  ]
  for (const [owner, keys] of stateful) for (const key of keys.split(' ')) patches.after(owner, key, onCall)
}

/** A built-in object has its tag as a plain value on its prototype, so no getter of the code under test is run. */
function tagOf(object: object): string {
  const tag = ownValue(Object.getPrototypeOf(object) ?? object, Symbol.toStringTag)
  return typeof tag === 'string' ? tag : ''
}

function ownValue(object: object, key: string | symbol): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value
}
