import { RingError } from '@ring/core'
import { hasCode } from '@ring/core/internal'
import type { Subscriber } from '../../bus/types.js'
import type { Echoes } from '../echoes.js'
import type { Flow } from '../link/link.js'
import type { Server } from '../link/server.js'
import type { Labelled } from '../topics.js'
import { Sender, WINDOW, type Address } from './sender.js'

/** Sends what a subscriber receives. It takes no more from the bus until the last batch is stored. */
export class BusOutflow implements Flow {
  #sender: Sender<Labelled> | undefined
  #taken = 0
  #read = 0
  #missed = 0
  /** What was unread when it was told to finish. */
  #rest: Labelled[] | undefined
  #fault: { error: unknown } | undefined

  constructor(
    private readonly server: Server,
    private readonly subscriber: Subscriber<Labelled>,
    private readonly address: (topic: string) => Address,
    private readonly echoes: Echoes | undefined,
  ) {}

  async run(signal: AbortSignal): Promise<void> {
    const { server, subscriber } = this
    const sender = (this.#sender = new Sender<Labelled>(
      server,
      { address: ({ topic }) => this.address(topic), message: ({ message }) => message },
      signal,
    ))
    try {
      await sender.open(`${server.subject}.*`)
      while (!this.#rest) {
        const batch: Labelled[] = []
        try {
          this.#add(batch, await subscriber.recv({ signal, timeout: Infinity }))
          this.#take(batch, WINDOW)
        } catch (error) {
          this.#rest ??= []
          if (!hasCode(error, 'CLOSED')) this.#fault ??= { error }
        }
        await sender.send(batch)
        await this.#reportMissed()
      }
      await sender.send(this.#rest)
      await this.#reportMissed()
      if (this.#fault) throw this.#fault.error
    } finally {
      sender.close()
      this.#leave()
    }
  }

  finish(): void {
    if (this.#rest) return
    this.#rest = []
    try {
      this.#take(this.#rest, Infinity)
    } catch (error) {
      if (!hasCode(error, 'CLOSED')) this.#fault ??= { error }
    }
    this.#leave()
  }

  unfinished(): string {
    return `${this.#taken - (this.#sender?.settled ?? 0)} outgoing messages are not known to be stored`
  }

  #take(batch: Labelled[], most: number): void {
    for (let next; most-- > 0 && (next = this.subscriber.tryRecv());) this.#add(batch, next)
    this.echoes?.keepUp()
  }

  #add(batch: Labelled[], labelled: Labelled): void {
    if (this.echoes?.matches(labelled, this.#read++, this.subscriber.missed)) return
    batch.push(labelled)
    this.#taken++
  }

  #leave(): void {
    this.subscriber.close()
    this.echoes?.close()
  }

  async #reportMissed(): Promise<void> {
    const count = this.subscriber.missed - this.#missed
    if (count === 0) return
    this.#missed += count
    const remedy = "use whenFull: 'wait' to lose none"
    const error = new RingError(
      'BACKLOG',
      `The bus overwrote ${count} messages before they were sent: ${remedy}`,
    )
    await this.server.setAside({ direction: 'out', error, subject: this.server.subject, message: undefined })
  }
}
