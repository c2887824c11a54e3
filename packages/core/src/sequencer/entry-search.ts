/** How many of the first entries are always tried, and how many of the rest in turn. */
const LOOKS = 16

/**
 * The order in which a thread tries the entries of a table, to find a free one.
 *
 * Starting from the top each time would make filling a table quadratic. So a search tries the first few entries, which
 * keeps a small table packed, and then a few more in turn, which finds those that were freed. Then it tries the entries
 * that it has never tried, in order. It gives up only when it has tried them all. A free entry may be
 * passed over, but the more are free, the rarer that is.
 */
export class EntrySearch {
  #tried = 0
  #turn = 0;

  *indexes(length: number): Generator<number> {
    const tried = this.#tried
    for (let look = 0; look < Math.min(tried, 2 * LOOKS); look++)
      yield look < LOOKS ? look : (this.#turn = (this.#turn + 1) % tried)
    while (this.#tried < length) yield this.#tried++
    for (let index = 0; index < tried; index++) yield index
  }
}
