import { pathTo, type Layout } from '@ring/threads/internal'

/** The path of a field that `value` has and `layout` lacks, if there is one. A journal would not store it. */
export function findExtraField(layout: Layout, value: unknown, path = ''): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  const parts = value as Record<string, unknown>
  if (layout.fieldKind === 'array') return findExtraField(layout.element, parts[0], `${path}[]`)
  if (layout.fieldKind !== 'struct') return undefined
  const members = new Map(layout.members.map((member) => [member.name, member.layout]))
  // The fields of a shared ring's event are on its prototype, where `for...in` finds them.
  for (const name in parts) {
    if (typeof parts[name] === 'function') continue
    const member = members.get(name)
    const extra = member ? findExtraField(member, parts[name], pathTo(path, name)) : pathTo(path, name)
    if (extra !== undefined) return extra
  }
  return undefined
}
