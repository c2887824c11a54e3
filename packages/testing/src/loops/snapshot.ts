import { createRequire } from 'node:module'
import type { Debugger, Runtime, Session } from 'node:inspector'
import {
  isAnyArrayBuffer,
  isArrayBufferView,
  isMap,
  isProxy,
  isSet,
  isSharedArrayBuffer,
  isWeakMap,
  isWeakSet,
} from 'node:util/types'
import { isCodeUnderTest } from '../report/site.js'
import { innerValue, isSealed } from './native.js'

/*
 * JavaScript cannot read its callers' variables, but V8's inspector can, and a session on the same thread answers
 * at once. A snapshot is a flat list of every value that the code under test can reach from its call stack. Objects
 * are listed by content, so a loop that makes an equal object in each round still gives equal snapshots.
 */

/** A state that is larger than this is not compared. */
const MOST_VALUES = 50_000
const MOST_REQUESTS = 1000

/** Where the inspector hands over the object behind one of its ids. */
const INBOX = 'ringTestingInbox'

/** The inspector's names for what a proxy or a bound function wraps. */
const WRAPPED = ['[[Target]]', '[[TargetFunction]]', '[[BoundThis]]', '[[BoundArgs]]']

interface Properties {
  result: Runtime.PropertyDescriptor[]
  internalProperties?: Runtime.InternalPropertyDescriptor[]
  privateProperties?: Runtime.PropertyDescriptor[]
}

/** A variable that the optimizer has dropped, because nothing reads it again, looks `undefined`. */
const UNSET = Symbol('unset')

/** Whether two snapshots are the same, or `undefined` if they cannot be compared: one lacks a variable of the other's. */
export function sameSnapshot(one: readonly unknown[], other: readonly unknown[]): boolean | undefined {
  const at = one.findIndex((value, index) => !Object.is(value, other[index]))
  if (at < 0) return one.length === other.length
  return one[at] === UNSET || other[at] === UNSET ? undefined : false
}

/** This thread's session with the inspector. */
export class Inspector {
  private session: Session | undefined
  /** The ids of the scripts that are code under test. */
  private readonly scripts = new Set<string>()
  private readonly inbox: { value?: unknown } = {}
  private inboxId = ''

  /** `contentOf` is as in `Setting`. */
  constructor(readonly contentOf: (value: object) => object | undefined) {}

  /** The state of the callers, or `undefined` if it is too large or cannot be read. */
  snapshot(): unknown[] | undefined {
    let values: unknown[] | undefined
    const paused = ({ params }: { params: Debugger.PausedEventDataType }): void => {
      try {
        values = new Walk(this).from(params.callFrames)
      } catch {
        values = undefined
      }
    }
    try {
      const session = (this.session ??= this.connect())
      session.once('Debugger.paused', paused)
      this.ask('Debugger.setSkipAllPauses', { skip: false })
      this.ask('Debugger.pause')
      this.ask('Debugger.setSkipAllPauses', { skip: true })
      this.ask('Runtime.releaseObjectGroup', { objectGroup: 'snapshot' })
      session.off('Debugger.paused', paused)
    } catch {
      return undefined
    }
    return values
  }

  close(): void {
    this.session?.disconnect()
    this.session = undefined
  }

  isUnderTest(scriptId: string): boolean {
    return this.scripts.has(scriptId)
  }

  properties(objectId: string): Properties {
    return this.ask('Runtime.getProperties', { objectId, ownProperties: true })
  }

  /** The value that the inspector describes. */
  valueOf({ objectId, value, unserializableValue }: Runtime.RemoteObject): unknown {
    if (!objectId) return unserializableValue ?? value
    this.callOnInbox('function (value) { this.value = value }', [{ objectId }])
    return this.inbox.value
  }

  idOf(value: object): string {
    this.inbox.value = value
    return this.callOnInbox('function () { return this.value }', []).objectId!
  }

  private callOnInbox(functionDeclaration: string, args: Runtime.CallArgument[]): Runtime.RemoteObject {
    const call = { objectId: this.inboxId, functionDeclaration, arguments: args, objectGroup: 'snapshot' }
    return this.ask<{ result: Runtime.RemoteObject }>('Runtime.callFunctionOn', call).result
  }

  private connect(): Session {
    // Loaded here, because the import throws in a Node that was built without the inspector.
    const inspector = createRequire(import.meta.url)('node:inspector') as typeof import('node:inspector')
    if (inspector.url()) throw new Error('A pause would stop in the debugger that is attached.')
    const session = (this.session = new inspector.Session())
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => {
      if (isCodeUnderTest(params.url)) this.scripts.add(params.scriptId)
    })
    this.ask('Debugger.enable')
    Reflect.set(globalThis, INBOX, this.inbox)
    this.inboxId = this.ask<{ result: Runtime.RemoteObject }>('Runtime.evaluate', {
      expression: INBOX,
    }).result.objectId!
    Reflect.deleteProperty(globalThis, INBOX)
    return session
  }

  private ask<Answer>(method: string, params?: object): Answer {
    let outcome: { error: Error | null; answer: unknown } | undefined
    this.session!.post(method, params, (error, answer) => (outcome = { error, answer }))
    if (!outcome || outcome.error) throw outcome?.error ?? new Error(`${method} was not answered.`)
    return outcome.answer as Answer
  }
}

/** The making of one snapshot. It throws if the state is too large, or cannot be read. */
class Walk {
  private readonly values: unknown[] = []
  private readonly seen = new Map<object, number>()
  /** The scripts whose top-level variables have been listed. */
  private readonly modules = new Set<string>()
  /** The weak maps and sets, each with the keys whose entries have been listed. */
  private readonly weak = new Map<WeakMap<object, unknown> | WeakSet<object>, Set<object>>()
  private requests = 0

  constructor(private readonly inspector: Inspector) {}

  from(frames: Debugger.CallFrame[]): unknown[] {
    const { inspector } = this
    for (const frame of frames) {
      const { scriptId } = frame.location
      if (!inspector.isUnderTest(scriptId)) continue
      this.visit(inspector.valueOf(frame.this), true)
      for (const { type, object } of frame.scopeChain) {
        if (type !== 'global')
          this.scope(inspector.valueOf(object) as object, type === 'module', scriptId, true)
      }
    }
    for (const key of Object.keys(globalThis)) {
      const value: unknown = Object.getOwnPropertyDescriptor(globalThis, key)!.value
      if (typeof value !== 'object' || isPlain(value)) this.visit(value, false)
    }
    this.add(JSON.stringify(process.env))
    this.weakEntries()
    return this.values
  }

  /** A weak collection cannot be listed, but the loop can reach an entry only through a key that it holds. */
  private weakEntries(): void {
    if (this.weak.size === 0) return
    // Any code holds the built-in globals.
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(globalThis))) {
      if (Object(value) === value && !this.seen.has(value)) this.seen.set(value, this.seen.size)
    }
    for (let known = -1; known < this.seen.size;) {
      known = this.seen.size
      for (const [collection, listed] of this.weak) {
        for (const [key, index] of this.seen) {
          if (listed.has(key) || !collection.has(key)) continue
          listed.add(key)
          this.add(`entry ${this.seen.get(collection)} ${index}`)
          if ('get' in collection) this.visit(collection.get(key), true)
        }
      }
    }
  }

  private scope(variables: object, isModule: boolean, scriptId: string, onStack: boolean): void {
    if (isModule && this.modules.has(scriptId)) return
    if (isModule) this.modules.add(scriptId)
    for (const name of Object.getOwnPropertyNames(variables)) {
      const value = valueIn(variables, name)
      if (value === undefined && onStack) this.add(UNSET)
      // A library's functions lead to all the rest of it, so those in its top-level scope are not opened.
      else this.visit(value, onStack || !isModule)
    }
  }

  private add(value: unknown): void {
    if (this.values.push(value) > MOST_VALUES) throw new RangeError('The state is too large to compare.')
  }

  /** With `closures`, the variables that a function has captured are listed too. */
  private visit(value: unknown, closures: boolean): void {
    if (Object(value) !== value) return this.add(value)
    const known = this.seen.get(value as object)
    if (known !== undefined) return this.add(`object ${known}`)
    this.seen.set(value as object, this.seen.size)
    this.add(typeof value)
    const object = this.inspector.contentOf(value as object)
    if (!object || object === globalThis || object === process) return
    if (Object.getOwnPropertyDescriptor(object, Symbol.toStringTag)?.value === 'Module') return
    if (isProxy(object)) return this.hidden(object, closures)
    if (isSealed(object)) throw new TypeError('The state cannot be read.')
    if (typeof object === 'function') return closures ? this.hidden(object, closures) : undefined
    if (isAnyArrayBuffer(object) || isArrayBufferView(object)) return this.add(privateBytes(object))
    if (isMap(object) || isSet(object)) for (const entry of object) this.visit(entry, closures)
    if (isWeakMap(object) || isWeakSet(object)) this.weak.set(object as WeakSet<object>, new Set())
    this.members(object, closures)
    if (isPlain(object)) return
    this.visit(innerValue(object), closures)
    // A prototype that is no class's holds data, as that of `Object.create(defaults)` does.
    const prototype: object = Object.getPrototypeOf(object)
    if (!Object.hasOwn(prototype, 'constructor')) this.visit(prototype, closures)
    this.hidden(object, closures)
  }

  private members(object: object, closures: boolean): void {
    for (const key of Reflect.ownKeys(object)) {
      // Async hooks put a new id on every promise.
      if (typeof key === 'symbol' && object instanceof Promise) continue
      this.add(key)
      this.visit(Object.getOwnPropertyDescriptor(object, key)!.value, closures)
    }
  }

  /** Lists what only the inspector can see: private fields, what a proxy or a bound function wraps, and captured variables. */
  private hidden(object: object, closures: boolean): void {
    const { inspector } = this
    if (++this.requests > MOST_REQUESTS) throw new RangeError('The state is too large to compare.')
    const { privateProperties = [], internalProperties = [] } = inspector.properties(inspector.idOf(object))
    const internal = (name: string): Runtime.RemoteObject | undefined =>
      internalProperties.find((property) => property.name === name)?.value
    for (const value of [...privateProperties.map((field) => field.value), ...WRAPPED.map(internal)]) {
      if (value) this.visit(inspector.valueOf(value), closures)
    }
    const scopes = internal('[[Scopes]]')
    const location = internal('[[FunctionLocation]]') ?? internal('[[GeneratorLocation]]')
    const scriptId = (location?.value as Debugger.Location | undefined)?.scriptId
    if (!scopes || !scriptId || !inspector.isUnderTest(scriptId)) return
    if (typeof object === 'function') this.add(Object.keys(object).length)
    for (const key of Object.keys(object))
      this.visit(Object.getOwnPropertyDescriptor(object, key)!.value, false)
    for (const { value } of inspector.properties(scopes.objectId!).result) {
      if (!value?.objectId || value.description === 'Global') continue
      const { object: variables } = inspector.valueOf(value) as { object?: object }
      if (variables) this.scope(variables, value.description === 'Module', scriptId, false)
    }
  }
}

function valueIn(variables: object, name: string): unknown {
  try {
    return Reflect.get(variables, name)
  } catch {
    // Newer versions of V8 throw for a variable that has no value.
    return undefined
  }
}

function isPlain(value: unknown): boolean {
  return (
    value === null || Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value))
  )
}

/** The content of a buffer or view, unless it is shared: what other threads write is not this thread's state. */
function privateBytes(data: ArrayBufferLike | ArrayBufferView): string {
  const [buffer, offset] = isArrayBufferView(data) ? [data.buffer, data.byteOffset] : [data, 0]
  if (isSharedArrayBuffer(buffer) || data.byteLength === 0) return ''
  return Buffer.from(buffer as ArrayBuffer, offset, data.byteLength).toString('latin1')
}
