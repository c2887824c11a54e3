/* What core uses of the host, beyond timers. Each is looked up when it is used, as an AudioWorklet lacks them. */

/** What Ring uses of an `AbortSignal`. */
export interface Signal {
  readonly aborted: boolean
  readonly reason: unknown
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

/** The host's `AbortSignal`, where the program has its type. */
export type HostSignal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : Signal

interface Controller {
  readonly signal: HostSignal
  abort(reason: unknown): void
}

export function newAbortController(): Controller {
  return new (globalThis as unknown as { AbortController: new () => Controller }).AbortController()
}
