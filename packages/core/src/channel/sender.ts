import { checkInteger } from '../arguments.js'
import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { storeAndWake, wakeAll } from '../sequencer/watch.js'
import { WAKE, CLOSED, FLAGS, IDLE, PENDING, SEALED, TAIL, maskOf } from './layout.js'
import type { Sender } from './types.js'

export class ChannelSender implements Sender {
  readonly #memory: Memory
  readonly #tokens: number
  readonly #mask: number

  constructor(memory: Memory, tokens: number) {
    this.#memory = memory
    this.#tokens = tokens
    this.#mask = maskOf(tokens)
  }

  get [Symbol.toStringTag](): string {
    return 'RingSender'
  }

  notify(token: number): void {
    const memory = this.#memory
    const flag = FLAGS + checkInteger('token', token, 0, this.#tokens - 1)
    // A repeat writes the flag too: that pairs with the exchange in `ChannelReceiver.attempt`, and is what
    // shows the receiver all that this thread wrote before it.
    let seen = memory.load(CLOSED) ? SEALED : IDLE
    for (let expected = -1; seen !== expected; seen = memory.compareExchange(flag, expected, PENDING)) {
      if (seen === SEALED) throw new RingError('CLOSED', 'The channel is closed and takes no more tokens')
      expected = seen
    }
    if (seen === PENDING) return
    // Pairs with the load of the slot in `ChannelReceiver.attempt`.
    storeAndWake(memory, FLAGS + this.#tokens + (memory.add(TAIL, 1) & this.#mask), (token + 1) << 1, WAKE)
  }

  close(): void {
    // Pairs with the loads of CLOSED in `notify` and `ChannelReceiver.attempt`.
    this.#memory.store(CLOSED, 1)
    wakeAll(this.#memory, WAKE)
  }
}
