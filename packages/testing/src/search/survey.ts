import { realNow } from '../host/real.js'
import { spentBudget } from '../report/gaps.js'
import { PLAIN_MODE, type Mode, type Plan } from './plan.js'
import type { Schedule, Search, Step } from './search.js'
import { startSearch, type Recipe } from './strategy.js'

/*
 * A survey is all that one call of an explorer runs. An exhaustive survey goes in passes, each a whole search in one
 * mode. The first pass is in the plain mode, which has the fewest schedules and the simplest failures. What its
 * schedules had to leave out decides which passes follow: with tasks that overlap, with early timeouts, or with more
 * rounds of a loop. Whatever no pass covers becomes a gap in the report.
 */

/** The options that decide how far a survey goes. */
export interface Scope {
  earlyTimeouts: boolean
  /** The `realNow()` and the count of schedules at which the budget is spent. Each may be `Infinity`. */
  deadline: number
  schedules: number
}

/** How many schedules have run, and why they are not all that there are. */
export interface Coverage {
  schedules: number
  gaps: string[]
}

interface Pass {
  mode: Mode
  search: Search
  /** The gaps that this pass is to close. They stand if it is given up. */
  closes: readonly string[]
  /** How many schedules it has run, and after how many it is given up. */
  ran: number
  most: number
  /** The gaps of the loops that it has cut, and the mode that would cut fewer. */
  cuts: Set<string>
  wider: Mode
}

/** How often one timeout may fire early in a schedule: at first, and for a loop that this cuts short. */
const FEW_FIRINGS = 2
const MANY_FIRINGS = 8
/** Loops of up to this many calls are run in full. Longer ones get the lesser patience, and stay a gap. */
const MOST_PATIENCE = 600
const SOME_PATIENCE = 24
/** A pass that only closes a gap may run this many schedules more than the pass before it, or fewer if others stay. */
const ALLOWANCE = 2000
const SMALL_ALLOWANCE = 200
/** Passes take turns of this many schedules, so that a budget is not all spent on the first. */
const TURN = 500
const PROGRESS_MS = 1000

export class Survey {
  /**
   * Whether the present schedule is a *probe*. Without `earlyTimeouts`, a scenario may rely on virtual time, so early
   * timeouts must not fail it. But if they change no outcome, they are no gap either. Probes find that out.
   */
  probing = false
  private schedules = 0
  private probes = 0
  private readonly gaps = new Set<string>()
  /** The gaps that early timeouts would close. */
  private readonly timeouts = new Set<string>()
  /** The first is the one that is running. */
  private readonly passes: Pass[] = []
  /** The modes that have been found to matter, by kind. A random sample has one pass, which takes them in turn. */
  private readonly modes = new Map<string, Mode>()
  /** Why the survey was ended early, if it was. */
  private stopped: string | undefined
  private reported = realNow()

  /** `canProbe` picks the gaps that probes may close. None is run if there is any other. */
  constructor(
    private readonly recipe: Recipe,
    private readonly scope: Scope,
    private readonly canProbe: (gap: string) => boolean,
  ) {
    this.include(PLAIN_MODE)
  }

  /** The next schedule to run, or `undefined` at the end. */
  next(): Plan | undefined {
    const { passes } = this
    if (passes.length > 1 && passes[0]!.ran % TURN === 0) passes.push(passes.shift()!)
    for (; passes.length > 0 || this.startProbing(); passes.shift()) {
      const pass = passes[0]!
      const choices = pass.search.next()
      if (!choices) this.finish(pass)
      else if (this.spent()) return this.stop(spentBudget(this.schedules, this.probing))
      else if (pass.ran === pass.most) this.giveUp(pass)
      else {
        pass.ran++
        if (this.probing) this.probes++
        else this.schedules++
        return { mode: this.recipe.name === 'exhaustive' ? pass.mode : this.sampledMode(pass), ...choices }
      }
    }
    if (this.probing && this.gaps.size === 0) this.timeouts.clear()
    return undefined
  }

  followed(steps: readonly Step[]): boolean {
    return this.passes[0]!.search.followed(steps)
  }

  /** Takes in the schedule that the last plan gave. */
  record(schedule: Schedule): void {
    const pass = this.passes[0]!
    const { mode } = pass
    const { gaps, loops, timeouts, timed, overlap } = schedule.omitted
    pass.search.record(schedule)
    for (const gap of gaps) this.gaps.add(gap)
    for (const { gap, calls } of loops) {
      pass.cuts.add(gap)
      pass.wider = widen(pass.wider, calls)
    }
    if (overlap) this.include({ ...mode, overlap })
    if (!timed || mode.firings > 0) return
    if (this.scope.earlyTimeouts) this.include({ ...mode, firings: FEW_FIRINGS })
    else for (const gap of timeouts) this.timeouts.add(gap)
  }

  /** Adds a gap for a schedule that could not be recorded. */
  note(gap: string): void {
    this.gaps.add(gap)
  }

  /** Ends the survey early, for the reason given. */
  stop(gap: string): undefined {
    this.gaps.add((this.stopped = gap))
    for (const pass of this.passes.splice(0)) this.giveUp(pass)
  }

  /** Whether probes may yet be run. They need the outcomes of the schedules before them. */
  get mayProbe(): boolean {
    const { recipe, scope, gaps, probing } = this
    return recipe.name === 'exhaustive' && !scope.earlyTimeouts && gaps.size === 0 && !probing
  }

  /** What has been covered. While probes run, it is what will stand if one of them fails. */
  get coverage(): Coverage {
    const gaps = this.probing ? [...this.timeouts] : [...this.gaps, ...this.timeouts]
    if (this.probing && this.stopped) gaps.unshift(this.stopped)
    return { schedules: this.schedules, gaps }
  }

  /** The coverage so far, about once a second, and otherwise `undefined`. */
  progress(): Coverage | undefined {
    if (realNow() - this.reported < PROGRESS_MS) return undefined
    this.reported = realNow()
    const { schedules, gaps } = this.coverage
    return { schedules, gaps: [...gaps, 'The search is still running.'] }
  }

  private spent(): boolean {
    const { deadline, schedules } = this.scope
    return this.schedules + this.probes >= schedules || (this.schedules > 0 && realNow() >= deadline)
  }

  private include(mode: Mode): void {
    const kind = `${mode.firings > 0} ${mode.overlap}`
    if (this.modes.has(kind)) return
    this.modes.set(kind, mode)
    const most = this.probing ? this.schedules + ALLOWANCE : Infinity
    if (this.recipe.name === 'exhaustive' || mode === PLAIN_MODE) this.addPass(mode, most)
  }

  private addPass(mode: Mode, most: number, closes: readonly string[] = []): void {
    const search = startSearch(this.recipe)
    this.passes.push({ mode, search, closes, ran: 0, most, cuts: new Set(), wider: mode })
  }

  private startProbing(): boolean {
    if (this.timeouts.size === 0 || !this.mayProbe || ![...this.timeouts].every(this.canProbe)) return false
    this.addPass({ ...PLAIN_MODE, firings: FEW_FIRINGS }, this.schedules + ALLOWANCE)
    return (this.probing = true)
  }

  private finish({ mode, search, ran, cuts, wider }: Pass): void {
    for (const gap of search.gaps) this.gaps.add(gap)
    const widens = wider.patience > mode.patience || wider.firings > mode.firings
    if (this.recipe.name !== 'exhaustive' || !widens) return cuts.forEach((gap) => this.gaps.add(gap))
    // A caller who has set a budget has said how far to go.
    const budgeted = Math.min(this.scope.deadline, this.scope.schedules) < Infinity && !this.probing
    const allowance = this.gaps.size > 0 ? SMALL_ALLOWANCE : ALLOWANCE
    this.addPass(wider, budgeted ? Infinity : ran + allowance, [...cuts])
  }

  private giveUp({ search, closes, cuts }: Pass): void {
    for (const gap of [...search.gaps, ...closes, ...cuts]) this.gaps.add(gap)
    if (this.probing) this.gaps.add('The probes were given up.')
  }

  /** Every other round of the modes is widened. Until a loop is cut, that changes nothing. */
  private sampledMode({ ran, wider }: Pass): Mode {
    const modes = [...this.modes.values()]
    const mode = modes[ran % modes.length]!
    if (Math.floor(ran / modes.length) % 2 === 0) return mode
    const firings = mode.firings > 0 ? Math.max(wider.firings, mode.firings) : 0
    return { ...mode, patience: wider.patience, firings }
  }
}

/** The mode that runs more of a loop that was cut. See `CutLoop` for `calls`. */
function widen(mode: Mode, calls: number | undefined): Mode {
  if (calls === undefined) return { ...mode, firings: MANY_FIRINGS }
  return { ...mode, patience: Math.max(mode.patience, calls > MOST_PATIENCE ? SOME_PATIENCE : calls + 1) }
}
