import { createHook } from 'node:async_hooks'
import { receiveMessageOnPort } from 'node:worker_threads'
import { Cleanups, installCleanups } from '../../host/cleanups.js'
import { installOutsideWork, OutsideWork } from '../../host/outside.js'
import { Patches } from '../../host/patches.js'
import { installRandom, RandomStream } from '../../host/random.js'
import { realTurn } from '../../host/real.js'
import { isCalledByRing } from '../../host/ring.js'
import { installTimers } from '../../host/timers.js'
import { LoopJudge } from '../../loops/judge.js'
import { countNativeCalls } from '../../loops/native.js'
import { headlineOf } from '../../report/error.js'
import { Outcome, Run, type Board } from '../board.js'
import { deathOf } from '../log.js'
import { pack, type Briefing, type Dispatch, type Notice } from '../messages.js'
import { loadScenario, seatsOf, type Scenario } from '../scenario.js'
import { replaceAtomics } from './atomics.js'
import { Baton } from './baton.js'
import { Copies } from './copies.js'
import { Cuts } from './cuts.js'
import { EarlyTimeouts } from './early.js'
import { EventLoop } from './event-loop.js'
import { watchFiles } from './files.js'
import { installWorkerClock } from './host.js'
import { Memory } from './memory.js'
import { Bridge } from './natives/bridge.js'
import { bridgeBuffers } from './natives/buffers.js'
import { bridgeLanguage } from './natives/language.js'
import { bridgeModules } from './natives/modules.js'
import { Records } from './records.js'
import { Spin } from './spin.js'
import { Timers } from './timers.js'
import { watchUnseen } from './unseen.js'
import { Views } from './views.js'
import { Waiters } from './waiters.js'

/** Runs one thread of the scenario, schedule after schedule, until the worker is terminated. */
export async function serveThread(
  board: Board,
  briefing: Briefing,
  tell: (notice: Notice) => void,
): Promise<never> {
  // Before the scenario loads, so that a module that keeps `Atomics.load` in a constant keeps the replacement.
  const thread = new Thread(board, briefing)
  const scenario = await loadScenario(briefing.url)
  tell({ type: 'loaded', names: seatsOf(scenario) })
  return thread.serve(scenario)
}

/** The parts of one thread's runtime, which take the place of the worker's own. */
class Thread {
  private readonly baton: Baton
  private readonly memory: Memory
  private readonly views: Views
  private readonly waiters: Waiters
  private readonly cuts: Cuts
  private readonly spin: Spin
  private readonly early: EarlyTimeouts
  private readonly timers: Timers
  private readonly loop: EventLoop
  private readonly copies: Copies
  private readonly records: Records
  private readonly cleanups = new Cleanups()
  private readonly outside = new OutsideWork()
  private readonly random: RandomStream
  /** Bound before `postMessage` is watched. */
  private readonly send: (dispatch: Dispatch) => void
  /** The gaps and uses that have been sent. Each need be sent only once in a search. */
  private readonly sent = new Set<string>()
  private nativeCalls = 0
  private name = ''
  /** Whether the thread's function has returned in this schedule. */
  private returned = false

  constructor(
    private readonly board: Board,
    private readonly briefing: Briefing,
  ) {
    const { seat, threads, rules, notes, port } = briefing
    const patches = new Patches()
    const send = (this.send = port!.postMessage.bind(port))
    const baton = (this.baton = new Baton(board, seat, threads, rules.maxSteps, notes))
    const memory = (this.memory = new Memory(baton))
    const random = (this.random = new RandomStream(seat + 1, (gap) => send({ gap })))
    const copies = (this.copies = new Copies(
      memory,
      (gap) => this.sendOnce({ gap }),
      (path) => send({ maker: `${seat} ${path}` }),
    ))
    // Threads that share no memory at all have a gap that says so, and need no second.
    const records = (this.records = new Records((use) => (memory.shared || threads === 1) && send({ use })))
    const views = (this.views = new Views(memory, copies, records))
    const judge = new LoopJudge({
      contentOf: (value) => (views.isStandIn(value) ? undefined : records.unwrap(value)),
      effects: () => memory.writes + copies.writes + random.drawn + this.nativeCalls,
      inSchedule: () => true,
    })
    const onLimited = (gap: (who: string) => string): void =>
      send({ loop: { gap: gap(`thread ${this.name}`) } })
    this.waiters = new Waiters(baton)
    this.cuts = new Cuts(judge, (loop) => send({ loop }))
    this.spin = new Spin(baton, this.waiters, this.cuts, rules.spinLimit)
    this.early = new EarlyTimeouts(baton, judge, onLimited)
    this.timers = new Timers(baton, this.spin, this.early)
    this.loop = new EventLoop(baton, this.spin, this.waiters, this.timers, this.early)
    baton.onSwitch = () => copies.compareUnshared()
    baton.onKill = () => this.die()
    this.install(patches)
  }

  async serve(scenario: Scenario<unknown>): Promise<never> {
    const { board, baton, memory, outside, copies, records } = this
    const { seat, port } = this.briefing
    const names = Object.keys(scenario.threads)
    this.name = seatsOf(scenario)[seat]!
    process.on('uncaughtException', (thrown) => this.fail(thrown))
    process.on('unhandledRejection', (thrown) => this.fail(thrown))
    if (process.getActiveResourcesInfo().includes('Timeout')) {
      this.send({ outside: "A module started a timer as it loaded, which is outside the checker's control." })
    }
    createHook({
      init: (id, type, _, resource) => outside.created(id, type, resource),
      before: (id) => outside.called(id),
    }).enable()
    board.receive(seat)

    // A thread with nothing left to do blocks like any other, and is next given the baton in the next schedule.
    for (;;) {
      baton.begin()
      this.spin.abandon()
      for (const part of [memory, this.waiters, this.cuts, this.early, this.timers, outside, copies, records])
        part.reset()
      this.random.restart()
      const clone: unknown = receiveMessageOnPort(port!)!.message
      const state = this.views.adoptState(clone)
      if (names.length > 1 && !memory.shared) {
        this.sendOnce({
          gap: 'The state holds no shared memory, so the checker has seen nothing pass between the threads.',
        })
      }
      baton.mortal = seat < names.length && (scenario.kill?.includes(this.name) ?? false)
      if (seat < names.length)
        await this.play(() => this.call(() => scenario.threads[this.name]!(state), true))
      else {
        const victim = scenario.kill![seat - names.length]!
        await this.play(() =>
          this.awaitDeath(names.indexOf(victim), victim, () => scenario.onKilled!(state, victim)),
        )
      }
    }
  }

  private install(patches: Patches): void {
    const { baton, memory, spin, waiters, early, views } = this
    replaceAtomics({ baton, memory, spin, waiters, early, views })
    const bridge = new Bridge(patches, views)
    for (const add of [bridgeLanguage, bridgeBuffers, bridgeModules]) add(bridge)
    this.copies.install(patches)
    watchUnseen(patches, views, (gap) => this.sendOnce({ gap }))
    watchFiles(patches, (use) => memory.live && this.sendOnce({ use }))
    installRandom(patches, () => this.random)
    countNativeCalls(patches, () => this.nativeCalls++)
    installCleanups(patches, () => this.cleanups)
    // Timers that are made as modules load stay real.
    installTimers(patches, () => (memory.live ? this.timers : undefined))
    installOutsideWork(patches, () => (memory.live ? this.outside : undefined))
    installWorkerClock(patches, () => {
      if (!memory.live) return 0
      if (!spin.running && !isCalledByRing()) {
        this.board.run[Run.ClockRead] = 1
        early.beforeClockReading()
      }
      spin.look()
      return baton.readClock()
    })
    patches.publish()
  }

  /** Runs the event loop from its first callback to the end of the schedule. */
  private async play(first: () => void): Promise<void> {
    const { board, baton, loop, outside } = this
    for (let callback: (() => void) | undefined = first; callback; callback = this.nextCallback()) {
      board.settled[baton.thread] = 0
      try {
        callback()
      } catch (thrown) {
        this.fail(thrown)
      }
      await realTurn()
      const canGoOn = (): boolean => this.returned || baton.dead || loop.pending
      if (outside.active || !canGoOn()) {
        await outside.settle()
        const woken = canGoOn() || (await outside.until(() => (board.beat(), canGoOn())))
        if (!woken && baton.traced) baton.note('awaits a promise that no timer or wait will settle', [])
        for (const gap of outside.gaps) this.send({ outside: gap })
      }
      board.settled[baton.thread] = this.returned ? 1 : 0
      if (this.returned) for (const gap of this.cleanups.gaps) this.sendOnce({ gap })
      if (this.returned && !loop.pending) baton.mortal = false
    }
  }

  private nextCallback(): (() => void) | undefined {
    const { baton } = this
    try {
      if (!baton.dead) return this.loop.next()
    } catch (thrown) {
      if (!baton.dead) throw thrown
    }
    baton.rest()
    return undefined
  }

  /** Starts the thread's function. Only one of the scenario's own threads has a result. */
  private call(run: () => unknown, hasResult: boolean): void {
    this.returned = false
    const finish = (result: unknown): void => {
      const { baton } = this
      // A thread can also be killed with all its work done.
      if (baton.mortal) baton.step()
      if (hasResult) this.sendResult(result)
      if (baton.traced) baton.note('returns', [])
      this.returned = true
    }
    void Promise.resolve(run()).then(finish, (thrown: unknown) => this.fail(thrown))
  }

  private sendOnce(dispatch: Dispatch): void {
    const text = JSON.stringify(dispatch)
    if (!this.sent.has(text)) this.send(dispatch)
    this.sent.add(text)
  }

  private sendResult(result: unknown): void {
    try {
      this.send({ result: this.views.release(result) })
    } catch (cause) {
      const message = `Thread ${this.name} must return a value that can be cloned, but: ${(cause as Error).message}`
      this.end({ error: pack(new TypeError(message)) })
    }
  }

  /** The start of an `onKilled` thread, which counts as returned unless its victim is killed. */
  private awaitDeath(victim: number, name: string, run: () => unknown): void {
    this.returned = true
    const resolve = (): void => this.call(run, false)
    const label = `the death of ${name}`
    this.waiters.add({ place: deathOf(victim), deadline: Infinity, changed: () => false, resolve, label })
  }

  private die(): void {
    const { baton, waiters } = this
    this.spin.abandon()
    waiters.abandon()
    waiters.notify(deathOf(baton.thread), 1)
    if (baton.traced) baton.note('is killed')
  }

  private fail(thrown: unknown): void {
    if (this.baton.dead) return
    if (this.baton.traced) this.baton.note(`throws ${headlineOf(thrown)}`, [])
    this.end({ thrown: pack(thrown) })
  }

  private end(dispatch: Dispatch): never {
    this.send(dispatch)
    return this.baton.stop(Outcome.Threw)
  }
}
