import { contentsOf, itemsOf, objectTypeOf, unwrap } from './built-ins.js'
import { partsOf } from './errors.js'
import {
  ARRAY,
  BINARY,
  BINARY_TYPES,
  BOXED,
  DATE,
  DEEPEST,
  DELETED,
  ERROR,
  FALSE,
  HOLES,
  LOCAL_SHAPE,
  MAP,
  NULL,
  REFERENCE,
  REGEXP,
  SET,
  SHARED_SHAPE,
  STACK,
  TRUE,
  UNDEFINED,
} from './format.js'
import { ObjectNumbers } from './object-numbers.js'
import type { Fields } from './shape.js'
import { nameOfShape, type SharedShapes } from './shared-shapes.js'
import { TOO_LONG, Writer } from './writer.js'

/** Writes one message at a time, as `format.ts` describes. */
export class Encoder extends Writer {
  private readonly objects = new ObjectNumbers()
  /** The numbers, by name, of this message's shapes that are not in the dictionary. */
  private localShapes: Map<string, number> | undefined
  /** Each writes the contents of a container that was too deep. */
  private postponed: (() => void)[] | undefined
  private deleted: [object: object, key: string][] | undefined
  private stacks: [error: object, stack: string | undefined][] | undefined

  constructor(
    private readonly sharedShapes: SharedShapes,
    limit: number,
  ) {
    super(limit)
  }

  /** The bytes are good until the next call. */
  encode(message: unknown): Uint8Array {
    try {
      this.value(message, 0)
      // The list grows as the loop runs.
      if (this.postponed) for (const write of this.postponed) write()
      if (this.deleted) for (const [object, key] of this.deleted) this.amendment(DELETED, object, key)
      if (this.stacks) for (const [error, stack] of this.stacks) this.stackIfRoom(error, stack)
      return this.written()
    } finally {
      this.rewind()
      this.objects.clear()
      this.localShapes = this.postponed = this.deleted = this.stacks = undefined
    }
  }

  private value(value: unknown, depth: number): void {
    if (typeof value === 'string') this.string(value)
    else if (typeof value === 'number') this.number(value)
    else if (value === null) this.tag(NULL)
    else if (typeof value === 'object') this.objectOrReference(value, depth)
    else if (typeof value === 'boolean') this.tag(value ? TRUE : FALSE)
    else if (value === undefined) this.tag(UNDEFINED)
    else if (typeof value === 'bigint') this.bigint(value)
    else throw new TypeError(`it has a value of type ${typeof value === 'symbol' ? 'Symbol' : 'Function'}`)
  }

  private objectOrReference(value: object, depth: number): void {
    const number = this.objects.meet(value)
    if (number >= 0) this.head(REFERENCE, number)
    else this.object(value, depth)
  }

  private object(value: object, depth: number): void {
    if (Array.isArray(value)) this.array(value, depth)
    else if (Object.getPrototypeOf(value) === Object.prototype) this.record(value as Fields, depth)
    else this.instance(value, depth)
  }

  private record(object: Fields, depth: number): void {
    const keys = Object.keys(object)
    const id = this.sharedShapes.find(keys)
    if (id >= 0) this.head(SHARED_SHAPE, id)
    else this.otherShape(keys)
    if (depth < DEEPEST) this.fields(object, keys, depth + 1)
    else this.postpone(this.fields, object, keys, 0)
  }

  private otherShape(keys: string[]): void {
    const name = nameOfShape(keys)
    const local = this.localShapes?.get(name)
    if (local !== undefined) return this.head(LOCAL_SHAPE, local)
    const id = this.sharedShapes.add(keys, name)
    if (id >= 0) return this.head(SHARED_SHAPE, id)
    const shapes = (this.localShapes ??= new Map<string, number>())
    this.head(LOCAL_SHAPE, shapes.size)
    shapes.set(name, shapes.size)
    this.count(keys.length)
    for (const key of keys) this.string(key)
  }

  private fields(object: Fields, keys: string[], depth: number): void {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!
      const value = object[key]
      if (value === undefined && !Object.hasOwn(object, key)) (this.deleted ??= []).push([object, key])
      this.value(value, depth)
    }
  }

  private array(array: unknown[], depth: number): void {
    const { length } = array
    this.head(ARRAY, length)
    if (depth < DEEPEST) this.elements(array, length, depth + 1)
    else this.postpone(this.elements, array, length, 0)
  }

  private elements(array: unknown[], length: number, depth: number): void {
    for (let index = 0; index < length; index++) {
      const value = array[index]
      if (value === undefined && !(index in array)) return this.sparseElements(array, index, length, depth)
      this.value(value, depth)
    }
  }

  /** Goes by the array's keys, so that the time depends on what it holds and not on its length. */
  private sparseElements(array: unknown[], next: number, length: number, depth: number): void {
    for (const key of Object.keys(array)) {
      const index = Number(key) >>> 0
      if (`${index}` !== key || index < next || index >= length || !(index in array)) continue
      this.holes(index - next)
      this.value(array[index], depth)
      next = index + 1
    }
    this.holes(length - next)
  }

  private holes(count: number): void {
    if (count === 0) return
    this.tag(HOLES)
    this.count(count)
  }

  private instance(value: object, depth: number): void {
    const type = objectTypeOf(value)
    switch (type) {
      case 'Object':
        return this.record(value as Fields, depth)
      case 'Event':
        return this.event(value as { toJSON(): object }, depth)
      case 'Map':
      case 'Set':
        this.tag(type === 'Map' ? MAP : SET)
        return this.list(itemsOf(type, value), depth)
      case 'Error':
        return this.error(value as Error, depth)
      case 'RegExp':
        return this.regExp(value as RegExp)
      case 'ArrayBuffer':
        return this.bytesOf(type, new Uint8Array(value as ArrayBuffer))
      case 'View':
        return this.bytesOf(...contentsOf(value))
      default:
        this.tag(type === 'Date' ? DATE : BOXED)
        return this.value(unwrap(type, value), depth)
    }
  }

  /** The plain copy takes the number that the event was given. */
  private event(event: { toJSON(): object }, depth: number): void {
    this.object(event.toJSON(), depth)
  }

  private error(error: Error, depth: number): void {
    const { name, message, stack, fields } = partsOf(error)
    this.tag(ERROR)
    this.string(name)
    this.value(message, depth)
    ;(this.stacks ??= []).push([error, stack])
    this.list(fields, depth)
  }

  private regExp(original: RegExp): void {
    // The constructor reads the real source and flags, and not those that a subclass reports.
    const { source, flags } = new RegExp(original)
    this.tag(REGEXP)
    this.string(source)
    this.string(flags)
  }

  private bytesOf(type: string, bytes: Uint8Array): void {
    const index = BINARY_TYPES.indexOf(type)
    if (index < 0) throw new TypeError(`it has a value of type ${type}`)
    this.tag(BINARY)
    this.count(index)
    this.binary(bytes)
  }

  private list(items: unknown[], depth: number): void {
    this.count(items.length)
    if (depth < DEEPEST) this.elements(items, items.length, depth + 1)
    else this.postpone(this.elements, items, items.length, 0)
  }

  private postpone<A extends unknown[]>(write: (this: this, ...args: A) => void, ...args: A): void {
    ;(this.postponed ??= []).push(() => write.apply(this, args))
  }

  private amendment(tag: number, object: object, value: unknown): void {
    this.tag(tag)
    this.count(this.objects.meet(object))
    this.value(value, 0)
  }

  private stackIfRoom(error: object, stack: string | undefined): void {
    const { position } = this
    try {
      this.amendment(STACK, error, stack)
      if (this.position <= this.limit) return
    } catch (thrown) {
      if (thrown !== TOO_LONG) throw thrown
    }
    this.position = position
  }
}
