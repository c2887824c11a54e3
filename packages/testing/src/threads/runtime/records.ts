import type { Method } from '../../host/patches.js'
import { isCalledByRing } from '../../host/ring.js'
import type { Use } from '../uses.js'
import { mapLeaves } from './leaves.js'

/** The built-in classes whose content is reached through methods, and the methods that change it. */
const BUILT_INS = [Map, Set, Date]
const WRITERS = /^(add|clear|delete|set)/
/** After so many keys of one object, a thread counts as using them all. */
const MOST_KEYS = 1000

/**
 * Watches the objects, arrays, maps, sets and dates in one thread's clone of the state. A change to a clone reaches no other
 * thread, which is harmless unless another looks for it. `Uses` finds that out.
 */
export class Records {
  private readonly targets = new Map<object, object>()
  /** By path, the keys whose reads and writes have been told. They are told once in a search. */
  private readonly told = { reads: new Map<string, Set<unknown>>(), writes: new Map<string, Set<unknown>>() }
  /** The path of each map, set and date, and the members that are put on them to see their use. */
  private readonly paths = new WeakMap<object, string>()
  private readonly members = new Map(
    BUILT_INS.map(({ prototype }) => [prototype as object, this.watchedMembers(prototype)]),
  )

  constructor(private readonly onUse: (use: Use) => void) {}

  reset(): void {
    this.targets.clear()
  }

  /** The object behind a stand-in. Any other is returned as it is. */
  unwrap(value: object): object {
    return this.targets.get(value) ?? value
  }

  /** What the code under test is to hold for the container at `path`. */
  watch(container: object, path: string): object {
    const members = this.members.get(Object.getPrototypeOf(container))
    if (members) {
      // A proxy would not pass for a map in native code. Members that are not enumerable go unnoticed.
      this.paths.set(container, path)
      return Object.defineProperties(container, members)
    }
    /** A thread that reads back what it has itself written is not looking for the writes of others. */
    let written: Set<string | symbol> | undefined
    const read = (key: string | symbol): void => {
      if (typeof key === 'string' && !written?.has(key)) this.tell(path, key, false)
    }
    const write = (key: string | symbol): void => {
      ;(written ??= new Set()).add(key)
      this.tell(path, String(key), true)
    }
    const standIn = new Proxy(container, {
      get: (target, key, receiver) => (read(key), Reflect.get(target, key, receiver)),
      has: (target, key) => (read(key), Reflect.has(target, key)),
      getOwnPropertyDescriptor: (target, key) => (read(key), Reflect.getOwnPropertyDescriptor(target, key)),
      ownKeys: (target) => (this.tell(path, undefined, false), Reflect.ownKeys(target)),
      set: (target, key, value, receiver) => (write(key), Reflect.set(target, key, value, receiver)),
      deleteProperty: (target, key) => (write(key), Reflect.deleteProperty(target, key)),
      defineProperty(target, key, descriptor) {
        // `Object.freeze` comes this way too, and changes no value.
        if ('value' in descriptor || 'get' in descriptor) write(key)
        return Reflect.defineProperty(target, key, descriptor)
      },
    })
    this.targets.set(standIn, container)
    return standIn
  }

  private tell(owner: string, key: string | undefined, write: boolean): void {
    const told = write ? this.told.writes : this.told.reads
    let keys = told.get(owner)
    if (!keys) told.set(owner, (keys = new Set()))
    if (keys.has(key) || keys.has(undefined)) return
    // Ring keeps the parts of a ticket that it attaches as the thread's own, and expects no other to see them change.
    if (write && isCalledByRing()) return
    if (keys.size === MOST_KEYS) key = undefined
    keys.add(key)
    this.onUse({ kind: 'state', owner, key, write })
  }

  private watchedMembers(prototype: object): PropertyDescriptorMap {
    const members: PropertyDescriptorMap = {}
    for (const key of Reflect.ownKeys(prototype)) {
      const { value, get } = Object.getOwnPropertyDescriptor(prototype, key)!
      if (key === 'constructor' || typeof (get ?? value) !== 'function') continue
      const watched = new Proxy((get ?? value) as Method, {
        apply: (real, self, args) => {
          const path = this.paths.get(self)
          if (path !== undefined) this.tell(path, undefined, WRITERS.test(String(key)))
          return Reflect.apply(real, self, args)
        },
      })
      members[key] = { configurable: true, ...(get ? { get: watched } : { value: watched, writable: true }) }
    }
    return members
  }
}

/**
 * The state to give to `check`. That is no clone, and may hold objects that a proxy would break. So only its top
 * level is watched, and to read a member counts as reading all that the member holds.
 */
export function watchForCheck(state: unknown, onUse: (use: Use) => void): unknown {
  const paths = new Map<object, string>()
  const eachContainer = (root: unknown, visit: (container: object, path: string) => void): unknown =>
    mapLeaves(
      root,
      'state',
      true,
      (leaf) => leaf,
      (container, path) => (visit(container, path), container),
    )
  const read = (owner: string | undefined, key?: string): void => {
    if (owner !== undefined) onUse({ kind: 'state', owner, key, write: false })
  }
  const readAll = (root: unknown): unknown => eachContainer(root, (container) => read(paths.get(container)))

  eachContainer(state, (container, path) => paths.set(container, path))
  if (Object.getPrototypeOf(state) !== Object.prototype) return readAll(state)
  return new Proxy(state as object, {
    get: (target, key) => (read('state', String(key)), readAll(Reflect.get(target, key))),
    has: (target, key) => (read('state', String(key)), Reflect.has(target, key)),
    ownKeys: (target) => (read('state'), Reflect.ownKeys(target)),
  })
}
