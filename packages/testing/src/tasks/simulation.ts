import type { Scheduler } from '@ring/core/adapter'

/** What `explore` gives the code under test. Pass it as `scheduler` to put a ring's waits and timeouts under it. */
export interface Simulation extends Scheduler {
  /** Starts a task, at a moment that the search picks. If it throws and nobody awaits it, the schedule fails. */
  spawn<T>(name: string, task: () => T | PromiseLike<T>): Promise<T>
  /** A switch point: any other task that is ready may run before this one goes on. */
  yield(): Promise<void>
  /** Resolves after `ms` of virtual time, which passes only when no task can run, unless `earlyTimeouts` is set. */
  sleep(ms: number): Promise<void>
}
