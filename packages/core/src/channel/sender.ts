import { checkInteger } from '../arguments.js'
import { RingError } from '../errors.js'
import type { Memory } from '../port/memory.js'
import { PARKED } from '../sequencer/layout.js'
import { wakeAll } from '../sequencer/watch.js'
import { CLOSED, FLAGS, IDLE, NOTICES, PENDING, SEALED, SWEEP, TAIL, WAKE, maskOf, vacant } from './layout.js'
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
    // A repeat writes the flag too: that pairs with the exchange in `TokenReader.take`, and is what
    // shows the receiver all that this thread wrote before it.
    let seen = memory.load(NOTICES) & CLOSED ? SEALED : IDLE
    for (let expected = -1; seen !== expected; seen = memory.compareExchange(flag, expected, PENDING)) {
      if (seen === SEALED) throw new RingError('CLOSED', 'The channel is closed and takes no more tokens')
      expected = seen
    }
    if (seen !== PENDING) this.#enqueue(token)
  }

  close(): void {
    const memory = this.#memory
    for (let notices; !((notices = memory.load(NOTICES)) & CLOSED);) {
      // Pairs with the loads of NOTICES in `notify` and `TokenReader.fill`.
      if (memory.compareExchange(NOTICES, notices, notices | CLOSED) === notices) break
    }
    wakeAll(memory, WAKE)
  }

  #enqueue(token: number): void {
    const memory = this.#memory
    const place = memory.add(TAIL, 1)
    const slot = FLAGS + this.#tokens + (place & this.#mask)
    const empty = vacant(place, this.#mask)
    // These exchanges pair with the load of the slot in `TokenReader.takeQueued`.
    const seen = memory.compareExchange(slot, empty, (token + 1) << 1)
    if (seen === empty) return
    if (seen === (empty | PARKED) && memory.compareExchange(slot, seen, (token + 1) << 1) === seen) {
      return wakeAll(memory, WAKE)
    }
    askForSweep(memory)
  }
}

/** Makes the receiver look at every token's flag. */
export function askForSweep(memory: Memory): void {
  // Pairs with the load of NOTICES in `TokenReader.fill`.
  memory.add(NOTICES, SWEEP)
  wakeAll(memory, WAKE)
}
