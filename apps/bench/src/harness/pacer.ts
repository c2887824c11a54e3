import type { Reading, Runner } from './contestant.js'
import { median } from './median.js'
import type { Row } from './scenario.js'

/** Jobs are whole batches. */
const GRAIN = 100
/** Keeps every event's number below 2^30, where no engine boxes it. */
const MAX_COUNT = 500_000_000
/** Warm-up jobs are short, so that a loop is compiled as a function and not only while it runs. */
const WARM_UP_JOB_SECONDS = 0.02
/** Long enough to make the start of a job and the draining of its ring negligible. */
const JOB_SECONDS = 0.1
/** A side that measures CPU has few events, and spends half of its time on the bare pacing loop. */
const CPU_TURN_FACTOR = 3

/** Sizes a side's jobs to fit the time that it is given, and refuses any whose result is wrong. */
export class Pacer {
  private first = 0
  private count = GRAIN
  private rate = 0

  constructor(
    readonly label: string,
    private readonly runner: Runner,
    private readonly warmUpFactor = 1,
  ) {}

  /** Runs one job. Throws unless every reader saw every event, right and in order. */
  async job(count: number): Promise<Reading> {
    const reading = await this.runner.run({ first: this.first, count })
    // Numbers go on from job to job, so that a slot left from the last one is not taken for new.
    this.first = (this.first + count) % MAX_COUNT
    if (reading.verdicts.length === 0) throw new Error(`${this.label} checked none of its events.`)
    for (const { seen, wrong } of reading.verdicts) {
      if (seen !== count || wrong !== 0) {
        throw new Error(`${this.label} gave a wrong result: read ${seen} of ${count} events, ${wrong} wrong.`)
      }
    }
    this.count = count
    this.rate = count / reading.seconds
    return reading
  }

  async warmUp(seconds: number): Promise<void> {
    await this.workFor(seconds * this.warmUpFactor, WARM_UP_JOB_SECONDS)
  }

  /** Works for about `seconds`, and gives the figure that `measure` names. */
  async turn(seconds: number, measure: Row['measure'] = 'rate'): Promise<number> {
    if (measure === 'cpu') return this.cpuPerEvent(seconds * CPU_TURN_FACTOR)
    const { events, spent, readings } = await this.workFor(seconds, JOB_SECONDS)
    if (measure === 'rate') return events / spent
    return median(readings.map((reading) => figure(reading, 'median')))
  }

  private async cpuPerEvent(seconds: number): Promise<number> {
    const { readings } = await this.workFor(seconds, seconds)
    const cpu = median(readings.map((reading) => figure(reading, 'cpu')))
    // Noise can swamp the difference, and a ratio below zero would pass for a good one.
    if (cpu > 0) return cpu
    throw new Error(`${this.label} used no more CPU than its pacing loop alone. The machine is too busy.`)
  }

  private async workFor(
    seconds: number,
    jobSeconds: number,
  ): Promise<{ events: number; spent: number; readings: Reading[] }> {
    const step = Math.min(seconds, jobSeconds)
    const readings: Reading[] = []
    let events = 0
    let spent = 0
    do {
      const count = Math.min(this.rate * step, this.count * 8, MAX_COUNT)
      const reading = await this.job(Math.max(1, Math.floor(count / GRAIN)) * GRAIN)
      readings.push(reading)
      events += this.count
      spent += reading.seconds
    } while (spent + step / 2 < seconds)
    return { events, spent, readings }
  }
}

/** A figure that one of the job's readers measured. */
export function figure(reading: Reading, name: string): number {
  for (const { figures } of reading.verdicts) if (figures?.[name] !== undefined) return figures[name]
  throw new Error(`This scenario needs the figure "${name}", and no reader of the side reported it.`)
}
