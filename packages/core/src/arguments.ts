/** A longer string is cut short in an error message. */
const LONGEST_SHOWN = 80

/** A value as an error message shows it. Never runs the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value)
  return typeof value === 'number' || value === undefined || value === null ? `${value}` : typeof value
}

/** Throws the error for an argument that breaks `rule`: a `RangeError` if it has the right `type`. */
export function refuse(name: string, rule: string, value: unknown, type?: string): never {
  throw new (typeof value === type ? RangeError : TypeError)(`${name} must be ${rule}, got ${show(value)}`)
}

export function checkInteger(name: string, value: number, min: number, max: number): number {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    refuse(name, `an integer from ${min} to ${max}`, value, 'number')
  }
  return value
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(name, 'a function', value)
}

export function checkDuration(name: string, ms: number): number {
  if (!(typeof ms === 'number' && ms >= 0)) refuse(name, '0 or more milliseconds', ms, 'number')
  return ms
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) refuse(name, 'an object', value)
}
