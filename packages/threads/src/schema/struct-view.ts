import { compile } from './compile.js'
import { addInspection } from './inspection.js'
import type { StructLayout } from './layout.js'
import { shiftFor, type Accessor, type Storage } from './storage.js'

/**
 * Makes a view of the struct at `place`: a slot's index for an event, and a byte offset for a nested struct.
 * A view holds nothing else, so that an optimiser can remove it.
 */
export interface ViewClass {
  new (place: number): object
  /** Whether this class made `object`. */
  isView(object: object): boolean
}

/** A class of views whose fields call `accessors`, one for each member. */
export function closureView(layout: StructLayout, accessors: readonly Accessor[], unit: number): ViewClass {
  class Event {
    readonly #offset: number

    constructor(place: number) {
      this.#offset = place * unit
    }

    static isView(object: object): boolean {
      return #offset in object
    }

    static {
      layout.members.forEach(({ name, offset }, i) => {
        const { get, set } = accessors[i]!
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          get(this: Event) {
            return get(this.#offset + offset)
          },
          set(this: Event, value: unknown) {
            set(this.#offset + offset, value)
          },
        })
      })
    }
  }
  return finish(Event, layout)
}

/** The same class as source, in which each field has code of its own and each number a constant array. */
export function generatedView(
  layout: StructLayout,
  accessors: readonly Accessor[],
  storage: Storage,
  unit: number,
): ViewClass | undefined {
  const constants: Record<string, unknown> = { names: layout.members.map(({ name }) => name) }
  const members = layout.members.map(({ layout: field, offset }, i) => {
    const at = `(this.#place * ${+unit} + ${+offset}) | 0`
    let get = `get${i}(${at})`
    let set = `set${i}(${at}, value)`
    if (field.fieldKind === 'number') {
      // With an array that starts at the field, the accessors are small enough for V8 always to inline them.
      // One that it left out would make it allocate the view.
      constants[`numbers${i}`] = storage.numbers(field.type).subarray(offset / field.size)
      const scale = unit === 1 ? `>>> ${shiftFor(field.size)}` : `* ${unit / field.size}`
      get = `numbers${i}[this.#place ${scale}]`
      set = `${get} = value`
    } else {
      constants[`get${i}`] = accessors[i]!.get
      constants[`set${i}`] = accessors[i]!.set
    }
    return `get [names[${i}]]() { return ${get} }\nset [names[${i}]](value) { ${set} }`
  })
  const Event = compile<ViewClass>(
    `return class Event {
      #place = 0
      constructor(place) { this.#place = place }
      static isView(object) { return #place in object }
      ${members.join('\n')}
    }`,
    constants,
  )
  return Event && finish(Event, layout)
}

function finish(Event: ViewClass, layout: StructLayout): ViewClass {
  for (const { name } of layout.members) Object.defineProperty(Event.prototype, name, { enumerable: true })
  addInspection(Event.prototype, layout, (object) => (Event.isView(object) ? object : undefined))
  return Event
}
