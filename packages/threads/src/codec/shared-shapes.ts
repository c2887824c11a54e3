import type { Dictionary } from '../records/name-table.js'

/** An object with more keys, or longer ones, is likely to be a table, whose shape will not come again. */
const MOST_KEYS = 64
const LONGEST_NAME = 4096

/** A list of keys, in a tree in which each child has one key more. */
class Branch {
  /** The shape's number in the dictionary, or -1 if this list only leads to longer ones. */
  id = -1
  readonly children = new Map<string, Branch>()
  /** The child that was found last, as a comparison is quicker than a look in the map. */
  lastKey: string | undefined
  lastChild: Branch | undefined
}

/** A shape's name, which no other list of keys has. */
export function nameOfShape(keys: readonly string[]): string {
  return JSON.stringify(keys)
}

export function keysOfShape(name: string): string[] {
  return JSON.parse(name) as string[]
}

/**
 * Finds the numbers of shapes in the dictionary, which all threads share. An entry is complete before it has a number
 * and never changes, so every thread can read a message that uses one. The tree holds only shapes that have a
 * number, so the dictionary's size bounds it.
 */
export class SharedShapes {
  private readonly root = new Branch()

  constructor(private readonly dictionary: Dictionary) {}

  /** The number of a shape that this thread has added before, or -1. This is the hot path. */
  find(keys: readonly string[]): number {
    let branch = this.root
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!
      if (key !== branch.lastKey) {
        const child = branch.children.get(key)
        if (!child) return -1
        branch.lastKey = key
        branch.lastChild = child
      }
      branch = branch.lastChild!
    }
    return branch.id
  }

  /** Gives a shape its number, which it may have from another thread. Gives -1 if it cannot be shared. */
  add(keys: readonly string[], name: string): number {
    const id = keys.length > MOST_KEYS || name.length > LONGEST_NAME ? -1 : this.dictionary.intern(name)
    if (id < 0) return id
    let branch = this.root
    for (const key of keys) {
      const child = branch.children.get(key) ?? new Branch()
      branch.children.set(key, child)
      branch = child
    }
    return (branch.id = id)
  }
}
