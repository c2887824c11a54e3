// postMessage carrying numbers that are offered at a fixed rate, singly or in arrays of 100.
import { MessageChannel, type MessagePort } from 'node:worker_threads'
import type { Contestant } from '../harness/contestant.js'
import { crew, member, type Part } from '../harness/crew.js'
import { createTimetable, LatencyTally, sendOnTime, type Timetable } from '../workload/timetable.js'
import { BATCH } from '../workload/tally.js'
import { listen } from './post-message.js'

interface End {
  port: MessagePort
  timetable: Timetable
}

export function open({ rate, arrays }: { rate: number; arrays?: boolean }): Promise<Contestant> {
  const { port1, port2 } = new MessageChannel()
  const timetable = createTimetable(rate)
  return crew(import.meta.url, [
    member(arrays ? readArrays : read, { port: port1, timetable }, [port1]),
    member(arrays ? writeArrays : write, { port: port2, timetable }, [port2]),
  ])
}

export function write({ port, timetable }: End): Part {
  return sendOnTime(timetable, (value) => port.postMessage(value))
}

export function read({ port, timetable }: End): Part {
  const tally = new LatencyTally(timetable)
  return listen(port, tally, (value: number) => tally.check(value))
}

export function writeArrays({ port, timetable }: End): Part {
  const batch = new Float64Array(BATCH)
  let length = 0
  const sendAll = sendOnTime(timetable, (value) => {
    batch[length++] = value
    if (length < BATCH) return
    port.postMessage(batch)
    length = 0
  })
  return (job) => {
    sendAll(job)
    if (length > 0) port.postMessage(batch.slice(0, length))
    length = 0
  }
}

export function readArrays({ port, timetable }: End): Part {
  const tally = new LatencyTally(timetable)
  return listen(port, tally, (batch: Float64Array) => {
    for (let i = 0; i < batch.length; i++) tally.check(batch[i]!)
  })
}
