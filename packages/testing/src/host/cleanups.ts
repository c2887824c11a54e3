import type { Patches } from './patches.js'
import { isCalledByRing } from './ring.js'

/** Notices code that is left to run when a thread ends or an object is collected. No schedule gets that far. */
export class Cleanups {
  private listeners: { event: string; listener: unknown }[] = []
  /** The token of each finalizer that is registered. */
  private tokens: unknown[] = []

  /** A sentence for the report about each kind that is still waiting to run. */
  get gaps(): string[] {
    this.listeners = this.listeners.filter(({ event, listener }) =>
      (process as NodeJS.EventEmitter).rawListeners(event).includes(listener as () => void),
    )
    const kinds = new Set(this.listeners.map(({ event }) => `a listener for '${event}'`))
    if (this.tokens.length > 0) kinds.add('a finalizer')
    return [...kinds].map((kind) => `The code leaves ${kind}, which the checker does not run.`)
  }

  listened(event: string, listener: unknown): void {
    this.listeners.push({ event, listener })
  }

  registered(token: unknown): void {
    this.tokens.push(token)
  }

  unregistered(token: unknown): void {
    this.tokens = this.tokens.filter((other) => other !== token)
  }
}

/** Tells the `current` watcher of each cleanup that is not Ring's own. */
export function installCleanups(patches: Patches, current: () => Cleanups | undefined): void {
  // `once` goes through these too.
  for (const key of ['on', 'addListener', 'prependListener']) {
    patches.after(process, key, (_, _self, [event, listener]) => {
      if ((event === 'exit' || event === 'beforeExit') && !isCalledByRing())
        current()?.listened(event, listener)
    })
  }
  const { prototype } = FinalizationRegistry
  patches.after(prototype, 'register', (_, _self, [, , token]) => {
    if (!isCalledByRing()) current()?.registered(token)
  })
  patches.after(prototype, 'unregister', (_, _self, [token]) => current()?.unregistered(token))
}
