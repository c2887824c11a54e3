// The processor time that an event costs when events are rare. The main thread sleeps between them.
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Contestant, Job, Verdict } from '../../harness/contestant.js'
import { median } from '../../harness/median.js'

export interface Params {
  /** Events each second, evenly spaced. */
  rate: number
}

/** A worker that checks the numbers which the main thread sends it. */
export interface Receiver {
  begin(job: Job): Promise<unknown>
  send(value: number): void
  /** Waits until the worker has read all that was sent. */
  finish(): Promise<Verdict[]>
  close(): Promise<unknown>
}

/** A long-running program has compiled its hot code, which at a low rate would take many seconds. */
const WARM_UP = { rate: 10_000, job: { first: 0, count: 50_000 } }

const PARTS = 5

const neverNotified = new Int32Array(new SharedArrayBuffer(4))

/** Calls `send` for each event of the job, and gives the microseconds of CPU that the whole process used. */
async function cpuOfPacing(rate: number, { first, count }: Job, send: Receiver['send']): Promise<number> {
  const before = process.cpuUsage()
  const start = performance.now()
  for (let i = 0; i < count; i++) {
    send(first + i)
    const left = start + ((i + 1) * 1e3) / rate - performance.now()
    if (left > 0) Atomics.wait(neverNotified, 0, 0, left)
  }
  // Work that the events left for this thread's event loop counts too.
  await nextTurn()
  const { user, system } = process.cpuUsage(before)
  return user + system
}

function sendNothing(): void {}

/** The median of several parts, because a garbage collection that an earlier job caused may fall in any of them. */
async function cpuOfPacingAlone(rate: number, count: number): Promise<number> {
  const parts: number[] = []
  while (parts.length < PARTS)
    parts.push(await cpuOfPacing(rate, { first: 0, count: count / PARTS }, sendNothing))
  return PARTS * median(parts)
}

/** Each job runs the pacing loop alone and then with events. Its figure `cpu` is the difference per event. */
export async function paced({ rate }: Params, receiver: Receiver): Promise<Contestant> {
  await cpuOfPacing(WARM_UP.rate, { first: 0, count: 100 }, sendNothing)
  await receiver.begin(WARM_UP.job)
  await cpuOfPacing(WARM_UP.rate, WARM_UP.job, receiver.send)
  await receiver.finish()
  return {
    async run(job) {
      const alone = await cpuOfPacingAlone(rate, job.count)
      await receiver.begin(job)
      const cpu = ((await cpuOfPacing(rate, job, receiver.send)) - alone) / job.count
      return (await receiver.finish()).map((verdict) => ({ ...verdict, figures: { cpu } }))
    },
    async close() {
      await receiver.close()
    },
  }
}
