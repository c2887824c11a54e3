/* The `supervise` of `@ring/core/adapter`. Nothing in the project uses it, but programs that do must keep working. */

import type { RingError } from '../errors.js'
import { consumerHandleOf } from '../ring/consumer.js'
import type { Consumer, Ring } from '../ring/types.js'
import { membershipOf } from '../pool/form.js'
import { ConsumerControl } from './control.js'
import { RingSupervisor, type Limits } from './supervisor.js'

/**
 * A supervisor's hold on one consumer, whichever thread has it. It does not gate the ring.
 *
 * @deprecated Use a graph of `@ring/dsl`.
 */
export interface Tether {
  /** The consumer's last commit. */
  readonly sequence: number
  /** `'closed'` leaves its followers to drain; after `'detached'` they follow what it followed. */
  readonly state: 'gating' | 'closed' | 'detached'
  /** Whether it may stop reading, and would then close as `'detached'`. */
  readonly excused: boolean
  /** Whether the cause of the ring's failure came from this consumer. */
  readonly blamed: boolean
  /** Makes its waits throw `ALERTED`. */
  halt(): void
  /** As `halt`, and it will close as `'detached'`. */
  detach(): void
  /** As `detach`, for one member of a pool, once that loses nothing. Another member must remain. */
  dismiss(): void
  /** Closes the consumer, which no other thread may be using. */
  close(): void
  /** Lets go of a closed consumer's place in the ring. The members of a pool must all be closed first. */
  release(): void
}

/**
 * What a graph needs of a ring beyond its public methods.
 *
 * @deprecated Use a graph of `@ring/dsl`.
 */
export interface Supervisor<T> {
  /** Whether other threads can be given the ring. */
  readonly shared: boolean
  /** The `FAILED` error, if the ring has failed. */
  readonly failure: RingError | undefined
  /** Whether the ring's events have a field. */
  has(field: PropertyKey): boolean
  /** Takes hold of a consumer that is on this thread. */
  tether(consumer: Consumer<T, unknown>): Tether
  /** Gives one start to tethered consumers that follow the same ones, have read nothing, and joined under load. */
  align(tethers: readonly Tether[]): void
  /** Shares the events among tethered consumers that follow the same ones and have read nothing. */
  pool(tethers: readonly Tether[], key?: string): void
  /** Waits until each has committed `sequence` or is detached. Gives `CLOSED` if one was halted short of it. */
  passed(tethers: readonly Tether[], sequence: number, options: Limits): Promise<void>
  /** Calls back after the ring closes or fails, and at some other times. Returns the function that ends this. */
  observe(callback: () => void): () => void
  /** Waits for what `begin` starts, if the options are good, on the ring's clock. */
  within<R>(begin: () => Promise<R>, options: Limits): Promise<R>
}

class TetherControl<T> extends ConsumerControl<T> implements Tether {
  get state(): Tether['state'] {
    return this.status
  }

  get excused(): boolean {
    return this.order === 'detach' && this.status !== 'closed'
  }

  halt(): void {
    this.stop('halt')
  }

  detach(): void {
    this.stop('detach')
  }

  dismiss(): void {
    if (membershipOf(this.consumer)) this.askToLeave(true)
    else this.detach()
  }

  release(): void {
    this.dispose()
  }
}

/**
 * The means to watch and stop a ring's consumers from outside.
 *
 * @deprecated Use a graph of `@ring/dsl`.
 */
export function supervise<T>(ring: Ring<T>): Supervisor<T> {
  const supervisor = new RingSupervisor(ring)
  const controlsOf = (tethers: readonly Tether[]) => tethers as readonly TetherControl<T>[]
  return {
    shared: supervisor.shared,
    get failure() {
      return supervisor.failure
    },
    has: (field) => supervisor.hasField(field),
    tether: (consumer) => new TetherControl(consumerHandleOf(consumer)),
    align: (tethers) => supervisor.align(controlsOf(tethers)),
    pool: (tethers, key) => supervisor.formPool(controlsOf(tethers), key),
    passed: (tethers, sequence, limits) => supervisor.passed(controlsOf(tethers), sequence, limits),
    observe: (callback) => supervisor.observe(callback, false),
    within: (begin, limits) => supervisor.within(() => begin(), limits),
  }
}
