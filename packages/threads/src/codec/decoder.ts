import type { Dictionary } from '../records/name-table.js'
import { viewAs } from './built-ins.js'
import { createError, defineField } from './errors.js'
import {
  ARRAY,
  BIGINT,
  BINARY,
  BINARY_TYPES,
  BOXED,
  DATE,
  DEEPEST,
  ERROR,
  FALSE,
  FLOAT,
  HOLES,
  INTEGER,
  KIND,
  LOCAL_SHAPE,
  LONG_BIGINT,
  MAP,
  NEGATIVE,
  NULL,
  OTHER,
  REGEXP,
  SET,
  SHARED_SHAPE,
  STACK,
  TEXT,
  TRUE,
  UNDEFINED,
  UTF16,
} from './format.js'
import { Reader } from './reader.js'
import { Shape } from './shape.js'
import { keysOfShape } from './shared-shapes.js'

/** The list of objects is reused while it is no longer than this. */
const KEPT_OBJECTS = 1024
/** A sparse array may be far longer than its message, so only one up to this length is given all its room at once. */
const SIZED_UP_TO = 1024

/** Reads what an `Encoder` wrote on any thread. All that it keeps between messages comes from the dictionary. */
export class Decoder extends Reader {
  private readonly sharedShapes: (Shape | undefined)[] = []
  private localShapes: Shape[] | undefined
  /** This message's objects by number. Each is here before its contents are read, as they may refer to it. */
  private objects: (object | undefined)[] = []
  private objectCount = 0
  /** Each reads the contents of a container that was too deep. */
  private postponed: (() => void)[] | undefined

  constructor(private readonly dictionary: Dictionary) {
    super()
  }

  decode(bytes: Uint8Array): unknown {
    this.open(bytes)
    try {
      const message = this.value(0)
      // The list grows as the loop runs.
      if (this.postponed) for (const read of this.postponed) read()
      while (!this.atEnd()) this.amend()
      return message
    } finally {
      this.forget()
    }
  }

  value(depth: number): unknown {
    const head = this.byte()
    if (head >= OTHER) return head === FLOAT ? this.float() : this.other(head, depth)
    const number = this.numberOf(head)
    switch (head & KIND) {
      case INTEGER:
        return number
      case NEGATIVE:
        return -number
      case TEXT:
        return this.text(number)
      case SHARED_SHAPE:
        return this.record(this.sharedShapes[number] ?? this.loadShape(number), depth)
      case LOCAL_SHAPE:
        return this.record(this.localShapes?.[number] ?? this.readShape(), depth)
      case ARRAY:
        return this.array(number, depth)
      default:
        return this.objects[number]
    }
  }

  private other(tag: number, depth: number): unknown {
    switch (tag) {
      case UNDEFINED:
        return undefined
      case NULL:
        return null
      case FALSE:
        return false
      case TRUE:
        return true
      case UTF16:
        return this.utf16()
      case BIGINT:
        return this.bigint()
      case LONG_BIGINT:
        return (this.value(0) ? -1n : 1n) * BigInt(`0x${this.string()}`)
      case BOXED:
        return this.remember(Object(this.value(0)) as object)
      case DATE:
        return this.remember(new Date(this.value(0) as number))
      case REGEXP:
        return this.remember(new RegExp(this.string(), this.string()))
      case BINARY:
        return this.remember(viewAs(BINARY_TYPES[this.count()]!, this.binary()))
      case MAP:
        return this.container(new Map(), this.fillMap, this.count(), depth)
      case SET:
        return this.container(new Set(), this.fillSet, this.count(), depth)
      case ERROR:
        return this.container(
          createError(this.string(), this.value(0) as string | undefined),
          this.fillError,
          this.count(),
          depth,
        )
      default:
        throw new TypeError(
          `A message has the unknown tag ${tag}: write to a bus's memory only through the bus`,
        )
    }
  }

  private string(): string {
    return this.value(0) as string
  }

  private remember<T extends object>(object: T): T {
    return (this.objects[this.objectCount++] = object)
  }

  private record(shape: Shape, depth: number): object {
    const object = this.remember(shape.create())
    if (depth < DEEPEST) shape.fill(object, this, depth + 1)
    else this.postpone(shape.fill, object, this, 0)
    return object
  }

  private array(length: number, depth: number): unknown[] {
    const array = this.remember(new Array<unknown>(length <= SIZED_UP_TO ? length : 0))
    if (depth < DEEPEST) this.fillArray(array, length, depth + 1)
    else this.postpone(this.fillArray, array, length, 0)
    return array
  }

  private loadShape(id: number): Shape {
    while (this.sharedShapes.length < id) this.sharedShapes.push(undefined)
    return (this.sharedShapes[id] = new Shape(keysOfShape(this.dictionary.nameOf(id)!), true))
  }

  private readShape(): Shape {
    const keys: string[] = []
    for (let left = this.count(); left > 0; left--) keys.push(this.string())
    const shape = new Shape(keys, false)
    ;(this.localShapes ??= []).push(shape)
    return shape
  }

  private container<T extends object>(
    container: T,
    fill: (this: this, container: T, count: number, depth: number) => void,
    count: number,
    depth: number,
  ): T {
    this.remember(container)
    if (depth < DEEPEST) fill.call(this, container, count, depth + 1)
    else this.postpone(fill, container, count, 0)
    return container
  }

  private fillArray(array: unknown[], length: number, depth: number): void {
    let index = 0
    while (index < length) {
      if (this.skip(HOLES)) index += this.count()
      else array[index++] = this.value(depth)
    }
    if (array.length < length) array.length = length
  }

  private fillMap(map: Map<unknown, unknown>, count: number, depth: number): void {
    for (let left = count; left > 0; left -= 2) map.set(this.value(depth), this.value(depth))
  }

  private fillSet(set: Set<unknown>, count: number, depth: number): void {
    for (let left = count; left > 0; left--) set.add(this.value(depth))
  }

  private fillError(error: Error, count: number, depth: number): void {
    for (let left = count; left > 0; left -= 2) defineField(error, this.string(), this.value(depth))
  }

  private postpone<A extends unknown[]>(read: (this: this, ...args: A) => void, ...args: A): void {
    ;(this.postponed ??= []).push(() => read.apply(this, args))
  }

  private amend(): void {
    const tag = this.byte()
    const object = this.objects[this.count()]!
    if (tag === STACK) defineField(object as Error, 'stack', this.value(0))
    else Reflect.deleteProperty(object, this.string())
  }

  /** Lets go of the message, so that an idle subscriber keeps nothing alive. */
  private forget(): void {
    this.close()
    if (this.objectCount > KEPT_OBJECTS) this.objects = []
    else for (let number = 0; number < this.objectCount; number++) this.objects[number] = undefined
    this.objectCount = 0
    this.localShapes = this.postponed = undefined
  }
}
