// postMessage carrying numbers that are offered at a fixed rate, one in each message.
import { MessageChannel, type MessagePort } from 'node:worker_threads'
import type { Contestant } from '../harness/contestant.js'
import { crew, member, type Part } from '../harness/crew.js'
import { createTimetable, LatencyTally, sendOnTime, type Timetable } from '../workload/timetable.js'
import { listen } from './post-message.js'

interface End {
  port: MessagePort
  timetable: Timetable
}

export function open({ rate }: { rate: number }): Promise<Contestant> {
  const { port1, port2 } = new MessageChannel()
  const timetable = createTimetable(rate)
  return crew(import.meta.url, [
    member(read, { port: port1, timetable }, [port1]),
    member(write, { port: port2, timetable }, [port2]),
  ])
}

export function write({ port, timetable }: End): Part {
  return sendOnTime(timetable, (value) => port.postMessage(value))
}

export function read({ port, timetable }: End): Part {
  const tally = new LatencyTally(timetable)
  return listen(port, tally, (value: number) => tally.check(value))
}
