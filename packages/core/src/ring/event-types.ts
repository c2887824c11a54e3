/* How the compiler sees an event when it is read, and when it is published. */

/**
 * A function that writes one event into its slot. Slots are reused, so a field that you do not set keeps the value
 * of an earlier event. A fill must not be async.
 */
export type Fill<T> = (event: T, sequence: number) => unknown

/**
 * What a publish takes: a fill, or an object with exactly the event's fields.
 *
 * `Promised` is inferred only from a fill that returns a promise, which is then refused. It is `unknown` where a
 * publish is not being called, as in `Parameters` or a comparison of two rings' types, and only a fill counts there.
 */
export type FillOrValue<T, Promised> = unknown extends Promised
  ? Fill<T>
  : [Promised] extends [never]
    ? Publishable<T>
    : AsyncFill<T, Promised> & 'A fill must not be async'

type Publishable<T> = Fill<T> | Value<T>

type AsyncFill<T, Promised> = (event: T, sequence: number) => PromiseLike<Promised>

/** An event, or its data: what `toJSON` gives for a shared ring's event, and all but the methods for another. */
type Value<T> =
  Readonly<T> | (T extends SharedEvent<infer Copy> ? Copy & object : T extends object ? Data<T> : never)

type Data<T> = { [K in keyof T as T[K] extends AnyFunction ? never : K]: T[K] } & {}

type AnyFunction = (...parameters: never) => unknown

/** The shape of a shared ring's event. An instance of a class does not have it, as it fits no index signature. */
type SharedEvent<Copy = object> = { toJSON(): Copy; [field: string]: unknown }

/**
 * The type of an event for code that only reads it. On a shared ring, nested structs and arrays are read-only too,
 * since they are parts of the slot. On a local ring, objects that the event refers to keep their types. This is
 * only a type: nothing prevents a write at run time.
 *
 * A property of a union is read-only if it is in either member. Writing it as a union with `T[K]`, of something
 * that is known to extend `T[K]`, lets generic code use this type and `Readonly<T>` in place of each other.
 */
export type ReadonlyEvent<T> = {
  readonly [K in keyof T]:
    | T[K]
    | (T extends SharedEvent ? (ReadonlyPart<T[K]> extends infer Part extends T[K] ? Part : never) : never)
}

type ReadonlyPart<V> = V extends string | number | bigint | boolean | undefined | AnyFunction
  ? V
  : V extends ArrayBufferView
    ? Readonly<V>
    : V extends Iterable<infer Element>
      ? ReadonlyElements<ReadonlyPart<Element>>
      : { readonly [K in keyof V]: ReadonlyPart<V[K]> }

type ReadonlyElements<Element> = Iterable<Element> & {
  readonly length: number
  readonly [index: number]: Element
  at(index: number): Element | undefined
}
