import { show } from '@ring/core/internal'
import { toJson } from '../wire/json.js'

type Fields = Record<string, unknown>

const REMEDY = 'give a schema or a fill that converts it'

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

/** Whether a value was read back as it was written. Fields may come in another order. */
function same(kept: unknown, given: unknown): boolean {
  if (!isFields(kept) || !isFields(given)) return Object.is(kept, given)
  const keys = Object.keys(kept)
  return keys.length === Object.keys(given).length && keys.every((key) => same(kept[key], given[key]))
}

/**
 * The default fill. A message must have exactly the fields of an event, or the slot would keep a value from
 * its last lap or drop one. A struct converts what it is given, so it is read back.
 */
export function fieldCopier(): (event: unknown, message: unknown) => void {
  let names: string[] | undefined
  let isStruct = false
  return (slot, message) => {
    const event = slot as Fields & { toJSON(): Fields }
    if (!names) {
      isStruct = Object.keys(event).length === 0 && typeof event.toJSON === 'function'
      names = Object.keys(isStruct ? event.toJSON() : event)
    }
    if (!isFields(message))
      throw new TypeError(`A message must be an object, got ${show(message)}: ${REMEDY}`)
    const given = Object.keys(message)
    if (given.length !== names.length || !names.every((name) => Object.hasOwn(message, name))) {
      const got = JSON.stringify(given).slice(0, 200)
      throw new TypeError(`A message must have the fields ${JSON.stringify(names)}, got ${got}: ${REMEDY}`)
    }
    for (const name of names) event[name] = message[name]
    if (!isStruct) return
    const kept = event.toJSON()
    for (const name of names) {
      if (same(kept[name], message[name])) continue
      throw new RangeError(
        `The field ${name} cannot hold ${toJson(message[name]).slice(0, 80)} exactly: ${REMEDY}`,
      )
    }
  }
}
