import { once } from 'node:events'
import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { Patches } from '../host/patches.js'
import { installRandom, RandomStream } from '../host/random.js'
import {
  LEFT_OVER,
  LONG_SPIN,
  MODULE_BUFFER,
  STILL_CLOCK,
  unfiredTimeout,
  UNREPEATABLE,
  writtenCopy,
} from '../report/gaps.js'
import { divergence } from '../search/replay.js'
import type { CutLoop, Schedule, Step } from '../search/search.js'
import { Survey } from '../search/survey.js'
import { findFault } from './analysis/faults.js'
import { isContested, orderOf } from './analysis/order.js'
import { DIRECTOR, Outcome, Run, type Board } from './board.js'
import { threadsIn } from './log.js'
import {
  pack,
  unpack,
  type Briefing,
  type Dispatch,
  type Notice,
  type Packed,
  type Start,
} from './messages.js'
import { Baseline } from './outcomes.js'
import { Repeats } from './repeats.js'
import { installWorkerClock } from './runtime/host.js'
import { watchForCheck } from './runtime/records.js'
import { loadScenario, seatsOf } from './scenario.js'
import { Uses } from './uses.js'

/** What the threads had to say about one schedule. */
interface Mail {
  results: Record<string, unknown>
  failure?: { thrower: number; thrown: Packed }
  gaps: string[]
  loops: CutLoop[]
  makers: string[]
  /** Whether any of the gaps is async work outside the checker's control. */
  outside: boolean
}

/** Outcomes are kept from the start, since it may be a later schedule that shows the first timeout. */
const ALWAYS_KEPT = 100

/** Runs the search: for each plan, `setup`, then the threads, then the checks. */
export async function direct(
  board: Board,
  briefing: Briefing,
  tell: (notice: Notice) => void,
): Promise<void> {
  const patches = new Patches()
  installWorkerClock(patches, () => Math.max(board.run[Run.Now]!, board.run[Run.Latest]!))
  installWait(patches, board)
  const draws: string[] = []
  const random = new RandomStream(DIRECTOR + 1, (gap) => draws.push(gap))
  installRandom(patches, () => random)
  patches.publish()
  const scenario = await loadScenario(briefing.url)
  const names = seatsOf(scenario)
  // The listener stays, so that a promise that never settles meets the watchdog instead of ending the worker.
  parentPort!.on('message', () => {})
  tell({ type: 'loaded', names })
  const { recipe, scope, ports } = await nextStart()
  const survey = new Survey(recipe, scope, () => true)
  const outcomes = new Set<number | undefined>()
  const uses = new Uses()
  const repeats = new Repeats()
  let [probing, timed, readsClock, controlled] = [false, false, false, true]

  async function replaceLostWorkers(): Promise<void> {
    for (let seat = board.lost.indexOf(1); seat >= 0; seat = board.lost.indexOf(1, seat + 1)) {
      tell({ type: 'replace', seat })
      ports[seat]!.close()
      ports[seat] = (await nextStart()).ports[0]!
    }
  }

  for (let plan = survey.next(); plan; plan = repeats.due ? plan : survey.next()) {
    if (survey.probing && !probing) tell({ type: 'probing', coverage: survey.coverage })
    probing = survey.probing
    board.reset()
    board.beat()
    board.picker.load(plan)
    random.restart()
    const state = await scenario.setup?.()
    const keep = survey.mayProbe && (timed || board.run[Run.Number]! <= ALWAYS_KEPT)
    const baseline = keep || probing ? new Baseline(state) : undefined
    send(state, ports)
    board.pass(0)
    board.receive(DIRECTOR)
    board.beat()

    const outcome = board.run[Run.Outcome]
    const steps = board.log.steps()
    const mail = collect(board, ports, names, uses)
    controlled &&= !mail.outside
    if (repeats.due) {
      // A repeat is not judged. One that goes another way has kept something from the first run.
      if (repeats.afterRepeat(mail.makers)) survey.note(writtenCopy(MODULE_BUFFER))
      for (const gap of mail.gaps) survey.note(gap)
      if (outcome === Outcome.Finished) await replaceLostWorkers()
      else survey.stop(writtenCopy(MODULE_BUFFER))
      continue
    }
    if (outcome === Outcome.Diverged || !survey.followed(steps)) {
      if (controlled || recipe.name === 'replay') throw divergence(recipe.name === 'replay')
      survey.stop(UNREPEATABLE)
      break
    }
    if (outcome !== Outcome.Finished || findFault(board.log, names.length, briefing.rules.lostWakeups)) {
      return tell({ type: 'failed', ...mail.failure, gaps: [...mail.gaps, ...uses.gaps] })
    }

    const schedule = scheduleOf(board, names, steps, mail)
    timed ||= schedule.omitted.timed
    readsClock ||= board.run[Run.ClockRead] === 1
    const seen = baseline?.outcome(mail.results)
    // A probe passes if `check` has passed this very outcome, and otherwise fails without it. But a timestamp makes
    // every outcome new, so for code that reads the clock `check` has to decide.
    if (!probing || seen === undefined || !outcomes.has(seen)) {
      if (probing && !readsClock) return tell({ type: 'failed' })
      outcomes.add(seen)
      try {
        const watched = uses.stateChanged ? watchForCheck(state, (use) => uses.add(DIRECTOR, use)) : state
        await scenario.check?.(watched, mail.results)
      } catch (thrown) {
        return tell({ type: 'failed', thrower: DIRECTOR, thrown: pack(thrown) })
      }
    }
    survey.record(schedule)
    for (const gap of [...uses.gaps, ...draws]) survey.note(gap)
    const progress = survey.progress()
    if (progress) tell({ type: 'progress', coverage: progress })
    if (recipe.name === 'exhaustive') repeats.afterSchedule(mail.makers)
    await replaceLostWorkers()
  }
  tell({ type: 'passed', coverage: survey.coverage })
}

async function nextStart(): Promise<Start> {
  const [start] = (await once(parentPort!, 'message')) as [Start]
  return start
}

function collect(board: Board, ports: MessagePort[], names: string[], uses: Uses): Mail {
  const results: [string, unknown][] = []
  const mail: Mail = { results: {}, gaps: [], loops: [], makers: [], outside: false }
  for (const [seat, port] of ports.entries()) {
    for (let letter = receiveMessageOnPort(port); letter; letter = receiveMessageOnPort(port)) {
      const dispatch: Dispatch = letter.message
      if ('error' in dispatch) throw unpack(dispatch.error)
      if ('thrown' in dispatch) mail.failure ??= { thrower: seat, thrown: dispatch.thrown }
      else if ('result' in dispatch) results.push([names[seat]!, dispatch.result])
      else if ('use' in dispatch) uses.add(seat, dispatch.use)
      else if ('maker' in dispatch) mail.makers.push(dispatch.maker)
      else if ('gap' in dispatch) mail.gaps.push(dispatch.gap)
      else if ('outside' in dispatch) {
        mail.gaps.push(dispatch.outside)
        mail.outside = true
      } else if (dispatch.loop.calls === undefined || isContested(board.log, seat))
        mail.loops.push(dispatch.loop)
    }
  }
  return { ...mail, results: Object.fromEntries(results) }
}

function scheduleOf({ run, log }: Board, names: string[], steps: Step[], { gaps, loops }: Mail): Schedule {
  const timeouts = threadsIn(run[Run.Unfired]!).map((thread) => unfiredTimeout(`thread ${names[thread]}`))
  if (names.length > 1 && run[Run.ClockRead] === 1) timeouts.push(STILL_CLOCK)
  if (run[Run.Partial] === 1) gaps.push(LONG_SPIN)
  if (run[Run.Endless] === 1) gaps.push(LEFT_OVER)
  return {
    steps,
    order: () => orderOf(log, names.length),
    omitted: { gaps, loops, timeouts, timed: timeouts.length > 0, overlap: false },
    runaway: run[Run.Runaway]! > 0 ? run[Run.Runaway]! - 1 : undefined,
    endlessFrom: run[Run.Endless] === 1 && run[Run.LeftOver]! > 0 ? run[Run.LeftOverFrom] : undefined,
  }
}

/** `setup` and `check` run alone, so a timed wait in them can only time out, and does so in virtual time. */
function installWait(patches: Patches, { run }: Board): void {
  patches.intercept(Atomics, 'wait', (wait, _, [view, index, value, ms = Infinity]) => {
    if (!(Number(ms) < Infinity)) return wait(view, index, value)
    const result = wait(view, index, value, 0)
    if (result === 'timed-out')
      run[Run.Now] = Math.max(run[Run.Now]!, run[Run.Latest]!) + Math.max(Number(ms), 0)
    return result
  })
}

function send(state: unknown, ports: MessagePort[]): void {
  try {
    for (const port of ports) port.postMessage(state)
  } catch (cause) {
    throw new TypeError(
      `setup must return a value that can be cloned, such as shared views and tickets, but: ${(cause as Error).message}`,
      { cause },
    )
  }
}
