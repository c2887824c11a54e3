import type { Holdings } from '../port/holdings.js'
import type { Memory } from '../port/memory.js'
import {
  CLOSED,
  FLAGS,
  HEAD,
  KEY,
  LAST_KEY,
  NOTICES,
  TAIL,
  maskOf,
  vacant,
  type ChannelPlan,
} from './layout.js'
import { hasReceiver } from './reader.js'
import { askForSweep } from './sender.js'

/** What threads have of one event channel: a notify that is half done, or the receiver. */
export class ChannelHoldings implements Holdings {
  constructor(
    private readonly plan: ChannelPlan,
    private readonly memory: Memory,
  ) {}

  release(owner: number): void {
    const { memory } = this
    if (memory.load(KEY) === -owner) this.freeReceiver()
    // A notify runs no callback, so a thread that is here to release its own holdings is not in the midst of one.
    else if (owner !== memory.thread?.id) askForSweep(memory)
  }

  releaseUnreachable(): boolean {
    return !hasReceiver(this.memory) || (this.memory.load(NOTICES) & CLOSED) !== 0
  }

  /** Makes the receiver's last ticket good again. Its place in the queue is lost, so the next one starts with a sweep. */
  private freeReceiver(): void {
    const { memory } = this
    const { tokens } = this.plan
    const mask = maskOf(tokens)
    const head = memory.load(TAIL)
    // These pair with the exchanges in `ChannelSender.#enqueue`. The sweep finds the token of any entry that they erase.
    for (let ahead = 0; ahead <= mask; ahead++) {
      const place = (head + ahead) | 0
      memory.store(FLAGS + tokens + (place & mask), vacant(place, mask))
    }
    memory.store(HEAD, head)
    askForSweep(memory)
    // Pairs with the exchange in the constructor of `ChannelReceiver`.
    memory.store(KEY, memory.load(LAST_KEY))
  }
}
