/** A short account of any value, for an error message. It runs none of the value's code. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'an array' : 'an object'
}

/** The path to the field `name` of the struct at `parent`, quoted where it could be misread. */
export function pathTo(parent: string, name: string): string {
  const step = /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name)
  return parent === '' ? step : `${parent}.${step}`
}

/** The error for assigning `value` to a field that takes something else. */
export function wrongType(path: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`Field ${path} takes ${wanted}, but got ${show(value)}.`)
}

/** Refuses a value for an array field unless it is a list of exactly `length` elements. */
export function checkElements(path: string, length: number, value: unknown): ArrayLike<unknown> {
  const elements = value as ArrayLike<unknown> | null
  if (typeof elements !== 'object' || typeof elements?.length !== 'number') {
    throw wrongType(path, `an array of ${length}`, value)
  }
  if (elements.length !== length) {
    throw new RangeError(`Field ${path} takes exactly ${length} elements, but got ${elements.length}.`)
  }
  return elements
}
