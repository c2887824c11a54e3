import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import type { Watch } from '../sequencer/watch.js'
import {
  CLOSED,
  FLAGS,
  HEAD,
  IDLE,
  KEY,
  NOTICES,
  PENDING,
  SEALED,
  TAIL,
  WAKE,
  maskOf,
  vacant,
} from './layout.js'
import type { TokenList } from './tokens.js'

/** What KEY holds while the calling thread has the receiver. */
export function takenKey(memory: Memory): number {
  return -(memory.thread?.id ?? 1)
}

export function hasReceiver(memory: Memory): boolean {
  return memory.load(KEY) === takenKey(memory)
}

/** Code may still run on a thread that has let go of the receiver, which another thread may have taken since. */
export function checkHasReceiver(memory: Memory): void {
  if (!hasReceiver(memory)) throw new RingError('CLOSED', 'This thread has ended, and its receiver is closed')
}

/** The receiver's side of a channel's counters, as steps that never wait. `layout.ts` says what a sweep is for. */
export class TokenReader {
  /** How many places have been taken from the queue, modulo 2^32. */
  head: number
  private readonly mask: number
  /** NOTICES as it was last acted on. It starts at 0, so a receiver that takes over repeats any sweep that was due. */
  private notices = 0
  /** How many of the next places in the queue not to wait for. */
  private overdue = 0
  /** The next token to sweep, and how many are left. */
  private nextToSweep = 0
  private unswept = 0
  /** After a sweep, a token may be in the queue twice. This then has the number of the last call that gave each token. */
  private givenBy: Int32Array | undefined
  private calls = 0

  constructor(
    private readonly memory: Memory,
    private readonly tokens: number,
    private readonly watch: Watch,
  ) {
    this.head = memory.load(HEAD)
    this.mask = maskOf(tokens)
  }

  /** Puts up to `max` ready tokens in an empty list, each once. If there is none, it fills in the watch, or throws. */
  fill(list: TokenList, max: number): void {
    const { memory } = this
    const notices = memory.load(NOTICES)
    // TAIL is read once. A token that this call takes, and that is notified again meanwhile, is queued beyond it.
    const tail = memory.load(TAIL)
    if (notices !== this.notices) this.beginSweep(notices, tail)
    if (this.givenBy) this.calls = (this.calls % 0x3fffffff) + 1
    // A sweep comes after the places that were overdue, and before the rest of the queue, which may never be empty.
    if (
      this.unswept > 0 &&
      !(this.takeQueued(list, max, (this.head + this.overdue) | 0) && this.sweep(list, max))
    )
      return
    if (notices & CLOSED) {
      if (list.length > 0) return
      throw new RingError('CLOSED', 'The channel is closed, and every token has been taken')
    }
    this.takeQueued(list, max, tail)
    // This token came after TAIL was read. Its slot will not change again, so parking on it would never end.
    if (list.length === 0 && this.watch.value > 1) this.fill(list, max)
  }

  /** A close makes a last sweep, of every token from the first, which seals each flag against later notifies. */
  private beginSweep(notices: number, tail: number): void {
    checkHasReceiver(this.memory)
    if (this.notices & CLOSED) return void (this.notices = notices)
    this.notices = notices
    this.overdue = (tail - this.head) | 0
    this.unswept = this.tokens
    if (notices & CLOSED) this.nextToSweep = 0
    else this.givenBy ??= new Int32Array(this.tokens)
  }

  /** Takes tokens from the queue, and says whether it got as far as the place `end`. */
  private takeQueued(list: TokenList, max: number, end: number): boolean {
    const { memory, mask } = this
    while (list.length < max) {
      const slot = FLAGS + this.tokens + (this.head & mask)
      const value = memory.load(slot)
      const token = (value >> 1) - 1
      if (this.head === end || (token < 0 && this.overdue === 0)) {
        this.watch.set(slot, value, WAKE)
        break
      }
      if (token >= 0 && this.givenBy?.[token] === this.calls) break
      // If this replaces an entry that has only just come, the place was overdue, and the sweep will find its token.
      // Pairs with the exchanges in `ChannelSender.#enqueue`.
      memory.store(slot, vacant((this.head + mask + 1) | 0, mask))
      this.head = (this.head + 1) | 0
      if (this.overdue > 0) this.overdue--
      if (token >= 0) this.take(list, token)
    }
    return this.head === end
  }

  /** Looks at the flags, and says whether the sweep is over. It goes round from where the last one stopped. */
  private sweep(list: TokenList, max: number): boolean {
    for (; this.unswept > 0 && list.length < max; this.unswept--) {
      const token = this.nextToSweep
      // A token that this call has given may be ready again. The next call goes on from here.
      if (this.givenBy?.[token] !== this.calls) this.take(list, token)
      else if (this.memory.load(FLAGS + token) !== (this.notices & CLOSED ? SEALED : IDLE)) return false
      this.nextToSweep = (token + 1) % this.tokens
    }
    return this.unswept === 0
  }

  private take(list: TokenList, token: number): void {
    // Pairs with the exchange in `notify`. Every notify of a pending token makes one, so this thread now sees what
    // each of those senders wrote.
    if (this.memory.exchange(FLAGS + token, this.notices & CLOSED ? SEALED : IDLE) !== PENDING) return
    list.push(token)
    if (this.givenBy) this.givenBy[token] = this.calls
  }
}
