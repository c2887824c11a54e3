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

/**
 * A long-running program has compiled its hot code, which at a low rate would take minutes. The warm-up must be slow
 * enough for the worker to park without spinning, as it does when it is measured. Otherwise other code gets compiled.
 */
const WARM_UP = { rate: 5_000, job: { first: 0, count: 50_000 } }

const PARTS = 20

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

/**
 * The CPU that sending adds to the pacing loop, in microseconds for each event. The loop's own cost drifts by as much as
 * that, so the job goes in short parts, each right after a part that sends nothing. This is the median of the pairs.
 */
async function addedCpu(rate: number, job: Job, send: Receiver['send']): Promise<number> {
  const count = job.count / PARTS
  const added: number[] = []
  for (let part = 0; part < PARTS; part++) {
    const alone = await cpuOfPacing(rate, { first: 0, count }, sendNothing)
    added.push((await cpuOfPacing(rate, { first: job.first + part * count, count }, send)) - alone)
  }
  return median(added) / count
}

/** Each job's figure `cpu` is the CPU time that an event adds to the whole process. */
export async function paced({ rate }: Params, receiver: Receiver): Promise<Contestant> {
  await cpuOfPacing(WARM_UP.rate, { first: 0, count: 100 }, sendNothing)
  await receiver.begin(WARM_UP.job)
  await cpuOfPacing(WARM_UP.rate, WARM_UP.job, receiver.send)
  await receiver.finish()
  return {
    async run(job) {
      await receiver.begin(job)
      const cpu = await addedCpu(rate, job, receiver.send)
      return (await receiver.finish()).map((verdict) => ({ ...verdict, figures: { cpu } }))
    },
    async close() {
      await receiver.close()
    },
  }
}
