import type { Scheduler } from '@ring/core/adapter'

/**
 * The argument that `explore` passes to your test. Use it as a ring's `scheduler`, so that the search controls the
 * ring's waits and timeouts.
 */
export interface Simulation extends Scheduler {
  /** Starts a task, at a moment that the search picks. If it throws and nobody awaits it, the schedule fails. */
  spawn<T>(name: string, task: () => T | PromiseLike<T>): Promise<T>
  /** Lets the search run any other ready task before this one continues. */
  yield(): Promise<void>
  /** Resolves after `ms` of virtual time, which passes only when no task can run, unless `earlyTimeouts` is set. */
  sleep(ms: number): Promise<void>
}
