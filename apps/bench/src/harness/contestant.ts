/** A stretch of work: the events numbered from `first`, `count` of them. All are small integers. */
export interface Job {
  first: number
  count: number
}

/** What one reader of the events found. */
export interface Verdict {
  /** How many events it read. */
  seen: number
  /** How many of them were not the event that was due. */
  wrong: number
  /** What it measured itself, such as `median` for a round trip. */
  figures?: Record<string, number>
}

/** One library set up for one kind of work. It lives in a process of its own, and is idle between jobs. */
export interface Contestant {
  /** Does the job, and gives a verdict for each reader once all have read the last event. */
  run(job: Job): Verdict[] | Promise<Verdict[]>
  /** For work whose result is a file: gives the verdicts in place of `run`, after the clock has stopped. */
  check?(job: Job): Verdict[]
  close(): void | Promise<void>
}

/** A job, timed by the process that did it. */
export interface Reading {
  verdicts: Verdict[]
  seconds: number
  /** Processor time of the whole process. */
  cpuSeconds: number
  /** JavaScript sides only. */
  residentBytes?: number
}

/** A contestant as the harness sees it. */
export interface Runner {
  run(job: Job): Promise<Reading>
  close(): Promise<void>
}

/** Starts a line of a side's output that answers the harness. Other lines are passed on to the user. */
export const REPLY = '@bench '

/** Loads a side's module into this process, calls its `open(params)`, and times its jobs. */
export async function openHere(module: string, params: unknown): Promise<Runner> {
  const { open } = (await import(module)) as { open(params: unknown): Contestant | Promise<Contestant> }
  const contestant = await open(params)
  return {
    async run(job) {
      const cpu = process.cpuUsage()
      const start = performance.now()
      const verdicts = await contestant.run(job)
      const seconds = (performance.now() - start) / 1e3
      const { user, system } = process.cpuUsage(cpu)
      return {
        verdicts: contestant.check?.(job) ?? verdicts,
        seconds,
        cpuSeconds: (user + system) / 1e6,
        residentBytes: process.memoryUsage.rss(),
      }
    },
    async close() {
      await contestant.close()
    },
  }
}
