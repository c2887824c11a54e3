import { join } from 'node:path'

/**
 * A read or write of something that is not shared memory, so that the search does not order it. It matters only
 * if one party writes what another reads.
 */
export interface Use {
  kind: 'state' | 'file'
  /** The path of an object in the state, or of a folder. */
  owner: string
  /** The property or the file. Without it, the use is of them all. */
  key?: string
  write: boolean
}

/** A bit for each seat that has read something, and for each that has written it. */
interface Users {
  readers: number
  writers: number
}

interface Owner {
  byKey: Map<string | undefined, Users>
  /** Those of all its keys together. */
  any: Users
}

/** Gathers the uses of a whole search, and has a gap for the first of each kind that passes between two seats. */
export class Uses {
  /** Whether a thread has changed an object of the state. */
  stateChanged = false
  private readonly owners = new Map<string, Owner>()
  private readonly gapsByKind = new Map<Use['kind'], string>()

  get gaps(): string[] {
    return [...this.gapsByKind.values()]
  }

  add(seat: number, use: Use): void {
    const { kind, key, write } = use
    if (this.gapsByKind.has(kind)) return
    this.stateChanged ||= write && kind === 'state'
    const id = `${kind} ${use.owner}`
    const owner: Owner = this.owners.get(id) ?? { byKey: new Map(), any: { readers: 0, writers: 0 } }
    const users = owner.byKey.get(key) ?? { readers: 0, writers: 0 }
    this.owners.set(id, owner)
    owner.byKey.set(key, users)
    for (const set of [users, owner.any]) set[write ? 'writers' : 'readers'] |= 1 << seat
    const overlapping = key === undefined ? [owner.any] : [users, owner.byKey.get(undefined)]
    if (overlapping.some((others) => others && others[write ? 'readers' : 'writers'] & ~(1 << seat)))
      this.gapsByKind.set(kind, gapOf(use))
  }
}

function gapOf({ kind, owner, key }: Use): string {
  if (kind === 'file') {
    return `Threads share ${join(owner, key ?? '')} through synchronous fs calls, at which the checker does not switch threads.`
  }
  const name = key === undefined || /^(\d+|length)$/.test(key) ? owner : `${owner}.${key}`
  return (
    `A thread changes its own copy of ${name}, which another thread or check reads. ` +
    'Keep it in a SharedArrayBuffer, or return it as a result.'
  )
}
