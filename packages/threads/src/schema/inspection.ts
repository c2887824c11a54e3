import { holdsBytes, type Layout } from './layout.js'
import { plainCopy } from './plain-copy.js'
import { pathTo } from './wording.js'

/**
 * Lets loggers, serialisers and assertions see the values of the views that inherit from `prototype`.
 *
 * A view has no properties of its own, so a deep comparison would find any two equal. But node:assert, jest and
 * vitest first compare `Object.prototype.toString` of both sides. So a view's tag spells out all its values.
 * The tag is a getter on the prototype, and costs nothing until it is read.
 *
 * Inspectors also call these on the prototype itself, and on clones that they make to show a difference.
 * `viewOf` gives the view that such an object stands for, or `undefined` if it has no slot.
 */
export function addInspection(
  prototype: object,
  layout: Layout,
  viewOf: (object: object) => object | undefined,
): void {
  function toJSON(this: object): unknown {
    const view = viewOf(this)
    if (view) return plainCopy(layout, view)
    return this === prototype ? {} : { ...this }
  }
  function tag(this: object): string | undefined {
    const view = viewOf(this)
    return view && spell(layout, view)
  }
  const method = { value: toJSON, configurable: true, writable: true }
  Object.defineProperties(prototype, {
    toJSON: method,
    [Symbol.for('nodejs.util.inspect.custom')]: method,
    [Symbol.toStringTag]: { get: tag, configurable: true },
  })
}

/** Text that two values share only if they are equal. The order in which fields were declared plays no part. */
function spell(layout: Layout, value: unknown): string {
  if (holdsBytes(layout)) return `<${(value as Uint8Array).join(' ')}>`
  switch (layout.fieldKind) {
    case 'array':
      return `[${Array.from(value as Iterable<unknown>, (element) => spell(layout.element, element)).join(', ')}]`
    case 'struct': {
      const fields = layout.members.map(
        ({ name, layout: member }) =>
          `${pathTo('', name)}: ${spell(member, (value as Record<string, unknown>)[name])}`,
      )
      return `{ ${fields.sort().join(', ')} }`
    }
    default:
      if (typeof value === 'string') return JSON.stringify(value)
      if (typeof value === 'bigint') return `${value}n`
      return Object.is(value, -0) ? '-0' : String(value)
  }
}
