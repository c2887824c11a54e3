import { structLayout, type Layout } from './layout.js'
import { pathTo, show } from './wording.js'

/** One field, at any depth. The elements of an array `legs` have the path `legs[]`. */
type Entry = [path: string, type: string]

function list(layout: Layout, path: string, entries: Entry[]): Entry[] {
  if (path !== '') entries.push([path, typeOf(layout)])
  if (layout.fieldKind === 'array') list(layout.element, `${path}[]`, entries)
  if (layout.fieldKind === 'struct') {
    for (const member of layout.members) list(member.layout, pathTo(path, member.name), entries)
  }
  return entries
}

function typeOf(layout: Layout): string {
  switch (layout.fieldKind) {
    case 'number':
      return layout.type
    case 'oneOf':
      return `oneOf(${layout.values.map((value) => JSON.stringify(value)).join(', ')})`
    case 'text':
    case 'bytes':
      return `${layout.fieldKind}(${layout.maxBytes})`
    case 'payload':
      return `${layout.of}()`
    case 'array':
      return `an array of ${layout.length}`
    case 'struct':
      return 'a struct'
    case 'bool':
      return 'bool'
    default:
      // A field type is plain data, so that of another copy works unless this version lacks its kind.
      throw new TypeError(
        `A schema must have only field types that this version knows, but got the kind ${show((layout as Layout).fieldKind)}. ` +
          'Two copies of @ring/threads are installed, and a newer one made it. Install one version.',
      )
  }
}

/** A string that two schemas share only if they have the same fields in the same order. */
export function describe(schema: unknown): string {
  return JSON.stringify(list(structLayout(schema), '', []))
}

function parse(description: string): Entry[] | undefined {
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && entry.length === 2 && entry.every((part) => typeof part === 'string')
  try {
    const entries: unknown = JSON.parse(description)
    return Array.isArray(entries) && entries.every(isEntry) ? (entries as Entry[]) : undefined
  } catch {
    return undefined
  }
}

/** Where the description `actual` first departs from `expected`, as a clause; `undefined` if they are equal. */
export function difference(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined
  const wanted = parse(expected)
  const found = parse(actual)
  for (let i = 0; wanted && found && i < Math.max(wanted.length, found.length); i++) {
    const [wantedPath, wantedType] = wanted[i] ?? []
    const [foundPath, foundType] = found[i] ?? []
    if (wantedPath === foundPath) {
      if (wantedType === foundType) continue
      return `field ${foundPath} is ${foundType} where ${wantedType} was expected`
    }
    const missing = wantedPath !== undefined && !found.some(([path]) => path === wantedPath)
    const extra = foundPath !== undefined && !wanted.some(([path]) => path === foundPath)
    if (missing && !extra) return `field ${wantedPath} is missing`
    if (extra && !missing) return `field ${foundPath} was not expected`
    if (wantedPath === undefined || foundPath === undefined) break
    return `field ${foundPath} stands where field ${wantedPath} was expected`
  }
  return 'the description of the schema is damaged'
}
