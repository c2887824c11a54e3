import { RingError } from '@ring/core'
import { columns, type Row } from '../report/columns.js'
import { describeThrown, type InterleavingKind } from '../report/error.js'
import { brief, pathOf, quote, type Frame } from '../report/site.js'
import { encode } from '../search/replay.js'
import { findFault, type Fault } from './analysis/faults.js'
import { DIRECTOR, MOST_WAITERS, Outcome, Run, Status } from './board.js'
import type { Job, Verdict } from './crew.js'
import { Entry, type Log } from './log.js'
import { unpack, type Note } from './messages.js'

interface Finding {
  kind: InterleavingKind
  summary: string
  cause?: unknown
}

const VERBS = new Map<number, string>([
  [Entry.Load, 'load'],
  [Entry.Store, 'store'],
  [Entry.Update, 'update'],
  [Entry.Parked, 'wait on'],
  [Entry.PlainRead, 'read'],
  [Entry.PlainWrite, 'write'],
])

/** Says what went wrong in the schedule that a job ended on. */
export function diagnose(verdict: Verdict, job: Job): Finding & { replay: string; trace: string } {
  const { board, names } = verdict
  const { log } = board
  const notes = job.traced ? verdict.notes.sort((a, b) => a.order - b.order) : bareNotes(log)
  // A race or a lost wake-up comes first, because whatever followed may be its effect.
  const fault = findFault(log, names.length, job.rules.lostWakeups)
  const finding = fault ? explainFault(fault, verdict, notes, job) : explainEnd(verdict, notes, job)
  const end = fault ? fault.second + 1 : Infinity

  const marked = fault ? [fault.first, fault.second].map((entry) => noteOf(entry, log, notes)) : []
  const rows: (Row & { entry: number })[] = notes.map((note) => ({
    entry: note.entry,
    column: note.thread,
    text: marked.includes(note) ? `>> ${note.text}` : note.text,
    where: landmarks(note.frames, job).map(brief).join(' < '),
  }))
  for (let entry = 0; entry < log.length; entry++) {
    if (log.kind(entry) === Entry.Tick && log.size(entry) === 1)
      rows.push({ entry, text: `the clock reaches ${log.detail(entry)} ms` })
  }
  const last = Math.max(end - 1, marked[1]?.entry ?? 0)
  const shown = rows.filter(({ entry }) => entry <= last).sort((a, b) => a.entry - b.entry)
  return {
    ...finding,
    replay: encode('exploreThreads', log.steps(Math.min(end, log.length)), board.picker.plan, job.rules),
    trace: columns('thread', names, shown),
  }
}

function explainFault(fault: Fault, { board, names }: Verdict, notes: Note[], job: Job): Finding {
  const lines = [fault.first, fault.second].map((entry) =>
    cite(names[board.log.thread(entry)]!, noteOf(entry, board.log, notes), job),
  )
  const headline =
    fault.kind === 'race'
      ? 'two threads touch the same bytes, one of them writing, and no atomic operation orders them.'
      : 'a thread slept until its timeout through a change that nobody notified it of.'
  return { kind: fault.kind, summary: [headline, ...lines].join('\n') }
}

function explainEnd({ end, board, names }: Verdict, notes: Note[], job: Job): Finding {
  const latest = (thread: number): string =>
    cite(
      names[thread]!,
      notes.findLast((note) => note.thread === thread),
      job,
    )
  if (end.type === 'hung') {
    if (board.holder === DIRECTOR) {
      const phase = board.run[Run.Outcome] === Outcome.Running ? 'setup' : 'check'
      const remedy = 'It runs alone, so it must not wait for a thread. If it is only slow, raise watchdog.'
      throw new RingError('TIMEOUT', `${phase} did not return in ${job.watchdog} ms. ${remedy}`)
    }
    const summary =
      `thread ${names[board.holder]} ran for ${job.watchdog} ms without an atomic call on the shared state, ` +
      `so the watchdog stopped it. If it is only slow, raise watchdog.\n${latest(board.holder)}`
    return { kind: 'livelock', summary }
  }
  if (end.type === 'failed' && end.thrown) {
    const cause = unpack(end.thrown)
    const who = end.thrower === DIRECTOR ? 'check' : `thread ${names[end.thrower!]}`
    return { kind: 'assertion', summary: `${who} threw ${describeThrown(cause)}`, cause }
  }
  const outcome = board.run[Run.Outcome]
  if (outcome === Outcome.Overflow) {
    throw new RingError(
      'LIMIT',
      `A schedule made more accesses than can be recorded, or had over ${MOST_WAITERS} waits at once. ` +
        'Make the scenario smaller, or raise maxSteps for a longer record.',
    )
  }
  const left = [...names.keys()].filter((thread) => board.settled[thread] === 0)
  const list = (kind: InterleavingKind, headline: string): Finding => ({
    kind,
    summary: [headline, ...left.map(latest)].join('\n'),
  })
  const spinning = left.some((thread) => board.status[thread]! >= Status.Spinning)
  if (outcome === Outcome.TooLong && (spinning || !onlyTimers(board.log))) {
    const headline = `the threads did not finish in ${job.rules.maxSteps} steps. If they need more, raise maxSteps.`
    return list('livelock', headline)
  }
  if (spinning) return list('livelock', 'a thread spins on values that no other thread is left to change.')
  const headline = 'every thread that has not finished is waiting, and nothing is left to wake it.'
  return list('deadlock', [headline, ...(end.type === 'failed' ? (end.gaps ?? []) : [])].join('\n  '))
}

/** Whether the second half of the log is all timers that touch nothing, as an interval that keeps a thread alive is. */
function onlyTimers(log: Log): boolean {
  let ticks = 0
  for (let entry = log.length >> 1; entry < log.length; entry++) {
    if (VERBS.has(log.kind(entry))) return false
    if (log.kind(entry) === Entry.Tick) ticks++
  }
  return ticks > 0
}

/** The note on the operation that made `entry`. A note is taken when its operation has been logged. */
function noteOf(entry: number, log: Log, notes: Note[]): Note | undefined {
  return notes.find((note) => note.entry >= entry && note.thread === log.thread(entry))
}

/** The innermost frame, and the line of the scenario that led to it. */
function landmarks(frames: Frame[], job: Job): Frame[] {
  const scenario = pathOf(job.url)
  return [...new Set([frames[0], frames.find(({ file }) => file === scenario)])].filter((frame) => !!frame)
}

function cite(name: string, note: Note | undefined, job: Job): string {
  const frames = note ? [...new Set([...note.frames.slice(0, 3), ...landmarks(note.frames, job)])] : []
  return [`  ${name}: ${note?.text ?? 'at its start'}`, ...frames.map((f) => `      ${quote(f)}`)].join('\n')
}

/** Notes for a schedule that was not traced. */
function bareNotes(log: Log): Note[] {
  const notes: Note[] = []
  for (let entry = 0; entry < log.length; entry++) {
    const verb = VERBS.get(log.kind(entry))
    const text = `${verb} byte ${log.place(entry)}`
    if (verb) notes.push({ entry, order: entry, thread: log.thread(entry), text, frames: [] })
  }
  return notes
}
