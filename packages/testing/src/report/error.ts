import { show } from '../arguments.js'

/** How a schedule failed. */
export type InterleavingKind = 'assertion' | 'deadlock' | 'race' | 'livelock' | 'lost-wakeup'

/** The error for a schedule that failed. If `kind` is `'assertion'`, `cause` is what the code threw. */
export class InterleavingError extends Error {
  override readonly name: string = 'InterleavingError'
  /** How the schedule failed. */
  readonly kind: InterleavingKind
  /** Give this to `replay` to run the same schedule again. */
  readonly replay: string
  /** The schedule as a table, with a column for each thread. It is also in the message. */
  readonly trace: string

  constructor(
    summary: string,
    details: { kind: InterleavingKind; replay: string; trace: string; cause?: unknown },
  ) {
    const { kind, replay, trace } = details
    super(
      `${kind}: ${summary}\n\n${trace}\n\nTo run this schedule again: { strategy: replay('${replay}') }`,
      'cause' in details ? { cause: details.cause } : undefined,
    )
    this.kind = kind
    this.replay = replay
    this.trace = trace
    // Test runners print enumerable properties after the message, which has the trace already.
    Object.defineProperty(this, 'trace', { enumerable: false })
  }
}

/** What was thrown, for a summary. */
export function describeThrown(thrown: unknown): string {
  return thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : show(thrown)
}

/** The start of what was thrown, for a line of a trace. */
export function headlineOf(thrown: unknown): string {
  return describeThrown(thrown).split('\n')[0]!.slice(0, 60)
}
