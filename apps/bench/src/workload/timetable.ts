// Events offered at a fixed rate. Latency is counted from when an event was due, not from when it was sent.
// So a stall counts against every event that it delays, and there is no coordinated omission.
import { build } from 'hdr-histogram-js'
import type { Job, Verdict } from '../harness/contestant.js'
import { clockLine, clockOffset, spinUntil, tellTime, threadCpuSeconds, type ClockLine } from './clocks.js'
import { Tally } from './tally.js'

/** What the writer and the reader share, so that both know when each event is due. */
export interface Timetable {
  /** Events each second. */
  rate: number
  /** When the job's first event is due, by the reader's clock. Sending that event makes it visible. */
  start: Float64Array
  line: ClockLine
}

/** Time for the reader to get the job and start waiting before the first event is due. */
const HEAD_START_MS = 5

/** Reading the clock costs more than an event, so above this rate the reader times only a sample. */
const TIMED_PER_SECOND = 100_000

export function createTimetable(rate: number): Timetable {
  return { rate, start: new Float64Array(new SharedArrayBuffer(8)), line: clockLine() }
}

/** The writer's part: it spins until each event is due, and then sends the event's number. */
export function sendOnTime(
  { rate, start, line }: Timetable,
  send: (value: number) => void,
): (job: Job) => void {
  const offset = clockOffset(line)
  const interval = 1e3 / rate
  return ({ first, count }) => {
    let now = performance.now()
    const firstDue = now + HEAD_START_MS
    start[0] = firstDue + offset
    for (let i = 0; i < count; i++) {
      const due = firstDue + i * interval
      if (due > now) now = spinUntil(due)
      send((first + i) | 0)
    }
  }
}

/** The reader's part: it checks the numbers, and measures their latency and its own thread's CPU. */
export class LatencyTally extends Tally {
  private readonly nanoseconds = build({ highestTrackableValue: 60e9, numberOfSignificantValueDigits: 3 })
  /** One event in this many is timed. It is odd, so that it does not keep step with a batch. */
  private readonly stride: number
  private nextTimed = 0
  private began = { first: 0, time: 0, cpuSeconds: 0 }

  constructor(private readonly timetable: Timetable) {
    super()
    this.stride = Math.ceil(timetable.rate / TIMED_PER_SECOND) | 1
    tellTime(timetable.line)
  }

  override begin(job: Job): void {
    super.begin(job)
    this.nanoseconds.reset()
    this.nextTimed = this.next
    this.began = { first: this.next, cpuSeconds: threadCpuSeconds(), time: performance.now() }
  }

  override check(value: number): void {
    if (this.next === this.nextTimed) this.recordLatency()
    super.check(value)
  }

  private recordLatency(): void {
    const { start, rate } = this.timetable
    const due = start[0]! + ((this.next - this.began.first) * 1e3) / rate
    this.nanoseconds.recordValue(Math.max(0, Math.round((performance.now() - due) * 1e6)))
    this.nextTimed += this.stride
  }

  override verdict(): Verdict {
    const now = performance.now()
    const { start, rate } = this.timetable
    const verdict = super.verdict()
    const cpu = ((threadCpuSeconds() - this.began.cpuSeconds) * 1e5) / (now - this.began.time)
    const at = (percentile: number): number => this.nanoseconds.getValueAtPercentile(percentile) / 1e3
    const delivered = Math.min(rate, (verdict.seen * 1e3) / (now - start[0]!))
    const samples = this.nanoseconds.totalCount
    return { ...verdict, figures: { median: at(50), p99: at(99), p999: at(99.9), cpu, delivered, samples } }
  }
}
