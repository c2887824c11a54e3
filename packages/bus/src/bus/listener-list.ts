export interface Listener {
  call: (value: unknown) => unknown
  readonly labelled: boolean
  /** Its place among all that were ever added. */
  readonly order: number
  /** It is called for sequences above this: `Infinity` once it is removed. */
  since: number
}

/** The listeners of one topic, oldest first. Adding or removing one costs the same however many there are. */
export class ListenerList {
  /** With some that were removed. The array only grows until it is replaced, so a dispatch can go on reading it. */
  all: Listener[] = []
  private removed = 0
  /** All before this index were removed. */
  private first = 0

  get oldest(): Listener | undefined {
    return this.all[this.first]
  }

  add(listener: Listener): void {
    this.all.push(listener)
  }

  /** Call this once for each of its listeners, after setting that listener's `since` to `Infinity`. */
  noteRemoved(): void {
    if (++this.removed * 2 > this.all.length) {
      this.all = this.all.filter(({ since }) => since < Infinity)
      this.removed = this.first = 0
    }
    while (this.oldest?.since === Infinity) this.first++
  }
}
