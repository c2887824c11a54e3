import { holdsBytes, type Layout } from './layout.js'

/** Copies `value`, read from a field laid out as `layout`, into values that share nothing with the slot. */
export function plainCopy(layout: Layout, value: unknown): unknown {
  if (holdsBytes(layout)) return new Uint8Array(value as Uint8Array)
  switch (layout.fieldKind) {
    case 'array':
      return Array.from(value as Iterable<unknown>, (element) => plainCopy(layout.element, element))
    case 'struct': {
      const copy: Record<string, unknown> = {}
      for (const { name, layout: member } of layout.members) {
        const part = plainCopy(member, (value as Record<string, unknown>)[name])
        // Where `Object.prototype` is frozen, assigning to a name such as `constructor` throws.
        if (name in copy) Object.defineProperty(copy, name, { ...ORDINARY, value: part })
        else copy[name] = part
      }
      return copy
    }
    default:
      return value
  }
}

const ORDINARY = { configurable: true, enumerable: true, writable: true }
