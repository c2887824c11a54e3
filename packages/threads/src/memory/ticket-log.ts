import { HEADER_WORDS, TICKETS_OFFSET, TICKET_COUNT, TICKET_WORDS } from './layout.js'

const NOBODY = 0
const SEVERAL = -1

/**
 * Which worker has attached through each of a buffer's latest tickets. Node forgets a `Worker`'s id when it exits, so
 * this is how `watch` finds a worker that has ended before the call.
 */
export class TicketLog {
  private readonly header: Int32Array
  private readonly words: Int32Array

  constructor(buffer: SharedArrayBuffer) {
    this.header = new Int32Array(buffer, 0, HEADER_WORDS)
    this.words = new Int32Array(buffer, TICKETS_OFFSET, TICKET_WORDS)
  }

  /** Whether no ticket has been made, so that no other thread can reach the buffer. */
  get empty(): boolean {
    return Atomics.load(this.header, TICKET_COUNT) === 0
  }

  /** Gives the number of a new ticket. */
  issue(): number {
    const number = Atomics.add(this.header, TICKET_COUNT, 1)
    // Pairs with the exchange in `noteAttached`.
    Atomics.store(this.words, number & (TICKET_WORDS - 1), NOBODY)
    return number
  }

  noteAttached(number: number, thread: number): void {
    if (!this.isRecent(number)) return
    const word = number & (TICKET_WORDS - 1)
    // These pair with the load in `attachedBy`.
    const earlier = Atomics.compareExchange(this.words, word, NOBODY, thread)
    if (earlier !== NOBODY && earlier !== thread) Atomics.store(this.words, word, SEVERAL)
  }

  /** The one worker that has attached through a ticket, if the log can say. */
  attachedBy(number: number): number | 'nobody' | 'unknown' {
    const thread = Atomics.load(this.words, number & (TICKET_WORDS - 1))
    if (thread === SEVERAL || !this.isRecent(number)) return 'unknown'
    return thread === NOBODY ? 'nobody' : thread
  }

  private isRecent(number: number): boolean {
    return (Atomics.load(this.header, TICKET_COUNT) - number) >>> 0 <= TICKET_WORDS
  }
}
