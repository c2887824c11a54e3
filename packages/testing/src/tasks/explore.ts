import { show } from '../arguments.js'
import { LoopJudge } from '../loops/judge.js'
import { readOptions, type ExploreOptions } from '../options.js'
import { InterleavingError } from '../report/error.js'
import { KEPT_STATE, STILL_CLOCK, TIMER_ORDER, UNREPEATABLE } from '../report/gaps.js'
import { reportOf, type Report } from '../report/report.js'
import { Picker, type Plan } from '../search/plan.js'
import { divergence, encode } from '../search/replay.js'
import { Survey } from '../search/survey.js'
import { context, withHost } from './host.js'
import { repeats } from './repeat.js'
import { Run } from './run.js'
import type { Simulation } from './simulation.js'

/**
 * Tests async code by running `body` many times, each time with its tasks in a different order, called a schedule.
 * It runs on this thread, in virtual time. A schedule ends when `body`, every task and their timers have finished.
 *
 * Rejects with an `InterleavingError` at the first schedule that fails. Create all mutable state inside `body`: an
 * exhaustive search runs its first schedule twice to check that.
 */
export async function explore(
  body: (sim: Simulation) => unknown,
  options: ExploreOptions = {},
): Promise<Report> {
  if (typeof body !== 'function') {
    throw new TypeError(
      `explore takes a function, but got ${show(body)}. For a scenario module, use exploreThreads.`,
    )
  }
  const { recipe, rules, scope } = readOptions(options, 'explore')
  const replaying = recipe.name === 'replay'
  // A probe runs `body` in schedules that the caller has not asked for. So a timeout that was never fired is simply a
  // gap, and probes are kept for timestamps and sleeps, which are everywhere and mostly harmless.
  const survey = new Survey(recipe, scope, (gap) => gap === STILL_CLOCK || gap === TIMER_ORDER)
  const picker = new Picker(new Int32Array(Picker.words(rules.maxSteps)))
  let run: Run
  const judge = new LoopJudge({
    contentOf: (value) => (value === run.world.sim ? undefined : value),
    effects: () => run.world.nativeCalls + run.world.random.drawn,
    inSchedule: () => context.getStore()?.guest === run.world,
  })

  async function play(plan: Plan, traced: boolean): Promise<Run> {
    options.signal?.throwIfAborted()
    picker.load(plan)
    run = new Run(picker, rules, judge, traced)
    await run.play(body, options.signal)
    return run
  }

  /** Source lines are too slow to collect in a search, so the schedule runs again for them. */
  async function errorOf(failed: Run, plan: Plan): Promise<InterleavingError> {
    const failure = failed.story.failure!
    const again = replaying ? failed : await play(plan, true)
    const repeated = again.story.failure?.kind === failure.kind
    const warning = repeated
      ? ''
      : '\nThe schedule did not fail in this way again, so the test is not deterministic.'
    return new InterleavingError(failure.summary + warning, {
      ...failure,
      replay: encode('explore', failed.steps, plan, rules),
      trace: (repeated ? again : failed).story.trace,
    })
  }

  async function search(hostGaps: string[]): Promise<Report> {
    for (const gap of hostGaps) survey.note(gap)
    let controlled = true
    // Only an exhaustive search can be complete, so only that is checked for state that outlives a schedule.
    let repeatDue = recipe.name === 'exhaustive'
    let keepsState = false
    for (let plan = survey.next(); plan; plan = survey.next()) {
      const played = await play(plan, replaying)
      const { world, story } = played
      controlled &&= world.outside.gaps.size === 0
      const followed = !played.diverged && survey.followed(played.steps)
      // A probe that fails leaves the gaps that it was to close.
      if (survey.probing && (story.failure || !followed)) break
      if (!followed) {
        if (replaying || (controlled && !keepsState)) throw divergence(replaying)
        if (!controlled) survey.note(UNREPEATABLE)
      } else if (!story.failure) survey.record(played)
      else if (world.startedTooSoon === undefined) throw await errorOf(played, plan)
      else
        survey.note(
          `Task ${world.startedTooSoon} throws if it starts inside spawn, so tasks could not overlap.`,
        )
      if (repeatDue && controlled) keepsState = !repeats(played, await play(plan, false))
      if (keepsState) survey.note(KEPT_STATE)
      repeatDue = false
      const progress = options.onProgress && survey.progress()
      if (progress) options.onProgress!(reportOf(progress))
    }
    return reportOf(survey.coverage)
  }

  return withHost(search).finally(() => judge.close())
}
