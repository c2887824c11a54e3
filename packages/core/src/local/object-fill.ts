import { exactFields } from '../exact-fields.js'
import { isPlainObject } from '../value-types.js'
import { deepCopy } from './deep-copy.js'

/** Copies `value`, which must have exactly the fields `names`, and gives a fill that assigns the copy. */
export function objectFill(value: object, names: readonly string[]): (event: unknown) => void {
  const fields = exactFields(value, names)
  let copies: Map<object, unknown> | undefined
  const parts = names.map((name) => {
    const part = fields[name]
    return typeof part === 'object' ? deepCopy(part, (copies ??= new Map())) : part
  })
  return (event) => {
    for (let i = 0; i < names.length; i++) (event as Record<string, unknown>)[names[i]!] = parts[i]
  }
}

/** The fields of an event that holds its data: its own properties, but for methods, and its class's setters. */
export function fieldsOfObject(event: object): string[] {
  // Elements are not fields, and there may be millions.
  if (Array.isArray(event) || ArrayBuffer.isView(event)) return []
  const own = Object.entries(event).filter(
    ([, value]) => !(typeof value === 'function' && !isPlainObject(event)),
  )
  return [...new Set([...own.map(([name]) => name), ...settersOf(event)])]
}

/** The fields of an adapter's event. If its class has setters it is a view, whose own properties locate the slot. */
export function fieldsOfView(event: object): string[] {
  const names = settersOf(event)
  return names.length > 0 ? names : fieldsOfObject(event)
}

function settersOf(event: object): string[] {
  const names = new Set<string>()
  // The last prototype is that of all objects, whose setters are not fields.
  for (
    let at = Object.getPrototypeOf(event);
    at && Object.getPrototypeOf(at);
    at = Object.getPrototypeOf(at)
  ) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(at)))
      if (set) names.add(name)
  }
  return [...names]
}
