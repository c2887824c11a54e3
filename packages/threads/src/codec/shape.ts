import { compile } from '../schema/compile.js'

export type Fields = Record<string, unknown>

/** Where the values of an object's fields come from. */
interface Values {
  value(depth: number): unknown
}

/** A shape gets code of its own once it has made this many objects, so that a rare shape is never compiled. */
const COMPILE_AFTER = 200

/** Makes the objects that have one list of keys. An object exists before it is filled, as a field may refer to it. */
export class Shape {
  /**
   * Whether an object must own its fields before they are assigned. Otherwise assigning `__proto__` would set the
   * prototype, and assigning `toString` would throw where `Object.prototype` is frozen.
   */
  private readonly hasInheritedKey: boolean
  private untilCompiled: number

  /** Only a shape that `lasts` beyond one message is worth compiling. */
  constructor(
    private readonly keys: readonly string[],
    lasts: boolean,
  ) {
    this.hasInheritedKey = keys.some((key) => key in Object.prototype)
    this.untilCompiled = lasts ? COMPILE_AFTER : Infinity
  }

  create = (): Fields => {
    if (--this.untilCompiled === 0) this.compile()
    return this.hasInheritedKey ? Object.fromEntries(this.keys.map((key) => [key, undefined])) : {}
  }

  fill = (object: Fields, values: Values, depth: number): void => {
    for (const key of this.keys) object[key] = values.value(depth)
  }

  /** Replaces `create` and `fill` with functions in which the engine sees only this shape, if the host allows that. */
  private compile(): void {
    const names = this.keys.map((_, index) => `key${index}`)
    const fields = names.map((name) => `[${name}]: undefined`).join(', ')
    const assignments = names.map((name) => `object[${name}] = values.value(depth)`).join('\n')
    const compiled = compile<Pick<Shape, 'create' | 'fill'>>(
      `return { create: () => ({ ${fields} }), fill(object, values, depth) { ${assignments} } }`,
      Object.fromEntries(names.map((name, index) => [name, this.keys[index]])),
    )
    Object.assign(this, compiled)
  }
}
