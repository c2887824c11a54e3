/** Where events live. */
export interface Slots<T> {
  /** The event in slot `index`, from 0 to the ring's size less one. */
  at(index: number): T
  /**
   * Gives a handle loops of its own, or `undefined` to leave it with the common ones. An engine inlines
   * the event and the callback only into a loop that has met no others, which is worth up to ten times.
   */
  loops?(): SlotLoops<T> | undefined
  /**
   * Called by a single producer for `count` free slots from `index` on, wrapping at the ring's end, which it will
   * soon fill. It may rewrite them unchanged, so that their cache lines come from the readers' cores all at once
   * and not one for each publish to wait on.
   */
  prefetch?(index: number, count: number): void
  /**
   * Checks and copies an object that is published in place of a fill, and gives a fill that writes the copy.
   * Without it, the object is assigned field by field: to the setters of the event's class, if it has any.
   */
  fillFor?(value: object): (event: unknown, sequence: number) => void
}

/** A run of sequences. It travels as an object because passing a number above 2^31 to a call allocates. */
export interface Span {
  /** The first sequence. Its slot is `first & (size - 1)`. */
  first: number
  /** How many sequences it has. */
  count: number
}

/** The two places where a user's callback meets an event. Neither uses `this`. */
export interface SlotLoops<T> {
  /** Returns `fill(event, span.first)`. */
  fill(fill: (event: T, sequence: number) => unknown, span: Readonly<Span>): unknown
  /**
   * Calls `visit` for each sequence of `span` in order; `endOfBatch` is true for the last one if `ends` is.
   * When a call returns `false` or a thenable, stops and returns that; otherwise returns `undefined`.
   * However it ends, a throw included, it leaves in `span.count` how many calls returned.
   */
  visit(
    visit: (event: T, sequence: number, endOfBatch: boolean) => unknown,
    span: Span,
    ends: boolean,
  ): unknown
}
