/** The storage of a ring's events, which an adapter supplies. */
export interface Slots<T> {
  /** Returns the event in slot `index`, which is from 0 to `size - 1`. */
  at(index: number): T
  /**
   * Returns new loop functions for one producer or consumer, or `undefined` to use Ring's common ones. A JavaScript
   * engine inlines the event and the callback only into a loop that has seen no others, and that can be up to ten
   * times faster.
   */
  loops?(): SlotLoops<T> | undefined
  /**
   * A hint that a single producer will soon write `count` free slots, from `index` on and wrapping at the ring's
   * end. The adapter may rewrite them unchanged. That fetches their cache lines from the consumers' cores all at
   * once, so that each publish need not wait for its own.
   */
  prefetch?(index: number, count: number): void
  /**
   * Checks and copies the object in `publish(object)`, and returns a function that writes the copy into an event.
   * Without this method, Ring assigns the object field by field, through the setters of the event's class if it has
   * any.
   */
  fillFor?(value: object): (event: unknown, sequence: number) => void
}

/**
 * A range of consecutive sequences. It is an object because passing a number above 2^31 to a function allocates.
 */
export interface Span {
  /** The first sequence. Its slot is `first & (size - 1)`. */
  first: number
  /** How many sequences it has. */
  count: number
}

/** The two functions that call a user's callback with an event. Neither may use `this`. */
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
