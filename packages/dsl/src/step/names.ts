/** The name that a handler or a stage has of itself, if any: its own, or that of its class. */
export function ownName(member: unknown): string {
  const { name, constructor } = Object(member) as { name?: unknown; constructor?: { name: string } }
  if (typeof name === 'string' && name) return name
  return typeof member === 'object' && member && constructor && constructor.name !== 'Object'
    ? constructor.name
    : ''
}

/** Names as an error shows them. */
export function quote(...names: string[]): string {
  return names.map((name) => JSON.stringify(name)).join(', ')
}

/** The names of some stages or nodes, as an error shows them. */
export function namesOf(named: readonly { readonly name: string }[]): string {
  return quote(...named.map(({ name }) => name)) || 'no stage'
}

/** The names of steps that are not wired, as an error shows them. */
export function namesOfSteps(steps: readonly unknown[]): string {
  return quote(...steps.map(ownName).filter(Boolean)) || 'a stage'
}
