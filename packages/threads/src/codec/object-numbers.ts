/** Up to this many objects, a search of a list is quicker than a map, which must give each object a hash. */
const LISTED = 16

/** Numbers the objects of one message in the order in which they are met. */
export class ObjectNumbers {
  private readonly first = new Array<object | undefined>(LISTED).fill(undefined)
  private rest: Map<object, number> | undefined
  private count = 0

  /** The number of an object that has been met before. Otherwise gives it the next number, and returns -1. */
  meet(object: object): number {
    const { first, count } = this
    const listed = Math.min(count, LISTED)
    for (let number = 0; number < listed; number++) if (first[number] === object) return number
    if (count < LISTED) {
      first[count] = object
    } else {
      const number = (this.rest ??= new Map<object, number>()).get(object)
      if (number !== undefined) return number
      this.rest.set(object, count)
    }
    this.count++
    return -1
  }

  clear(): void {
    for (let number = Math.min(this.count, LISTED) - 1; number >= 0; number--) this.first[number] = undefined
    this.rest = undefined
    this.count = 0
  }
}
