import { clearInterval, setInterval } from 'node:timers'
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import { RingError } from '@ring/core'
import { tooLarge } from '../search/exhaustive.js'
import type { Rules } from '../search/replay.js'
import type { Recipe } from '../search/strategy.js'
import type { Coverage, Scope } from '../search/survey.js'
import { Board, DIRECTOR } from './board.js'
import { unpack, type Briefing, type Note, type Notice, type Start } from './messages.js'

/** One search on one set of workers. */
export interface Job {
  url: string
  recipe: Recipe
  rules: Rules
  scope: Scope
  watchdog: number
  /** Whether threads note each operation and its source line, which is too slow for a search. */
  traced: boolean
  signal?: AbortSignal
  onProgress?: (coverage: Coverage) => void
}

/** How a job ended. Its workers are gone, and the board holds its last schedule. */
export interface Verdict {
  end: Extract<Notice, { type: 'passed' | 'failed' }> | { type: 'hung' }
  board: Board
  names: string[]
  notes: Note[]
}

/** The watchdog counts looks, not time, so a process that was suspended is not taken to have hung. */
const LOOKS = 20
/** Starting a worker and importing a module take real time, however short the watchdog is. */
const LEAST_LOADING_MS = 60_000

/**
 * Runs a job. A schedule that fails is never unwound: its threads stay blocked inside their atomic calls until
 * they are terminated here, so there is no exception for the code under test to catch.
 */
export async function runJob(job: Job): Promise<Verdict> {
  const { url, recipe, rules, scope, watchdog, traced, signal } = job
  signal?.throwIfAborted()
  const buffer = Board.allocate(rules.maxSteps)
  const board = new Board(buffer, rules.maxSteps)
  const workers: Worker[] = []
  const ports: MessagePort[] = []
  const notePorts: MessagePort[] = []
  let names: string[] = []
  let timer: NodeJS.Timeout | undefined
  let abort = (): void => {}

  const ending = new Promise<Verdict['end']>((settle, abandon) => {
    let loaded = 0
    /** Once probes are running, the result to give if one of them fails in any way. */
    let fallback: Verdict['end'] | undefined
    const resolve = (end: Verdict['end']): void => settle(end.type === 'passed' ? end : (fallback ?? end))
    const reject = (error: unknown): void => (fallback ? settle(fallback) : abandon(error))
    const seated: Worker[] = []

    function hire(seat: number): void {
      const briefing: Briefing = { url, buffer, rules, seat, threads: names.length }
      if (seat !== DIRECTOR) briefing.port = connect(ports)
      if (seat !== DIRECTOR && traced) briefing.notes = connect(notePorts)
      const worker = new Worker(new URL('./worker.js', import.meta.url), {
        workerData: briefing,
        transferList: [briefing.port, briefing.notes].filter((port) => port !== undefined),
        // A worker inherits the flags of the process, and with this one it refuses to load a file.
        execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
      })
      workers.push((seated[seat] = worker))
      worker.on('error', (error: NodeJS.ErrnoException) =>
        reject(seat === DIRECTOR && error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge(error) : error),
      )
      worker.on('exit', (code) => {
        if (seated[seat] !== worker) return
        const who = seat === DIRECTOR ? 'The scenario' : `Thread ${names[seat]}`
        const rule = 'Workers are reused, so a scenario must return or throw instead.'
        reject(new RingError('MISUSE', `${who} ended its worker with exit code ${code}. ${rule}`))
      })
      worker.on('message', (notice: Notice) => {
        if (notice?.type === 'error') reject(unpack(notice.error))
        else if (notice?.type === 'passed' || notice?.type === 'failed') resolve(notice)
        else if (notice?.type === 'loaded') onLoaded(seat, notice.names)
        else if (notice?.type === 'probing') fallback = { type: 'passed', coverage: notice.coverage }
        else if (notice?.type === 'progress') report(notice.coverage)
        else if (notice?.type === 'replace') replace(notice.seat)
      })
    }

    function report(coverage: Coverage): void {
      try {
        if (timer) job.onProgress?.(coverage)
      } catch (error) {
        abandon(error)
      }
    }

    function replace(seat: number): void {
      if (!timer) return
      void seated[seat]!.terminate()
      watchLoading()
      hire(seat)
    }

    function watchLoading(): void {
      const ms = Math.max(watchdog, LEAST_LOADING_MS)
      watch(ms, () => reject(new RingError('TIMEOUT', `The scenario ${url} did not load in ${ms} ms.`)))
    }

    function onLoaded(seat: number, found: string[]): void {
      if (!timer) return
      if (seat === DIRECTOR) {
        names = found
        names.forEach((_, thread) => hire(thread))
      } else if (++loaded >= names.length) {
        const fresh = ports.splice(0)
        workers[0]!.postMessage({ recipe, scope, ports: fresh } satisfies Start, fresh)
        watch(watchdog, () => resolve({ type: 'hung' }))
      }
    }

    function watch(ms: number, bark: () => void): void {
      let beats = board.beats
      let looks = 0
      clearInterval(timer)
      timer = setInterval(() => {
        looks = board.beats === beats ? looks + 1 : 0
        beats = board.beats
        if (looks >= LOOKS) bark()
      }, ms / LOOKS)
    }

    watchLoading()
    abort = () => abandon(signal?.reason)
    signal?.addEventListener('abort', abort)
    hire(DIRECTOR)
  })

  const notes: Note[] = []
  try {
    return { end: await ending, board, names, notes }
  } finally {
    clearInterval(timer)
    timer = undefined
    signal?.removeEventListener('abort', abort)
    for (const port of notePorts) {
      for (let note = receiveMessageOnPort(port); note; note = receiveMessageOnPort(port)) {
        notes.push(note.message)
      }
    }
    await Promise.all(workers.map((worker) => worker.terminate()))
    for (const port of [...ports, ...notePorts]) port.close()
  }
}

/** Opens a channel, keeps one end in `ends` and returns the other. */
function connect(ends: MessagePort[]): MessagePort {
  const { port1, port2 } = new MessageChannel()
  ends.push(port1)
  return port2
}
