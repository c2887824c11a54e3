import {
  hasCode,
  isReal,
  isThenable,
  wouldDeadlock,
  type Broadcast,
  type Subscription,
} from '@ring/core/internal'
import { ALL } from './arguments.js'
import { ListenerList, type Listener } from './listener-list.js'
import type { BusSettings } from './types.js'

interface Delivery {
  topic: string
  message: unknown
  sequence: number
}

/** How many messages are dispatched for one await. */
const RUN = 64
const NONE: readonly Listener[] = []

/** One thread's listeners. They share one subscription, so that they run in order and hold one place. */
export class Listeners {
  readonly #byTopic = new Map<string, ListenerList>()
  #subscription: Subscription<Delivery> | undefined
  #added = 0
  /** What earlier subscriptions missed. */
  #missed = 0
  #wake: (() => void) | undefined
  /** Whether a message has been taken and not yet dispatched, and the run that will dispatch it. */
  #holding = false
  #running: Promise<void> | undefined
  /** Whether the last run ended for want of messages. */
  #caughtUp = false

  constructor(
    private readonly broadcast: Broadcast,
    private readonly onError: BusSettings['onError'],
  ) {
    // Started here, so that listeners run in the async context in which the bus was made, and no caller's.
    void this.#run()
  }

  get missed(): number {
    return this.#missed + (this.#subscription?.missed ?? 0)
  }

  /** Resolves once the listeners have been called for all that has been taken from the ring. */
  async dispatched(): Promise<void> {
    // A run's failure is reported where it is started.
    if (this.#holding) await this.#running?.catch(() => {})
  }

  /** As `dispatched`, for a caller that cannot let this thread's event loop run. */
  checkDispatched(): void {
    if (!this.#holding) return
    throw wouldDeadlock('waiting for the listeners on this thread to be called')
  }

  add(topics: readonly string[], labelled: boolean, call: Listener['call']): () => void {
    const subscription = (this.#subscription ??= this.broadcast.subscribe([], {
      accepts: (topic, sequence) => this.#audience(topic).some(({ since }) => since < sequence),
      shape: (message, topic, sequence) => {
        this.#holding = true
        return { topic, message, sequence }
      },
    }))
    const listener: Listener = { call, labelled, order: this.#added++, since: Infinity }
    const joined = new Map<string, ListenerList>()
    const remove = (): void => this.#remove(joined, listener)
    try {
      for (const topic of topics) {
        const list = this.#byTopic.get(topic) ?? new ListenerList()
        listener.since = subscription.follow(topic, true, list.oldest?.since)
        list.add(listener)
        this.#byTopic.set(topic, list)
        joined.set(topic, list)
      }
    } catch (error) {
      remove()
      throw error
    }
    this.#wake?.()
    return remove
  }

  #remove(joined: Map<string, ListenerList>, listener: Listener): void {
    listener.since = Infinity
    listener.call = removed
    for (const [topic, list] of joined) {
      // The list is gone if the bus has closed since.
      if (list !== this.#byTopic.get(topic)) continue
      list.noteRemoved()
      const { oldest } = list
      if (!oldest) this.#byTopic.delete(topic)
      // A topic's messages can be missed only from where its oldest listener started.
      this.#subscription?.follow(topic, oldest !== undefined, oldest?.since)
    }
    joined.clear()
    if (this.#byTopic.size === 0) this.#stop()
  }

  #stop(): void {
    this.#subscription?.close()
    this.#missed = this.missed
    this.#subscription = undefined
    this.#byTopic.clear()
  }

  async #run(): Promise<void> {
    for (;;) {
      const subscription = this.#subscription
      if (!subscription) {
        await new Promise<void>((resolve) => (this.#wake = resolve))
        continue
      }
      try {
        // A message never reaches this frame, which would keep it alive while the bus is idle.
        this.#running = subscription
          .recv({ timeout: Infinity })
          .then((first) => this.#dispatchRun(subscription, first))
        await this.#running
        if (this.#caughtUp) await this.broadcast.holdOff()
      } catch (error) {
        const failed = hasCode(error, 'FAILED')
        if (!failed && !hasCode(error, 'CLOSED')) {
          this.#report(error)
        } else if (subscription === this.#subscription) {
          this.#stop()
          if (failed) this.#report(error, undefined, logFailure)
        }
      }
    }
  }

  #dispatchRun(subscription: Subscription<Delivery>, first: Delivery): void {
    this.#dispatch(first)
    // Slow listeners must not starve timers. When the event loop is owed a turn, the next `recv` waits for it.
    this.#caughtUp = false
    for (let left = RUN - 1; left > 0 && !this.broadcast.pace(); left--) {
      const next = subscription.tryRecv()
      if (!next) return void (this.#caughtUp = true)
      this.#dispatch(next)
    }
  }

  #dispatch({ topic, message, sequence }: Delivery): void {
    this.#holding = false
    for (const { call, labelled, since } of this.#audience(topic)) {
      if (since >= sequence) continue
      try {
        const result = call(labelled ? { topic, message } : message)
        if (isThenable(result)) {
          result.then(undefined, (error) => this.#report(error, { topic, message }))
        }
      } catch (error) {
        this.#report(error, { topic, message })
      }
    }
  }

  #audience(topic: string): readonly Listener[] {
    const named = this.#byTopic.get(topic)?.all
    const all = this.#byTopic.get(ALL)?.all
    return named && all ? [...named, ...all].sort((a, b) => a.order - b.order) : (named ?? all ?? NONE)
  }

  #report(error: unknown, envelope?: { topic: string; message: unknown }, byDefault = throwUncaught): void {
    const onError = this.onError ?? byDefault
    try {
      onError(error, envelope)
    } catch (another) {
      throwUncaught(another)
    }
  }
}

/** Takes the place of a removed listener's function, which its lists would otherwise keep alive for a while. */
function removed(): void {}

/** A failed bus is no fault of the listeners, so it must not end their thread as an uncaught error would. */
function logFailure(error: unknown): void {
  console.error('@ring/bus stopped its listeners:', error)
}

function throwUncaught(error: unknown): void {
  const raise = (): never => {
    throw error
  }
  // A fake `queueMicrotask` would keep the error until the test advanced its clock.
  if (isReal(globalThis.queueMicrotask, 'queueMicrotask')) queueMicrotask(raise)
  else void Promise.resolve().then(raise)
}
