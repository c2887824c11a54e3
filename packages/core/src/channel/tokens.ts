import { refuse } from '../arguments.js'
import { refuseOtherCopy } from '../instances.js'

/** What a receiver fills. It grows to the largest receive, and is then reused. */
export class TokenList {
  items = new Int32Array(64)
  length = 0

  push(token: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(this.length * 2)
      grown.set(this.items)
      this.items = grown
    }
    this.items[this.length++] = token
  }
}

/**
 * A reusable list that a receive fills with the tokens that were ready. Create one, and pass it to every receive.
 */
export class Tokens implements Iterable<number> {
  private readonly list = new TokenList()

  get [Symbol.toStringTag](): string {
    return 'RingTokens'
  }

  /** How many tokens the last receive took. */
  get length(): number {
    return this.list.length
  }

  /** The token at an index. As with an array's `at`, a negative index counts from the end. */
  at(index: number): number | undefined {
    const { items, length } = this.list
    const whole = Math.trunc(index) || 0
    const place = whole < 0 ? whole + length : whole
    return place >= 0 && place < length ? items[place] : undefined
  }

  [Symbol.iterator](): Iterator<number, undefined> {
    return new TokenIterator(this.list)
  }
}

/** Not a generator, so that an engine can inline it and allocate nothing. */
class TokenIterator implements Iterator<number, undefined> {
  private index = 0

  constructor(private readonly list: TokenList) {}

  next(): IteratorResult<number, undefined> {
    const done = this.index >= this.list.length
    return { done, value: done ? undefined : this.list.items[this.index++] } as IteratorResult<
      number,
      undefined
    >
  }
}

export function listOf(tokens: Tokens): TokenList {
  if (tokens instanceof Tokens) return tokens['list']
  refuseOtherCopy(tokens, ['RingTokens'])
  return refuse('tokens', 'made by new Tokens()', tokens)
}
