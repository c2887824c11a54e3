/** A place in a list. */
export class Link<V> {
  previous: Link<V> = this
  following: Link<V> = this

  constructor(readonly value: V) {}
}

/** A list from which any entry can be removed in constant time. */
export class LinkedList<V> {
  length = 0
  /** The link before the oldest entry and after the newest. */
  private readonly ends = new Link(undefined as V)

  /** The list must not be empty. */
  get oldest(): Link<V> {
    return this.ends.following
  }

  add(value: V): Link<V> {
    const link = new Link(value)
    link.previous = this.ends.previous
    link.following = this.ends
    link.previous.following = link.following.previous = link
    this.length++
    return link
  }

  remove(link: Link<V>): void {
    link.previous.following = link.following
    link.following.previous = link.previous
    this.length--
  }
}
