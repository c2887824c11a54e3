import { MOST_LEFT_OVER } from '../../loops/limits.js'
import { DIRECTOR, Early, NO_WAITER, Outcome, RETRIED, Run, Status, type Board } from '../board.js'
import { Entry, threadsIn } from '../log.js'

/** Makes the choices of a schedule by its plan, and moves the clock when there is nothing to choose from. */
export class Chooser {
  constructor(
    private readonly board: Board,
    private readonly threads: number,
    private readonly maxSteps: number,
    private readonly stop: (outcome: number) => never,
  ) {}

  /** The seat that gets the baton from `thread`. `stepped` says whether that thread has taken a step yet. */
  next(thread: number, stepped: boolean): number {
    const { board, threads } = this
    const { run, status, early, deadline } = board
    // Each thread first runs up to its first switch point. That is no choice, since no other can see it do so.
    if (thread + 1 < threads && status[thread + 1] === Status.New) return thread + 1
    const current = stepped && status[thread] === Status.Ready ? thread : -1
    let ready = 0
    for (let other = 0; other < threads; other++) {
      if (status[other] === Status.Ready || early[other] === Early.Allowed) ready |= 1 << other
    }
    if (ready === 0) {
      const returned = this.all((other) => board.settled[other] === 1)
      if (returned && !this.goesOn()) {
        run[Run.Outcome] = Outcome.Finished
        return DIRECTOR
      }
      ready = this.passTime(thread, returned) || this.stop(Outcome.Stuck)
    }
    const next = board.picker.pick(this.nextStep(), threadsIn(ready), current)
    if (next < 0) this.stop(Outcome.Diverged)
    this.log(Entry.Step, next, ready, current)
    early[next] = status[next] === Status.Ready ? Early.Never : Early.Fired
    status[next] = Status.Ready
    for (let other = 0; other < threads; other++) {
      // A loop that was interrupted has a deadline too, but no timeout.
      const interrupted = status[other] === Status.Waiting && board.wakeOn[other] === NO_WAITER
      if (status[other] !== Status.Ready && !interrupted && deadline[other]! < Infinity)
        run[Run.Unfired]! |= 1 << other
    }
    return next
  }

  /** A yes or no for `thread`. */
  decide(thread: number): boolean {
    const answer = this.board.picker.decide(this.nextStep())
    if (answer > 1) this.stop(Outcome.Diverged)
    this.log(Entry.Decision, thread, 0, answer)
    return answer === 1
  }

  private nextStep(): number {
    const step = this.board.run[Run.Steps]!
    return step < this.maxSteps ? step : this.stop(Outcome.TooLong)
  }

  private log(kind: number, thread: number, place: number, detail: number): void {
    const { board } = this
    if (!board.log.add(kind, thread, place, 0, detail)) this.stop(Outcome.Overflow)
    board.run[Run.Steps]!++
    board.beat()
  }

  private all(test: (thread: number) => boolean): boolean {
    for (let thread = 0; thread < this.threads; thread++) if (!test(thread)) return false
    return true
  }

  /** With every thread returned: whether a timer that would keep a real thread alive is still to fire. */
  private goesOn(): boolean {
    const { run, lingering, deadline, status } = this.board
    if (!this.all((thread) => lingering[thread] === 0)) {
      if (run[Run.LeftOver]!++ === 0) run[Run.LeftOverFrom] = run[Run.Steps]!
      if (run[Run.LeftOver]! <= MOST_LEFT_OVER && run[Run.Steps]! < this.maxSteps / 2) return true
      run[Run.Endless] = 1
      return false
    }
    for (let thread = 0; thread < this.threads; thread++) {
      if (status[thread]! >= Status.Spinning) run[Run.Endless] = 1
      if (deadline[thread]! < Infinity) run[Run.Unfired]! |= 1 << thread
    }
    return false
  }

  /** Moves the clock to the first deadline or, with none, retries a spinner. Returns a bit for each thread woken. */
  private passTime(holder: number, returned: boolean): number {
    const { run, status, deadline, wakeOn, log } = this.board
    const first = Math.min(...deadline.subarray(0, this.threads))
    let woken = 0
    if (first < Infinity) {
      run[Run.Now] = first
      for (let thread = 0; thread < this.threads; thread++)
        if (deadline[thread] === first) woken |= 1 << thread
    } else {
      const spinner = status.indexOf(Status.Retrying)
      if (spinner < 0) return 0
      wakeOn[spinner] = RETRIED
      woken = 1 << spinner
    }
    for (const thread of threadsIn(woken)) status[thread] = Status.Ready
    const logged = log.add(Entry.Tick, holder, returned ? 1 : 0, first < Infinity ? 1 : 0, run[Run.Now]!)
    return logged ? woken : this.stop(Outcome.Overflow)
  }
}
