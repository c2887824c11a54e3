import type { LoopJudge, Trial } from '../../loops/judge.js'
import { cutLoop } from '../../report/gaps.js'
import { callers, callPath, whereabouts } from '../../report/site.js'
import type { CutLoop } from '../../search/search.js'

/** The spin that is running, as it was first seen. */
interface Watched {
  /** What its first call was about, and the call's path. Together they mark the start of each round. */
  subject: object
  path: string
  trial: Trial
  /** Whether any call has come after the first, with no chance for another thread to run. */
  cut: boolean
}

/** Reports the spins of one thread whose rounds were run as one step, though they may not be all alike. */
export class Cuts {
  private watched: Watched | undefined
  /** The gap for each call path. */
  private readonly gaps = new Map<string, string>()
  /** The length of each loop that has been reported in this schedule. */
  private readonly reported = new Map<string, number>()

  constructor(
    private readonly loops: LoopJudge,
    private readonly report: (loop: CutLoop) => void,
  ) {}

  /** Whether `round` still needs to hear of every call. */
  get judging(): boolean {
    return !this.watched?.cut || this.watched.trial.steady === undefined
  }

  reset(): void {
    this.drop()
    if (this.reported.size > 0) this.reported.clear()
  }

  /** Comes at a call of the running spin, with the code under test on the stack. */
  round(subject: object): void {
    const { watched } = this
    if (watched) {
      watched.cut = true
      const again =
        watched.trial.steady === undefined && subject === watched.subject && callPath() === watched.path
      if (again) watched.trial.nextRound()
      return
    }
    const path = callPath()
    if (!this.gaps.has(path)) this.gaps.set(path, cutLoop(whereabouts(callers())))
    this.watched = { subject, path, trial: this.loops.begin(path), cut: false }
  }

  /** Comes when the spin stalls or runs out of time, or with its length when it ends by itself. */
  judge(length: number | undefined): void {
    const { watched } = this
    if (!watched?.cut || (length === undefined && watched.trial.steady)) return
    const gap = this.gaps.get(watched.path)!
    const calls = length ?? Infinity
    if (calls <= (this.reported.get(gap) ?? 0)) return
    this.reported.set(gap, calls)
    this.report({ gap, calls })
  }

  drop(): void {
    this.watched?.trial.drop()
    this.watched = undefined
  }
}
