import { isEventView, isPlainObject, typeName } from './value-types.js'

/**
 * Checks that a value which is to be published has the fields `names` and no others, and gives it as a record.
 * `path` names a struct within the event, and is empty for the event itself.
 */
export function exactFields(value: object, names: readonly string[], path = ''): Record<string, unknown> {
  const fields = isPlainObject(value) ? value : fieldsOfInstance(value, path)
  const keys = Object.keys(fields)
  // Most values list their fields in the event's order, and need no search.
  if (keys.length === names.length && keys.every((key, i) => key === names[i])) return fields
  const [wanted, given] = [new Set(names), new Set(keys)]
  const extra = keys.find((key) => !wanted.has(key))
  const missing = names.find((name) => !given.has(name))
  if (extra === undefined && missing === undefined) return fields

  const quote = (name: string): string => JSON.stringify(path === '' ? name : `${path}.${name}`)
  const faults = [
    ...(extra === undefined ? [] : [`${quote(extra)} is not one of them`]),
    ...(missing === undefined ? [] : [`${quote(missing)} is missing`]),
  ]
  throw new TypeError(
    `A published object must have exactly the event's fields, but ${faults.join(' and ')}: ` +
      'correct the object, or publish with a fill',
  )
}

/** Refuses an object whose contents are not in its fields, such as a `Map`, as they would be lost. */
function fieldsOfInstance(value: object, path: string): Record<string, unknown> {
  const fields = isEventView(value) ? value.toJSON() : value
  const type = typeName(fields)
  if (type === 'Object' && Object.keys(fields as object).length > 0) return fields as Record<string, unknown>
  const rule = path === '' ? 'A publish takes a fill or a plain object' : `Field ${path} takes a plain object`
  throw new TypeError(`${rule}, got ${type === 'Object' ? 'an instance with no fields of its own' : type}`)
}
