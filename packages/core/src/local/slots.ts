import { checkFunction, refuse } from '../arguments.js'
import type { Slots } from '../port/slots.js'
import { fieldsOfObject, objectFill } from './object-fill.js'

/** Ordinary objects, all made at once. */
export class LocalSlots<T> implements Slots<T> {
  readonly #events: T[]
  /** The fields that the factory gave. They are noted now, since a fill may add others later. */
  readonly #fields: readonly string[]

  constructor(size: number, factory: () => T) {
    checkFunction('factory', factory)
    const events = (this.#events = Array.from({ length: size }, () => factory()))
    if (Object(events[0]) !== events[0] || events[0] === events[1]) {
      refuse("factory's result", 'a new object on each call', events[0])
    }
    this.#fields = fieldsOfObject(events[0] as object)
  }

  at(index: number): T {
    return this.#events[index]!
  }

  fillFor(value: object): (event: unknown) => void {
    return objectFill(value, this.#fields)
  }
}
